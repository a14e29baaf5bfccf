// npm run bench:history -- <clones> [--half learning|held-out] [--only <pattern of repository or commit>]
//                                   [--play] [--no-check] [--resume]
// Replays real fixes. A bug is caught when a finding on the commit before is gone after it, for that reason.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Checker } from "../../src/check/checker";
import type { Finding } from "../../src/findings/finding";
import { printTable } from "../figures";
import { Change } from "./change";
import { Clone, REPOSITORIES } from "./clone";
import { type DrawnFix, HALVES, drawnFixes } from "./fixes";
import { replayWithCheck } from "./with-check";
import { goesWith, playBefore } from "./with-play";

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

/** Each bug with its clone and a work folder. In the order of time, few files change from one to the next. */
function replaysFor(tool: string, clones: string): [DrawnFix, Clone, string][] {
  return REPOSITORIES.flatMap((repository) => {
    const clone = new Clone(clones, repository);
    const folder = resolve(`.cache/history-${tool}-${flags.half ?? "all"}/${repository}`);
    return bugs
      .filter((fix) => fix.repository === repository)
      .sort((one, other) => clone.timeOf(one.commit) - clone.timeOf(other.commit))
      .map((fix): [DrawnFix, Clone, string] => [fix, clone, folder]);
  });
}

function tell(tool: string, { repository, commit, kind }: DrawnFix, isCaught: boolean, toRead: Finding[]): void {
  console.log(`${tool} ${isCaught ? "caught" : "missed"} ${repository} ${commit} ${kind}`);
  for (const { file, line, rule, message } of toRead) console.log(`    ${basename(file)}:${line} [${rule}] ${message}`);
}

function caughtByCheck(clones: string): DrawnFix[] {
  const checker = new Checker({ dota: false });
  const caught: DrawnFix[] = [];
  for (const [fix, clone, folder] of replaysFor("check", clones)) {
    const gone = stored(`${fix.commit}-check`, () => replayWithCheck(fix, clone, folder, checker));
    const isCaught = gone.some(({ rule }) => !fix.unrelated?.includes(rule));
    tell("check", fix, isCaught, gone);
    if (isCaught) caught.push(fix);
  }
  return caught;
}

/** An `unsupported` finding says that the fault may be ours, so it catches nothing. */
function shows({ rule, message }: Finding, { shownAs }: DrawnFix): boolean {
  return shownAs !== undefined && rule !== "unsupported" && message.includes(shownAs);
}

/** Prints the findings that a fix may affect. Whoever reads them gives the fix its `shownAs`. */
function caughtByPlay(clones: string): DrawnFix[] {
  const caught: DrawnFix[] = [];
  const loads: boolean[] = [];
  for (const [fix, clone, folder] of replaysFor("play", clones)) {
    const { hasLoaded, before } = stored(`${fix.commit}-play`, () => playBefore(fix, clone, folder));
    const change = new Change(clone, fix.commit);
    const suspects = before.filter((finding) => finding.abilities !== undefined || change.mayAffect(finding));
    const bug = suspects.find((finding) => shows(finding, fix));
    const isCaught = bug !== undefined && stored(`${fix.commit}-play-after`, () => goesWith(bug, fix, clone, folder));
    tell("play", fix, isCaught, suspects);
    if (isCaught) caught.push(fix);
    if (hasLoaded !== undefined) loads.push(hasLoaded);
  }
  const loaded = loads.filter(Boolean).length;
  console.log(`\n${loads.length} fixes change what play reads; the game mode loaded before ${loaded} of them`);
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
