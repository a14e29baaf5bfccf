import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { messageOf } from "#host/error";
import { Addon } from "../../addon/addon";
import { locateAddon } from "../../addon/locate";
import { baselineText } from "../../findings/baseline";
import { pathIn } from "../../findings/paths";
import { type Project, readProject } from "../../findings/project";
import { forgetLines } from "../../findings/source-line";
import { MAIN_SCRIPT } from "../../game/engine/scopes";
import { failure } from "../../host/failure";
import { PLAY_BASELINE_FILE, updatedBaseline, withoutKnown } from "../../play/baseline";
import type { Outcome } from "../../play/outcome";
import { type Run, runJobs } from "../../play/run";
import { fingerprintsAt } from "../../play/selection/changes";
import { type Fingerprints, fingerprintsOf, touchedBetween } from "../../play/selection/fingerprints";
import { Pool } from "../../play/workers/pool";
import { nativePath } from "../input";
import { writeOutput } from "../output";
import { counted } from "../report/print";
import { type Options, isCast, isPartial, jobsOf, repeatCommand, setupOf } from "./options";
import { PLAY_PRINTERS } from "./print";
import { ProgressLine } from "./progress";
import { eachChange } from "./watch";

const enum Status {
  Fine = 0,
  Found = 1,
  Interrupted = 130,
}

class Command {
  /** Of the abilities as they were last tried. */
  private earlier?: Fingerprints;

  /** `given` is the folder as the user typed it. */
  constructor(
    private readonly given: string,
    private readonly folder: string,
    private readonly options: Options,
    private readonly pool: Pool,
    private readonly signal: AbortSignal,
  ) {}

  async runOnce(): Promise<Status> {
    const { options, signal } = this;
    const project = readProject(this.folder);
    const addon = new Addon(this.folder, { dota: options.dota && nativePath(options.dota) });
    const baseline = this.baselineOf(project);
    const jobs = jobsOf(addon, project, options, this.touchedIn(addon));
    const line = new ProgressLine(isCast(options));
    const watcher = { signal, onProgress: line.show.bind(line) };
    forgetLines();
    const run = await runJobs(this.pool.run, setupOf(addon, project, options), jobs, watcher).finally(() => line.end());
    for (const finding of run.outcome.findings) finding.repeat = repeatCommand(this.given, finding, options);
    const isRecording = options.updateBaseline && !signal.aborted;
    const outcome = !isRecording && existsSync(baseline) ? withoutKnown(run.outcome, this.kind, baseline) : run.outcome;
    await this.writeFiles(addon, { ...run, outcome });
    if (isRecording) return this.record(outcome, baseline);
    const status = this.print(outcome);
    // TypeScript that was not compiled is no script's fault, but then nothing was tried.
    return status === Status.Fine && addon.files.findScript(MAIN_SCRIPT) === undefined ? Status.Found : status;
  }

  private get kind() {
    return isCast(this.options) ? "cast" : "match";
  }

  private baselineOf(project: Project): string {
    const { baseline, updateBaseline } = this.options;
    if (baseline === undefined) return join(project.folder, PLAY_BASELINE_FILE);
    if (!updateBaseline && !existsSync(nativePath(baseline)))
      throw failure("missing-file", `${baseline}: no such file; make it with --update-baseline`);
    return resolve(nativePath(baseline));
  }

  /** Nothing where all are to be tried. A watch begins with those that are named or changed, and otherwise with none. */
  private touchedIn(addon: Addon): Set<string> | undefined {
    const { since, watch, cast, dota } = this.options;
    if (since === undefined && !watch) return undefined;
    const now = fingerprintsOf(addon);
    const before =
      this.earlier ??
      (since === undefined ? undefined : fingerprintsAt(addon, since, { dota: dota && nativePath(dota) }));
    this.earlier = now;
    if (before === undefined && Array.isArray(cast)) return undefined;
    return touchedBetween(before ?? now, now);
  }

  private async writeFiles(addon: Addon, run: Run): Promise<void> {
    const { coverage, report } = this.options;
    if (coverage !== undefined && !run.outcome.interrupted)
      writeOutput(coverage === true ? "lcov.info" : coverage, run.coverage.report(addon.files));
    if (report === undefined) return;
    const { reportOfPlay } = await import("../../report/of-play");
    writeOutput(report, reportOfPlay(addon, run));
  }

  private record(outcome: Outcome, file: string): Status {
    writeOutput(file, baselineText(updatedBaseline(outcome, this.kind, file, isPartial(this.options))));
    console.log(`recorded ${counted(outcome.findings.length, "finding")} in ${pathIn(".", file)}`);
    return Status.Fine;
  }

  private print(outcome: Outcome): Status {
    const { format, strict } = this.options;
    process.stdout.write(PLAY_PRINTERS[format](outcome));
    if (outcome.interrupted) return Status.Interrupted;
    return outcome.findings.some(({ severity }) => strict || severity === "error") ? Status.Found : Status.Fine;
  }
}

/** Gives the exit status. */
export async function run(given: string, options: Options): Promise<number> {
  const folder = locateAddon(nativePath(given));
  if (folder === undefined)
    throw failure("missing-file", `${given}: no addon is here; name the folder that holds scripts/vscripts`);
  const interruption = new AbortController();
  const interrupt = () => interruption.abort();
  const pool = new Pool(options.workers);
  const command = new Command(given, folder, options, pool, interruption.signal);
  process.once("SIGINT", interrupt);
  try {
    pool.warmUp();
    if (!options.watch) return await command.runOnce();
    await eachChange(join(folder, "scripts"), interruption.signal, async () => {
      await command.runOnce().catch((thrown) => console.error(`error: ${messageOf(thrown)}`));
      if (!interruption.signal.aborted) console.error("watching for changes; Ctrl-C ends");
    });
    return Status.Interrupted;
  } finally {
    process.off("SIGINT", interrupt);
    await pool.close();
  }
}
