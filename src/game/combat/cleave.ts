import { DamageFlag, DamageType, Target } from "../engine/constants";
import type { Ability, Unit } from "../entities/records";
import { affirms } from "../stats/properties";
import { searchArea } from "../stats/targets";
import { dealDamage } from "./damage";

/** A trapezoid before the attacker. */
export interface CleaveShape {
  nearRadius: number;
  farRadius: number;
  length: number;
}

/** Hits the enemies in the shape, but not the target. Gives their number. */
export function cleave(
  attacker: Unit,
  target: Unit,
  ability: Ability | undefined,
  amount: number,
  shape: CleaveShape,
): number {
  if (affirms(attacker, "SUPPRESS_CLEAVE")) return 0;
  const { nearRadius, farRadius, length } = shape;
  const start = attacker.position;
  const end = start.plus(target.position.minus(start).flat().normalized().times(length));
  const search = {
    team: attacker.team,
    teams: Target.TEAM_ENEMY,
    types: Target.HERO | Target.BASIC,
    flags: Target.FLAG_MAGIC_IMMUNE_ENEMIES,
  };
  const isInside = ({ position }: Unit) => {
    const isAhead = position.minus(start).dot(end.minus(start)) >= 0;
    const radius = nearRadius + (farRadius - nearRadius) * position.partAlong(start, end);
    return isAhead && position.distanceToSegment(start, end) <= radius;
  };
  const near = searchArea(attacker.world, { start, end, radius: Math.max(nearRadius, farRadius) }, search);
  const victims = near.filter((unit) => unit !== target && isInside(unit));
  for (const victim of victims) {
    dealDamage({
      victim,
      attacker,
      amount,
      type: DamageType.PHYSICAL,
      flags: DamageFlag.NO_SPELL_AMPLIFICATION,
      ability,
    });
  }
  return victims.length;
}
