// npm run bench:history -- <clones> [--half learning|held-out] [--only <pattern of repository or commit>]
//                                   [--play] [--no-check] [--resume]
// Replays real fixes. A bug is caught when a finding on the commit before is gone after it, for that reason.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Checker } from "../../src/check/checker";
import type { Finding } from "../../src/findings/finding";
import { printTable } from "../figures";
import { Clone, REPOSITORIES } from "./clone";
import { type DrawnFix, HALVES, drawnFixes } from "./fixes";
import { replayWithCheck } from "./with-check";
import { type Played, isLaidOnAddon, replayWithPlay } from "./with-play";

const [TEXT, SWITCH] = [{ type: "string" }, { type: "boolean" }] as const;
const options = { half: TEXT, only: TEXT, play: SWITCH, "no-check": SWITCH, resume: SWITCH };
const { values: flags, positionals } = parseArgs({ options, allowPositionals: true });
const clones = positionals.at(0);
if (clones === undefined) throw new Error(`name the folder that holds clones of ${REPOSITORIES.join(", ")}`);

const RESULTS = ".cache/history-results";

const bugs = drawnFixes().filter(({ kind, half, commit, repository }) => {
  return (
    kind !== "no-bug" && half === (flags.half ?? half) && new RegExp(flags.only ?? "").test(`${repository} ${commit}`)
  );
});

/** Each result is stored, and with --resume one that is there already is not worked out again. */
function stored<Result>(name: string, work: () => Result): Result {
  const file = join(RESULTS, `${name}.json`);
  if (!flags.resume || !existsSync(file)) writeFileSync(file, JSON.stringify(work()));
  return JSON.parse(readFileSync(file, "utf8")) as Result;
}

function* replayed<Result>(
  clones: string,
  tool: string,
  replay: (fix: DrawnFix, clone: Clone, folder: string) => Result,
): Generator<[DrawnFix, Result]> {
  for (const repository of REPOSITORIES) {
    const clone = new Clone(clones, repository);
    const folder = resolve(`.cache/history-${tool}-${flags.half ?? "all"}/${repository}`);
    // In the order of time, few files change from one to the next.
    const inOrder = bugs
      .filter((fix) => fix.repository === repository)
      .sort((one, other) => clone.timeOf(one.commit) - clone.timeOf(other.commit));
    for (const fix of inOrder) yield [fix, stored(`${fix.commit}-${tool}`, () => replay(fix, clone, folder))];
  }
}

/** All that went is printed, since a catch must be read before it is believed. */
function tell(tool: string, { repository, commit, kind }: DrawnFix, isCaught: boolean, gone: Finding[]): void {
  console.log(`${tool} ${isCaught ? "caught" : "missed"} ${repository} ${commit} ${kind}`);
  for (const { file, line, rule, message } of gone)
    console.log(`    ${file.slice(file.lastIndexOf("/") + 1)}:${line} [${rule}] ${message}`);
}

function caughtByCheck(clones: string): DrawnFix[] {
  const checker = new Checker({ dota: false });
  const caught: DrawnFix[] = [];
  for (const [fix, gone] of replayed(clones, "check", (...where) => replayWithCheck(...where, checker))) {
    const isCaught = gone.some(({ rule }) => !fix.unrelated?.includes(rule));
    tell("check", fix, isCaught, gone);
    if (isCaught) caught.push(fix);
  }
  return caught;
}

function caughtByPlay(clones: string): DrawnFix[] {
  const caught: DrawnFix[] = [];
  const results: Played[] = [];
  for (const [fix, played] of replayed(clones, "play", replayWithPlay)) {
    const { shownAs } = fix;
    const isCaught =
      shownAs !== undefined &&
      played.gone.some((finding) => isLaidOnAddon(finding) && finding.message.includes(shownAs));
    tell("play", fix, isCaught, played.gone);
    if (isCaught) caught.push(fix);
    results.push(played);
  }
  const tried = results.filter(({ hasLoaded }) => hasLoaded !== undefined);
  const loaded = tried.filter(({ hasLoaded }) => hasLoaded);
  console.log(`\n${tried.length} fixes change what play reads; the game mode loaded before ${loaded.length} of them`);
  return caught;
}

function printScores(tool: string, caught: DrawnFix[]): void {
  const scoreOf = (fixes: DrawnFix[]) => `${fixes.filter((fix) => caught.includes(fix)).length} of ${fixes.length}`;
  const rowOf = (name: string, fixes: DrawnFix[]) => [
    name,
    ...HALVES.map((half) => scoreOf(fixes.filter((fix) => fix.half === half))),
  ];
  const ofKind = (kind: string) => bugs.filter((fix) => fix.kind === kind);
  const kinds = [...new Set(bugs.map(({ kind }) => kind))].sort();
  const rows = [...kinds.map((kind) => rowOf(kind, ofKind(kind))), rowOf("all", bugs)];
  printTable(`Real fixes caught by ${tool}`, ["kind", ...HALVES], rows);
}

mkdirSync(RESULTS, { recursive: true });
const byCheck = flags["no-check"] ? undefined : caughtByCheck(clones);
const byPlay = flags.play ? caughtByPlay(clones) : undefined;
if (byCheck !== undefined) printScores("check", byCheck);
if (byPlay !== undefined) printScores("play", byPlay);
if (byCheck !== undefined && byPlay !== undefined) printScores("either", [...byCheck, ...byPlay]);
