// The figures of a unit's attack.
import { setting } from "../engine/settings";
import { isRanged } from "../entities/kinds";
import { workedOut } from "../entities/observer";
import type { Unit } from "../entities/records";
import { damageFromAttributes, fromAttribute } from "./attributes";
import { affirms, factor, highest, limit, lowest, sum, sumResisting, unique } from "./properties";
import { hasState } from "./states";

const USUAL_PROJECTILE_SPEED = 900;

/** `part` is 0 for the least, and 1 for the most. */
export function baseDamage(unit: Unit, part: number): number {
  const { AttackDamageMin: least, AttackDamageMax: most } = unit.base;
  return Math.round(least + part * (most - least)) + damageFromAttributes(unit) + sum(unit, "BASEATTACK_BONUSDAMAGE");
}

export function attackDamage(unit: Unit, part: number, fields: object): number {
  const basePercent =
    sum(unit, "BASEDAMAGEOUTGOING_PERCENTAGE", fields) + unique(unit, "BASEDAMAGEOUTGOING_PERCENTAGE_UNIQUE", fields);
  const base = baseDamage(unit, part) * (1 + basePercent / 100);
  const bonus = sum(unit, "PREATTACK_BONUS_DAMAGE", fields) * factor(unit, "BONUSDAMAGEOUTGOING_PERCENTAGE", fields);
  let total = (base + bonus) * factor(unit, "DAMAGEOUTGOING_PERCENTAGE", fields);
  if (unit.isIllusion) total *= factor(unit, "DAMAGEOUTGOING_PERCENTAGE_ILLUSION", fields);
  return Math.max(0, highest(unit, "OVERRIDE_ATTACK_DAMAGE", fields) ?? total);
}

/** 1 is the usual speed. */
export function attackSpeed(unit: Unit): number {
  const { world } = unit;
  const slowShare = Math.min(100, lowest(unit, "ATTACKSPEED_REDUCTION_PERCENTAGE")) / 100;
  const bonus = sumResisting(unit, "ATTACKSPEED_BONUS_CONSTANT", slowShare);
  const flat = unit.base.BaseAttackSpeed + fromAttribute(unit, "Agility", "AGILITY_ATTACK_SPEED") + bonus;
  const most = affirms(unit, "IGNORE_ATTACKSPEED_LIMIT") ? Infinity : setting(world, "SetMaximumAttackSpeed", 700);
  const least = setting(world, "SetMinimumAttackSpeed", 20);
  const points = Math.max(least, Math.min(most, flat * factor(unit, "ATTACKSPEED_PERCENTAGE")));
  return workedOut(unit, "attack speed", highest(unit, "ATTACKSPEED_BASE_OVERRIDE") ?? points / 100);
}

export function baseAttackTime(unit: Unit): number {
  const base = highest(unit, "BASE_ATTACK_TIME_CONSTANT") ?? unit.base.AttackRate;
  return base + sum(unit, "BASE_ATTACK_TIME_CONSTANT_ADJUST");
}

export function secondsPerAttack(unit: Unit): number {
  return highest(unit, "FIXED_ATTACK_RATE") ?? baseAttackTime(unit) / attackSpeed(unit);
}

export function attackRange(unit: Unit): number {
  const base = highest(unit, "ATTACK_RANGE_BASE_OVERRIDE") ?? unit.base.AttackRange;
  const flat = base + sum(unit, "ATTACK_RANGE_BONUS") + unique(unit, "ATTACK_RANGE_BONUS_UNIQUE");
  const range = Math.min(flat * factor(unit, "ATTACK_RANGE_BONUS_PERCENTAGE"), limit(unit, "MAX_ATTACK_RANGE"));
  return workedOut(unit, "attack range", range);
}

/** `fields` are those of the attack, if there is one. */
export function projectileSpeed(unit: Unit, fields?: object): number {
  const flat = (unit.base.ProjectileSpeed || USUAL_PROJECTILE_SPEED) + sum(unit, "PROJECTILE_SPEED_BONUS", fields);
  return flat * factor(unit, "PROJECTILE_SPEED_BONUS_PERCENTAGE", fields);
}

export function isRangedAttacker(unit: Unit): boolean {
  return isRanged(unit) && !hasState(unit, "ATTACKS_ARE_MELEE");
}
