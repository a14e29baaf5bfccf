// Does jobs in this thread. What one job gives never depends on those that came before it.
import { isDeepStrictEqual } from "node:util";
import { Coverage } from "../../game/lua/coverage";
import { Stage } from "../cast/stage";
import type { Job, Setup, Tell } from "../jobs";
import { playMatch } from "../match/match";
import { GameMaker } from "../new-game";

export class Workbench {
  private readonly maker: GameMaker;
  private stage?: Stage;

  constructor(setup: Setup) {
    this.maker = new GameMaker(setup);
  }

  /** After files have changed. Says whether it can go on, with this setup. */
  catchUp(setup: Setup): boolean {
    return isDeepStrictEqual(setup, this.maker.setup) && (this.stage?.catchUp() ?? false);
  }

  run(job: Job, tell: Tell): void {
    const { countsLines } = this.maker.setup;
    if (job.kind === "match") {
      // A match steers by the lines that it reaches, so it counts them whether or not they are wanted.
      const coverage = new Coverage();
      const maker =
        job.map === undefined ? this.maker : new GameMaker({ ...this.maker.setup, map: job.map }, this.maker);
      playMatch(maker, job, coverage, tell);
      if (countsLines) tell({ lines: coverage.take() });
      return;
    }
    this.stage ??= new Stage(this.maker);
    if (job.kind === "background") this.stage.rehearse(tell);
    else this.stage.tryAll(job, tell);
  }
}
