// The global functions that make, find, order and hurt entities.
import { findAbility, setLevel } from "../../abilities/ability";
import { addItem, dropItem, newItem } from "../../abilities/items";
import { issue } from "../../combat/commands";
import { cleave, dealDamage } from "../../combat/damage";
import { run } from "../../engine/callbacks";
import { Filter, FindOrder } from "../../engine/constants";
import { guarded } from "../../engine/failures";
import type { World } from "../../engine/world";
import { runEntityScripts } from "../../entities/entity";
import { isAbility, isEntity, isUnit, present } from "../../entities/kinds";
import type { Ability, Entity, Player, Unit } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { nearestFirst } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { fieldsOf, isSet, toNumber } from "../../lua/values";
import { addMapEntity } from "../../match/map/entities";
import { addModifier } from "../../modifiers/lifecycle";
import { findInLine, findInRadius, unitFilter } from "../../stats/targets";
import { levelUp } from "../../units/heroes";
import { removeEntity } from "../../units/removal";
import { spawnThinker, spawnUnit } from "../../units/spawning";
import { storedArgumentsOf } from "../recorded";
import { type Models, same } from "./model";

const unitIn = (value: unknown) => (isUnit(value) ? value : undefined);
const abilityIn = (value: unknown) => (isAbility(value) ? value : undefined);

/** A vector, or "x y z" as KV has it. */
function pointIn(value: unknown): Vec | undefined {
  if (value instanceof Vec) return Vec.from(value);
  return typeof value === "string" ? new Vec(...value.split(" ").map(Number)) : undefined;
}

function createUnit(
  world: World,
  name: string,
  position: Vec,
  _: boolean,
  npcOwner: Entity | undefined,
  owner: Entity | undefined,
  team: number,
): Unit {
  return spawnUnit(world, name, { position, team, owner: owner ?? npcOwner });
}

function copyOf(original: Unit, owner: Unit, keys: unknown): Unit {
  const prepare = (unit: Unit) => Object.assign(unit, { isIllusion: true, original, controller: owner.controller });
  const copy = spawnUnit(original.world, original.unitName, {
    position: original.position,
    team: owner.team,
    owner,
    prepare,
  });
  while (copy.isHero && copy.level < original.level) levelUp(copy);
  for (const ability of original.abilities) {
    const twin = ability && findAbility(copy, ability.name);
    if (ability && twin) setLevel(twin, ability.level);
  }
  for (const item of original.items) {
    const twin = item && newItem(copy.world, item.name, copy);
    if (twin) addItem(copy, twin);
  }
  copy.health = Math.max(1, (copy.maxHealth * original.health) / original.maxHealth);
  addModifier(copy, { caster: owner, name: "modifier_illusion", keys });
  return copy;
}

function spawnFromTable(world: World, classname: string, table: unknown): Entity {
  const { targetname, origin, vscripts, model, MapUnitName, teamnumber } = fieldsOf<Record<string, string>>(table);
  const entity = addMapEntity(world, {
    classname,
    name: targetname,
    unit: MapUnitName,
    position: pointIn(origin),
    team: toNumber(teamnumber),
  });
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
  CreateIllusions: (_, owner: unknown, original: unknown, keys: unknown, count: number) =>
    isUnit(owner) && isUnit(original) ? Array.from({ length: count }, () => copyOf(original, owner, keys)) : [],
  CreateModifierThinker: (
    world,
    caster: unknown,
    ability: unknown,
    name: string,
    keys: unknown,
    position: Vec,
    team: number,
  ) => spawnThinker(world, { caster: unitIn(caster), ability: abilityIn(ability), name, keys }, position, team)[0],
  CreateItem: (world, name: string, _: Entity, purchaser?: Entity) => newItem(world, name, purchaser),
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
    const found = findInRadius(world, center, radius, { team, teams, types, flags });
    if (order !== FindOrder.ANY_ORDER) nearestFirst(found, center);
    return order === FindOrder.FARTHEST ? found.reverse() : found;
  },
  FindUnitsInLine: (world, team: number, start: Vec, end: Vec, _: Entity, ...[width, teams, types, flags]: number[]) =>
    findInLine(world, start, end, width, { team, teams, types, flags }),
  UnitFilter: (_, unit: unknown, ...[teams, types, flags, team]: number[]) =>
    isUnit(unit) ? unitFilter(unit, teams, types, flags, team) : Filter.FAIL_OTHER,
  ExecuteOrderFromTable: executeOrder,
  ApplyDamage: applyDamage,
  DoCleaveAttack: (_, attacker: unknown, target: unknown, ability: unknown, amount: number, ...shape: number[]) =>
    isUnit(attacker) && isUnit(target) ? cleave(attacker, target, abilityIn(ability), amount, shape) : 0,
};
