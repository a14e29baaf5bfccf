// Runs jobs on worker threads. The threads stay until the pool is closed, and keep what they have compiled.
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { PACKAGE_ROOT } from "../../addon/package";
import { failure } from "../../host/failure";
import type { Job, JobRunner, News, Setup } from "../jobs";

export interface Request {
  /** Files may have changed between two rounds. */
  round: number;
  setup: Setup;
  job: Job;
}

export type Reply = { kind: "news"; news: News } | { kind: "done" } | { kind: "failed"; code: string; message: string };

const THREAD_FILE = "dist/cli-play-thread.js";
/** What a thread needs for a large addon. */
const BYTES_A_THREAD = 2 ** 30;
const FEW_JOBS = 3;
const HEAD_START_MILLISECONDS = 2500;
/** Lua's values are short-lived objects, and a large nursery collects them more seldom. */
const LIMITS = { maxYoungGenerationSizeMb: 96, stackSizeMb: 8 };

function usualSize(): number {
  return Math.max(1, Math.min(availableParallelism(), Math.floor(totalmem() / BYTES_A_THREAD)));
}

function runOn(worker: Worker, request: Request, listen: (news: News) => void): Promise<void> {
  return new Promise<void>((resolve, reject) => {
    const onExit = () => reject(new Error("a worker thread ended before its work was done"));
    const onReply = (reply: Reply) => {
      if (reply.kind === "news") return listen(reply.news);
      worker.off("message", onReply).off("error", reject).off("exit", onExit);
      if (reply.kind === "done") resolve();
      else reject(failure(reply.code, reply.message));
    };
    worker.on("message", onReply).on("error", reject).on("exit", onExit);
    worker.postMessage(request);
  });
}

export class Pool {
  private readonly workers: Worker[] = [];
  private readonly endings: Promise<number>[] = [];
  private round = 0;

  constructor(private readonly size = usualSize()) {}

  /** Starts the first thread, so that it loads its code while the jobs are being planned. */
  warmUp(): void {
    this.workerAt(0);
  }

  readonly run: JobRunner = async (setup, jobs, listen, signal) => {
    const round = ++this.round;
    const waiting = [...jobs.entries()];
    const work = async (worker: Worker) => {
      for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) {
        const [index, job] = next;
        await runOn(worker, { round, setup, job }, (news) => listen(index, news));
      }
    };
    const stop = () => {
      waiting.length = 0;
      this.dismiss();
    };
    if (signal?.aborted) return;
    signal?.addEventListener("abort", stop);
    try {
      const first = work(this.workerAt(0));
      // A thread costs more to start than a few jobs of a small addon do.
      if (jobs.length <= FEW_JOBS)
        await Promise.race([first, sleep(HEAD_START_MILLISECONDS, undefined, { ref: false })]);
      const helpers = Array.from({ length: Math.min(this.size - 1, waiting.length) }, (_, index) =>
        this.workerAt(index + 1),
      );
      await Promise.all([first, ...helpers.map(work)]);
    } catch (thrown) {
      stop();
      if (!signal?.aborted) throw thrown;
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  };

  async close(): Promise<void> {
    this.dismiss();
    await Promise.all(this.endings);
  }

  private dismiss(): void {
    this.endings.push(...this.workers.splice(0).map((worker) => worker.terminate()));
  }

  private workerAt(index: number): Worker {
    this.workers[index] ??= new Worker(join(PACKAGE_ROOT, THREAD_FILE), { resourceLimits: LIMITS });
    return this.workers[index];
  }
}
