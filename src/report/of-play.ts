// The report of `dotakv play`.
import { resolve } from "node:path";
import type { Addon } from "../addon/addon";
import { pathIn } from "../findings/paths";
import type { Replay } from "../play/jobs";
import type { Outcome, PlayFinding } from "../play/outcome";
import type { Run } from "../play/run";
import { LINEUPS, SITUATIONS } from "../play/situation-names";
import { abilityRow, rowsOfUsed } from "./abilities";
import type { AbilityRow, ReportFinding } from "./data";
import { htmlOf } from "./html";
import { addonName } from "./name";
import { Sources } from "./sources";

const DESCRIPTIONS = { ...LINEUPS, ...SITUATIONS };

function titleOf({ ability, situation }: Omit<Replay, "scene">): string {
  return ability === undefined ? DESCRIPTIONS[situation] : `${ability}, ${DESCRIPTIONS[situation]}`;
}

function placeOf(replays: Replay[], isWanted: (replay: Replay) => boolean): number | undefined {
  const place = replays.findIndex(isWanted);
  return place < 0 ? undefined : place;
}

function findingOf(finding: PlayFinding, addon: Addon, sources: Sources, replays: Replay[]): ReportFinding {
  const { severity, rule, message, line, traceback, time, count, cause, repeat, abilities } = finding;
  const file = pathIn(addon.files.root, resolve(finding.file));
  // What came as the addon loaded is at the start of the match.
  const situation = finding.situation ?? "match";
  return {
    severity,
    rule,
    message,
    file,
    line,
    traceback,
    time,
    count,
    cause,
    repeat,
    source: sources.around(file, line),
    situation: finding.situation && titleOf({ ability: abilities?.[0], situation }),
    replay: placeOf(replays, (replay) => replay.ability === abilities?.[0] && replay.situation === situation),
  };
}

function abilitiesOf(addon: Addon, { abilities }: Outcome, replays: Replay[]): AbilityRow[] {
  const usesIn = (some: Replay[]) => some.flatMap(({ scene }) => scene.uses);
  if (abilities === undefined) return rowsOfUsed(addon, usesIn(replays));
  return Object.entries(abilities).map(([name, verdict]) => {
    // The other situations bring in what is not the ability's level, such as a Scepter.
    const plain = replays.filter(
      ({ ability, situation }) => ability === name && (situation === "plain" || situation === "highest-level"),
    );
    return {
      ...abilityRow(addon, name, usesIn(plain)),
      verdict,
      replay: placeOf(replays, ({ ability }) => ability === name),
    };
  });
}

function summaryOf({ abilities, seconds = 0 }: Outcome): string {
  if (abilities === undefined) return `A match of ${Number((seconds / 60).toFixed(1))} min`;
  const { length } = Object.keys(abilities);
  return length === 1 ? "A trial of one ability" : `Trials of ${length} abilities and items`;
}

function noticesOf({ loaded, started, interrupted, known }: Outcome): string[] {
  const notices = [];
  if (!loaded) notices.push("The game mode did not load. Mend that first: the rest may follow from it.");
  else if (!started) notices.push("The match never began.");
  if (interrupted) notices.push("The run was stopped before its end.");
  if (known) notices.push(`Findings that the baseline has are left out: ${known}.`);
  return notices;
}

export function reportOfPlay(addon: Addon, { outcome, coverage, replays }: Run): string {
  const sources = new Sources(addon);
  return htmlOf({
    addon: addonName(addon),
    summary: summaryOf(outcome),
    notices: noticesOf(outcome),
    findings: outcome.findings.map((finding) => findingOf(finding, addon, sources, replays)),
    replays: replays.map((replay) => ({ title: titleOf(replay), scene: replay.scene })),
    abilities: abilitiesOf(addon, outcome, replays),
    coverage: sources.coverage(coverage.linesBySource(addon.files)),
  });
}
