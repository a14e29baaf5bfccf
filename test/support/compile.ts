// Compiles the portable tests to Lua, once for the whole run.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { compileLua } from "../../scripts/compile-lua";

export default function compile(): void {
  rmSync(".cache/test", { recursive: true, force: true });
  mkdirSync(".cache/test", { recursive: true });
  for (const [name, lua] of compileLua("test/tsconfig.lua.json")) writeFileSync(`.cache/test/${name}.lua`, lua);
}
