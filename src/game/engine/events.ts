// Game events, and the filters of the game mode.
import { run } from "./callbacks";
import { Refusal, fieldsOf, isFunction, isTrue } from "../lua/values";
import type { Listener, World } from "../entities/records";

export function listen(world: World, listener: Listener): number {
  if (listener.handler !== undefined && !isFunction(listener.handler)) {
    throw new Refusal(`the listener of ${listener.name} is not a function`);
  }
  if (listener.handler !== undefined) world.listeners.set(world.lastId + 1, listener);
  return ++world.lastId;
}

export function* listenersOf(world: World, name: string, isCustom: boolean): Iterable<Listener> {
  const found = [...world.listeners].filter(([, each]) => each.name === name && each.isCustom === isCustom);
  for (const [id, listener] of found) if (world.listeners.has(id)) yield listener;
}

export function fire(world: World, name: string, data: unknown): void {
  for (const { handler, context } of listenersOf(world, name, false)) {
    run(world, handler, context === undefined ? [data] : [context, data]);
  }
}

/** The fields as the filter leaves them, or nothing if it says no. One that fails says no too. */
export function filtered<Fields extends object>(world: World, name: string, fields: Fields): Fields | undefined {
  const [filter, context] = world.settings[`Set${name}Filter`] ?? [];
  if (filter === undefined) return fields;
  const table = world.vm.table(fields);
  if (!isTrue(run(world, filter, context === undefined ? [table] : [context, table]))) return undefined;
  return { ...fields, ...fieldsOf<Fields>(table) };
}

/** The first argument of one of the setters of the rules or the game mode. */
export function setting<Value>(world: World, name: string, absent: Value): Value {
  return (world.settings[name]?.[0] ?? absent) as Value;
}
