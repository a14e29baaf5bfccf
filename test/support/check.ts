import { Checker, type CheckerOptions } from "../../src/check/checker";
import type { SpannedFinding } from "../../src/findings/finding";
import { type Project, readProject } from "../../src/findings/project";
import { folderWith } from "./folders";

/** What `check` finds in a folder with these files, in this process. The findings' files are paths from that folder. */
export function check(
  files: Record<string, string | Uint8Array>,
  { dota = false, ...settings }: Pick<CheckerOptions, "dota"> & Partial<Project> = {},
): SpannedFinding[] {
  const folder = folderWith(files).replaceAll("\\", "/");
  const { findings } = new Checker({ dota }).check({
    paths: [folder],
    project: { ...readProject(folder), ...settings },
  });
  return findings.map((finding) => ({ ...finding, file: finding.file.slice(folder.length + 1) }));
}

/** Each as "file:line rule". */
export function places(findings: SpannedFinding[]): string[] {
  return findings.map(({ file, line, rule }) => `${file}:${line} ${rule}`);
}
