import { buildDotaData } from "./build-dota-data";
import { buildLua } from "./build-lua";
import { buildNode } from "./build-node";

buildNode();
buildLua();
buildDotaData();
