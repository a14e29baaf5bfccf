// What protects a unit.
import { workedOut } from "../entities/observer";
import type { Unit } from "../entities/records";
import { fromAttribute } from "./attributes";
import { factor, lowest, remainder, sum, unique } from "./properties";
import { hasState } from "./states";

export function baseArmor(unit: Unit): number {
  const kept = Math.min(100, lowest(unit, "PHYSICAL_ARMOR_BASE_PERCENTAGE")) / 100;
  return (unit.base.ArmorPhysical + fromAttribute(unit, "Agility", "AGILITY_ARMOR")) * kept;
}

export function armor(unit: Unit, ignoresBase = false): number {
  const bonus =
    sum(unit, "PHYSICAL_ARMOR_BONUS") +
    unique(unit, "PHYSICAL_ARMOR_BONUS_UNIQUE") +
    unique(unit, "PHYSICAL_ARMOR_BONUS_UNIQUE_ACTIVE");
  const total = (bonus + (ignoresBase ? 0 : baseArmor(unit))) * factor(unit, "PHYSICAL_ARMOR_TOTAL_PERCENTAGE");
  const points = total + sum(unit, "PHYSICAL_ARMOR_BONUS_POST");
  return ignoresBase ? points : workedOut(unit, "armour", points);
}

/** From 0 to 1. */
export function magicResistance(unit: Unit): number {
  const own = unit.base.MagicalResistance + fromAttribute(unit, "Intelligence", "INTELLIGENCE_MAGIC_RESIST");
  const base =
    own * remainder(unit, "MAGICAL_RESISTANCE_BASE_REDUCTION") + sum(unit, "MAGICAL_RESISTANCE_DIRECT_MODIFICATION");
  let taken = (1 - base / 100) * remainder(unit, "MAGICAL_RESISTANCE_BONUS");
  taken *= remainder(unit, "MAGICAL_RESISTANCE_DECREPIFY_UNIQUE");
  taken *= 1 - unique(unit, "MAGICAL_RESISTANCE_BONUS_UNIQUE") / 100;
  if (unit.isIllusion) taken *= remainder(unit, "MAGICAL_RESISTANCE_BONUS_ILLUSIONS");
  return workedOut(unit, "magic resistance", 1 - taken);
}

export function statusResistance(unit: Unit): number {
  return 1 - remainder(unit, "STATUS_RESISTANCE_STACKING") * (1 - unique(unit, "STATUS_RESISTANCE") / 100);
}

/** From 0 to 1. */
export function evasion(unit: Unit, fields: object): number {
  if (hasState(unit, "EVADE_DISABLED")) return 0;
  const chance = 1 - remainder(unit, "EVASION_CONSTANT", fields);
  return Math.max(0, chance - Math.abs(sum(unit, "NEGATIVE_EVASION_CONSTANT", fields)) / 100);
}
