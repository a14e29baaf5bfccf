// "Cast": `play --cast` on one ability, in a process of its own.
import { execFile } from "node:child_process";
import { join, resolve } from "node:path";
import { absolute } from "../../addon/disk";
import type { AddonNames } from "../../addon/names/addon-names";
import type { Mention } from "../../addon/names/mention";
import { PACKAGE_ROOT } from "../../addon/package";
import type { Finding } from "../../findings/finding";

/** `play` knows a finding's line, and no more. */
export type CastFinding = Pick<Finding, "file" | "line" | "severity" | "rule" | "message">;

export interface CastResult {
  /** As `play` gives it: ok, failed or unsupported. */
  verdict: string;
  findings: CastFinding[];
}

interface Printed {
  abilities?: Record<string, string>;
  findings: (CastFinding & { abilities?: string[] })[];
}

const MAX_OUTPUT_BYTES = 1 << 26;

/** The abilities that a file defines, by their blocks or their classes. One that the game does not load has no Cast. */
export function castableIn(names: AddonNames, file: string): Mention[] {
  if (names.addon === undefined) return [];
  const isCastable = ({ kind, role, name }: Mention) => {
    const isHeading = role === "class" || (kind === "ability" && role === "definition");
    return (
      isHeading && names.definitionsOf("ability", name).some((each) => each.name === name && names.isLoaded(each.file))
    );
  };
  const headings = names.file(file).mentions.filter(isCastable);
  return [...new Map(headings.toReversed().map((heading) => [heading.name, heading])).values()].reverse();
}

function resultOf(output: string, addon: string, name: string): CastResult {
  const { abilities, findings } = JSON.parse(output) as Printed;
  // The game mode runs too. Its errors may explain a failure, but its warnings are the same for every ability.
  const own = findings.filter((finding) => finding.severity === "error" || finding.abilities?.includes(name));
  const placed = own.map((finding) => ({ ...finding, file: absolute(resolve(addon, finding.file)) }));
  return { verdict: abilities?.[name] ?? "failed", findings: placed };
}

/** It plays the files as they are saved. */
export function cast(addon: string, name: string, signal: AbortSignal): Promise<CastResult> {
  const command = [join(PACKAGE_ROOT, "dist/cli.js"), "play", ".", "--format=json", `--cast=${name}`];
  const options = { cwd: addon, signal, maxBuffer: MAX_OUTPUT_BYTES, windowsHide: true };
  return new Promise<string>((succeed, fail) => {
    // The exit status is 1 for findings too, so it is the output that tells.
    execFile(process.execPath, command, options, (problem, output, complaint) => {
      if (output.startsWith("{")) succeed(output);
      else fail(new Error(complaint.replace(/^error: /, "").trim() || problem?.message));
    });
  }).then((output) => resultOf(output, addon, name));
}
