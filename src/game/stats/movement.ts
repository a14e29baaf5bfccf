// How fast a unit walks, and whether it turns.
import { workedOut } from "../entities/observer";
import type { Unit } from "../entities/records";
import { face } from "../entities/space";
import { Vec } from "../lua/geometry";
import { affirms, highest, limit, remainder, sum, sumResisting, unique } from "./properties";
import { hasState } from "./states";

const SLOWEST = 100;
const FASTEST = 550;

function slowShare(unit: Unit): number {
  if (hasState(unit, "UNSLOWABLE")) return 0;
  return remainder(unit, "SLOW_RESISTANCE_STACKING") * (1 - unique(unit, "SLOW_RESISTANCE_UNIQUE") / 100);
}

function topSpeed(unit: Unit): number {
  const stated = highest(unit, "MOVESPEED_LIMIT");
  if (stated !== undefined) return stated;
  if (affirms(unit, "IGNORE_MOVESPEED_LIMIT")) return Infinity;
  return (highest(unit, "MOVESPEED_MAX_OVERRIDE") ?? FASTEST) + sum(unit, "MOVESPEED_MAX_BONUS_CONSTANT");
}

/** `slows` is the share of each slow that counts. */
export function moveSpeedFrom(unit: Unit, base: number, slows = slowShare(unit)): number {
  const uniqueBonus =
    unique(unit, "MOVESPEED_BONUS_UNIQUE") +
    unique(unit, "MOVESPEED_BONUS_UNIQUE_2") +
    unique(unit, "MOVESPEED_BONUS_CONSTANT_UNIQUE") +
    unique(unit, "MOVESPEED_BONUS_CONSTANT_UNIQUE_2");
  const flat = base + sumResisting(unit, "MOVESPEED_BONUS_CONSTANT", slows) + uniqueBonus;
  const percent =
    sumResisting(unit, "MOVESPEED_BONUS_PERCENTAGE", slows) + unique(unit, "MOVESPEED_BONUS_PERCENTAGE_UNIQUE");
  const unlimited = flat * (1 + percent / 100) + sum(unit, "MOVESPEED_POST_MULTIPLIER_BONUS_CONSTANT");
  const least = highest(unit, "MOVESPEED_MIN_OVERRIDE") ?? SLOWEST;
  const speed = highest(unit, "MOVESPEED_ABSOLUTE") ?? Math.min(topSpeed(unit), Math.max(least, unlimited));
  return Math.min(Math.max(speed, unique(unit, "MOVESPEED_ABSOLUTE_MIN")), limit(unit, "MOVESPEED_ABSOLUTE_MAX"));
}

export const baseMoveSpeed = (unit: Unit): number =>
  highest(unit, "MOVESPEED_BASE_OVERRIDE") ?? unit.base.MovementSpeed;

export const moveSpeed = (unit: Unit): number =>
  workedOut(unit, "move speed", moveSpeedFrom(unit, baseMoveSpeed(unit)));

/** As a unit turns by itself, to walk, attack or cast. */
export function turnTo(unit: Unit, point: Vec): void {
  if (!affirms(unit, "DISABLE_TURNING")) face(unit, point);
}
