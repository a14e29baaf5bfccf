import colors from "picocolors";
import { PRINTERS, asText, counted, harmless } from "../report/print";
import type { PlayFinding } from "./findings";

export interface Outcome {
  started: boolean;
  findings: PlayFinding[];
  /** Of a match: how long it lasted, and the map's entities that were made up. */
  seconds?: number;
  placeholders?: string[];
  abilities?: Record<string, "ok" | "failed" | "unsupported">;
}

const clockTime = (seconds: number) =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, "0")}`;

/** One line that is written over, and only on a terminal. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY)
    process.stderr.write(`\r\x1b[K${harmless(text).slice(0, (process.stderr.columns || 80) - 1)}`);
}

function withDetails(finding: PlayFinding): string {
  const calls = finding.traceback
    .split("\n")
    .slice(1)
    .map((call) => `at ${call.trim()}`);
  const when = finding.repeat
    ? `repeat with: ${finding.repeat}`
    : `${counted(finding.count, "time")}, first at ${clockTime(finding.time)}`;
  return asText(finding) + [...calls, when].map((line) => colors.dim(`  ${harmless(line)}\n`)).join("");
}

function summaryOf({ started, findings, seconds = 0, abilities }: Outcome): string {
  if (abilities !== undefined) {
    const results = Object.values(abilities);
    const counts = ["ok", "failed", "unsupported"].map(
      (kind) => `${results.filter((result) => result === kind).length} ${kind}`,
    );
    return `${results.length} tried: ${counts.join(", ")}`;
  }
  const errors = findings.filter(({ rule }) => rule === "script-error").length;
  const found =
    findings.length === 0
      ? "nothing found"
      : `${counted(errors, "script error")}, ${findings.length - errors} unsupported`;
  return `${started ? `played ${clockTime(seconds)}` : "did not start cleanly"}: ${found}`;
}

export const PLAY_PRINTERS = {
  text: (outcome: Outcome) => {
    const made = outcome.placeholders?.length
      ? `with placeholders for the map's ${harmless(outcome.placeholders.join(", "))}\n`
      : "";
    return `${outcome.findings.map(withDetails).join("")}${made}${summaryOf(outcome)}\n`;
  },
  json: (outcome: Outcome) =>
    JSON.stringify(
      { ...outcome, findings: outcome.findings.map((finding) => ({ ...finding, sourceLine: undefined })) },
      null,
      2,
    ) + "\n",
  github: ({ findings }: Outcome) => PRINTERS.github(findings),
};
