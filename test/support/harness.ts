// A test harness small enough to compile to Lua. Cases in `.core.ts` files run on Node, fengari and LuaJIT.
import { SCALE, asText, isSame, show } from "#runtime";
import type { Failure } from "dotakv";

export const cases: [string, () => void][] = [];

export function test(name: string, body: () => void): void {
  cases.push([name, body]);
}

export function check(holds: boolean, what: string): void {
  if (!holds) throw what;
}

export function equal(actual: unknown, expected: unknown, context?: unknown): void {
  if (isSame(actual, expected)) return;
  const suffix = context === undefined ? "" : ` for ${show(context)}`;
  throw `expected ${show(expected).slice(0, 2000)}, but got ${show(actual).slice(0, 2000)}${suffix.slice(0, 2000)}`;
}

export function failureOf(body: () => unknown): Failure {
  let result: unknown;
  try {
    result = body();
  } catch (thrown) {
    check(typeof thrown === "object" && (thrown as Failure).code !== undefined, `not a failure: ${asText(thrown)}`);
    return thrown as Failure;
  }
  throw `expected a failure, but got ${show(result)}`;
}

/** Checks a failure's code, and its place as "line:column", a line alone, or a path. */
export function fails(body: () => unknown, code: string, place?: string | number): void {
  const failure = failureOf(body);
  equal(failure.code, code, failure.message);
  if (typeof place === "number") equal(failure.line, place, failure.message);
  else if (place !== undefined) {
    equal(failure.line === undefined ? failure.path : `${failure.line}:${failure.column}`, place, failure.message);
  }
}

export function scaled(count: number): number {
  return Math.ceil(count * SCALE);
}
