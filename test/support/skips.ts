// What the tests need from outside the project. After a run, says what was skipped for want of it.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { BROWSER } from "./browser";
import { CORPUS } from "./corpus-files";

export const hasLuajit = spawnSync("luajit", ["-v"]).status === 0;
export const NO_LUAJIT = "luajit is not installed";

export const DATABASE = process.env.DOTAKV_TEST_DATABASE;
export const NO_DATABASE = "DOTAKV_TEST_DATABASE names no PostgreSQL";

export const NO_BROWSER = "neither Chromium nor Chrome is on the PATH, and DOTAKV_BROWSER names no browser";

export const hasCorpus = existsSync(CORPUS);
export const NO_CORPUS = "../shared/corpus is absent";

export default function setUp(): () => void {
  const missing = [
    !hasLuajit && NO_LUAJIT,
    DATABASE === undefined && NO_DATABASE,
    BROWSER === undefined && NO_BROWSER,
  ].filter(Boolean);
  if (missing.length > 0 && process.env.DOTAKV_SKIP_NOTHING) throw new Error(missing.join("; "));
  return () => {
    for (const reason of hasCorpus ? missing : [...missing, NO_CORPUS])
      console.log(`Some tests are skipped: ${reason}.`);
  };
}
