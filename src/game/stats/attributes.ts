// A hero's strength, agility and intelligence, and what a point of each gives.
import { HeroAttribute } from "../engine/constants";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import type { Unit } from "../entities/records";
import { sum } from "./properties";

/** In the order of their constants. A universal hero's primary attribute comes after them. */
export const ATTRIBUTES = ["Strength", "Agility", "Intelligence"] as const;
export type AttributeName = (typeof ATTRIBUTES)[number];

/** Unless the game mode sets its own. */
const PER_POINT = {
  STRENGTH_DAMAGE: 1,
  STRENGTH_HP: 22,
  STRENGTH_HP_REGEN: 0.1,
  AGILITY_DAMAGE: 1,
  AGILITY_ARMOR: 1 / 6,
  AGILITY_ATTACK_SPEED: 1,
  INTELLIGENCE_DAMAGE: 1,
  INTELLIGENCE_MANA: 12,
  INTELLIGENCE_MANA_REGEN: 0.05,
  INTELLIGENCE_MAGIC_RESIST: 0.1,
  ALL_DAMAGE: 0.45,
};
type DerivedStat = keyof typeof PER_POINT;

const DAMAGE_STATS: DerivedStat[] = ["STRENGTH_DAMAGE", "AGILITY_DAMAGE", "INTELLIGENCE_DAMAGE", "ALL_DAMAGE"];

/** What a point gives in this game, by the constant of the derived stat. */
export const perPointOf = ownState(() => {
  const stats = Object.keys(PER_POINT) as DerivedStat[];
  return new Map(stats.map((stat) => [HeroAttribute[stat], PER_POINT[stat]]));
});

const perPoint = (world: World, stat: DerivedStat) => perPointOf(world).get(HeroAttribute[stat]) ?? 0;

const BASE_KEYS = {
  Strength: "AttributeBaseStrength",
  Agility: "AttributeBaseAgility",
  Intelligence: "AttributeBaseIntelligence",
} as const;

export function attribute(unit: Unit, name: AttributeName): number {
  return unit.isHero ? Math.max(0, unit.base[BASE_KEYS[name]] + unit.bonusAttributes[name]) : 0;
}

export function addBaseAttribute(hero: Unit, name: AttributeName, amount: number): void {
  hero.base[BASE_KEYS[name]] += amount;
}

export function fromAttribute(unit: Unit, name: AttributeName, stat: DerivedStat): number {
  return unit.isHero ? attribute(unit, name) * perPoint(unit.world, stat) : 0;
}

/** Says whether they have changed. */
export function updateBonusAttributes(hero: Unit): boolean {
  const before = hero.bonusAttributes;
  hero.bonusAttributes = {
    Strength: sum(hero, "STATS_STRENGTH_BONUS") + sum(hero, "EXTRA_STRENGTH_BONUS"),
    Agility: sum(hero, "STATS_AGILITY_BONUS"),
    Intelligence: sum(hero, "STATS_INTELLECT_BONUS"),
  };
  return ATTRIBUTES.some((name) => hero.bonusAttributes[name] !== before[name]);
}

export function primaryStat(unit: Unit): number {
  const primary = ATTRIBUTES.at(unit.base.AttributePrimary);
  if (primary !== undefined) return attribute(unit, primary);
  return attribute(unit, "Strength") + attribute(unit, "Agility") + attribute(unit, "Intelligence");
}

export function damageFromAttributes(unit: Unit): number {
  const stat = DAMAGE_STATS.at(unit.base.AttributePrimary);
  return unit.isHero && stat !== undefined ? Math.floor(primaryStat(unit) * perPoint(unit.world, stat)) : 0;
}
