import { run } from "../../engine/callbacks";
import { setHealth } from "../../combat/damage";
import { newEntity, scopeOfEntity, think } from "../../entities/entity";
import { isPlayer, isUnit } from "../../entities/kinds";
import { nearestFirst, place } from "../../entities/space";
import { removeEntity, setOwner } from "../../units/spawning";
import { Angles, FORWARD, LEFT, UP, Vec } from "../../lua/geometry";
import { LuaTable } from "../../lua/table";
import { field, isHandled } from "../../lua/values";
import { placeholderFor } from "../../match/map";
import type { Entity, World } from "../../entities/records";
import { type Models, same } from "./model";

/** After the function, or its name in the context, the engine tells the arguments apart by their types. */
function setThink(entity: Entity, thinker: unknown, ...rest: unknown[]): void {
  const { world } = entity;
  const context = rest.find((part) => typeof part === "object");
  const name = rest.find((part) => typeof part === "string") ?? (typeof thinker === "string" ? thinker : "");
  const owner = isHandled(context)
    ? world.vm.handleOf(context)
    : (context ?? entity.scope ?? world.scopes[0].get("addon_game_mode") ?? world.vm.globals);
  const resolve = () => (typeof thinker === "string" ? field(owner, thinker) : thinker);
  const once = () => resolve() && run(world, resolve(), context ? [context, entity] : [entity]);
  think(entity, name, rest.find((part) => typeof part === "number") ?? 0, once);
}

function isInstance(entity: Entity, wanted: unknown): boolean {
  let table: unknown = entity.world.caller.handleOf(entity);
  while (table instanceof LuaTable && table !== wanted) table = table.metatable?.find("__index")?.value;
  return table === wanted;
}

const childrenOf = (entity: Entity) =>
  [...entity.world.entities.values()].filter((other) => other.notes.get("parent") === entity);
const extent = (entity: Entity) => (isUnit(entity) ? entity.base.HullRadius : 0);

export const entityModels: Models<Entity> = {
  ...same("entindex GetEntityIndex GetEntityHandle", ({ index }) => index),
  ...same("GetName GetDebugName", ({ name }) => name),
  ...same("RemoveSelf Destroy Kill", removeEntity),
  ...same("GetOrCreatePrivateScriptScope GetOrCreatePublicScriptScope ValidatePrivateScriptScope", scopeOfEntity),
  ...same("GetPrivateScriptScope GetPublicScriptScope", ({ scope }) => scope),
  GetClassname: ({ classname }) => classname,
  SetEntityName: (entity, name: string) => (entity.name = name),
  IsNull: ({ removedAt }) => removedAt !== undefined,
  IsInstance: isInstance,
  ...same("IsBaseNPC IsNPC IsDOTANPC", isUnit),
  ...same("IsPlayer IsPlayerController", isPlayer),
  IsPlayerPawn: () => false,
  IsAlive: (entity) => !isUnit(entity) || entity.isAlive,
  GetHealth: ({ health }) => Math.floor(health + 1e-6),
  GetMaxHealth: ({ maxHealth }) => maxHealth,
  SetHealth: (entity, health: number) => (isUnit(entity) ? setHealth(entity, health) : (entity.health = health)),
  SetMaxHealth: (entity, health: number) => {
    const most = Math.max(1, Math.trunc(health));
    if (isUnit(entity)) entity.base.StatusHealth += most - entity.maxHealth;
    entity.maxHealth = most;
    entity.health = Math.min(entity.health, most);
  },
  ...same("GetTeam GetTeamNumber", ({ team }) => team),
  SetTeam: (entity, team: number) => (entity.team = team),
  ...same("GetOwner GetOwnerEntity", ({ owner }) => owner),
  SetOwner: setOwner,

  ...same("GetAbsOrigin GetOrigin GetLocalOrigin GetCenter EyePosition", ({ position }) => position),
  ...same("SetAbsOrigin SetOrigin SetLocalOrigin", place),
  ...same("GetAngles GetLocalAngles EyeAngles", ({ angles }) => angles),
  ...same(
    "SetAngles SetAbsAngles SetLocalAngles",
    (entity, pitch: number, yaw: number, roll: number) => (entity.angles = new Angles(pitch, yaw, roll)),
  ),
  GetAnglesAsVector: ({ angles }) => Vec.from(angles),
  GetForwardVector: ({ angles }) => angles.rotate(FORWARD),
  GetLeftVector: ({ angles }) => angles.rotate(LEFT),
  GetRightVector: ({ angles }) => angles.rotate(LEFT.times(-1)),
  GetUpVector: ({ angles }) => angles.rotate(UP),
  SetForwardVector: (entity, forward: Vec) => (entity.angles = Angles.facing(forward)),
  GetBoundingMaxs: (entity) => new Vec(extent(entity), extent(entity), 0),
  GetBoundingMins: (entity) => new Vec(-extent(entity), -extent(entity), 0),
  GetBounds: (entity) => ({
    Maxs: new Vec(extent(entity), extent(entity), 0),
    Mins: new Vec(-extent(entity), -extent(entity), 0),
  }),
  SetParent: ({ notes }, parent: Entity) => notes.set("parent", parent),
  ...same("GetMoveParent GetRootMoveParent", ({ notes }) => notes.get("parent")),
  GetChildren: childrenOf,
  FirstMoveChild: (entity) => childrenOf(entity)[0],
  NextMovePeer: (entity) =>
    (entity.notes.get("parent") ? childrenOf(entity.notes.get("parent") as Entity) : []).find(
      ({ index }) => index > entity.index,
    ),

  SetThink: setThink,
  StopThink: (entity, name: string) => think(entity, name, 0, undefined),
  SetContextThink: (entity, name: string, thinker: unknown, delay = 0) =>
    think(
      entity,
      name,
      delay as number,
      thinker === undefined ? undefined : () => run(entity.world, thinker, [entity]),
    ),
  ...same(
    "Attribute_GetIntValue Attribute_GetFloatValue GetIntAttr",
    ({ notes }, name: string, absent?: number) => notes.get(`@${name}`) ?? absent ?? 0,
  ),
  ...same("Attribute_SetIntValue Attribute_SetFloatValue SetIntAttr", ({ notes }, name: string, value: number) =>
    notes.set(`@${name}`, value),
  ),
  HasAttribute: ({ notes }, name: string) => notes.has(`@${name}`),
  DeleteAttribute: ({ notes }, name: string) => notes.delete(`@${name}`),
  ...same("SetContext SetContextNum", ({ notes }, name: string, value: unknown) => notes.set(`$${name}`, value)),
  GetContext: ({ notes }, name: string) => notes.get(`$${name}`),
};

