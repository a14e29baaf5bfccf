// What the lcov files of `play --coverage` say of an addon.
import { readFileSync } from "node:fs";
import { globSync } from "tinyglobby";

export interface Share {
  part: number;
  whole: number;
}

interface Script {
  path: string;
  lines: { line: number; isRun: boolean }[];
}

const OF_ABILITIES = /(^|\/)([^/]*abilit[^/]*|heroes|items|modifiers|talents)\//i;
const OF_LIBRARIES = /(^|\/)(libs?|library|libraries|vendor|lua_modules|compat\d+)\//i;

export function readLcov(file: string): Script[] {
  const records = readFileSync(file, "utf8").split("end_of_record\n").slice(0, -1);
  return records.map((record) => ({
    path: record.slice("SF:".length, record.indexOf("\n")).replaceAll("\\", "/"),
    lines: Array.from(record.matchAll(/^DA:(\d+),(\d+)/gm), ([, line, count]) => ({
      line: Number(line),
      isRun: count !== "0",
    })),
  }));
}

export function linesRun(scripts: Script[]): Share {
  const lines = scripts.flatMap((script) => script.lines);
  return { part: lines.filter(({ isRun }) => isRun).length, whole: lines.length };
}

const bareName = (path: string) =>
  path
    .toLowerCase()
    .replace(/\\+/g, "/")
    .replace(/^.*vscripts\/|\.lua$/g, "");

/** Without those that a ScriptFile names, and those in a folder that is named for abilities or libraries. */
export function ofGameMode(scripts: Script[], addon: string): Script[] {
  const kvFiles = globSync("**/scripts/**/*.{txt,kv}", { cwd: addon, absolute: true, ignore: ["node_modules"] });
  const named = kvFiles.flatMap((file) =>
    Array.from(readFileSync(file, "utf8").matchAll(/"ScriptFile"\s+"([^"]+)"/g), ([, name]) => bareName(name)),
  );
  const ofAbilities = new Set(named.filter((name) => name !== "addon_game_mode"));
  return scripts.filter(({ path }) => {
    const name = bareName(path);
    return !ofAbilities.has(name) && !OF_ABILITIES.test(name) && !OF_LIBRARIES.test(name);
  });
}

/** The functions named OnSpellStart whose first line has run. */
export function spellsRun(scripts: Script[]): Share {
  const share = { part: 0, whole: 0 };
  for (const { path, lines } of scripts) {
    for (const [index, text] of readFileSync(path, "utf8").split("\n").entries()) {
      if (!/^function \w+:OnSpellStart\b/.test(text) || !lines.some(({ line }) => line === index + 1)) continue;
      share.whole++;
      if (lines.find(({ line }) => line > index + 1)?.isRun) share.part++;
    }
  }
  return share;
}
