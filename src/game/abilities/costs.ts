// What an ability costs: mana, health, gold, its cooldown and its charges.
import { defines, invoke } from "../engine/callbacks";
import { addGold, goldOf } from "../entities/gold";
import { observerOf } from "../entities/observer";
import type { Ability, Unit } from "../entities/records";
import { toNumber } from "../lua/values";
import { emit } from "../modifiers/events";
import { cooldownFactor } from "../stats/figures";
import { remainder, sum } from "../stats/properties";
import { itemFlag } from "./item-details";
import { baseValue, figure, maxCharges } from "./values";

export function cooldownOf(ability: Ability, level = ability.level - 1): number {
  const { caster } = ability;
  const base = defines(ability, "GetCooldown")
    ? toNumber(invoke(ability, "GetCooldown", level))
    : baseValue(ability, "AbilityCooldown", level);
  if (caster === undefined) return base;
  const reduced = Math.max(0, base - sum(caster, "COOLDOWN_REDUCTION_CONSTANT", { ability }));
  return reduced * cooldownFactor(caster, { ability, unit: caster });
}

export function cooldownLeft({ frozenCooldown, readyAt, world }: Ability): number {
  return frozenCooldown ?? Math.max(0, Math.round((readyAt - world.gameClock.time) * 1e6) / 1e6);
}

export function manaCostOf(ability: Ability): number {
  const { caster } = ability;
  const base = figure(ability, "GetManaCost", "AbilityManaCost", ability.level - 1);
  if (caster === undefined) return base;
  const fields = { ability, unit: caster };
  const reduced = Math.max(Math.min(0, base), base - sum(caster, "MANACOST_REDUCTION_CONSTANT", fields));
  return (
    reduced *
    remainder(caster, "MANACOST_PERCENTAGE", fields) *
    remainder(caster, "MANACOST_PERCENTAGE_STACKING", fields)
  );
}

export const goldCostOf = (ability: Ability): number =>
  figure(ability, "GetGoldCost", "AbilityGoldCost", ability.level - 1);
export const healthCostOf = (ability: Ability): number =>
  figure(ability, "GetHealthCost", "AbilityHealthCost", ability.level - 1);

/** Why the caster cannot pay for it now, if it cannot. */
export function resourceRefusal(ability: Ability): string | undefined {
  const { caster } = ability;
  if (cooldownLeft(ability) > 0 || (maxCharges(ability) > 0 && ability.charges < 1)) return "it is on cooldown";
  if (ability.isItem && ability.itemCharges < 1 && itemFlag(ability, "ItemRequiresCharges")) return "it has no charges";
  if ((caster?.mana ?? 0) < manaCostOf(ability)) return "there is not enough mana";
  return caster?.player && goldOf(caster.player) < goldCostOf(ability) ? "there is not enough gold" : undefined;
}

export function spendMana(unit: Unit, cost: number, ability: Ability | undefined): void {
  unit.mana = Math.max(0, Math.min(unit.maxMana, unit.mana - cost));
  if (cost > 0 && ability !== undefined) emit(unit.world, "ON_SPENT_MANA", { unit, ability, cost });
}

/** A cost never kills. */
export function spendHealth(unit: Unit, cost: number, ability: Ability): void {
  if (!unit.isAlive || !(cost > 0)) return;
  unit.health = Math.max(1, unit.health - cost);
  emit(unit.world, "ON_SPENT_HEALTH", { unit, ability, cost });
}

export function startCooldown(ability: Ability, seconds: number): void {
  const readyAt = ability.world.gameClock.time + seconds;
  ability.readyAt = readyAt;
  if (ability.frozenCooldown !== undefined) ability.frozenCooldown = seconds;
  const shared = ability.definition.text("AbilitySharedCooldown");
  if (!shared) return;
  for (const item of ability.caster?.items ?? []) {
    if (item?.definition.text("AbilitySharedCooldown") === shared) item.readyAt = readyAt;
  }
}

export function freezeCooldown(ability: Ability, isFrozen: boolean): void {
  const left = cooldownLeft(ability);
  ability.frozenCooldown = isFrozen ? left : undefined;
  ability.readyAt = ability.world.gameClock.time + left;
}

function restoreCharges(ability: Ability): void {
  if (ability.recharge !== undefined || ability.charges >= maxCharges(ability)) return;
  const seconds = figure(ability, "GetAbilityChargeRestoreTime", "AbilityChargeRestoreTime", ability.level - 1);
  ability.recharge = ability.world.gameClock.after(seconds, () => {
    ability.recharge = undefined;
    ability.charges = Math.min(ability.charges + 1, maxCharges(ability));
    restoreCharges(ability);
  });
}

export function useResources(ability: Ability, mana: boolean, health: boolean, gold: boolean, cooldown: boolean): void {
  const { caster, world } = ability;
  if (caster === undefined) return;
  const manaCost = mana ? manaCostOf(ability) : 0;
  spendMana(caster, manaCost, ability);
  if (health) spendHealth(caster, healthCostOf(ability), ability);
  if (gold) addGold(caster.player, -goldCostOf(ability), false);
  const seconds = cooldown ? cooldownOf(ability) : 0;
  observerOf(world)?.paid?.(ability, manaCost, seconds);
  if (!cooldown) return;
  startCooldown(ability, seconds);
  ability.charges = Math.max(0, ability.charges - 1);
  restoreCharges(ability);
}

export function payInFull(ability: Ability): void {
  useResources(ability, true, true, true, true);
}
