// What all entities share: an index, a place, thinkers and a script of their own.
import { invoke, run } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { guarded } from "../engine/failures";
import { missingScript } from "../engine/missing-script";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { Angles, Vec } from "../lua/geometry";
import { loadScript, newScope } from "../lua/scripts";
import type { LuaTable } from "../lua/table";
import { field, isFunction } from "../lua/values";
import type { Entity } from "./records";
import { entitiesOf } from "./roster";

/** A player's index is the one after their id, and scripts count on that. */
export const PLAYER_SLOTS = 64;

const indexesOf = ownState(() => ({ last: PLAYER_SLOTS }));

/** Gives the entity its index; `own` is what its kind adds. */
export function newEntity<Kind extends Entity = Entity>(
  world: World,
  apiClass: string,
  classname: string,
  own?: Omit<Kind, keyof Entity> & Partial<Entity>,
): Kind {
  const entity: Entity = {
    world,
    apiClass,
    handles: [],
    removedAt: undefined,
    hooks: undefined,
    parts: undefined,
    kind: "entity",
    index: own?.index ?? ++indexesOf(world).last,
    classname,
    name: "",
    team: 0,
    position: new Vec(),
    angles: new Angles(),
    health: 0,
    maxHealth: 0,
    createdAt: world.gameClock.time,
    thinkers: new Map(),
    isPlaceholder: false,
    ...own,
  };
  entitiesOf(world).set(entity.index, entity);
  return entity as Kind;
}

const lastRemovedOf = ownState(() => ({ tick: 0, byIndex: new Map<number, Entity>() }));

/** The engine deletes at the end of a frame, so that frame's listeners still find a removed entity by its index. */
export function entityAt(world: World, index: number): Entity | undefined {
  const { tick, byIndex } = lastRemovedOf(world);
  return entitiesOf(world).get(index) ?? (tick === world.realClock.ticks ? byIndex.get(index) : undefined);
}

export function forgetEntity(entity: Entity): void {
  if (entity.removedAt !== undefined) return;
  invoke(entity, "UpdateOnRemove");
  entity.removedAt = entity.world.realClock.ticks;
  for (const thinker of entity.thinkers.values()) cancel(thinker);
  entitiesOf(entity.world).delete(entity.index);
  const removed = lastRemovedOf(entity.world);
  if (removed.tick !== entity.removedAt) removed.byIndex.clear();
  removed.tick = entity.removedAt;
  removed.byIndex.set(entity.index, entity);
}

/** A thinker that gives a number thinks again after that many seconds. */
export function think(entity: Entity, name: string, delay: number, thinker: (() => unknown) | undefined): void {
  cancel(entity.thinkers.get(name));
  entity.thinkers.delete(name);
  if (thinker === undefined || entity.removedAt !== undefined) return;
  const appointment = entity.world.realClock.after(delay, () => {
    const next = thinker();
    if (entity.thinkers.get(name) !== appointment) return;
    think(entity, name, Number(next), typeof next === "number" && next >= 0 ? thinker : undefined);
  });
  entity.thinkers.set(name, appointment);
}

export function scopeOfEntity(entity: Entity): LuaTable {
  const { vm } = entity.world;
  if (entity.scope === undefined) {
    entity.scope = newScope(vm);
    vm.set(entity.scope, "thisEntity", entity);
  }
  return entity.scope;
}

/** Runs the scripts that a `vscripts` key names, and then their `Spawn`. */
export function runEntityScripts(entity: Entity, names: string): void {
  const { world } = entity;
  const scope = scopeOfEntity(entity);
  for (const name of names.split(/\s+/).filter(Boolean)) {
    guarded(world, () => {
      const chunk = loadScript(world.vm, world.addon, name, scope);
      if (chunk === undefined) {
        throw missingScript(world, name, `the script ${name} of ${entity.name || entity.classname} is not there`);
      }
      world.vm.call(chunk);
    });
  }
  const spawn = scope.find("Spawn") && field(scope, "Spawn");
  if (isFunction(spawn)) run(world, spawn, [{ apiClass: "CScriptKeyValues", handles: [], world }]);
}
