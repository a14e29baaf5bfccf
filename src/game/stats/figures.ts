// A unit's figures, from its base, its attributes and its modifiers. docs/rules.md has the formulas.
import { setting } from "../engine/settings";
import type { Unit } from "../entities/records";
import type { ModelledProperty } from "../support/properties";
import { damageFromAttributes, fromAttribute, updateBonusAttributes } from "./attributes";
import { affirms, highest, remainder, sum } from "./properties";
import { hasState } from "./states";

/** Takes in a change of attributes or modifiers. Health and mana keep their share of the maximum. */
export function recalculate(unit: Unit): void {
  if (unit.isHero) updateBonusAttributes(unit);
  const forHeroes = (name: ModelledProperty) => (unit.isHero ? sum(unit, name) : 0);
  const health =
    unit.base.StatusHealth +
    fromAttribute(unit, "Strength", "STRENGTH_HP") +
    forHeroes("HEALTH_BONUS") +
    sum(unit, "EXTRA_HEALTH_BONUS");
  const mana =
    unit.base.StatusMana +
    fromAttribute(unit, "Intelligence", "INTELLIGENCE_MANA") +
    forHeroes("MANA_BONUS") +
    sum(unit, "EXTRA_MANA_BONUS");
  const maxHealth = Math.max(1, Math.floor(health * (1 + sum(unit, "EXTRA_HEALTH_PERCENTAGE") / 100) + 1e-6));
  const maxMana = Math.max(0, mana * (1 + sum(unit, "EXTRA_MANA_PERCENTAGE") / 100));
  if (maxHealth !== unit.maxHealth && unit.isAlive)
    unit.health = Math.max(1, (unit.maxHealth > 0 ? unit.health / unit.maxHealth : 1) * maxHealth);
  if (maxMana !== unit.maxMana) unit.mana = (unit.maxMana > 0 ? unit.mana / unit.maxMana : 1) * maxMana;
  unit.maxHealth = maxHealth;
  unit.maxMana = maxMana;
}

export const baseArmor = (unit: Unit): number =>
  unit.base.ArmorPhysical + fromAttribute(unit, "Agility", "AGILITY_ARMOR");

export function bonusArmor(unit: Unit): number {
  return (
    sum(unit, "PHYSICAL_ARMOR_BONUS") +
    (highest(unit, "PHYSICAL_ARMOR_BONUS_UNIQUE") ?? 0) +
    (highest(unit, "PHYSICAL_ARMOR_BONUS_UNIQUE_ACTIVE") ?? 0)
  );
}

/** From 0 to 1. */
export function magicResistance(unit: Unit): number {
  const base =
    unit.base.MagicalResistance +
    fromAttribute(unit, "Intelligence", "INTELLIGENCE_MAGIC_RESIST") +
    sum(unit, "MAGICAL_RESISTANCE_DIRECT_MODIFICATION");
  return (
    1 -
    (1 - base / 100) *
      remainder(unit, "MAGICAL_RESISTANCE_BONUS") *
      remainder(unit, "MAGICAL_RESISTANCE_DECREPIFY_UNIQUE")
  );
}

export function statusResistance(unit: Unit): number {
  return 1 - remainder(unit, "STATUS_RESISTANCE_STACKING") * (1 - (highest(unit, "STATUS_RESISTANCE") ?? 0) / 100);
}

export function spellAmplification(unit: Unit, fields?: object): number {
  return (
    (sum(unit, "SPELL_AMPLIFY_PERCENTAGE", fields) + (highest(unit, "SPELL_AMPLIFY_PERCENTAGE_UNIQUE", fields) ?? 0)) /
    100
  );
}

export function healthRegen(unit: Unit): number {
  const flat =
    unit.base.StatusHealthRegen +
    fromAttribute(unit, "Strength", "STRENGTH_HP_REGEN") +
    sum(unit, "HEALTH_REGEN_CONSTANT");
  return (
    (flat + (unit.maxHealth * sum(unit, "HEALTH_REGEN_PERCENTAGE")) / 100) *
    (1 + sum(unit, "HP_REGEN_AMPLIFY_PERCENTAGE") / 100)
  );
}

export function manaRegen(unit: Unit): number {
  const flat =
    unit.base.StatusManaRegen +
    fromAttribute(unit, "Intelligence", "INTELLIGENCE_MANA_REGEN") +
    sum(unit, "MANA_REGEN_CONSTANT") +
    sum(unit, "BASE_MANA_REGEN");
  return (
    (flat + (unit.maxMana * sum(unit, "MANA_REGEN_TOTAL_PERCENTAGE")) / 100) *
    (1 + sum(unit, "MP_REGEN_AMPLIFY_PERCENTAGE") / 100)
  );
}

