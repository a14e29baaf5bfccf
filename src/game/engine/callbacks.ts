// The engine's calls into scripts. An error ends the callback and is noted; the game goes on.
import { LClosure } from "../lua/fengari";
import { loadScript, newScope } from "../lua/scripts";
import { LuaTable } from "../lua/table";
import { callsOf } from "../lua/traceback";
import { Refusal, field, isFunction } from "../lua/values";
import { LuaError, type Vm } from "../lua/vm";
import type { EngineObject, LogEntry, World } from "../entities/records";

const MAX_NESTING = 60;
const MAX_ERRORS = 100_000;

export function report(world: World, error: LuaError): void {
  const isKnown = world.errors.at(-1)?.error === error;
  if (!isKnown && world.errors.length < MAX_ERRORS) world.errors.push({ error, time: world.game.time });
}

/** For a mistake that no line of Lua makes. `place` is in KV; without one, it is the running script's. */
export function complain(world: World, thrown: Error, place?: { file?: string; at?: number }): void {
  const error = Object.assign(new LuaError(thrown.message), { thrown, calls: callsOf(world.vm.thread) });
  if (place?.file !== undefined) {
    const line = (world.addon.files.text(place.file) ?? "").slice(0, place.at).split("\n").length;
    error.calls.unshift({ file: place.file, line });
  }
  if (error.calls.length > 0) error.message = `${error.calls[0].file}:${error.calls[0].line}: ${error.message}`;
  report(world, error);
}

export function guarded<Result>(world: World, work: () => Result): Result | undefined {
  if (world.nesting >= MAX_NESTING)
    return void complain(world, new Refusal("callbacks set one another off without end"));
  world.nesting++;
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof LuaError) report(world, thrown);
    else if (thrown instanceof Error) complain(world, thrown);
    else throw thrown;
    return undefined;
  } finally {
    world.nesting--;
  }
}

export function run(world: World, fn: unknown, values: unknown[], vm = world.vm): unknown {
  if (world.halted.has(fn)) return undefined;
  const result = guarded(world, () => vm.call(fn, ...values));
  if (vm.depth === 0 && vm.left < 0 && world.options.collectsErrors) world.halted.add(fn);
  return result;
}

/** The function that a script has given the object under this name; not the engine's own. */
export function scriptFunction(object: EngineObject, name: string, side = 0): unknown {
  if (object.removedAt !== undefined && object.removedAt < object.world.clock.ticks) return undefined;
  const found = field(object.handles[side], name);
  return found instanceof LClosure || (isFunction(found) && !ENGINE_FUNCTIONS.has(found as object)) ? found : undefined;
}

export const ENGINE_FUNCTIONS = new WeakSet<object>();

export function defines(object: EngineObject, name: string): boolean {
  return (object.hooks === undefined ? scriptFunction(object, name) : object.hooks[name]) !== undefined;
}

/** Calls one of the object's callbacks, if it has that. */
export function invoke(object: EngineObject, name: string, ...values: unknown[]): unknown {
  if (object.hooks !== undefined) {
    const hook = object.hooks[name];
    return hook && guarded(object.world, () => hook(...(values as never[])));
  }
  const fn = scriptFunction(object, name);
  return fn === undefined ? undefined : run(object.world, fn, [object, ...values]);
}

/** The scope of an ability's or a modifier's script, which runs once. Nothing if there is no such file. */
export function scopeOf(world: World, file: string, vm = world.vm): LuaTable | undefined {
  const scopes = world.scopes[vm.side];
  if (scopes.has(file)) return scopes.get(file);
  const path = world.addon.files.findScript(file);
  const key = `@${path?.toLowerCase()}`;
  if (path !== undefined && !scopes.has(key)) {
    const scope = newScope(vm);
    scopes.set(key, scope);
    guarded(world, () => vm.call(loadScript(vm, world.addon, path, scope)));
  }
  scopes.set(file, scopes.get(key));
  return scopes.get(key);
}

/** Puts a script's class between the object's handle and its class in the engine, as ExtendInstance does. */
export function extend(vm: Vm, object: EngineObject, added: LuaTable): void {
  const handle = vm.handleOf(object);
  const engineClass = field(handle.metatable, "__index");
  let root = added;
  for (let depth = 0; depth < 50; depth++) {
    const base = root.metatable?.find("__index")?.value;
    if (!(base instanceof LuaTable) || base === root || ENGINE_CLASSES.has(base)) break;
    root = base;
  }
  if (root.metatable?.find("__index")?.value !== engineClass) {
    root.metatable = vm.table({ __call: field(root.metatable, "__call"), __index: engineClass });
  }
  vm.set(handle, "BaseClass", engineClass);
  handle.metatable = vm.table({ __index: added });
}

export const ENGINE_CLASSES = new WeakSet<LuaTable>();

export function log(world: World, entry: Omit<LogEntry, "time">): void {
  if (world.options.keepsLogs) world.log.push({ time: world.game.time, ...entry });
}
