// What did not stop a script, but its author should know. Each subject is named once.
import { type Call, callsOf } from "../lua/traceback";
import { type KvPlace, callAt } from "./failures";
import { ownState } from "./own-state";
import type { World } from "./world";

export type WarningKind =
  /** A property, state, event, callback, stock ability or stock modifier that does nothing here. */
  | "without-effect"
  | "undefined-modifier"
  | "server-only-modifier"
  | "replaced-filter"
  | "extra-argument"
  | "large-net-table"
  | "undeclared-net-table"
  | "missing-map-entity"
  | "client-differs"
  | "ignores-spell-block";

export interface Warning {
  kind: WarningKind;
  /** The name of what it is about: a property, a modifier, a function. */
  subject: string;
  message: string;
  /** An offset in a KV file, or a line of a script. Without one, it is the running script's line. */
  place?: KvPlace | { file: string; line: number };
}

export interface RaisedWarning extends Omit<Warning, "place"> {
  calls: Call[];
  time: number;
}

const MAX_WARNINGS = 2000;

/** In the order in which they came. */
export const warningsOf = ownState((): RaisedWarning[] => []);

const namedOf = ownState(() => new Set<string>());

export function warn(world: World, { kind, subject, message, place }: Warning): void {
  const named = namedOf(world);
  const key = `${kind} ${subject}`;
  if (named.has(key) || named.size >= MAX_WARNINGS) return;
  named.add(key);
  const calls = callsOf(world.caller.running);
  if (place?.file !== undefined) calls.unshift("line" in place ? place : callAt(world, place));
  warningsOf(world).push({ kind, subject, message, calls, time: world.gameClock.time });
}
