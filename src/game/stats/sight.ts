// What a unit sees. There is no fog, so its range of vision is only a figure for scripts.
import type { Unit } from "../entities/records";
import { factor, lowest, sum, unique } from "./properties";
import { hasState } from "./states";

function withBonuses(unit: Unit, range: number, fixed: number): number {
  if (hasState(unit, "BLIND")) return 0;
  return fixed < Infinity ? fixed : Math.max(0, range * factor(unit, "BONUS_VISION_PERCENTAGE"));
}

export function dayVision(unit: Unit): number {
  const flat = unit.base.VisionDaytimeRange + sum(unit, "BONUS_DAY_VISION");
  return withBonuses(unit, flat * factor(unit, "BONUS_DAY_VISION_PERCENTAGE"), lowest(unit, "FIXED_DAY_VISION"));
}

export function nightVision(unit: Unit): number {
  const flat =
    unit.base.VisionNighttimeRange + sum(unit, "BONUS_NIGHT_VISION") + unique(unit, "BONUS_NIGHT_VISION_UNIQUE");
  return withBonuses(unit, flat, lowest(unit, "FIXED_NIGHT_VISION"));
}

/** An invisible unit is seen by its own team, and by one that has put Dota's true sight on it. */
export function isSeenBy(unit: Unit, team: number): boolean {
  if (unit.team === team || !hasState(unit, "INVISIBLE")) return true;
  if (hasState(unit, "TRUESIGHT_IMMUNE")) return false;
  return unit.modifiers.some(({ name, caster }) => name === "modifier_truesight" && caster?.team === team);
}
