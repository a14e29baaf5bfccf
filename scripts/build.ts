import { buildLua } from "./build-lua";
import { buildNode } from "./build-node";

buildLua();
buildNode();
