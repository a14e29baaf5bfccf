import { isFailure, messageOf, newFailure } from "#host/error";

export interface FailureFields {
  /** `file:line:column: what is wrong` for text, `path: what is wrong` for data. */
  message: string;
  /** Stable across releases, unlike the wording. */
  code: string;
  file?: string;
  line?: number;
  /** In characters, from 1. */
  column?: number;
  /** Where in the data, such as `players[3].hero`. */
  path?: string;
}

/** What dotakv throws: an Error in Node, a table that prints as its message in Lua. */
export type Failure = Readonly<FailureFields>;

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
