import { isFailure, messageOf, newFailure } from "#host/error";
import type { Failure } from "./error";

export type { Failure };

export function failure(code: string, message: string): Failure {
  return newFailure({ code, message });
}

/** A failure at a place in the user's data; the top value has an empty path. */
export function failureIn(path: string, code: string, what: string): Failure {
  return newFailure({ code, path, message: path === "" ? what : `${path}: ${what}` });
}

/** Whatever was thrown, as a failure. */
function asFailure(thrown: unknown, code: string): Failure {
  return isFailure(thrown) ? thrown : failure(code, messageOf(thrown));
}

/** Runs `work`, and gives what it throws in place of a value. */
export function attempt<Value>(code: string, work: () => Value): { value?: Value; problem?: Failure } {
  try {
    return { value: work() };
  } catch (thrown) {
    return { problem: asFailure(thrown, code) };
  }
}
