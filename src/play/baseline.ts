// Known findings, as `check` keeps them. What a message says of numbers and addresses does not count.
import { existsSync } from "node:fs";
import { dirname } from "node:path";
import { type Baseline, baselineOf, beyondBaseline, readBaseline } from "../findings/baseline";
import { hasDoubt, withoutDoubt } from "./evidence/doubt";
import type { Outcome, PlayFinding } from "./outcome";
import { steadyMessage } from "./witness";

export type BaselineKind = "match" | "cast";

/** `check`, a match and `--cast` may share a file, so each entry's rule says whose it is. */
const PREFIXES: Record<BaselineKind, string> = { match: "play:", cast: "cast:" };

export const PLAY_BASELINE_FILE = "dotakv-play-baseline.json";

/** An error is one entry whether or not it is in doubt, which an edit of another script can change. */
function entryOf(kind: BaselineKind, finding: PlayFinding) {
  const rule = hasDoubt(finding.message) ? "script-error" : finding.rule;
  const message = withoutDoubt(finding.message);
  return { file: finding.file, rule: PREFIXES[kind] + rule, message: steadyMessage(message), finding };
}

export function withoutKnown(outcome: Outcome, kind: BaselineKind, file: string): Outcome {
  const entries = outcome.findings.map((finding) => entryOf(kind, finding));
  const findings = beyondBaseline(readBaseline(file), entries).map(({ finding }) => finding);
  return { ...outcome, findings, known: outcome.findings.length - findings.length };
}

/** A run of only some abilities or situations adds to what is known, and takes nothing away. */
export function updatedBaseline({ findings }: Outcome, kind: BaselineKind, file: string, isPartial: boolean): Baseline {
  const old = existsSync(file) ? readBaseline(file) : baselineOf(dirname(file), [], []);
  const kept = {
    ...old,
    identities: old.identities.filter((identity) => isPartial || !identity.includes(` [${PREFIXES[kind]}`)),
  };
  const added = beyondBaseline(
    kept,
    findings.map((finding) => entryOf(kind, finding)),
  );
  return { ...kept, identities: [...kept.identities, ...baselineOf(kept.folder, added, []).identities].sort() };
}
