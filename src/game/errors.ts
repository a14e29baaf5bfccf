import type { SourceMaps } from "../addon/source-maps";
import { tracebackOf } from "./lua/traceback";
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

const PLACE = /^(scripts\/[^\n:]+):(\d+): /i;

const sideOf = ({ isOnClient }: LuaError) => (isOnClient ? ", on a client; is IsServer() missing?" : "");

export function describeError(maps: SourceMaps, error: LuaError, time: number): ScriptError {
  const [text] = error.message.split("\nstack traceback:");
  const [, file, line] = PLACE.exec(text) ?? [];
  const places = [
    ...(file ? [{ file, line: Number(line) }] : []),
    ...error.calls.map((call) => ({ file: call.file ?? "", line: call.line })),
  ];
  // The line that matters is the addon's own, not the compiler's library.
  const place = places.find((each) => !/lualib_bundle|\/dotakv\.lua/.test(each.file)) ?? places.at(0);
  return {
    rule: error.isGap ? "unsupported" : "script-error",
    message: maps.rewrite(text.replace(PLACE, "")) + sideOf(error),
    ...(place && (maps.original(place) ?? place)),
    traceback: maps.rewrite(tracebackOf(error.calls)),
    time,
  };
}

/** As it is thrown at a test. */
export function forTest(maps: SourceMaps, error: LuaError): Error {
  const text =
    error.message.includes("\nstack traceback:") || error.calls.length === 0
      ? error.message
      : `${error.message}${sideOf(error)}\n${tracebackOf(error.calls)}`;
  return Object.assign(new Error(maps.rewrite(text), error.thrown === undefined ? {} : { cause: error.thrown }), {
    name: "LuaError",
  });
}
