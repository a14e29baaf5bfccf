// Compiles the portable tests to Lua, once for the whole run.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { compileLua } from "../../scripts/compile-lua";
import { unlessFresh } from "../../scripts/stamp";

const FILES = [
  "test/**/*.{ts,json}",
  "!test/**/*.test.ts",
  "scripts/compile-lua.ts",
  "dist/index.d.cts",
  ".cache/test/**",
];

export default function compile(): Promise<void> {
  return unlessFresh("test", FILES, () => {
    rmSync(".cache/test", { recursive: true, force: true });
    mkdirSync(".cache/test", { recursive: true });
    for (const [name, lua] of compileLua("test/tsconfig.lua.json")) writeFileSync(`.cache/test/${name}.lua`, lua);
  });
}
