// The engine's calls into scripts.
import { LClosure } from "../lua/fengari";
import { field, isFunction } from "../lua/values";
import type { HookName } from "../support/callbacks";
import { guarded } from "./failures";
import { ownState } from "./own-state";
import type { EngineObject, World } from "./world";

/** Functions that ran into an endless loop, and are not called again. */
const haltedOf = ownState(() => new Set<unknown>());

export function run(world: World, fn: unknown, values: unknown[], vm = world.vm): unknown {
  if (haltedOf(world).has(fn)) return undefined;
  const result = guarded(world, () => vm.call(fn, ...values));
  if (vm.depth === 0 && vm.left < 0 && world.options.collectsErrors) haltedOf(world).add(fn);
  return result;
}

/** The function that a script has given the object under this name; not the engine's own. */
export function scriptFunction(object: EngineObject, name: HookName, side = 0): unknown {
  if (object.removedAt !== undefined && object.removedAt < object.world.realClock.ticks) return undefined;
  const found = field(object.handles[side], name);
  return found instanceof LClosure || (isFunction(found) && !ENGINE_FUNCTIONS.has(found as object)) ? found : undefined;
}

export const ENGINE_FUNCTIONS = new WeakSet<object>();

export function defines(object: EngineObject, name: HookName): boolean {
  return (object.hooks === undefined ? scriptFunction(object, name) : object.hooks[name]) !== undefined;
}

/** Calls one of the object's callbacks, if it has that. */
export function invoke(object: EngineObject, name: HookName, ...values: unknown[]): unknown {
  if (object.hooks !== undefined) {
    const hook = object.hooks[name];
    return hook && guarded(object.world, () => hook(...(values as never[])));
  }
  const fn = scriptFunction(object, name);
  return fn === undefined ? undefined : run(object.world, fn, [object, ...values]);
}
