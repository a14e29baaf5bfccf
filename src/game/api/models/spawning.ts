// The global functions that make, find, order and hurt entities.
import { dropItem, newItem } from "../../abilities/items";
import { warnIfStock } from "../../abilities/warnings";
import { cleave } from "../../combat/cleave";
import { issue } from "../../combat/commands";
import { dealDamage } from "../../combat/damage";
import { run } from "../../engine/callbacks";
import { Filter, FindOrder } from "../../engine/constants";
import { fire } from "../../engine/events";
import { guarded } from "../../engine/failures";
import type { World } from "../../engine/world";
import { runEntityScripts } from "../../entities/entity";
import { abilityIn, isBuilding, isEntity, isUnit, present, unitIn } from "../../entities/kinds";
import type { Ability, Entity, Player, Unit } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { nearestFirst } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { fieldsOf, isSet, toNumber } from "../../lua/values";
import { addMapEntity } from "../../match/map/entities";
import { addModifier } from "../../modifiers/lifecycle";
import { searchArea, unitFilter } from "../../stats/targets";
import type { ClassName } from "../../support/names";
import { makeIllusion } from "../../units/illusions";
import { removeEntity } from "../../units/removal";
import { spawnThinker, spawnUnit } from "../../units/spawning";
import { storedArgumentsOf } from "../recorded";
import { type Models, same } from "./model";

/** A vector, or "x y z" as KV has it. */
function pointIn(value: unknown): Vec | undefined {
  if (value instanceof Vec) return Vec.from(value);
  return typeof value === "string" ? new Vec(...value.split(" ").map(Number)) : undefined;
}

/** A building that a script makes is invulnerable until the script takes that modifier off. */
function createUnit(
  world: World,
  name: string,
  position: Vec,
  _: boolean,
  npcOwner: Entity | undefined,
  owner: Entity | undefined,
  team: number,
): Unit {
  const prepare = (unit: Unit) => {
    if (isBuilding(unit)) addModifier(unit, { name: "modifier_invulnerable" });
  };
  return spawnUnit(world, name, { position, team, owner: owner ?? npcOwner, prepare });
}

/** The classes of entities that scripts make, and maps do not hold. */
const MADE_BY_SCRIPTS: Record<string, ClassName> = {
  quest: "CDotaQuest",
  subquest_base: "CDotaSubquestBase",
  point_worldtext: "CPointWorldText",
  point_clientui_world_panel: "CPointClientUIWorldPanel",
};

function spawnFromTable(world: World, classname: string, table: unknown): Entity {
  const { name, targetname, origin, vscripts, model, MapUnitName, teamnumber } =
    fieldsOf<Record<string, string>>(table);
  const entity = addMapEntity(world, {
    classname,
    name: targetname ?? name,
    unit: MapUnitName,
    position: pointIn(origin),
    team: toNumber(teamnumber),
  });
  if (Object.hasOwn(MADE_BY_SCRIPTS, classname)) entity.apiClass = MADE_BY_SCRIPTS[classname];
  if (model !== undefined) storedArgumentsOf(entity).set("Model", [model]);
  if (vscripts) runEntityScripts(entity, vscripts);
  return entity;
}

function applyDamage(_: World, table: unknown): number {
  const fields = fieldsOf(table);
  const [victim, attacker] = [present(unitIn(fields.victim)), present(unitIn(fields.attacker))];
  if (victim === undefined || attacker === undefined) return 0;
  const manner = {
    type: toNumber(fields.damage_type),
    flags: toNumber(fields.damage_flags),
    ability: present(abilityIn(fields.ability)),
  };
  return dealDamage({ victim, attacker, amount: toNumber(fields.damage), ...manner });
}

function executeOrder(world: World, table: unknown): void {
  const { UnitIndex, OrderType, TargetIndex, AbilityIndex, Position, Queue } = fieldsOf(table);
  const [unit, target, ability] = [UnitIndex, TargetIndex, AbilityIndex].map((index) =>
    entitiesOf(world).get(toNumber(index)),
  );
  if (isUnit(unit))
    issue(unit, {
      type: toNumber(OrderType),
      target,
      ability: abilityIn(ability),
      position: pointIn(Position),
      isQueued: isSet(Queue),
    });
}

