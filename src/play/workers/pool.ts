// Runs jobs on worker threads. The threads stay until the pool is closed, and keep what they have compiled.
import { availableParallelism, totalmem } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { PACKAGE_ROOT } from "../../addon/package";
import { failure } from "../../host/failure";
import type { Job, JobRunner, News, Setup } from "../jobs";

export interface Request {
  /** A thread reads the addon anew when this changes. */
  round: number;
  setup: Setup;
  job: Job;
}

export type Reply = { kind: "news"; news: News } | { kind: "done" } | { kind: "failed"; code: string; message: string };

const THREAD_FILE = "dist/cli-play-thread.js";
/** What a thread needs for a large addon. */
const BYTES_A_THREAD = 2 ** 30;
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
  private workers: Worker[] = [];
  private round = 0;

  constructor(private readonly size = usualSize()) {}

  /** Starts threads, so that they load their code while the jobs are being planned. */
  warmUp(count: number): void {
    while (this.workers.length < Math.min(count, this.size)) {
      this.workers.push(new Worker(join(PACKAGE_ROOT, THREAD_FILE), { resourceLimits: LIMITS }));
    }
  }

  readonly run: JobRunner = async (setup, jobs, listen, signal) => {
    const round = ++this.round;
    const waiting = [...jobs.entries()];
    const work = async (worker: Worker) => {
      for (let next = waiting.shift(); next !== undefined && !signal?.aborted; next = waiting.shift()) {
        const [index, job] = next;
        await runOn(worker, { round, setup, job }, (news) => listen(index, news));
      }
    };
    const stop = () => this.close();
    signal?.addEventListener("abort", stop);
    try {
      this.warmUp(jobs.length);
      await Promise.all(this.workers.map(work));
    } catch (thrown) {
      await this.close();
      if (!signal?.aborted) throw thrown;
    } finally {
      signal?.removeEventListener("abort", stop);
    }
  };

  async close(): Promise<void> {
    const { workers } = this;
    this.workers = [];
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
