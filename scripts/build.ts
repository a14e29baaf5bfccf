import { appendFileSync, writeFileSync } from "node:fs";
import { buildLua } from "./build-lua";
import { buildNode } from "./build-node";
import { buildOutline } from "./build-outline";
import { handleTypes } from "./handle-types";
import { readApi } from "./read-api";

buildNode();
buildLua();
const api = readApi();
writeFileSync("dist/api.json", JSON.stringify(api));
writeFileSync("dist/outline.json", JSON.stringify(buildOutline()));
appendFileSync("dist/testing.d.cts", handleTypes(api));
