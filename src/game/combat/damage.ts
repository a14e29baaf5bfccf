// Damage and healing, in the order that docs/rules.md gives.
import { DamageCategory, DamageFlag, DamageType, Target, has } from "../engine/constants";
import { fire } from "../engine/events";
import { filtered } from "../engine/filters";
import { isThinker } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { emit } from "../modifiers/events";
import { baseArmor, bonusArmor, healthRegen, magicResistance, manaRegen, spellAmplification } from "../stats/figures";
import { affirms, highest, sum } from "../stats/properties";
import { hasState, isMagicImmune } from "../stats/states";
import { findInLine } from "../stats/targets";
import type { ModelledProperty } from "../support/properties";
import { kill } from "./death";

export interface Damage {
  victim: Unit;
  attacker: Unit;
  amount: number;
  type: number;
  flags?: number;
  ability?: Ability;
  /** For an attack, its number. */
  record?: number;
}

const IMMUNITIES = new Map<number, ModelledProperty>([
  [DamageType.PHYSICAL, "ABSOLUTE_NO_DAMAGE_PHYSICAL"],
  [DamageType.MAGICAL, "ABSOLUTE_NO_DAMAGE_MAGICAL"],
  [DamageType.PURE, "ABSOLUTE_NO_DAMAGE_PURE"],
]);

function isImmune({ victim, type, flags = 0 }: Damage, fields: object): boolean {
  if (hasState(victim, "INVULNERABLE") && !has(flags, DamageFlag.BYPASSES_INVULNERABILITY)) return true;
  if (type === DamageType.MAGICAL && isMagicImmune(victim)) return true;
  if (has(flags, DamageFlag.HPLOSS)) return false;
  const immunity = IMMUNITIES.get(type);
  return (immunity !== undefined && affirms(victim, immunity, fields)) || affirms(victim, "AVOID_DAMAGE", fields);
}

function afterResistance({ victim, type, flags = 0, record }: Damage, amount: number, fields: object): number {
  if (type === DamageType.MAGICAL) {
    const resisted = has(flags, DamageFlag.IGNORES_MAGIC_ARMOR) ? amount : amount * (1 - magicResistance(victim));
    return resisted - (highest(victim, "MAGICAL_CONSTANT_BLOCK", fields) ?? 0);
  }
  if (type !== DamageType.PHYSICAL) return amount;
  const canBlock =
    record !== undefined && !has(flags, DamageFlag.BYPASSES_PHYSICAL_BLOCK) && !hasState(victim, "BLOCK_DISABLED");
  const unblocked = Math.max(0, amount - ((canBlock ? highest(victim, "PHYSICAL_CONSTANT_BLOCK", fields) : 0) ?? 0));
  if (has(flags, DamageFlag.IGNORES_PHYSICAL_ARMOR)) return unblocked;
  const armor = bonusArmor(victim) + (has(flags, DamageFlag.IGNORES_BASE_PHYSICAL_ARMOR) ? 0 : baseArmor(victim));
  return (
    unblocked *
    (1 - (0.06 * armor) / (1 + 0.06 * Math.abs(armor))) *
    (1 + sum(victim, "INCOMING_PHYSICAL_DAMAGE_PERCENTAGE", fields) / 100)
  );
}

