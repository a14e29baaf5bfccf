// Seeds one mistake into each of many copies of real files, and asks `dotakv check` where it is.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { kv } from "dotakv";
import { dotakv } from "./command";
import { type Random, seeded } from "./random";

const cut = (line: string, at: number) => line.slice(0, at) + line.slice(at + 1);

/** Each gives the spoilt line, or nothing if it does not apply to this one. */
const SLIPS: Record<string, (line: string, random: Random) => string | undefined> = {
  "drop {": (line) => (line.includes("{") ? cut(line, line.indexOf("{")) : undefined),
  "drop }": (line) => (line.includes("}") ? cut(line, line.indexOf("}")) : undefined),
  "drop a quote": (line, random) =>
    line.includes('"') ? cut(line, random.pick([...line.matchAll(/"/g)]).index) : undefined,
  "drop a value": (line) => /^(\s*"[^"]*")\s+"[^"]*"/.exec(line)?.[1],
  "add {": (line, random) => addBrace(line, "{", random),
  "add }": (line, random) => addBrace(line, "}", random),
};

function addBrace(line: string, brace: string, random: Random): string {
  const indent = /^\s*/.exec(line)?.[0] ?? "";
  return random.pick([
    `${line} ${brace}`,
    `${indent}${brace}\n${line}`,
    `${brace}\n${line}`,
    `${indent}${brace} ${line.trim()}`,
  ]);
}

export interface Score {
  kind: string;
  total: number;
  /** How often the first error was within two lines, and how often it was the only one. */
  near: number;
  alone: number;
  misses: string[];
}

export function scoreSeededMistakes(files: string[], each: number, folder: string, seed: number): Score[] {
  const random = seeded(seed);
  const texts = files
    .map((file) => kv.parseDocument(readFileSync(file)).toString().split(/\r?\n/))
    .filter((lines) => lines.length < 3000);
  const trials = Object.entries(SLIPS).flatMap(([kind, spoil], kindIndex) =>
    Array.from({ length: each }, (_, index) => {
      for (;;) {
        const lines = random.pick(texts);
        const at = random.below(lines.length);
        const spoilt = /^\s*$|\/\//.test(lines[at]) ? undefined : spoil(lines[at], random);
        if (spoilt === undefined) continue;
        const name = `${kindIndex}-${index}.txt`;
        writeFileSync(join(folder, name), lines.with(at, spoilt).join("\n"));
        return { kind, name, line: at + 1 };
      }
    }),
  );
  const findings = JSON.parse(dotakv(["check", ".", "--format", "json"], { cwd: folder }).stdout) as {
    file: string;
    line: number;
    rule: string;
  }[];
  return Object.keys(SLIPS).map((kind) => {
    const score: Score = { kind, total: each, near: 0, alone: 0, misses: [] };
    for (const { name, line } of trials.filter((trial) => trial.kind === kind)) {
      const lines = findings
        .filter(({ file, rule }) => file === name && rule === "syntax")
        .map((finding) => finding.line);
      if (Math.abs(lines[0] - line) <= 2) score.near++;
      else score.misses.push(`${name}:${line} was put at [${lines.join()}]`);
      if (lines.length === 1) score.alone++;
    }
    return score;
  });
}
