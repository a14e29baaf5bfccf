// Today's findings, recorded so that only new ones fail. They are known by file, rule and message, not by line.
import { dirname } from "node:path";
import { readFile } from "#host/files";
import { failure } from "../../host/failure";
import { parse } from "../../json/parse";
import { writeOutput } from "../output";
import type { Finding } from "../report/finding";
import { pathIn } from "./config";

export const BASELINE_FILE = "dotakv-baseline.json";

const identityOf = (baseline: string, { file, rule, message }: Finding) =>
  `${pathIn(dirname(baseline), file)} [${rule}] ${message.replace(/ at .*:\d+:\d+|; did you mean.*|, nor has .*|on line \d+/g, "")}`;

export function writeBaseline(baseline: string, findings: Finding[]): void {
  writeOutput(
    baseline,
    JSON.stringify({ version: 1, findings: findings.map((finding) => identityOf(baseline, finding)).sort() }, null, 2) +
      "\n",
  );
}

export function beyondBaseline(baseline: string, findings: Finding[]): Finding[] {
  const bytes = readFile(baseline);
  if (bytes === undefined) throw failure("missing-file", `${baseline}: no such file; make it with --update-baseline`);
  const recorded = parse<{ version?: number; findings?: string[] } | null>(bytes, { file: baseline });
  if (recorded?.version !== 1 || !Array.isArray(recorded.findings))
    throw failure("wrong-format", `${baseline}: this is not a baseline that this dotakv knows`);
  const left = new Map<string, number>();
  for (const identity of recorded.findings) left.set(identity, (left.get(identity) ?? 0) + 1);
  return findings.filter((finding) => {
    const count = left.get(identityOf(baseline, finding)) ?? 0;
    left.set(identityOf(baseline, finding), count - 1);
    return count <= 0;
  });
}
