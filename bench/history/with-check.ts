// Replays a fix with `check`.
import type { Checker } from "../../src/check/checker";
import { newAmong } from "../../src/check/since";
import type { Finding } from "../../src/findings/finding";
import { readProject } from "../../src/findings/project";
import type { Clone } from "./clone";
import type { DrawnFix } from "./fixes";

/** Gives the findings that go with the commit. */
export function replayWithCheck({ commit }: DrawnFix, clone: Clone, folder: string, checker: Checker): Finding[] {
  const findingsAt = (revision: string) => {
    for (const path of clone.writeOut(revision, folder)) checker.disk.forget(path);
    const project = { ...readProject(folder), enable: [], disable: [], ignore: [] };
    return checker.check({ paths: [folder], project }).findings;
  };
  return newAmong(findingsAt(`${commit}^`), findingsAt(commit));
}
