// Today's findings, recorded so that only new ones fail. They are known by file, rule and message, not by line.
import { dirname } from "node:path";
import { readFile } from "#host/files";
import { attempt, failure } from "../host/failure";
import { parse } from "../json/parse";
import type { Finding } from "./finding";
import { pathIn } from "./paths";

export const BASELINE_FILE = "dotakv-baseline.json";

type Identifiable = Pick<Finding, "file" | "rule" | "message" | "addition">;

export interface Baseline {
  /** The findings' paths start here. */
  folder: string;
  /** The rules that there were when it was written, and their additions as `rule/addition`. */
  rules: string[];
  identities: string[];
}

/** Version 1 does not list its rules. */
const RULES_OF_VERSION_1 =
  `syntax missing-base cyclic-base token-too-long too-deep empty-key damaged-save save-value duplicate-key
  missing-script unknown-constant not-utf8 block-comment passed-over lua-syntax missing-function unknown-special unknown-name
  unlinked-modifier undeclared-net-table wrong-arguments unknown-global modifier-function misspelt-key missing-tooltip`.split(
    /\s+/,
  );

/** The parts of a message that an edit elsewhere can change. */
const UNSTABLE = / at .*:\d+:\d+|; did you mean.*|, nor has .*|on line \d+/g;

/** Likewise for the interface. Older baselines hold these parts, so they are taken out of stored entries too. */
const UNSTABLE_OF_INTERFACE = [
  / has (?<=\[unsent-field\] .* is never sent: .*).*/,
  / \([^()]* names it, but is not loaded from the manifest\)$/,
  /; [^;]* does, but is not included$/,
  / \d+(?= pictures under images\/custom_game)/,
];

const stable = (identity: string) => UNSTABLE_OF_INTERFACE.reduce((text, part) => text.replace(part, ""), identity);

export function identityOf(folder: string, { file, rule, message }: Identifiable): string {
  return stable(`${pathIn(folder, file)} [${rule}] ${message.replace(UNSTABLE, "")}`);
}

export function baselineOf(folder: string, findings: Identifiable[], rules: string[]): Baseline {
  return { folder, rules, identities: findings.map((finding) => identityOf(folder, finding)).sort() };
}

/** For a new baseline of `check`, in a file that it shares with `play`, whose rules begin with a prefix. */
export function withEntriesOfPlay(baseline: Baseline, file: string): Baseline {
  // A file that is missing or damaged is simply written anew.
  const { value: old } = attempt("wrong-format", () => readBaseline(file));
  const kept = (old?.identities ?? []).filter((identity) => / \[(play|cast):/.test(identity));
  return { ...baseline, identities: [...baseline.identities, ...kept].sort() };
}

/** The text of its file, which belongs in the baseline's folder. */
export function baselineText({ rules, identities }: Baseline): string {
  return `${JSON.stringify({ version: 2, rules: rules.toSorted(), findings: identities }, null, 2)}\n`;
}

export function readBaseline(file: string): Baseline {
  const bytes = readFile(file);
  if (bytes === undefined) throw failure("missing-file", `${file}: no such file; make it with --update-baseline`);
  const recorded = parse<{ version?: number; rules?: string[]; findings?: string[] } | null>(bytes, { file });
  const rules = recorded?.version === 1 ? RULES_OF_VERSION_1 : recorded?.rules;
  const isKnownVersion = recorded?.version === 1 || recorded?.version === 2;
  if (!isKnownVersion || !Array.isArray(recorded.findings) || !Array.isArray(rules)) {
    throw failure("wrong-format", `${file}: this is not a baseline that this dotakv knows`);
  }
  return { folder: dirname(file), rules, identities: recorded.findings };
}

/** The findings that it does not hold. Each of its entries stands for one finding. */
export function beyondBaseline<Found extends Identifiable>(baseline: Baseline, findings: Found[]): Found[] {
  const left = new Map<string, number>();
  for (const identity of baseline.identities.map(stable)) left.set(identity, (left.get(identity) ?? 0) + 1);
  return findings.filter((finding) => {
    const identity = identityOf(baseline.folder, finding);
    const count = left.get(identity) ?? 0;
    left.set(identity, count - 1);
    return count <= 0;
  });
}

/** Such a finding is shown, but must not fail a build: its code may be older than the baseline. */
export function isOfNewerRule(baseline: Baseline, { rule, addition }: Identifiable): boolean {
  const { rules } = baseline;
  if (!rules.includes(rule)) return true;
  return addition !== undefined && !rules.includes(`${rule}/${addition}`) && !rules.includes(`*/${addition}`);
}
