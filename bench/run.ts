// npm run bench [-- formats | server]
import { benchFormats } from "./formats";
import { benchServer } from "./server";

const part = process.argv.at(2);
if (part !== "server") benchFormats();
if (part !== "formats") await benchServer();
