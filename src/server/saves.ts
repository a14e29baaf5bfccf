// The saves of a back end. Those of different players are written side by side, and never wait for each other.
import { setTimeout as sleep } from "node:timers/promises";
import { failure } from "../host/failure";
import type { Backend, Stored } from "./backend";
import { History } from "./history";
import { Queues } from "./turns";

/** Half of what a game waits for an answer by default. */
const WAIT_SECONDS = 5;
const LONGEST_PAUSE_MILLISECONDS = 200;

/** It runs again if another writer got in between, so it must change nothing but the history. */
type Work<Result> = (history: History) => Result | Promise<Result>;

export class Saves {
  private readonly queues = new Queues();

  /** `keep` is how many earlier revisions a write leaves. */
  constructor(
    readonly backend: Backend,
    private readonly keep = Infinity,
  ) {}

  private historyOf(name: string, stored: Stored): History {
    return new History(stored, (revisions) => this.backend.read(name, revisions), this.keep);
  }

  /** Takes no lock and writes nothing. */
  async look(name: string): Promise<History> {
    return this.historyOf(name, await this.backend.look(name));
  }

  /** For a game. An edit by hand is recorded first: else the next edit would get the same number, and be saved over. */
  async load(name: string): Promise<History> {
    const history = await this.look(name);
    if (history.change === undefined) return history;
    return this.update(name, (recorded) => recorded);
  }

  /** Resolves once what `work` did to the history is durable. */
  update<Result>(name: string, work: Work<Result>): Promise<Result> {
    const deadline = performance.now() + 1000 * WAIT_SECONDS;
    return this.queues.run(name, async () => {
      let result!: Result;
      const plan = async (stored: Stored) => {
        const history = this.historyOf(name, stored);
        result = await work(history);
        return history.change;
      };
      for (let pause = 2; performance.now() < deadline; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLISECONDS)) {
        if (await this.backend.tryChange(name, plan)) return result;
        await sleep(pause * Math.random());
      }
      throw failure("locked", `${name} is still locked by someone else after ${WAIT_SECONDS} seconds`);
    });
  }
}
