// Health and mana that are given, set or regenerated.
import { TICKS_A_SECOND } from "../engine/clock";
import { filtered } from "../engine/filters";
import { observerOf } from "../entities/observer";
import type { Ability, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { emit } from "../modifiers/events";
import { healthRegen, manaRegen } from "../stats/figures";
import { affirms, factor } from "../stats/properties";
import { kill } from "./death";

export interface Healing {
  ability?: Ability;
  /** The ability's caster by default. */
  healer?: Unit;
  lifesteal?: "attack" | "spell";
  isAmplified?: boolean;
}

function amplification(unit: Unit, healer: Unit | undefined, lifesteal: Healing["lifesteal"]): number {
  if (lifesteal === "attack") return factor(unit, "LIFESTEAL_AMPLIFY_PERCENTAGE");
  if (lifesteal === "spell") return factor(unit, "SPELL_LIFESTEAL_AMPLIFY_PERCENTAGE");
  const given = healer === undefined ? 1 : factor(healer, "HEAL_AMPLIFY_PERCENTAGE_SOURCE");
  return given * factor(unit, "HEAL_AMPLIFY_PERCENTAGE_TARGET");
}

export function heal(unit: Unit, amount: number, healing: Healing = {}): void {
  const { world } = unit;
  const { ability, healer = ability?.caster, lifesteal, isAmplified = true } = healing;
  if (!unit.isAlive || !(amount > 0) || affirms(unit, "DISABLE_HEALING")) return;
  const passed = filtered(world, "Healing", {
    entindex_target_const: unit.index,
    entindex_inflictor_const: ability?.index,
    entindex_healer_const: healer?.index,
    heal: isAmplified ? amount * amplification(unit, healer, lifesteal) : amount,
  });
  const gain = Math.max(0, Math.min(passed?.heal ?? 0, unit.maxHealth - unit.health));
  unit.health += gain;
  addScore(healer?.player, "Healing", gain);
  observerOf(world)?.healed?.(unit, gain, healer, ability);
  emit(world, "ON_HEAL_RECEIVED", { unit, gain, inflictor: ability });
  emit(world, "ON_HEALTH_GAINED", { unit, gain, inflictor: ability });
}

export function setMana(unit: Unit, mana: number): void {
  unit.mana = Math.max(0, Math.min(mana, unit.maxMana)) || 0;
}

export function giveMana(unit: Unit, amount: number): void {
  if (amount > 0 && affirms(unit, "DISABLE_MANA_GAIN")) return;
  const before = unit.mana;
  setMana(unit, before + amount);
  if (unit.mana > before) emit(unit.world, "ON_MANA_GAINED", { unit, gain: unit.mana - before });
}

export function setHealth(unit: Unit, health: number): void {
  if (!(health >= 1)) kill(unit);
  else if (unit.isAlive) unit.health = Math.min(Math.trunc(health), unit.maxHealth);
}

const isFull = (unit: Unit) => unit.health >= unit.maxHealth && unit.mana >= unit.maxMana;

export function regenerate(unit: Unit, seconds: number): void {
  if (!unit.isAlive) return;
  // Most units are full most of the time. Their modifiers are then asked once a second, in case one starts to drain.
  if (unit.isRested && isFull(unit) && unit.world.gameClock.ticks % TICKS_A_SECOND !== 0) return;
  const health = healthRegen(unit) * seconds;
  if (health < 0 || (health > 0 && !affirms(unit, "DISABLE_HEALING"))) {
    unit.health = Math.max(1, Math.min(unit.maxHealth, unit.health + health));
  }
  const mana = unit.maxMana > 0 ? manaRegen(unit) * seconds : 0;
  if (mana < 0 || (mana > 0 && !affirms(unit, "DISABLE_MANA_GAIN"))) setMana(unit, unit.mana + mana);
  unit.isRested = health >= 0 && mana >= 0;
}
