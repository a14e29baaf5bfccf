import { withMethods } from "#host/table";
import { failure } from "../host/failure";

/** Work that is done a slice at a time, so that no tick takes it all. */
export interface Job<Result> {
  /** Does about `entries` more entries, and says whether the work is done. */
  step: (this: void, entries?: number) => boolean;
  result: (this: void) => Result;
}

/** Does up to `budget` entries; gives the result in a box once there is one. */
export type Machine<Result> = (budget: number) => { value: Result } | undefined;

/** Steps start small, so that LuaJIT does not compile all of a job's code in one tick. */
const FIRST_ENTRIES = 20;
const MOST_ENTRIES = 1000;

export function runToEnd<Result>(machine: Machine<Result>): Result {
  let done = machine(1000000);
  while (done === undefined) done = machine(1000000);
  return done.value;
}

export function jobOf<Result>(machine: Machine<Result>): Job<Result> {
  let done: { value: Result } | undefined;
  let isBroken = false;
  let usual = FIRST_ENTRIES;
  return withMethods<Job<Result>>({
    step: (entries) => {
      if (entries !== undefined && (typeof entries !== "number" || !(entries >= 1))) {
        throw failure("bad-argument", "a step takes at least one entry");
      }
      if (isBroken) throw failure("unfinished", "an earlier step of this job failed");
      isBroken = true;
      if (done === undefined) done = machine(Math.floor(Math.min(entries ?? usual, 1e9)));
      isBroken = false;
      usual = Math.min(usual * 1.2, MOST_ENTRIES);
      return done !== undefined;
    },
    result: () => {
      if (done === undefined) throw failure("unfinished", "the job has no result until step returns true");
      return done.value;
    },
  });
}
