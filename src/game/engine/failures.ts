// An error ends the callback that ran into it and is noted; the game goes on.
import { type Call, callsOf } from "../lua/traceback";
import { LuaError } from "../lua/vm";
import { excuseFor, noteBrokenLoad, noteFlag, noteGap } from "./excuses";
import { ownState } from "./own-state";
import type { World } from "./world";

const MAX_NESTING = 60;
const MAX_ERRORS = 100_000;

/** Up to this depth, the callbacks in progress are those of whoever drives the game. */
const DRIVER_NESTING = 4;

/** While an echo unwinds, no callback runs: one that answers twice at each level would take 2^60 calls. */
const nestingOf = ownState(() => ({ depth: 0, isUnwinding: false }));

export const isInCallback = (world: World): boolean => nestingOf(world).depth > 0;

export function report(world: World, error: LuaError): void {
  if (!error.isGap) error.standIn = excuseFor(world, error);
  const isKnown = world.errors.at(-1)?.error === error;
  if (!isKnown && world.errors.length < MAX_ERRORS) world.errors.push({ error, time: world.gameClock.time });
}

/** Where an entry of KV is. Dota's own have no file. */
export interface KvPlace {
  file?: string;
  at?: number;
}

/** A fault in KV may come with every tick, and counting the lines of a large file takes long. */
const linesOfPlaces = new WeakMap<KvPlace, number>();

export function callAt(world: World, place: KvPlace): Call {
  const { file, at } = place;
  const line = linesOfPlaces.get(place) ?? (world.addon.files.text(file ?? "")?.slice(0, at) ?? "").split("\n").length;
  linesOfPlaces.set(place, line);
  return { file, line };
}

/** For a mistake that no line of Lua makes. `place` is in KV; without one, it is the running script's. */
export function complain(world: World, thrown: Error, place?: KvPlace): void {
  complainAt(world, thrown, place?.file === undefined ? undefined : callAt(world, place));
}

/** For a mistake that was made at `cause`, and shows only now. */
export function complainAt(world: World, thrown: Error, cause: Call | undefined): void {
  const error = Object.assign(new LuaError(thrown.message), { thrown, calls: callsOf(world.vm.running) });
  if (cause !== undefined) error.calls.unshift(cause);
  if (error.calls.length > 0) error.message = `${error.calls[0].file}:${error.calls[0].line}: ${error.message}`;
  report(world, error);
}

/** At the line that keeps coming back. */
function reportEcho(world: World): void {
  const calls = callsOf(world.vm.running);
  const recurs = (call: Call, index: number) =>
    calls.slice(index + 1).some(({ file, line }) => file === call.file && line === call.line);
  const first = Math.max(0, calls.findIndex(recurs));
  const place = calls.length === 0 ? "" : `${calls[first].file}:${calls[first].line}: `;
  const error = new LuaError(`${place}callbacks set one another off without end`);
  error.calls = calls.slice(first);
  report(world, error);
}

function reportEnding(world: World, error: LuaError): void {
  report(world, error);
  noteFlag(world, error);
  noteBrokenLoad(world, error);
  if (error.isGap) noteGap(world, error);
}

export function guarded<Result>(world: World, work: () => Result): Result | undefined {
  const nesting = nestingOf(world);
  if (nesting.isUnwinding && (world.vm.depth > 0 || nesting.depth > DRIVER_NESTING)) return undefined;
  nesting.isUnwinding = nesting.depth >= MAX_NESTING;
  if (nesting.isUnwinding) {
    reportEcho(world);
    return undefined;
  }
  nesting.depth++;
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof LuaError) reportEnding(world, thrown);
    else if (thrown instanceof Error) complain(world, thrown);
    else throw thrown;
    return undefined;
  } finally {
    nesting.depth--;
  }
}
