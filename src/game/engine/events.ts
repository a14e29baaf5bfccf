// Game events and custom events, and who listens for them.
import { Refusal, isFunction } from "../lua/values";
import type { FiredEvent, GameEventFields } from "../support/events";
import { run } from "./callbacks";
import { ownState } from "./own-state";
import type { World } from "./world";

export interface Listener {
  name: string;
  isCustom: boolean;
  handler: unknown;
  context?: unknown;
}

const listenersById = ownState(() => new Map<number, Listener & { id: number }>());

/** Gives the listener's id. */
export function listen(world: World, listener: Listener): number {
  if (listener.handler !== undefined && !isFunction(listener.handler)) {
    throw new Refusal(`the listener of ${listener.name} is not a function`);
  }
  const id = ++world.lastId;
  if (listener.handler !== undefined) listenersById(world).set(id, { ...listener, id });
  return id;
}

export function stopListening(world: World, id: number): boolean {
  return listenersById(world).delete(id);
}

/** Ends the listeners of game events that were given this context. */
export function stopAllListening(world: World, context: unknown): void {
  for (const [id, listener] of listenersById(world)) {
    if (!listener.isCustom && listener.context === context) stopListening(world, id);
  }
}

/** One that stops listening meanwhile is left out. */
export function* listenersOf(world: World, name: string, isCustom: boolean): Iterable<Listener & { id: number }> {
  const listeners = listenersById(world);
  const found = [...listeners.values()].filter((each) => each.name === name && each.isCustom === isCustom);
  for (const listener of found) if (listeners.has(listener.id)) yield listener;
}

function deliver(world: World, { handler, context }: Listener, data: unknown): void {
  run(world, handler, context === undefined ? [data] : [context, data]);
}

/** An event of any name, as a script or a test fires it. */
export function fireAny(world: World, name: string, data: unknown): void {
  for (const listener of listenersOf(world, name, false)) deliver(world, listener, data);
}

/** An event of the engine's own, with the fields that it adds to each. */
export function fire<Name extends FiredEvent>(world: World, name: Name, fields: GameEventFields<Name>): void {
  for (const listener of listenersOf(world, name, false)) {
    deliver(world, listener, {
      ...fields,
      game_event_name: name,
      game_event_listener: listener.id,
      splitscreenplayer: -1,
    });
  }
}
