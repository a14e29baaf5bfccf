// Errors that come later than the stand-in behind them: a gap ends a function half way, and what it would have set is nil.
import { type StandIn, standIn } from "../lua/stand-ins";
import type { LuaError } from "../lua/vm";
import { ownState } from "./own-state";
import type { World } from "./world";

const NAMED_NIL = /a nil value \((?:field|global|method|upvalue|local) '(\w+)'\)/;
const ANY_NIL = /a nil value|with nil|nil with|got nil|not nil|is nil/;
const MAIN_FILES = /\/addon_(game_mode|init)\.lua$/i;

interface Excuses {
  /** For the fields and globals that were left unset. */
  byName: Map<string, StandIn>;
  /** Set once a gap has ended the loading of the game mode, after which anything may be missing. */
  forAnyNil?: StandIn;
}

const excusesOf = ownState((): Excuses => ({ byName: new Map() }));

/** An error about a nil under one of these names is from now on owed to the stand-in. */
export function excuseNames(world: World, names: string[], cause: StandIn): void {
  for (const name of names) excusesOf(world).byName.set(name, cause);
}

/** For an error that has ended a callback. */
export function noteGap(world: World, gap: LuaError): void {
  const place = gap.calls.length === 0 ? "" : ` at ${gap.calls[0].file}:${gap.calls[0].line}`;
  const remedy = "Supply what that one asks for.";
  excuseNames(world, gap.namesLeftUnset, standIn(`the gap${place}, which ended its script half way`, remedy));
  // A gap in a callback that the start has set off ends only that callback.
  const hasEndedStart = world.realClock.ticks === 0 && world.vm.depth === 0 && !gap.isOnClient;
  if (hasEndedStart && gap.calls.some(({ file = "" }) => MAIN_FILES.test(file))) {
    excusesOf(world).forAnyNil ??= standIn(`the gap${place}, which ended the addon's start half way`, remedy);
  }
}

export function excuseFor(world: World, { message }: LuaError): StandIn | undefined {
  const { byName, forAnyNil } = excusesOf(world);
  const name = NAMED_NIL.exec(message)?.[1];
  const named = name === undefined ? undefined : byName.get(name);
  return named ?? (ANY_NIL.test(message) ? forAnyNil : undefined);
}
