// Replays a fix with `play`, and leaves out what could not show it. That can lose a catch, but never gains one.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { Addon } from "../../src/addon/addon";
import { mapsOf } from "../../src/addon/addon-info";
import { locateAddons } from "../../src/addon/locate";
import { newAmong } from "../../src/check/since";
import type { Outcome, PlayFinding } from "../../src/play/outcome";
import { fingerprintsOf, touchedBetween } from "../../src/play/selection/fingerprints";
import { LINEUPS } from "../../src/play/situation-names";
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
  /** The findings before the fix, and those of them that went. */
  before: PlayFinding[];
  gone: PlayFinding[];
}

/** An `unsupported` finding tells the user that the fault may be ours, so it catches nothing. */
export const isLaidOnAddon = ({ rule }: PlayFinding): boolean => rule !== "unsupported";

const faultsIn = (outcome: Outcome | undefined) =>
  (outcome?.findings ?? []).filter(({ rule }) => rule !== "without-effect");

function play(addon: string, flags: string[]): Outcome {
  const command = ["dist/cli.js", "play", addon, "--format", "json", "--workers", "1", ...flags];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (stdout === "") {
    console.error(`play gave nothing on ${addon}: ${stderr.trim()}`);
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

export function replayWithPlay({ commit }: DrawnFix, clone: Clone, folder: string): Played {
  const change = new Change(clone, commit);
  if (!change.isReadByPlay) return { touched: 0, before: [], gone: [] };
  const addonAt = (revision: string): string | undefined => {
    clone.writeOut(revision, folder);
    writeProjectOfTheDay(folder, clone.timeOf(commit));
    return locateAddons(folder).at(0);
  };
  const addon = addonAt(commit);
  if (addon === undefined) return { hasLoaded: false, touched: 0, before: [], gone: [] };
  const fixed = fingerprintsOf(new Addon(addon));

  addonAt(`${commit}^`);
  const faulty = new Addon(addon);
  const touched = [...touchedBetween(fixed, fingerprintsOf(faulty))].filter((name) => fixed.has(name));
  const nearestFirst = touched.toSorted((one, other) => Number(change.isNear(other)) - Number(change.isNear(one)));
  const cast = ["--cast", ...nearestFirst.slice(0, MOST_ABILITIES)];
  const trials = touched.length === 0 ? undefined : play(addon, cast);
  // Naming the map leaves out the short matches on the others.
  const onFirstMap = ["--map", mapsOf(faulty).at(0) ?? "desktop"];
  const match = trials !== undefined && change.isOnlyOfAbilities ? undefined : play(addon, onFirstMap);

  addonAt(commit);
  const goneFrom = (suspects: PlayFinding[], flags: string[]) =>
    suspects.length === 0 ? [] : newAmong(suspects, play(addon, flags).findings);
  const suspects = faultsIn(match).filter((finding) => isLaidOnAddon(finding) && change.mayAffect(finding));
  const goneFromMatches = Object.keys(LINEUPS).flatMap((lineup) => {
    const own = suspects.filter(({ situation = "match" }) => situation === lineup);
    return goneFrom(own, [...onFirstMap, "--situation", lineup]);
  });
  return {
    hasLoaded: (match ?? trials)?.loaded,
    touched: touched.length,
    before: [...faultsIn(trials), ...faultsIn(match)],
    gone: [...goneFrom(faultsIn(trials), cast), ...goneFromMatches],
  };
}
