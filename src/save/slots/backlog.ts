// The calls on one key, in order, behind the updates that are waiting for the store.
import { after } from "#host/async";
import type { Failure } from "../../host/failure";
import { newQueue } from "./queue";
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

export function newBacklog<Data>(record: SaveRecord<Data>): Backlog<Data> {
  const enqueue = newQueue();
  const kept: { update: Update<Data>; done: Done<Data> }[] = [];
  let pause = 1;
  let isTimerSet = false;

  const tryAgainLater = () => {
    if (isTimerSet) return;
    isTimerSet = after(pause, () => {
      isTimerSet = false;
      inTurn(() => undefined, (_, finish) => finish(() => undefined)); // prettier-ignore
    });
    pause = Math.min(2 * pause, LONGEST_PAUSE);
  };

  /** `start` opens the turn; `finish` gets what held up the kept updates, if anything did. */
  const inTurn = (
    start: () => void,
    then: (problem: Failure | undefined, finish: (report: () => void) => void) => void,
  ) => {
    let hasStarted = false;
    enqueue((finish, again) => {
      if (!hasStarted) start();
      hasStarted = true;
      if (kept.length === 0) return then(undefined, finish);
      const { update, done } = kept[0];
      updateRecord(record, update, (error, value) => {
        if (error !== undefined && PASSING_FAILURES.includes(error.code)) {
          tryAgainLater();
          return then(error, finish);
        }
        kept.shift();
        pause = 1;
        again(() => done(error, value));
      });
    });
  };

  return {
    run: (work, done) =>
      inTurn(
        () => undefined,
        (problem, finish) => {
          if (problem === undefined) work((error, value) => finish(() => done(error, value)));
          else finish(() => done(problem));
        },
      ),
    keep: (update, done) =>
      inTurn(
        () => kept.push({ update, done }),
        (_, finish) => finish(() => undefined),
      ),
  };
}
