// npm run bench:history -- <clones> [--half learning|held-out] [--only <pattern of repository or commit>] [--play]
// Replays real fixes. A bug is caught when a finding on the commit before is gone after it, for that reason.
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { locateAddons } from "../../src/addon/locate";
import { Checker } from "../../src/check/checker";
import { newAmong } from "../../src/check/since";
import type { Finding } from "../../src/findings/finding";
import { readProject } from "../../src/findings/project";
import { printTable } from "../figures";
import { Clone, REPOSITORIES } from "./clone";
import { type DrawnFix, drawnFixes } from "./fixes";

const options = { half: { type: "string" }, play: { type: "boolean" }, only: { type: "string" } } as const;
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const clones = positionals.at(0);
if (clones === undefined) throw new Error(`name the folder that holds clones of ${REPOSITORIES.join(", ")}`);

const FOLDER = resolve(`.cache/history-${values.half ?? "all"}`);

function played(addon: string, ...flags: string[]): Finding[] {
  const command = ["dist/cli.js", "play", addon, "--format", "json", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (stdout === "") {
    console.error(`play gave nothing on ${addon}: ${stderr.trim()}`);
    return [];
  }
  const found = JSON.parse(stdout) as Finding[] | { findings: Finding[] };
  return (Array.isArray(found) ? found : found.findings).map((finding) => ({ ...finding, sourceLine: "" }));
}

function findingsAt(commit: string, clone: Clone, checker: Checker): Finding[] {
  for (const path of clone.writeOut(commit, FOLDER)) checker.disk.forget(path);
  const { findings } = checker.check({
    paths: [FOLDER],
    project: { ...readProject(FOLDER), enable: [], disable: [], ignore: [] },
  });
  if (!values.play) return findings;
  return [...findings, ...locateAddons(FOLDER).flatMap((addon) => [...played(addon), ...played(addon, "--cast")])];
}

function isCaught(fix: DrawnFix, clone: Clone, checker: Checker): boolean {
  const before = findingsAt(`${fix.commit}^`, clone, checker);
  const gone = newAmong(before, findingsAt(fix.commit, clone, checker));
  const related = gone.filter(({ rule }) => !fix.unrelated?.includes(rule));
  console.log(`${related.length > 0 ? "caught" : "missed"} ${fix.repository} ${fix.commit} ${fix.kind}`);
  for (const { rule, message } of gone.slice(0, 3)) console.log(`    [${rule}] ${message}`);
  return related.length > 0;
}

const bugs = drawnFixes().filter(({ kind, half, commit, repository }) => {
  return (
    kind !== "no-bug" && half === (values.half ?? half) && new RegExp(values.only ?? "").test(`${repository} ${commit}`)
  );
});
const caught = new Set<DrawnFix>();
for (const repository of REPOSITORIES) {
  const clone = new Clone(clones, repository);
  const checker = new Checker({ dota: false });
  // In the order of time, few files change from one to the next.
  const inOrder = bugs
    .filter((fix) => fix.repository === repository)
    .sort((one, other) => clone.timeOf(one.commit) - clone.timeOf(other.commit));
  for (const fix of inOrder) if (isCaught(fix, clone, checker)) caught.add(fix);
}

const scoreOf = (fixes: DrawnFix[]) => `${fixes.filter((fix) => caught.has(fix)).length} of ${fixes.length}`;
const rowOf = (name: string, fixes: DrawnFix[]) => [
  name,
  ...["learning", "held-out"].map((half) => scoreOf(fixes.filter((fix) => fix.half === half))),
];
const kinds = [...new Set(bugs.map(({ kind }) => kind))].sort();
const rows = kinds.map((kind) =>
  rowOf(
    kind,
    bugs.filter((fix) => fix.kind === kind),
  ),
);
printTable("Real fixes caught", ["kind", "learning", "held-out"], [...rows, rowOf("all", bugs)]);
