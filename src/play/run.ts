// Runs jobs, and follows how far they are.
import { Coverage } from "../game/lua/coverage";
import type { Job, JobRunner, News, Replay, Setup } from "./jobs";
import { type Outcome, type Report, outcomeOf } from "./outcome";

export interface Progress {
  /** Abilities tried, or seconds of the match played. */
  done: number;
  total: number;
  /** The ability that was tried last. */
  ability?: string;
}

export interface Watcher {
  onProgress?: (progress: Progress) => void;
  /** Stops the run, which then gives what it has found so far. */
  signal?: AbortSignal;
}

export interface Run {
  outcome: Outcome;
  /** Empty unless the setup counts lines. */
  coverage: Coverage;
  /** In the order of the jobs; none unless the setup records. */
  replays: Replay[];
}

function sizeOf(job: Job): number {
  if (job.kind === "match") return Math.round(60 * job.minutes);
  return job.kind === "trials" ? job.names.length : 0;
}

export async function runJobs(
  runner: JobRunner,
  setup: Setup,
  jobs: Job[],
  { onProgress, signal }: Watcher = {},
): Promise<Run> {
  const reports = jobs.map((job): Report => ({ job, news: [] }));
  const coverage = new Coverage();
  // Of several matches, the first is the long one.
  const counted = jobs[0].kind === "match" ? jobs.slice(0, 1) : jobs;
  const progress: Progress = { done: 0, total: counted.reduce((sum, job) => sum + sizeOf(job), 0) };
  const listen = (index: number, { lines, ...news }: News) => {
    reports[index].news.push(news);
    if (lines !== undefined) coverage.add(lines);
    if (news.tried !== undefined)
      onProgress?.(Object.assign(progress, { done: progress.done + 1, ability: news.tried }));
    if (news.seconds !== undefined && index === 0) onProgress?.(Object.assign(progress, { done: news.seconds }));
  };
  onProgress?.(progress);
  await runner(setup, jobs, listen, signal);
  const outcome = { ...outcomeOf(setup.folder, reports), interrupted: signal?.aborted || undefined };
  return { outcome, coverage, replays: reports.flatMap(({ news }) => news.flatMap(({ replays = [] }) => replays)) };
}
