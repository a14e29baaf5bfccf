// Ways for the work of one process to take turns.

const ignore = () => undefined;

/** Runs work of the same name in order, and work of different names side by side. */
export class Queues {
  private readonly lastOf = new Map<string, Promise<unknown>>();

  async run<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
    const before = this.lastOf.get(name);
    const result = before ? before.then(work, work) : work();
    this.lastOf.set(name, result);
    try {
      return await result;
    } finally {
      if (this.lastOf.get(name) === result) this.lastOf.delete(name);
    }
  }
}

/** Runs `work` once at a time. All who call during one run share the next, so each gets a run that began after its call. */
export function shared(work: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> = Promise.resolve();
  let next: Promise<void> | undefined;
  return () => {
    next ??= running.catch(ignore).then(() => {
      next = undefined;
      running = work();
      return running;
    });
    return next;
  };
}

/** Like `Promise.all`, but nothing is still running when it rejects. */
export async function allFinished<Result>(promises: Promise<Result>[]): Promise<Result[]> {
  await Promise.allSettled(promises);
  return Promise.all(promises);
}
