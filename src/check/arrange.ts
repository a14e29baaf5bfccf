// Findings as a person wants to read them: one for each cause, and the likely bugs first.
import type { SpannedFinding } from "../findings/finding";
import { ruleNamed } from "./rules";

export interface ArrangedFinding extends SpannedFinding {
  /** The further findings of the same cause. */
  others: SpannedFinding[];
}

function rankOf({ severity, rule }: SpannedFinding): number {
  if (severity === "error") return 0;
  return ruleNamed(rule)?.isMinor ? 2 : 1;
}

/** Findings of one rank keep their order. */
export function arrange(findings: SpannedFinding[]): ArrangedFinding[] {
  const arranged: ArrangedFinding[] = [];
  const byCause = new Map<string, ArrangedFinding>();
  for (const finding of findings) {
    const key = `${finding.rule} ${finding.cause}`;
    const first = finding.cause === undefined ? undefined : byCause.get(key);
    if (first) first.others.push(finding);
    else {
      const own = { ...finding, others: [] };
      arranged.push(own);
      byCause.set(key, own);
    }
  }
  return arranged.sort((one, other) => rankOf(one) - rankOf(other));
}