/** Gives the health that was lost. */
export function dealDamage(damage: Damage): number {
  const { victim, attacker, type, flags = 0, ability, record } = damage;
  const { world } = victim;
  if (!victim.isAlive || isThinker(victim) || !(damage.amount >= 0)) return 0;
  const fields = {
    attacker,
    target: victim,
    inflictor: ability,
    damage: damage.amount,
    original_damage: damage.amount,
    damage_type: type,
    damage_flags: flags,
    damage_category: record === undefined ? DamageCategory.SPELL : DamageCategory.ATTACK,
    record: record ?? -1,
  };
  if (isImmune(damage, fields)) return 0;
  const isFixed = has(flags, DamageFlag.HPLOSS | DamageFlag.NO_DAMAGE_MULTIPLIERS);
  const isAmplified = record === undefined && !has(flags, DamageFlag.NO_SPELL_AMPLIFICATION);
  if (isAmplified) fields.damage *= 1 + spellAmplification(attacker, fields);
  if (!isFixed) fields.damage *= Math.max(0, 1 + sum(attacker, "TOTALDAMAGEOUTGOING_PERCENTAGE", fields) / 100);
  fields.original_damage = fields.damage;
  fields.damage = Math.max(0, afterResistance(damage, fields.damage, fields));
  if (!isFixed) fields.damage *= Math.max(0, 1 + sum(victim, "INCOMING_DAMAGE_PERCENTAGE", fields) / 100);
  if (!has(flags, DamageFlag.HPLOSS | DamageFlag.BYPASSES_ALL_BLOCK)) {
    fields.damage = Math.max(
      0,
      fields.damage - sum(victim, "TOTAL_CONSTANT_BLOCK", fields) + sum(victim, "INCOMING_DAMAGE_CONSTANT", fields),
    );
  }
  const indexes = {
    entindex_attacker_const: attacker.index,
    entindex_victim_const: victim.index,
    entindex_inflictor_const: ability?.index,
  };
  const passed = filtered(world, "Damage", { ...indexes, damagetype_const: type, damage: fields.damage });
  if (passed === undefined || !victim.isAlive) return 0;
  const amount = Math.max(0, Number(passed.damage) || 0);
  const floor = Math.max(highest(victim, "MIN_HEALTH", fields) ?? 0, has(flags, DamageFlag.NON_LETHAL) ? 1 : 0);
  const lost = Math.max(0, Math.min(amount, victim.health - floor));
  victim.health -= lost;
  observerOf(world)?.hit?.({ victim, attacker, ability, type, amount });
  if (victim.isHero) addScore(attacker.player, "RawPlayerDamage", lost);
  if (victim.isHero) addScore(attacker.player, `DamageDoneToHero ${victim.player?.id ?? -1}`, lost);
  if (victim.isHero) addScore(victim.player, attacker.isHero ? "HeroDamageTaken" : "CreepDamageTaken", lost);
  const taken = { ...fields, damage: amount, unit: victim, target: undefined };
  if (!has(flags, DamageFlag.HPLOSS)) emit(world, "ON_TAKEDAMAGE", taken);
  if (!has(flags, DamageFlag.HPLOSS)) emit(world, "ON_TAKEDAMAGE_KILLCREDIT", { ...taken, target: victim });
  if (victim.removedAt !== undefined) return lost;
  fire(world, "entity_hurt", {
    entindex_killed: victim.index,
    entindex_attacker: attacker.index,
    entindex_inflictor: ability?.index,
    damagebits: 0,
    damage: amount,
  });
  if (victim.health < 1 && lost > 0) kill(victim, attacker, ability, taken);
  return lost;
}

/** Hits the enemies in a trapezoid before the attacker, but not the target. */
export function cleave(
  attacker: Unit,
  target: Unit,
  ability: Ability | undefined,
  amount: number,
  [near, far, length]: number[],
): number {
  const start = attacker.position;
  const end = start.plus(target.position.minus(start).flat().normalized().times(length));
  const search = {
    team: attacker.team,
    teams: Target.TEAM_ENEMY,
    types: Target.HERO | Target.BASIC,
    flags: Target.FLAG_MAGIC_IMMUNE_ENEMIES,
  };
  const hit = findInLine(attacker.world, start, end, Math.max(near, far), search).filter(({ position }) => {
    const isAhead = position.minus(start).dot(end.minus(start)) >= 0;
    return isAhead && position.distanceToSegment(start, end) <= near + (far - near) * position.partAlong(start, end);
  });
  const victims = hit.filter((victim) => victim !== target);
  for (const victim of victims)
    dealDamage({
      victim,
      attacker,
      amount,
      type: DamageType.PHYSICAL,
      flags: DamageFlag.NO_SPELL_AMPLIFICATION,
      ability,
    });
  return victims.length;
}

export function heal(unit: Unit, amount: number, ability?: Ability, healer = ability?.caster): void {
  const { world } = unit;
  if (!unit.isAlive || !(amount > 0) || affirms(unit, "DISABLE_HEALING")) return;
  const amplified = amount * (1 + sum(unit, "HEAL_AMPLIFY_PERCENTAGE_TARGET") / 100);
  const indexes = {
    entindex_target_const: unit.index,
    entindex_inflictor_const: ability?.index,
    entindex_healer_const: healer?.index,
  };
  const gain = Math.max(
    0,
    Math.min(filtered(world, "Healing", { ...indexes, heal: amplified })?.heal ?? 0, unit.maxHealth - unit.health),
  );
  unit.health += gain;
  addScore(healer?.player, "Healing", gain);
  observerOf(world)?.healed?.(unit, gain, healer, ability);
  for (const event of ["ON_HEAL_RECEIVED", "ON_HEALTH_GAINED"] as const)
    emit(world, event, { unit, gain, inflictor: ability });
}

export function setHealth(unit: Unit, health: number): void {
  if (!(health >= 1)) kill(unit);
  else if (unit.isAlive) unit.health = Math.min(Math.trunc(health), unit.maxHealth);
}

export function regenerate(unit: Unit, seconds: number): void {
  if (!unit.isAlive) return;
  const health = healthRegen(unit) * seconds;
  if (health < 0 || (health > 0 && !affirms(unit, "DISABLE_HEALING")))
    unit.health = Math.max(1, Math.min(unit.maxHealth, unit.health + health));
  if (unit.maxMana > 0) unit.mana = Math.max(0, Math.min(unit.maxMana, unit.mana + manaRegen(unit) * seconds));
}
