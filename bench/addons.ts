// npm run bench:addons -- <folder> [--cast] [--only a,b] [--beside <built checkout>] [--abilities x,y]
// How far the desktop game carries each addon in a folder; with --beside, against an earlier dotakv in the same run.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import luaparse from "luaparse";
import { globSync } from "tinyglobby";
import type { Outcome } from "../src/play/outcome";
import { printTable } from "./figures";
import { type Share, linesRun, ofGameMode, readLcov, spellsRun } from "./lcov";

const LCOV = resolve(".cache/addons.lcov");
const TEXT = { type: "string" } as const;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { cast: { type: "boolean" }, only: TEXT, beside: TEXT, abilities: TEXT },
});
const CAST = flags.abilities === undefined ? ["--cast"] : ["--cast", flags.abilities];

const percent = ({ part, whole }: Share) => (whole === 0 ? "" : `${((100 * part) / whole).toFixed(1)}%`);
const inSeconds = (seconds: number) => `${seconds.toFixed(0)} s`;

function play(checkout: string, addon: string, ...more: string[]): Outcome & { took: number } {
  const start = performance.now();
  const command = [join(checkout, "dist/cli.js"), "play", addon, "--format", "json", ...more];
  const { stdout } = spawnSync(process.execPath, command, { maxBuffer: 1 << 28 });
  return { ...(JSON.parse(stdout.toString()) as Outcome), took: (performance.now() - start) / 1000 };
}

/** A call's class cannot be told from its text, so a name counts as answered where any class answers it. */
function answeredNames(): Map<string, boolean> {
  const names = new Map<string, boolean>();
  const [globals, ...classes] = readFileSync("docs/api.md", "utf8").split("\n## ").slice(1);
  for (const [prefix, text] of [
    ["", globals],
    [":", classes.join()],
  ]) {
    for (const [, status, list] of text.matchAll(/\*\*([\w ]+)\*\*: (.*)/g)) {
      for (const [name] of list.matchAll(/\w+/g))
        names.set(prefix + name, status.toLowerCase() !== "unsupported" || names.get(prefix + name) === true);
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
  return percent({ part: answers.filter(Boolean).length, whole: answers.length });
}

function matchOf(checkout: string, addon: string) {
  const outcome = play(checkout, addon, "--coverage", LCOV);
  return { ...outcome, lines: percent(linesRun(ofGameMode(readLcov(LCOV), addon))) };
}

function matchRow(addon: string): string[] {
  const { started, seconds = 0, findings, lines, took } = matchOf(".", addon);
  const count = (rule: string) => String(findings.filter((finding) => finding.rule === rule).length);
  const earlier = flags.beside === undefined ? "" : matchOf(flags.beside, addon).lines;
  return [
    answeredCalls(addon),
    started ? "yes" : "no",
    (seconds / 60).toFixed(1),
    count("script-error"),
    count("unsupported"),
    inSeconds(took),
    lines,
    earlier,
  ];
}

function castRow(addon: string): string[] {
  const { abilities = {}, took } = play(".", addon, ...CAST, "--coverage", LCOV);
  const counts = ["ok", "failed", "unsupported"].map(
    (kind) => Object.values(abilities).filter((verdict) => verdict === kind).length,
  );
  const scripts = readLcov(LCOV);
  const spells = spellsRun(scripts);
  return [...counts.map(String), `${spells.part} of ${spells.whole}`, percent(linesRun(scripts)), inSeconds(took)];
}

/** One after the other, and without counting lines, which costs time. */
function raceRow(addon: string): string[] {
  const now = play(".", addon, ...CAST);
  const earlier = play(flags.beside ?? ".", addon, ...CAST);
  return [
    String(Object.keys(now.abilities ?? {}).length),
    inSeconds(now.took),
    inSeconds(earlier.took),
    (earlier.took / now.took).toFixed(1),
  ];
}

function printRows(title: string, head: string[], rowOf: (addon: string) => string[]): void {
  const [folder] = positionals;
  const names = flags.only?.split(",") ?? readdirSync(folder);
  printTable(
    title,
    ["addon", ...head],
    names.map((name) => [name, ...rowOf(join(folder, name))]),
  );
}

mkdirSync(".cache", { recursive: true });
if (!flags.cast) {
  printRows(
    "play",
    ["calls answered", "started", "minutes", "script errors", "unsupported", "time", "game mode's lines", "earlier"],
    matchRow,
  );
} else if (flags.beside === undefined) {
  printRows("play --cast", ["ok", "failed", "unsupported", "OnSpellStart reached", "lines run", "time"], castRow);
} else {
  printRows("play --cast", ["abilities", "time", "earlier", "times as fast"], raceRow);
}
