// The thread that runs `check`. It keeps its checker, so that only what has changed is read again.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { parentPort } from "node:worker_threads";
import { isFailure } from "#host/error";
import { Checker } from "../../check/checker";
import { BASELINE_FILE, beyondBaseline, readBaseline } from "../../findings/baseline";
import type { SpannedFinding } from "../../findings/finding";
import { readProject } from "../../findings/project";
import type { CheckOrder, CheckReply } from "./messages";
import { findingOfFailure } from "./settings-failure";

const checker = new Checker();

function findingsOf({ path, open }: CheckOrder): SpannedFinding[] {
  const project = readProject(path);
  const dataFiles = open.filter((file) => !/\.(lua|xml|js|css|json)$/i.test(file));
  const isAddon = !open.includes(path);
  const { findings } = checker.check({ paths: isAddon ? [path, ...dataFiles] : dataFiles, project });
  // An editor hands us any text file that it opens, and one that is not KV is no mistake.
  const wanted = findings.filter(({ rule }) => rule !== "passed-over");
  const baseline = join(project.folder, BASELINE_FILE);
  return existsSync(baseline) ? beyondBaseline(readBaseline(baseline), wanted) : wanted;
}

function replyTo(order: CheckOrder): CheckReply {
  try {
    for (const file of order.changedOnDisk) checker.disk.forget(file);
    for (const [file, text] of order.texts) {
      if (text === undefined) checker.disk.lift(file);
      else checker.disk.lay(file, text);
    }
    return { findings: findingsOf(order) };
  } catch (thrown) {
    const finding = isFailure(thrown) ? findingOfFailure(thrown, checker.disk) : undefined;
    if (finding) return { findings: [finding] };
    return { problem: thrown instanceof Error ? (thrown.stack ?? thrown.message) : String(thrown) };
  }
}

parentPort?.on("message", (order: CheckOrder) => parentPort?.postMessage(replyTo(order)));