export const spawningModels: Models<World> = {
  CreateUnitByName: createUnit,
  CreateUnitByNameAsync: (world, ...given: [string, Vec, boolean, Entity, Entity, number, unknown]) => {
    const [name, position, findsSpace, npcOwner, owner, team, done] = given;
    world.realClock.after(0, () =>
      guarded(world, () => {
        const unit = createUnit(world, name, position, findsSpace, npcOwner, owner, team);
        if (done) run(world, done, [unit]);
      }),
    );
    return ++world.lastId;
  },
  CreateHeroForPlayer: (world, name: string, player?: Player) =>
    player && spawnUnit(world, name, { position: player.position, team: player.team, owner: player }),
  CreateIllusions: (_, owner: unknown, original: unknown, keys: unknown, count: number) => {
    if (!isUnit(owner) || !isUnit(original)) return [];

    const illusions = Array.from({ length: count }, () => makeIllusion(original, owner, keys));
    fire(owner.world, "dota_illusions_created", { original_entindex: original.index });
    return illusions;
  },
  CreateModifierThinker: (
    world,
    caster: unknown,
    ability: unknown,
    name: string,
    keys: unknown,
    position: Vec,
    team: number,
  ) => spawnThinker(world, { caster: unitIn(caster), ability: abilityIn(ability), name, keys }, position, team)[0],
  CreateItem: (world, name: string, _: Entity, purchaser?: Entity) => warnIfStock(newItem(world, name, purchaser)),
  ...same(["CreateItemOnPositionSync", "CreateItemOnPositionForLaunch"], (world, position: Vec, item?: Ability) =>
    dropItem(world, item, position),
  ),
  DropNeutralItemAtPositionForHero: (world, name: string, position: Vec, hero?: Unit) =>
    dropItem(world, newItem(world, name, hero), position),
  SpawnEntityFromTableSynchronous: spawnFromTable,
  CreateUnitFromTable: (world, table: unknown, position: Vec) =>
    spawnFromTable(world, "", { ...fieldsOf(table), origin: position }),
  SpawnDOTAShopTriggerRadiusApproximate: (world, position: Vec) =>
    addMapEntity(world, { classname: "trigger_shop", position }),
  CreateRune: (world, position: Vec) => addMapEntity(world, { classname: "dota_item_rune", position }),
  ...same(["UTIL_Remove", "UTIL_RemoveImmediate"], (_, entity: unknown) => isEntity(entity) && removeEntity(entity)),
  EntIndexToHScript: (world, index: number) => entitiesOf(world).get(index),
  IsValidEntity: (_, entity: unknown) => isEntity(entity) && entity.removedAt === undefined,
  IsMarkedForDeletion: (_, entity?: Entity) => entity === undefined || entity.removedAt !== undefined,

  FindUnitsInRadius: (
    world,
    team: number,
    center: Vec,
    _: Entity,
    radius: number,
    ...[teams, types, flags, order]: number[]
  ) => {
    const found = searchArea(world, { start: center, end: center, radius }, { team, teams, types, flags });
    if (order !== FindOrder.ANY_ORDER) nearestFirst(found, center);
    return order === FindOrder.FARTHEST ? found.reverse() : found;
  },
  FindUnitsInLine: (world, team: number, start: Vec, end: Vec, _: Entity, ...[width, teams, types, flags]: number[]) =>
    searchArea(world, { start, end, radius: width }, { team, teams, types, flags }),
  UnitFilter: (_, unit: unknown, ...[teams, types, flags, team]: number[]) =>
    isUnit(unit) ? unitFilter(unit, teams, types, flags, team) : Filter.FAIL_OTHER,
  ExecuteOrderFromTable: executeOrder,
  ApplyDamage: applyDamage,
  DoCleaveAttack: (_, attacker: unknown, target: unknown, ability: unknown, amount: number, ...shape: number[]) => {
    const [nearRadius, farRadius, length] = shape;
    if (!isUnit(attacker) || !isUnit(target)) return 0;
    return cleave(attacker, target, abilityIn(ability), amount, { nearRadius, farRadius, length });
  },
};
