// Errors that come later than the stand-in behind them: a gap ends a function half way, and what it would have set is nil.
import { type StandIn, standIn } from "../lua/stand-ins";
import type { LuaError } from "../lua/vm";
import { ownState } from "./own-state";
import type { World } from "./world";

const ANY_NIL = /a nil value|with nil|nil with|got nil|not nil|is nil|'for' .* must be a number/;
const OF_STALE_STATE =
  /attempt to (?!call).* a nil value \((?!global)|with nil|nil with|got nil|not nil|'for' .* must be a number|has been removed/;
const GUARD = /reentran|busy|lock|running|processing/i;
const MAIN_FILES = /\/addon_(game_mode(_client)?|init)\.lua$/i;

/** Set once a gap has ended the loading of the game mode, after which anything may be missing. */
const failedStartOf = ownState((): { cause?: StandIn } => ({}));

/** Set once an error has left a guard closed. */
const stuckOf = ownState((): { by?: { cause: StandIn; place: string } } => ({}));

/** The first error that ended each script's top level, by its side and its file. */
const brokenLoadsOf = ownState(() => new Map<string, LuaError>());

/** For any error that has ended a callback. */
export function noteBrokenLoad(world: World, error: LuaError): void {
  const loads = brokenLoadsOf(world);
  for (const { file = "", isTopLevel } of error.calls) {
    const key = `${error.isOnClient} ${MAIN_FILES.test(file) ? "" : file}`;
    if (isTopLevel && !loads.has(key)) loads.set(key, error);
  }
}

/** The error that ended the loading of this script, or of a main script, which may have been about to load it. */
export function brokenLoadOf(world: World, isOnClient: boolean, file = ""): LuaError | undefined {
  const loads = brokenLoadsOf(world);
  return loads.get(`${isOnClient} ${file}`) ?? loads.get(`${isOnClient} `);
}

/** A nil that is read under one of these names, from a table or the globals, is from now on owed to the stand-in. */
export function excuseNames(world: World, names: string[], cause: StandIn, vm = world.vm): void {
  vm.excusedNames ??= new Map();
  for (const name of names) vm.excusedNames.set(name, cause);
}

/** For an error that has ended a callback. */
export function noteGap(world: World, gap: LuaError): void {
  const place = gap.calls.length === 0 ? "" : ` at ${gap.calls[0].file}:${gap.calls[0].line}`;
  const remedy = "Supply what that one asks for.";
  const cause = standIn(`the gap${place}, which ended its script half way`, remedy);
  excuseNames(world, gap.namesLeftUnset, cause, gap.isOnClient ? world.client() : world.vm);
  // A gap in a callback that the start has set off ends only that callback.
  const { realClock, vm } = world;
  const hasEndedStart = realClock.ticks === 0 && vm.depth === 0 && vm.doubt === undefined && !gap.isOnClient;
  if (hasEndedStart && gap.calls.some(({ file = "" }) => MAIN_FILES.test(file))) {
    failedStartOf(world).cause ??= standIn(`the gap${place}, which ended the addon's start half way`, remedy);
  }
}

/** For any error that has ended a callback. With such a flag on, the addon may pass over all that happens later. */
export function noteFlag(world: World, { flagLeftOn, calls, isOnClient }: LuaError): void {
  if (flagLeftOn === undefined || isOnClient || !GUARD.test(flagLeftOn) || !world.options.makesPlaceholders) return;
  const place = `${calls.at(0)?.file}:${calls.at(0)?.line}`;
  const cause = standIn(`the error at ${place}, which left ${flagLeftOn} on`, "Mend that one first.");
  stuckOf(world).by ??= { cause, place };
}

export function excuseFor(world: World, { message, calls }: LuaError): StandIn | undefined {
  const { by } = stuckOf(world);
  const isLater = by !== undefined && by.place !== `${calls.at(0)?.file}:${calls.at(0)?.line}`;
  if (isLater && OF_STALE_STATE.test(message)) return by.cause;
  return ANY_NIL.test(message) ? failedStartOf(world).cause : undefined;
}

/** For a callback that Dota may not make, or not at this moment: its errors are owed to the stand-in. */
export function doubting(world: World, cause: StandIn, work: () => void): void {
  const errorCount = world.errors.length;
  work();
  for (const { error } of world.errors.slice(errorCount)) error.standIn ??= cause;
}
