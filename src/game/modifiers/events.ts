// The events that modifiers hear, and the lists of who has declared what.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import type { Modifier, Unit } from "../entities/records";
import { asker } from "../stats/properties";
import { forgetStates } from "../stats/states";
import type { ModelledEvent } from "../support/events";
import type { Declaration } from "../support/names";

const listenersByEvent = ownState(() => new Map<Declaration, Modifier[]>());

export interface EventFields {
  unit?: Unit;
  attacker?: Unit;
  target?: object;
  [name: string]: unknown;
}

/** Lua modifiers hear the events of every unit; data-driven and built-in ones those that involve their own. */
export function emit(world: World, name: ModelledEvent, fields: EventFields): void {
  const ask = asker(world, name, fields);
  for (const modifier of listenersByEvent(world).get(name) ?? []) ask(modifier);
  const { unit, attacker, target } = fields;
  for (const involved of new Set([unit, attacker, target as Unit | undefined])) {
    if (involved?.kind === "unit") for (const modifier of involved.providers.get(name) ?? []) ask(modifier);
  }
}

/** The lists are replaced and never changed, so that a walk over one survives what its callbacks do. */
export function setListed(modifier: Modifier, isListed: boolean): void {
  for (const name of modifier.declared.keys()) {
    const hearsAll = name.startsWith("ON_") && modifier.hooks === undefined;
    const lists = hearsAll ? listenersByEvent(modifier.world) : modifier.parent.providers;
    const list = (lists.get(name) ?? []).filter((other) => other !== modifier);
    if (isListed) list.push(modifier);
    if (list.length > 0) lists.set(name, list);
    else lists.delete(name);
  }
  forgetStates(modifier.parent);
}
