// npm run bench:addons -- <folder> [--cast]: how far the desktop game carries each addon in a folder.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import luaparse from "luaparse";
import { globSync } from "tinyglobby";
import type { Outcome } from "../src/cli/play/print";
import { printTable } from "./figures";

const LCOV = resolve(".cache/addons.lcov");
const percent = (part: number, whole: number) => (whole === 0 ? "" : `${((100 * part) / whole).toFixed(1)}%`);

function play(addon: string, ...flags: string[]): Outcome & { took: string } {
  const start = performance.now();
  const { stdout } = spawnSync(process.execPath, ["dist/cli.js", "play", addon, "--format", "json", ...flags], {
    maxBuffer: 1 << 28,
  });
  return {
    ...(JSON.parse(stdout.toString()) as Outcome),
    took: `${((performance.now() - start) / 1000).toFixed(0)} s`,
  };
}

/** A call's class cannot be told from its text, so a name counts as answered where any class answers it. */
function answeredNames(): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const [globals, ...classes] = readFileSync("docs/api.md", "utf8").split("\n## ").slice(1);
  for (const [prefix, text] of [
    ["", globals],
    [":", classes.join()],
  ]) {
    for (const [, status, list] of text.matchAll(/\*\*(\w+)\*\*: (.*)/g)) {
      for (const [name] of list.matchAll(/\w+/g))
        names.set(prefix + name, status !== "unsupported" || names.get(prefix + name) === true);
    }
  }
  return names;
}

function answeredCalls(addon: string): string {
  const names = answeredNames();
  const answers: boolean[] = [];
  const onCreateNode = (node: luaparse.Node) => {
    if (node.type !== "CallExpression") return;
    const { base } = node;
    const answer = names.get(
      base.type === "Identifier"
        ? base.name
        : base.type === "MemberExpression"
          ? base.indexer + base.identifier.name
          : "",
    );
    if (answer !== undefined) answers.push(answer);
  };
  for (const file of globSync("**/vscripts/**/*.lua", { cwd: addon, absolute: true, ignore: ["node_modules"] })) {
    try {
      luaparse.parse(readFileSync(file, "utf8").replace(/^\ufeff/, ""), { luaVersion: "LuaJIT", onCreateNode });
    } catch {
      // A script that does not compile calls nothing more.
    }
  }
  return percent(answers.filter(Boolean).length, answers.length);
}

/** Of all lines, and of the functions named OnSpellStart. */
function reached(): string[] {
  const totals = { lines: 0, linesRun: 0, spells: 0, spellsRun: 0 };
  for (const record of readFileSync(LCOV, "utf8").split("end_of_record\n").slice(0, -1)) {
    const counts = Array.from(record.matchAll(/^DA:(\d+),(\d+)/gm), ([, line, count]) => ({
      line: Number(line),
      isRun: count !== "0",
    }));
    totals.lines += counts.length;
    totals.linesRun += counts.filter(({ isRun }) => isRun).length;
    const lines = readFileSync(record.slice(3, record.indexOf("\n")), "utf8").split("\n");
    for (const [index, text] of lines.entries()) {
      if (!/^function \w+:OnSpellStart\b/.test(text) || !counts.some(({ line }) => line === index + 1)) continue;
      totals.spells++;
      if (counts.find(({ line }) => line > index + 1)?.isRun) totals.spellsRun++;
    }
  }
  return [`${totals.spellsRun} of ${totals.spells}`, percent(totals.linesRun, totals.lines)];
}

function matchRow(addon: string): string[] {
  const { started, seconds = 0, findings, took } = play(addon);
  const count = (rule: string) => String(findings.filter((finding) => finding.rule === rule).length);
  return [
    answeredCalls(addon),
    started ? "yes" : "no",
    String(seconds / 60),
    count("script-error"),
    count("unsupported"),
    took,
  ];
}

function castRow(addon: string): string[] {
  const { abilities = {}, took } = play(addon, "--cast", "--coverage", LCOV);
  const counts = ["ok", "failed", "unsupported"].map((kind) =>
    String(Object.values(abilities).filter((result) => result === kind).length),
  );
  return [...counts, ...reached(), took];
}

const [folder, flag] = process.argv.slice(2);
const isCast = flag === "--cast";
mkdirSync(".cache", { recursive: true });
printTable(
  isCast ? "play --cast" : "play",
  isCast
    ? ["addon", "ok", "failed", "unsupported", "OnSpellStart reached", "lines run", "time"]
    : ["addon", "calls answered", "started", "minutes", "script errors", "unsupported", "time"],
  readdirSync(folder).map((name) => [name, ...(isCast ? castRow : matchRow)(join(folder, name))]),
);
