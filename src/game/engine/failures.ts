// An error ends the callback that ran into it and is noted; the game goes on.
import { type Call, callsOf } from "../lua/traceback";
import { Refusal } from "../lua/values";
import { LuaError } from "../lua/vm";
import { ownState } from "./own-state";
import type { World } from "./world";

const MAX_NESTING = 60;
const MAX_ERRORS = 100_000;

const nestingOf = ownState(() => ({ depth: 0 }));

export const isInCallback = (world: World): boolean => nestingOf(world).depth > 0;

export function report(world: World, error: LuaError): void {
  const isKnown = world.errors.at(-1)?.error === error;
  if (!isKnown && world.errors.length < MAX_ERRORS) world.errors.push({ error, time: world.gameClock.time });
}

/** Where an entry of KV is. Dota's own have no file. */
export interface KvPlace {
  file?: string;
  at?: number;
}

export function callAt(world: World, { file, at }: KvPlace): Call {
  const before = world.addon.files.text(file ?? "")?.slice(0, at) ?? "";
  return { file, line: before.split("\n").length };
}

/** For a mistake that no line of Lua makes. `place` is in KV; without one, it is the running script's. */
export function complain(world: World, thrown: Error, place?: KvPlace): void {
  const error = Object.assign(new LuaError(thrown.message), { thrown, calls: callsOf(world.vm.thread) });
  if (place?.file !== undefined) error.calls.unshift(callAt(world, place));
  if (error.calls.length > 0) error.message = `${error.calls[0].file}:${error.calls[0].line}: ${error.message}`;
  report(world, error);
}

export function guarded<Result>(world: World, work: () => Result): Result | undefined {
  const nesting = nestingOf(world);
  if (nesting.depth >= MAX_NESTING) {
    complain(world, new Refusal("callbacks set one another off without end"));
    return undefined;
  }
  nesting.depth++;
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof LuaError) report(world, thrown);
    else if (thrown instanceof Error) complain(world, thrown);
    else throw thrown;
    return undefined;
  } finally {
    nesting.depth--;
  }
}
