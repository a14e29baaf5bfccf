import { setHealth } from "../../combat/healing";
import { run } from "../../engine/callbacks";
import { ownState } from "../../engine/own-state";
import { mainScope } from "../../engine/scopes";
import { scopeOfEntity, think } from "../../entities/entity";
import { isAbility, isPlayer, isUnit } from "../../entities/kinds";
import type { Entity } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { place } from "../../entities/space";
import { Angles, FORWARD, LEFT, UP, Vec } from "../../lua/geometry";
import { LuaTable } from "../../lua/table";
import { field, isHandled } from "../../lua/values";
import { removeEntity } from "../../units/removal";
import { setOwner } from "../../units/spawning";
import { type Models, same } from "./model";

/** After the function, or its name in the context, the engine tells the arguments apart by their types. */
function setThink(entity: Entity, thinker: unknown, ...rest: unknown[]): void {
  const { world } = entity;
  const context = rest.find((part) => typeof part === "object");
  const name = rest.find((part) => typeof part === "string") ?? (typeof thinker === "string" ? thinker : "");
  const owner = isHandled(context)
    ? world.vm.handleOf(context)
    : (context ?? entity.scope ?? mainScope(world) ?? world.vm.globals);
  const resolve = () => (typeof thinker === "string" ? field(owner, thinker) : thinker);
  const once = () => resolve() && run(world, resolve(), context ? [context, entity] : [entity]);
  think(entity, name, rest.find((part) => typeof part === "number") ?? 0, once);
}

function isInstance(entity: Entity, wanted: unknown): boolean {
  let table: unknown = entity.world.caller.handleOf(entity);
  while (table instanceof LuaTable && table !== wanted) table = table.metatable?.find("__index")?.value;
  return table === wanted;
}

const attachmentOf = ownState((): { parent?: Entity } => ({}));
/** What scripts store on an entity through the engine, under names of their own. */
const attributesOf = ownState(() => new Map<string, number>());
const contextOf = ownState(() => new Map<string, unknown>());

function childrenOf(entity: Entity): Entity[] {
  return [...entitiesOf(entity.world).values()].filter((other) => attachmentOf(other).parent === entity);
}

function nextSibling(entity: Entity): Entity | undefined {
  const { parent } = attachmentOf(entity);
  return parent && childrenOf(parent).find(({ index }) => index > entity.index);
}

const extent = (entity: Entity) => (isUnit(entity) ? entity.base.HullRadius : 0);

export const entityModels: Models<Entity> = {
  ...same(["entindex", "GetEntityIndex", "GetEntityHandle"], ({ index }) => index),
  ...same(["GetName", "GetDebugName"], ({ name }) => name),
  ...same(["RemoveSelf", "Destroy", "Kill"], removeEntity),
  ...same(
    ["GetOrCreatePrivateScriptScope", "GetOrCreatePublicScriptScope", "ValidatePrivateScriptScope"],
    scopeOfEntity,
  ),
  ...same(["GetPrivateScriptScope", "GetPublicScriptScope"], ({ scope }) => scope),
  GetClassname: ({ classname }) => classname,
  SetEntityName: (entity, name: string) => (entity.name = name),
  IsNull: ({ removedAt }) => removedAt !== undefined,
  IsInstance: isInstance,
  ...same(["IsBaseNPC", "IsNPC", "IsDOTANPC"], isUnit),
  ...same(["IsPlayer", "IsPlayerController"], isPlayer),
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
  ...same(["GetTeam", "GetTeamNumber"], ({ team }) => team),
  SetTeam: (entity, team: number) => (entity.team = team),
  ...same(["GetOwner", "GetOwnerEntity"], ({ owner }) => owner),
  SetOwner: setOwner,

  ...same(["GetAbsOrigin", "GetOrigin", "GetLocalOrigin", "GetCenter", "EyePosition"], ({ position }) => position),
  ...same(["SetAbsOrigin", "SetOrigin", "SetLocalOrigin"], place),
  ...same(["GetAngles", "GetLocalAngles", "EyeAngles"], ({ angles }) => angles),
  ...same(
    ["SetAngles", "SetAbsAngles", "SetLocalAngles"],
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
  SetParent: (entity, parent?: Entity) => (attachmentOf(entity).parent = parent),
  ...same(["GetMoveParent", "GetRootMoveParent"], (entity) =>
    isAbility(entity) ? entity.caster : attachmentOf(entity).parent,
  ),
  GetChildren: childrenOf,
  FirstMoveChild: (entity) => childrenOf(entity)[0],
  NextMovePeer: nextSibling,

  SetThink: setThink,
  StopThink: (entity, name: string) => think(entity, name, 0, undefined),
  SetContextThink: (entity, name: string, thinker: unknown, delay: number | undefined) => {
    const once = () => run(entity.world, thinker, [entity]);
    think(entity, name, delay ?? 0, thinker === undefined ? undefined : once);
  },
  ...same(
    ["Attribute_GetIntValue", "Attribute_GetFloatValue", "GetIntAttr"],
    (entity, name: string, absent?: number) => attributesOf(entity).get(name) ?? absent ?? 0,
  ),
  ...same(["Attribute_SetIntValue", "Attribute_SetFloatValue", "SetIntAttr"], (entity, name: string, value: number) =>
    attributesOf(entity).set(name, value),
  ),
  HasAttribute: (entity, name: string) => attributesOf(entity).has(name),
  DeleteAttribute: (entity, name: string) => attributesOf(entity).delete(name),
  ...same(["SetContext", "SetContextNum"], (entity, name: string, value: unknown) =>
    contextOf(entity).set(name, value),
  ),
  GetContext: (entity, name: string) => contextOf(entity).get(name),
};
