// A statement and a commit cost far more than a row, so the saves that wait at one moment share them.
import { setImmediate as nextTurn } from "node:timers/promises";

/** In characters. One item may be larger, and then goes alone. */
const MAX_BATCH_SIZE = 2 ** 22;

interface Waiting<Item, Result> {
  item: Item;
  size: number;
  resolve: (result: Result | Promise<Result>) => void;
  reject: (thrown: unknown) => void;
}

/** Runs `work` on one batch at a time. It gives a result for each item, in order; one that is a promise holds nobody up. */
export class Batches<Item, Result> {
  private readonly waiting: Waiting<Item, Result>[] = [];
  private running?: Promise<void>;

  constructor(private readonly work: (items: Item[]) => Promise<(Result | Promise<Result>)[]>) {}

  add(item: Item, size: number): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, size, resolve, reject });
      this.running ??= this.runAll();
    });
  }

  private takeBatch(): Waiting<Item, Result>[] {
    let count = 0;
    let size = 0;
    for (const each of this.waiting) {
      size += each.size;
      if (count > 0 && size > MAX_BATCH_SIZE) break;
      count++;
    }
    return this.waiting.splice(0, count);
  }

  private async runAll(): Promise<void> {
    while (this.waiting.length > 0) {
      // Lets in the requests that have already arrived.
      await nextTurn();
      const batch = this.takeBatch();
      try {
        const results = await this.work(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, at) => resolve(results[at]));
      } catch (thrown) {
        // The database itself is in trouble. Those behind would each wait as long again, to hear the same.
        for (const { reject } of [...batch, ...this.waiting.splice(0)]) reject(thrown);
      }
    }
    this.running = undefined;
  }
}
