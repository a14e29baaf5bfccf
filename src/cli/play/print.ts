import type { Outcome, PlayFinding } from "../../play/outcome";
import { LINEUPS, SITUATIONS, isLineup } from "../../play/situation-names";
import { colors } from "../colors";
import { PRINTERS, asText, counted, harmless } from "../report/print";

const MOST_LISTED = 20;

export function clockTime(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;
}

function circumstancesOf({ situation, cause, count, time, abilities, onMap }: PlayFinding): string | undefined {
  const where = onMap && `on the map ${onMap.map}`;
  if (situation === undefined) return where;
  if (!isLineup(situation)) {
    const [first = "", ...others] = abilities ?? [];
    return `${first}, ${SITUATIONS[situation]}${others.length > 0 ? `; and ${others.length} more` : ""}`;
  }
  const lineup = situation === "match" ? where : `in ${LINEUPS[situation]}`;
  const parts = [counted(count, "time"), `first at ${clockTime(time)}`, lineup, cause && `as ${cause}`];
  return parts.filter((part) => part !== undefined).join(", ");
}

function withDetails(finding: PlayFinding): string {
  const calls = finding.traceback.split("\n").slice(1);
  const details = [
    ...calls.map((call) => `at ${call.trim()}`),
    circumstancesOf(finding),
    finding.repeat && `repeat with: ${finding.repeat}`,
  ];
  const lines = details.filter((line) => line !== undefined).map((line) => colors.dim(`  ${harmless(line)}\n`));
  return asText(finding) + lines.join("");
}

function tallyOf({ findings, abilities, started, seconds = 0 }: Outcome): string {
  const countOf = (rule: string) => findings.filter((finding) => finding.rule === rule).length;
  const errors = countOf("script-error");
  const gaps = countOf("unsupported");
  const warnings = findings.length > errors + gaps ? `, ${counted(findings.length - errors - gaps, "warning")}` : "";
  if (abilities !== undefined) {
    const verdicts = Object.values(abilities);
    const counts = ["ok", "failed", "unsupported"].map(
      (kind) => `${verdicts.filter((verdict) => verdict === kind).length} ${kind}`,
    );
    return `${verdicts.length} tried: ${counts.join(", ")}${warnings}`;
  }
  const found =
    findings.length === 0 ? "nothing found" : `${counted(errors, "script error")}, ${gaps} unsupported${warnings}`;
  return `${started ? `played ${clockTime(seconds)}` : "did not start cleanly"}: ${found}`;
}

/** Nothing for an empty list. */
function lineListing(heading: string, names: string[] = []): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : "";
  return names.length === 0 ? "" : `${heading} ${harmless(names.slice(0, MOST_LISTED).join(", "))}${more}\n`;
}

function asPlainText(outcome: Outcome): string {
  const { loaded, findings, placeholders, unsentEvents, known, interrupted, abilities } = outcome;
  const consequence = abilities === undefined ? "what follows may come of that" : "no ability counts as ok";
  return [
    loaded ? "" : `${colors.bold(`The game mode failed to load, so ${consequence}. Mend that first.`)}\n`,
    ...findings.map(withDetails),
    lineListing("with placeholders for the map's", placeholders),
    lineListing("without the interface's events", unsentEvents),
    interrupted ? "interrupted; so far " : "",
    tallyOf(outcome),
    known ? `; ${known} more in the baseline` : "",
    "\n",
  ].join("");
}

export const PLAY_PRINTERS = {
  text: asPlainText,
  json: (outcome: Outcome) => {
    const findings = outcome.findings.map((finding) => ({ ...finding, sourceLine: undefined }));
    return `${JSON.stringify({ ...outcome, findings }, null, 2)}\n`;
  },
  github: ({ findings }: Outcome) => PRINTERS.github(findings),
};
