// Replays a fix with `play`, and leaves out what could not show it. That can lose a catch, but never gains one.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Addon } from "../../src/addon/addon";
import { firstMapOf } from "../../src/addon/addon-info";
import { locateAddons } from "../../src/addon/locate";
import { newAmong } from "../../src/check/since";
import type { Outcome, PlayFinding } from "../../src/play/outcome";
import { fingerprintsOf, touchedBetween } from "../../src/play/selection/fingerprints";
import { Change } from "./change";
import type { Clone } from "./clone";
import type { DrawnFix } from "./fixes";
import { writeProjectOfTheDay } from "./old-days";

/** A change to a helper that all abilities use touches hundreds. */
const MOST_ABILITIES = 12;

export interface Played {
  /** Whether the game mode loaded before the fix. Absent where nothing was played. */
  hasLoaded?: boolean;
  /** How many abilities the commit touches. */
  touched: number;
  before: PlayFinding[];
}

function play(addon: Addon, flags: string[]): Outcome {
  const { root } = addon.files;
  const command = ["dist/cli.js", "play", root, "--format", "json", "--workers", "1", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (stdout === "") {
    console.error(`play gave nothing on ${root}: ${stderr.trim()}`);
    return { loaded: false, started: false, findings: [] };
  }
  const outcome = JSON.parse(stdout) as Outcome;
  return { ...outcome, findings: outcome.findings.map((finding) => ({ ...finding, sourceLine: lineOf(finding) })) };
}

function lineOf({ file, line }: PlayFinding): string {
  try {
    return (
      readFileSync(file, "utf8")
        .split("\n")
        .at(line - 1) ?? ""
    );
  } catch {
    // An addon without a game mode has its findings in a file that is not there.
    return "";
  }
}

/** Nothing where the revision holds no addon. Of several, it gives the first. */
function addonAt(revision: string, clone: Clone, folder: string): Addon | undefined {
  clone.writeOut(revision, folder);
  writeProjectOfTheDay(folder, clone.timeOf(revision));
  const root = locateAddons(folder).at(0);
  return root === undefined ? undefined : new Addon(root);
}

/** Naming the map leaves out the short matches on the others. */
const onFirstMap = (addon: Addon) => ["--map", firstMapOf(addon)];

export function playBefore({ commit }: DrawnFix, clone: Clone, folder: string): Played {
  const change = new Change(clone, commit);
  if (!change.isReadByPlay) return { touched: 0, before: [] };
  const mended = addonAt(commit, clone, folder);
  const fingerprints = mended && fingerprintsOf(mended);
  const addon = addonAt(`${commit}^`, clone, folder);
  if (fingerprints === undefined || addon === undefined) return { hasLoaded: false, touched: 0, before: [] };

  const touched = [...touchedBetween(fingerprints, fingerprintsOf(addon))];
  const nearestFirst = touched.toSorted((one, other) => Number(change.isNear(other)) - Number(change.isNear(one)));
  const runs: Outcome[] = [];
  if (touched.length > 0) runs.push(play(addon, ["--cast", ...nearestFirst.slice(0, MOST_ABILITIES)]));
  if (touched.length === 0 || !change.isOnlyOfAbilities) runs.push(play(addon, onFirstMap(addon)));
  const before = runs.flatMap(({ findings }) => findings).filter(({ rule }) => rule !== "without-effect");
  return { hasLoaded: runs.every(({ loaded }) => loaded), touched: touched.length, before };
}

/** Repeats, on the commit itself, the run that gave the finding. */
export function goesWith(finding: PlayFinding, { commit }: DrawnFix, clone: Clone, folder: string): boolean {
  const addon = addonAt(commit, clone, folder);
  if (addon === undefined) return false;
  const { abilities, situation = "match" } = finding;
  const flags = abilities === undefined ? [...onFirstMap(addon), "--situation", situation] : ["--cast", ...abilities];
  return newAmong([finding], play(addon, flags).findings).length > 0;
}