/** `part` is 0 for the least, and 1 for the most. */
export function baseDamage(unit: Unit, part: number): number {
  const { AttackDamageMin: least, AttackDamageMax: most } = unit.base;
  return Math.round(least + part * (most - least)) + damageFromAttributes(unit) + sum(unit, "BASEATTACK_BONUSDAMAGE");
}

export function attackDamage(unit: Unit, part: number, fields: object): number {
  const base = baseDamage(unit, part) * (1 + sum(unit, "BASEDAMAGEOUTGOING_PERCENTAGE", fields) / 100);
  const total =
    (base + sum(unit, "PREATTACK_BONUS_DAMAGE", fields)) * (1 + sum(unit, "DAMAGEOUTGOING_PERCENTAGE", fields) / 100);
  return Math.max(0, highest(unit, "OVERRIDE_ATTACK_DAMAGE", fields) ?? total);
}

/** 1 is the usual speed. */
export function attackSpeed(unit: Unit): number {
  const points =
    unit.base.BaseAttackSpeed +
    fromAttribute(unit, "Agility", "AGILITY_ATTACK_SPEED") +
    sum(unit, "ATTACKSPEED_BONUS_CONSTANT");
  const most = affirms(unit, "IGNORE_ATTACKSPEED_LIMIT") ? Infinity : setting(unit.world, "SetMaximumAttackSpeed", 700);
  const limited = Math.max(
    setting(unit.world, "SetMinimumAttackSpeed", 20),
    Math.min(most, points * (1 + sum(unit, "ATTACKSPEED_PERCENTAGE") / 100)),
  );
  return highest(unit, "ATTACKSPEED_BASE_OVERRIDE") ?? limited / 100;
}

export const baseAttackTime = (unit: Unit): number =>
  highest(unit, "BASE_ATTACK_TIME_CONSTANT") ?? unit.base.AttackRate;
export const secondsPerAttack = (unit: Unit): number =>
  highest(unit, "FIXED_ATTACK_RATE") ?? baseAttackTime(unit) / attackSpeed(unit);

export function attackRange(unit: Unit): number {
  return (
    (highest(unit, "ATTACK_RANGE_BASE_OVERRIDE") ?? unit.base.AttackRange) +
    sum(unit, "ATTACK_RANGE_BONUS") +
    (highest(unit, "ATTACK_RANGE_BONUS_UNIQUE") ?? 0)
  );
}

export function moveSpeed(
  unit: Unit,
  base = highest(unit, "MOVESPEED_BASE_OVERRIDE") ?? unit.base.MovementSpeed,
): number {
  const flat = base + sum(unit, "MOVESPEED_BONUS_CONSTANT") + (highest(unit, "MOVESPEED_BONUS_UNIQUE") ?? 0);
  const percent = sum(unit, "MOVESPEED_BONUS_PERCENTAGE") + (highest(unit, "MOVESPEED_BONUS_PERCENTAGE_UNIQUE") ?? 0);
  const factor = 1 + (hasState(unit, "UNSLOWABLE") ? Math.max(0, percent) : percent) / 100;
  const most = highest(unit, "MOVESPEED_LIMIT") ?? (affirms(unit, "IGNORE_MOVESPEED_LIMIT") ? Infinity : 550);
  const speed = highest(unit, "MOVESPEED_ABSOLUTE") ?? Math.min(most, Math.max(100, flat * factor));
  return Math.max(speed, highest(unit, "MOVESPEED_ABSOLUTE_MIN") ?? 0);
}

export const evasion = (unit: Unit, fields: object): number =>
  hasState(unit, "EVADE_DISABLED") ? 0 : 1 - remainder(unit, "EVASION_CONSTANT", fields);
export const castRangeBonus = (unit: Unit, fields: object): number =>
  (highest(unit, "CAST_RANGE_BONUS", fields) ?? 0) + sum(unit, "CAST_RANGE_BONUS_STACKING", fields);
export const cooldownFactor = (unit: Unit, fields: object): number =>
  remainder(unit, "COOLDOWN_PERCENTAGE", fields) * remainder(unit, "COOLDOWN_PERCENTAGE_STACKING", fields);

export function hasUpgrade(unit: Unit, upgrade: "scepter" | "shard"): boolean {
  if (affirms(unit, upgrade === "scepter" ? "IS_SCEPTER" : "IS_SHARD")) return true;
  const name = upgrade === "scepter" ? "item_ultimate_scepter" : "item_aghanims_shard";
  return (
    unit.items.some((item) => item?.name === name && item.isEquipped) ||
    unit.modifiers.some((each) => each.name.startsWith(`modifier_${name}`))
  );
}
