// The global functions that find, order and hurt units.
import { cleave } from "../../combat/cleave";
import { issue } from "../../combat/commands";
import { dealDamage } from "../../combat/damage";
import { Filter, FindOrder } from "../../engine/constants";
import { pointIn } from "../../engine/networked";
import type { World } from "../../engine/world";
import { abilityIn, isUnit, present, unitIn } from "../../entities/kinds";
import type { Entity, Unit } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { nearestFirst } from "../../entities/space";
import { Vec } from "../../lua/geometry";
import { fieldsOf, isSet, toNumber } from "../../lua/values";
import { searchArea, unitFilter } from "../../stats/targets";
import type { Models } from "./model";

function findInCircle(world: World, team: number, center: Vec, _: Entity, ...numbers: number[]): Unit[] {
  const [radius, teams, types, flags, order] = numbers;
  const found = searchArea(world, { start: center, end: center, radius }, { team, teams, types, flags });
  if (order !== FindOrder.ANY_ORDER) nearestFirst(found, center);
  return order === FindOrder.FARTHEST ? found.reverse() : found;
}

function findAlongLine(world: World, team: number, start: Vec, end: Vec, _: Entity, ...numbers: number[]): Unit[] {
  const [radius, teams, types, flags] = numbers;
  return searchArea(world, { start, end, radius }, { team, teams, types, flags });
}

function executeOrder(world: World, table: unknown): void {
  const fields = fieldsOf(table);
  const entityIn = (index: unknown) => entitiesOf(world).get(toNumber(index));
  const unit = entityIn(fields.UnitIndex);
  if (!isUnit(unit)) return;
  issue(unit, {
    type: toNumber(fields.OrderType),
    target: entityIn(fields.TargetIndex),
    ability: abilityIn(entityIn(fields.AbilityIndex)),
    position: pointIn(fields.Position),
    isQueued: isSet(fields.Queue),
  });
}

function applyDamage(_: World, table: unknown): number {
  const fields = fieldsOf(table);
  const victim = present(unitIn(fields.victim));
  const attacker = present(unitIn(fields.attacker));
  if (victim === undefined || attacker === undefined) return 0;
  return dealDamage({
    victim,
    attacker,
    amount: toNumber(fields.damage),
    type: toNumber(fields.damage_type),
    flags: toNumber(fields.damage_flags),
    ability: present(abilityIn(fields.ability)),
  });
}

export const fightingModels: Models<World> = {
  FindUnitsInRadius: findInCircle,
  FindUnitsInLine: findAlongLine,
  UnitFilter: (_, unit: unknown, teams: number, types: number, flags: number, team: number) =>
    isUnit(unit) ? unitFilter(unit, teams, types, flags, team) : Filter.FAIL_OTHER,
  ExecuteOrderFromTable: executeOrder,
  ApplyDamage: applyDamage,
  DoCleaveAttack: (_, attacker: unknown, target: unknown, ability: unknown, ...numbers: number[]) => {
    const [amount, nearRadius, farRadius, length] = numbers;
    if (!isUnit(attacker) || !isUnit(target)) return 0;
    return cleave(attacker, target, abilityIn(ability), amount, { nearRadius, farRadius, length });
  },
};
