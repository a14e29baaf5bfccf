import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { TestContext } from "vitest";
import { folderWith } from "./folders";
import { LUAS } from "./luas";
import { NO_LUAJIT, hasLuajit } from "./skips";

export const RUNTIMES = ["fengari", "luajit"] as const;

/** Runs Lua source that sees `dotakv` and `read(path)`, and gives what it printed. */
export function printedBy(
  context: TestContext,
  runtime: keyof typeof LUAS,
  source: string,
  parameters: string[] = [],
): string {
  context.skip(runtime === "luajit" && !hasLuajit, NO_LUAJIT);
  const script = join(folderWith(), "script.lua");
  const prelude = `local dotakv = dofile("lua-out/dotakv.lua")
local function read(path) local file = assert(io.open(path, "rb")) local text = file:read("*a") file:close() return text end`;
  writeFileSync(script, `${prelude}\n${source}`);
  return LUAS[runtime](script, parameters);
}
