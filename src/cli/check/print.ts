import { addTo } from "../../addon/groups";
import type { ArrangedFinding } from "../../check/arrange";
import { MANUAL_PAGE } from "../../check/manual";
import { colors } from "../colors";
import { PRINTERS, asText, counted, summaryOf } from "../report/print";

export interface Printed {
  findings: ArrangedFinding[];
  fileCount: number;
  unloaded: string[];
  /** Those of the findings whose rules are newer than the baseline. */
  newer: ArrangedFinding[];
}

/** For each rule, where the output is cut short. */
const MAX_SHOWN = 10;
const MAX_OTHER_PLACES = 3;

function withOthers(finding: ArrangedFinding): string {
  const { others } = finding;
  if (others.length === 0) return asText(finding);
  const places = others
    .slice(0, MAX_OTHER_PLACES)
    .map(({ file, line }) => (file === finding.file ? `line ${line}` : `${file}:${line}`));
  const rest = others.length > places.length ? `, and ${others.length - places.length} more` : "";
  return `${asText(finding)}  ${colors.dim(`the same cause: ${places.join(", ")}${rest}`)}\n`;
}

/** What a program that reads the findings has no need of, but its user has. */
function notesOf({ unloaded, newer }: Printed): string[] {
  const notes: string[] = [];
  if (unloaded.length > 0) {
    notes.push(
      `${counted(unloaded.length, "data file")} that nothing loads passed over; --include-unloaded checks those too`,
    );
  }
  if (newer.length > 0) {
    const rules = [...new Set(newer.map(({ rule }) => rule))].join(", ");
    notes.push(
      `${counted(newer.length, "finding")} of rules newer than the baseline did not fail (${rules}); --update-baseline takes those in`,
    );
  }
  return notes;
}

export function asWholeText(printed: Printed, isCutShort: boolean): string {
  const { findings, fileCount } = printed;
  const byRule = new Map<string, ArrangedFinding[]>();
  const shown: string[] = [];
  for (const finding of findings) {
    addTo(byRule, finding.rule, finding);
    if (!isCutShort || (byRule.get(finding.rule)?.length ?? 0) <= MAX_SHOWN) shown.push(withOthers(finding));
  }

  const lines = notesOf(printed);
  if (findings.length > 0) lines.push(`each rule is explained in ${MANUAL_PAGE}`);
  lines.push(summaryOf(findings, fileCount));
  const width = String(findings.length).length;
  for (const [rule, { length }] of byRule) {
    const cut = isCutShort && length > MAX_SHOWN ? colors.dim(` (${MAX_SHOWN} shown; --show-all shows the rest)`) : "";
    lines.push(`  ${String(length).padStart(width)} ${rule}${cut}`);
  }
  return `${shown.join("")}${lines.join("\n")}\n`;
}

function asJson({ file, line, column, severity, rule, message, others }: ArrangedFinding): object {
  const places = others.map((other) => ({ file: other.file, line: other.line, column: other.column }));
  return { file, line, column, severity, rule, message, others: places.length > 0 ? places : undefined };
}

export function printResult(printed: Printed, format: keyof typeof PRINTERS, isCutShort: boolean): void {
  if (format === "text") {
    process.stdout.write(asWholeText(printed, isCutShort));
    return;
  }
  const { findings } = printed;
  process.stdout.write(
    format === "json" ? `${JSON.stringify(findings.map(asJson), undefined, 2)}\n` : PRINTERS.github(findings),
  );
  for (const note of notesOf(printed)) console.error(note);
}
