import { execFileSync } from "node:child_process";
import { globSync } from "tinyglobby";
import { describe, expect, test } from "vitest";
import { runOnFengari } from "../../scripts/plain-fengari";
import { NO_LUAJIT, hasLuajit } from "./skips";

export function runOnLuajit(script: string, parameters: string[]): string {
  return execFileSync("luajit", [script, ...parameters], { encoding: "utf8", maxBuffer: 1 << 30 });
}

export const LUAS = { fengari: runOnFengari, luajit: runOnLuajit };

/** Makes a vitest test of each case in the `.core.ts` and `.lua.ts` files. */
export function describeLuaCases(runtime: keyof typeof LUAS): void {
  for (const file of globSync(["**/*.core.ts", "**/*.lua.ts", "!support"], { cwd: "test" }).sort()) {
    describe(file, () => {
      if (runtime === "luajit" && !hasLuajit) return void test.skip(NO_LUAJIT);
      const module = file.slice(0, -".ts".length).replaceAll("/", ".");
      for (const line of LUAS[runtime]("test/support/run-cases.lua", [module]).split("\n").slice(0, -1)) {
        const [name, problem] = line.split("\t");
        test(name, () => expect(problem, problem).toBe(""));
      }
    });
  }
}
