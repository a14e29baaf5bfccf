import { buildDotaData } from "./build-dota-data";
import { buildLua } from "./build-lua";
import { buildNode } from "./build-node";

buildLua();
buildNode();
buildDotaData();
