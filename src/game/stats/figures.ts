// A unit's health, mana and casting figures, from its base, its attributes and its modifiers. docs/rules.md has the formulas.
import { invoke } from "../engine/callbacks";
import type { Unit } from "../entities/records";
import { fromAttribute, updateBonusAttributes } from "./attributes";
import { affirms, factor, remainder, sum, unique } from "./properties";

/** Tells a hero's abilities that its attributes have been worked out anew, but not of what they then change. */
export function announceStatBonus(hero: Unit): void {
  if (!hero.isHero || hero.asking.has("OnHeroCalculateStatBonus")) return;
  hero.asking.add("OnHeroCalculateStatBonus");
  for (const ability of [...hero.abilities, ...hero.items]) {
    if (ability !== undefined && ability.level > 0) invoke(ability, "OnHeroCalculateStatBonus");
  }
  hero.asking.delete("OnHeroCalculateStatBonus");
}

function maxHealthOf(unit: Unit): number {
  const heroBonus = unit.isHero ? fromAttribute(unit, "Strength", "STRENGTH_HP") + sum(unit, "HEALTH_BONUS") : 0;
  const flat = unit.base.StatusHealth + heroBonus + sum(unit, "EXTRA_HEALTH_BONUS");
  return Math.max(1, Math.floor(flat * factor(unit, "EXTRA_HEALTH_PERCENTAGE") + 1e-6));
}

function maxManaOf(unit: Unit): number {
  const heroBonus = unit.isHero
    ? fromAttribute(unit, "Intelligence", "INTELLIGENCE_MANA") + sum(unit, "MANA_BONUS")
    : 0;
  const flat = unit.base.StatusMana + heroBonus + sum(unit, "EXTRA_MANA_BONUS");
  return Math.max(0, flat * factor(unit, "EXTRA_MANA_PERCENTAGE"));
}

const shareOf = (part: number, whole: number) => (whole > 0 ? part / whole : 1);

/** Takes in a change of attributes or modifiers. Health and mana keep their share of the maximum. */
export function recalculate(unit: Unit): void {
  const hasNewBonus = unit.isHero && updateBonusAttributes(unit);
  const maxHealth = maxHealthOf(unit);
  const maxMana = maxManaOf(unit);
  if (maxHealth !== unit.maxHealth && unit.isAlive)
    unit.health = Math.max(1, shareOf(unit.health, unit.maxHealth) * maxHealth);
  if (maxMana !== unit.maxMana) unit.mana = shareOf(unit.mana, unit.maxMana) * maxMana;
  unit.maxHealth = maxHealth;
  unit.maxMana = maxMana;
  unit.isRested = false;
  if (affirms(unit, "IS_ILLUSION")) unit.isIllusion = true;
  if (hasNewBonus) announceStatBonus(unit);
}

export function healthRegen(unit: Unit): number {
  const flat =
    unit.base.StatusHealthRegen +
    fromAttribute(unit, "Strength", "STRENGTH_HP_REGEN") +
    sum(unit, "HEALTH_REGEN_CONSTANT");
  const percent = sum(unit, "HEALTH_REGEN_PERCENTAGE") + unique(unit, "HEALTH_REGEN_PERCENTAGE_UNIQUE");
  return (flat + (unit.maxHealth * percent) / 100) * factor(unit, "HP_REGEN_AMPLIFY_PERCENTAGE");
}

export function manaRegen(unit: Unit): number {
  const base =
    unit.base.StatusManaRegen +
    fromAttribute(unit, "Intelligence", "INTELLIGENCE_MANA_REGEN") +
    sum(unit, "BASE_MANA_REGEN");
  const bonus = sum(unit, "MANA_REGEN_CONSTANT") + unique(unit, "MANA_REGEN_CONSTANT_UNIQUE");
  const fromPool = (unit.maxMana * sum(unit, "MANA_REGEN_TOTAL_PERCENTAGE")) / 100;
  const amplification = sum(unit, "MP_REGEN_AMPLIFY_PERCENTAGE") + unique(unit, "MP_REGEN_AMPLIFY_PERCENTAGE_UNIQUE");
  return (base + bonus + fromPool) * Math.max(0, 1 + amplification / 100);
}

/** 0.1 is a tenth more. */
export function spellAmplification(unit: Unit, fields?: object): number {
  return (
    (sum(unit, "SPELL_AMPLIFY_PERCENTAGE", fields) + unique(unit, "SPELL_AMPLIFY_PERCENTAGE_UNIQUE", fields)) / 100
  );
}

export function castRangeBonus(unit: Unit, fields: object): number {
  return unique(unit, "CAST_RANGE_BONUS", fields) + sum(unit, "CAST_RANGE_BONUS_STACKING", fields);
}

export function cooldownFactor(unit: Unit, fields: object): number {
  return remainder(unit, "COOLDOWN_PERCENTAGE", fields) * remainder(unit, "COOLDOWN_PERCENTAGE_STACKING", fields);
}

export function hasUpgrade(unit: Unit, upgrade: "scepter" | "shard"): boolean {
  if (affirms(unit, upgrade === "scepter" ? "IS_SCEPTER" : "IS_SHARD")) return true;
  const name = upgrade === "scepter" ? "item_ultimate_scepter" : "item_aghanims_shard";
  return (
    unit.items.some((item) => item?.name === name && item.isEquipped) ||
    unit.modifiers.some((each) => each.name.startsWith(`modifier_${name}`))
  );
}
