import { render } from "preact";
import { DATA_ID, type Report } from "../data";
import { App } from "./app";

const report = JSON.parse(document.getElementById(DATA_ID)?.textContent ?? "") as Report;
document.title = `${report.addon}: dotakv report`;
render(<App report={report} />, document.body.appendChild(document.createElement("div")));
