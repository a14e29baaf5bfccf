import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { globSync } from "tinyglobby";

const TOOLCHAIN = ["package-lock.json", "tsconfig.json", "tsconfig.lua.json"];

function digestOf(patterns: string[]): string {
  const hash = createHash("sha256");
  for (const file of globSync([...TOOLCHAIN, ...patterns], { dot: true }).sort())
    hash.update(`${file}\0`).update(readFileSync(file));
  return hash.digest("hex");
}

/** Runs a step, unless the files that it reads and writes are as it last left them. */
export async function unlessFresh(name: string, files: string[], step: () => void | Promise<void>): Promise<void> {
  const stamp = `.cache/${name}.stamp`;
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digestOf(files)) return;
  mkdirSync(".cache", { recursive: true });
  rmSync(stamp, { force: true });
  await step();
  writeFileSync(stamp, digestOf(files));
}
