// The calls on one key, in order, behind the updates that are waiting for the store.
import { after } from "#host/async";
import type { Failure } from "../../host/failure";
import { type Finish, newQueue } from "./queue";
import { type Done, type SaveRecord, type Update, updateRecord } from "./record";

const PASSING_FAILURES = ["unavailable", "conflict", "read-failed", "write-failed"];
const LONGEST_PAUSE = 30;

/** @noSelf */
export interface Backlog<Data> {
  /** Runs `work` in its turn, unless earlier updates still cannot be applied. */
  run: (work: (done: Done<Data>) => void, done: Done<Data>) => void;
  /** Tries `update` in its turn, and from then on until the store has judged it. */
  keep: (update: Update<Data>, done: Done<Data>) => void;
}

interface Kept<Data> {
  update: Update<Data>;
  done: Done<Data>;
}

/** Gets what held up the kept updates, if anything did. */
type Turn = (problem: Failure | undefined, finish: Finish) => void;

const endTurn: Turn = (_, finish) => finish(() => undefined);

export function newBacklog<Data>(record: SaveRecord<Data>): Backlog<Data> {
  const enqueue = newQueue();
  const kept: Kept<Data>[] = [];
  let pause = 1;
  let isTimerSet = false;
  let tries = 0;
  let lastProblem: Failure | undefined;

  const tryAgainLater = () => {
    if (isTimerSet) return;
    const cancel = after(pause, () => {
      isTimerSet = false;
      inTurn(endTurn);
    });
    isTimerSet = cancel !== undefined;
    pause = Math.min(2 * pause, LONGEST_PAUSE);
  };

  /** Applies the kept updates, `added` the last of them, and then runs `turn`. */
  const inTurn = (turn: Turn, added?: Kept<Data>) => {
    const triesBefore = tries;
    let hasStarted = false;
    enqueue((finish, again) => {
      if (!hasStarted && added !== undefined) kept.push(added);
      hasStarted = true;
      if (kept.length === 0) return turn(undefined, finish);
      // A try can take a minute to fail, so one answers for all the calls that were waiting when it began.
      if (lastProblem !== undefined && tries > triesBefore) return turn(lastProblem, finish);
      tries++;
      const { update, done } = kept[0];
      updateRecord(record, update, (error, value) => {
        lastProblem = error !== undefined && PASSING_FAILURES.includes(error.code) ? error : undefined;
        if (lastProblem !== undefined) {
          tryAgainLater();
          return turn(lastProblem, finish);
        }
        kept.shift();
        pause = 1;
        again(() => done(error, value));
      });
    });
  };

  return {
    run: (work, done) =>
      inTurn((problem, finish) => {
        if (problem === undefined) work((error, value) => finish(() => done(error, value)));
        else finish(() => done(problem));
      }),
    keep: (update, done) => inTurn(endTurn, { update, done }),
  };
}
