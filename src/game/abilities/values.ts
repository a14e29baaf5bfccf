// An ability's figures: from its KV, its script, and its owner's talents and modifiers.
import { atLevel, specialsOf } from "../../addon/values";
import { defines, invoke } from "../engine/callbacks";
import { AbilityType, Behavior, has } from "../engine/constants";
import { filtered } from "../engine/filters";
import type { Ability, Entity, Unit } from "../entities/records";
import type { Vec } from "../lua/geometry";
import { isSet, toNumber } from "../lua/values";
import { castRangeBonus, hasUpgrade } from "../stats/figures";
import { factor, remainder } from "../stats/properties";
import type { ModelledBehavior } from "../support/behaviors";
import type { HookName } from "../support/callbacks";
import type { AbilityKey } from "../support/keys";

const levelOr = (ability: Ability, level: number | undefined) =>
  level === undefined || level < 0 ? ability.level - 1 : level;

function hasBonus(caster: Unit, name: string): boolean {
  if (name === "special_bonus_scepter") return hasUpgrade(caster, "scepter");
  if (name === "special_bonus_shard") return hasUpgrade(caster, "shard");
  return caster.abilities.some((talent) => talent?.name === name && talent.level > 0);
}

/** "+20" and "20" add, "+20%" adds a share, "x2" multiplies, and "=20" replaces. */
function withBonus(value: number, change: string, level: number): number {
  const amount = atLevel(change.replace(/[=x%]/g, ""), level);
  if (change.startsWith("=")) return amount;
  if (change.startsWith("x")) return value * amount;
  return change.includes("%") ? value * (1 + amount / 100) : value + amount;
}

/** `level` counts from 0; below that it is the ability's own. Keys such as AbilityCooldown count as values too. */
export function baseValue(ability: Ability, name: string, level?: number): number {
  const { definition, caster } = ability;
  const at = levelOr(ability, level);
  const special = specialsOf(definition).get(name.toLowerCase());
  let value = atLevel(special?.levels ?? definition.text(name as AbilityKey) ?? "0", at);
  for (const [bonus, change] of special?.bonuses ?? []) {
    if (caster && hasBonus(caster, bonus)) value = withBonus(value, change, at);
  }
  return value;
}

export function specialValue(ability: Ability, name: string, level?: number): number {
  const { caster, world } = ability;
  let value = baseValue(ability, name, level);
  if (caster === undefined || caster.asking.has(name)) return value;
  caster.asking.add(name);
  const fields = { ability, ability_special_value: name, ability_special_level: levelOr(ability, level) };
  for (const modifier of caster.providers.get("OVERRIDE_ABILITY_SPECIAL") ?? []) {
    if (!isSet(invoke(modifier, "GetModifierOverrideAbilitySpecial", fields))) continue;
    value = toNumber(invoke(modifier, "GetModifierOverrideAbilitySpecialValue", fields));
  }
  const tuning = {
    entindex_caster_const: caster.index,
    entindex_ability_const: ability.index,
    value_name_const: name,
    value,
  };
  value = filtered(world, "AbilityTuningValue", tuning)?.value ?? value;
  caster.asking.delete(name);
  return value;
}

/** The script's answer where it has the function, else the KV's. */
export function figure(ability: Ability, callback: HookName, key: AbilityKey, ...values: unknown[]): number {
  return defines(ability, callback) ? toNumber(invoke(ability, callback, ...values)) : baseValue(ability, key);
}

export function behaviorOf(ability: Ability): number {
  return defines(ability, "GetBehavior")
    ? toNumber(invoke(ability, "GetBehavior"))
    : ability.definition.flags("AbilityBehavior");
}

export function behaves(ability: Ability, behavior: ModelledBehavior): boolean {
  if (Behavior[behavior] !== 0) return has(behaviorOf(ability), Behavior[behavior]);
  // The behaviours past the 32nd bit are 0 to scripts, so only KV can give them.
  const names = ability.definition.text("AbilityBehavior")?.split(/[\s|]+/) ?? [];
  return names.includes(`DOTA_ABILITY_BEHAVIOR_${behavior}`);
}

type Defined = Pick<Ability, "definition" | "name" | "isItem">;

export function abilityType({ name, definition }: Defined): number {
  const usual = name.startsWith("special_bonus") ? AbilityType.ATTRIBUTES : AbilityType.BASIC;
  return definition.flags("AbilityType", usual);
}

export function maxLevel(ability: Defined): number {
  const { definition, isItem } = ability;
  const stated = (isItem ? definition.number("MaxUpgradeLevel") : 0) || definition.number("MaxLevel");
  if (stated !== 0) return stated;
  const type = abilityType(ability);
  if (isItem || type === AbilityType.ATTRIBUTES) return 1;
  return type === AbilityType.ULTIMATE ? 3 : 4;
}

export function levelToUpgrade(ability: Ability): number {
  const isUltimate = abilityType(ability) === AbilityType.ULTIMATE;
  const { definition, level } = ability;
  return (
    definition.number("RequiredLevel", isUltimate ? 6 : 1) +
    level * definition.number("LevelsBetweenUpgrades", isUltimate ? 6 : 2)
  );
}

export const channelTimeOf = (ability: Ability): number => figure(ability, "GetChannelTime", "AbilityChannelTime");

export function castPointOf(ability: Ability): number {
  const base = ability.castPointOverride ?? figure(ability, "GetCastPoint", "AbilityCastPoint");
  return ability.caster ? base * remainder(ability.caster, "CASTTIME_PERCENTAGE", { ability }) : base;
}

/** 0 is anywhere. */
export function castRangeOf(ability: Ability, point: Vec, target: Entity | undefined): number {
  const { caster } = ability;
  const base = figure(ability, "GetCastRange", "AbilityCastRange", point, target);
  if (base <= 0 || caster === undefined) return Math.max(0, base);
  const fields = { ability, target };
  const bonus = defines(ability, "GetCastRangeBonus")
    ? toNumber(invoke(ability, "GetCastRangeBonus", target, 0))
    : castRangeBonus(caster, fields);
  return (base + bonus) * factor(caster, "CAST_RANGE_BONUS_PERCENTAGE", fields);
}

export const maxCharges = (ability: Ability): number => baseValue(ability, "AbilityCharges");