type Key = "name" | "classname";

function find(world: World, key: Key, wanted: string): Entity[] {
  const lower = wanted.toLowerCase();
  const matches = (text: string) => (lower.endsWith("*") ? text.startsWith(lower.slice(0, -1)) : text === lower);
  const found = [...world.entities.values()].filter(
    (entity) => wanted !== "" && matches(entity[entity.notes.has("is placeholder") ? "name" : key].toLowerCase()),
  );
  return found.length > 0 ? found : placeholderFor(world, key, wanted);
}

const within = (found: Entity[], center: Vec, radius: number) =>
  found.filter(({ position }) => radius <= 0 || position.distanceTo(center) <= radius);
const after = (previous: Entity | undefined, found: Entity[]) =>
  found.find(({ index }) => index > (previous?.index ?? 0));
const placed = (world: World) =>
  [...world.entities.values()].filter(({ kind }) => kind === "unit" || kind === "entity");
const withModel = (world: World, model: string) =>
  placed(world).filter(({ recorded }) => recorded?.get("Model")?.[0] === model);

function finders(word: string, key: Key): Models<World> {
  return {
    [`FindAllBy${word}`]: (world, wanted: string) => find(world, key, wanted),
    [`FindAllBy${word}Within`]: (world, wanted: string, center: Vec, radius: number) =>
      within(find(world, key, wanted), center, radius),
    [`FindBy${word}`]: (world, previous: Entity, wanted: string) => after(previous, find(world, key, wanted)),
    [`FindBy${word}Within`]: (world, previous: Entity, wanted: string, center: Vec, radius: number) =>
      after(previous, within(find(world, key, wanted), center, radius)),
    [`FindBy${word}Nearest`]: (world, wanted: string, center: Vec, radius: number) =>
      nearestFirst(within(find(world, key, wanted), center, radius), center)[0],
  };
}

export const searchModels: Models<World> = {
  ...finders("Name", "name"),
  ...finders("Classname", "classname"),
  FindAllByModel: withModel,
  FindByModel: (world, previous: Entity, model: string) => after(previous, withModel(world, model)),
  FindAllInSphere: (world, center: Vec, radius: number) => within(placed(world), center, radius),
  FindInSphere: (world, previous: Entity, center: Vec, radius: number) =>
    after(previous, within(placed(world), center, radius)),
  First: ({ entities }) => entities.values().next().value,
  Next: ({ entities }, previous: Entity) => after(previous, [...entities.values()]),
  CreateByClassname: (world, classname: string) => newEntity(world, "CBaseAnimatingActivity", classname),
  ...same("GetLocalPlayer GetLocalPlayerController", ({ players }) => players[0]),
};
