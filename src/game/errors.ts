import type { Place, SourceMaps } from "../addon/source-maps";
import type { RaisedWarning, WarningKind } from "./engine/warnings";
import { type Call, tracebackOf } from "./lua/traceback";
import { Miscount } from "./lua/values";
import type { LuaError } from "./lua/vm";

/** A script's error, as `errors: "collect"` keeps it. */
export interface ScriptError {
  /** "unsupported" is a gap of the desktop game's, and no fault of the addon's. */
  rule: "script-error" | "unsupported";
  message: string;
  /** Relative to the addon's folder; TypeScript where there is a source map. */
  file?: string;
  line?: number;
  traceback: string;
  /** Game time in seconds. */
  time: number;
}

/** What did not stop a script, but its author should know. */
export interface GameWarning {
  kind: WarningKind;
  /** The name of what it is about: a property, a modifier, a function. */
  subject: string;
  message: string;
  /** Relative to the addon's folder; TypeScript where there is a source map. */
  file?: string;
  line?: number;
  /** Game time in seconds. */
  time: number;
}

export const ON_A_CLIENT = ", on a client; is IsServer() missing?";

const PLACE = /^(scripts\/[^\n:]+):(\d+): /i;
/** A line of our own prelude, which tells the reader nothing. */
const IN_OUR_LUA = /^dotakv:\d+: /;

/** What follows the error's own words. */
function explanationOf({ isOnClient, standIn, thrown }: LuaError): string {
  if (standIn !== undefined) return `. This follows from ${standIn.what}. ${standIn.remedy}`;
  return isOnClient && !(thrown instanceof Miscount) ? ON_A_CLIENT : "";
}

/** The first call in a file of the addon's own. A script can name any file in an error, and a finding quotes its line. */
function placeAmong(maps: SourceMaps, calls: Call[]): Place | undefined {
  const places = calls.map(({ file = "", line }) => ({ file, line })).filter(({ file }) => maps.mayQuote(file));
  const place = places.find(({ file }) => !/lualib_bundle|\/dotakv\.lua/.test(file)) ?? places.at(0);
  return place && (maps.original(place) ?? place);
}

export function describeError(maps: SourceMaps, error: LuaError, time: number): ScriptError {
  const [text] = error.message.split("\nstack traceback:");
  const [, file, line] = PLACE.exec(text) ?? [];
  const calls = file ? [{ file, line: Number(line) }, ...error.calls] : error.calls;
  return {
    rule: error.isGap ? "unsupported" : "script-error",
    message: maps.rewrite(text.replace(PLACE, "").replace(IN_OUR_LUA, "")) + explanationOf(error),
    ...placeAmong(maps, calls),
    traceback: maps.rewrite(tracebackOf(error.calls)),
    time,
  };
}

export function describeWarning(maps: SourceMaps, { kind, subject, message, calls, time }: RaisedWarning): GameWarning {
  return { kind, subject, message, ...placeAmong(maps, calls), time };
}

/** As it is thrown at a test. */
export function forTest(maps: SourceMaps, error: LuaError): Error {
  const text =
    error.message.includes("\nstack traceback:") || error.calls.length === 0
      ? error.message
      : `${error.message}${explanationOf(error)}\n${tracebackOf(error.calls)}`;
  return Object.assign(new Error(maps.rewrite(text), error.thrown === undefined ? {} : { cause: error.thrown }), {
    name: "LuaError",
  });
}
