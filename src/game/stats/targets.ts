// Whom an ability may target, and searches for such units.
import { Filter, Target, has } from "../engine/constants";
import type { World } from "../engine/world";
import { isBuilding, isCourier, isCreep, isRanged, isThinker } from "../entities/kinds";
import type { Unit } from "../entities/records";
import { unitsNear } from "../entities/space";
import { Vec } from "../lua/geometry";
import { hasState, isMagicImmune } from "./states";

export interface Search {
  team: number;
  teams: number;
  types: number;
  flags: number;
}

function typeFailure(unit: Unit, types: number, flags: number): number | undefined {
  const unless = (type: number, failure: number) => (has(types, type) ? undefined : failure);
  if (unit.isHero) return unless(Target.HERO, Filter.FAIL_HERO);
  if (isBuilding(unit)) return unless(Target.BUILDING, Filter.FAIL_BUILDING);
  if (isCourier(unit)) return unless(Target.COURIER, Filter.FAIL_COURIER);
  if (isThinker(unit)) return Filter.FAIL_OTHER;
  if (!isCreep(unit)) return unless(Target.OTHER, Filter.FAIL_OTHER);
  if (unit.base.ConsideredHero === 0) return unless(Target.CREEP, Filter.FAIL_CREEP);
  if (has(flags, Target.FLAG_NOT_CREEP_HERO)) return Filter.FAIL_CONSIDERED_HERO;
  return unless(Target.HERO | Target.CREEP, Filter.FAIL_CREEP);
}

/** Each flag that shuts some units out. */
const EXCLUSIONS: [flag: number, failure: number, applies: (unit: Unit, isAlly: boolean) => boolean][] = [
  [Target.FLAG_RANGED_ONLY, Filter.FAIL_MELEE, (unit) => !isRanged(unit)],
  [Target.FLAG_MELEE_ONLY, Filter.FAIL_RANGED, isRanged],
  [Target.FLAG_NOT_MAGIC_IMMUNE_ALLIES, Filter.FAIL_MAGIC_IMMUNE_ALLY, (unit, isAlly) => isAlly && isMagicImmune(unit)],
  [Target.FLAG_NO_INVIS, Filter.FAIL_INVISIBLE, (unit, isAlly) => !isAlly && hasState(unit, "INVISIBLE")],
  [Target.FLAG_NOT_ANCIENTS, Filter.FAIL_ANCIENT, (unit) => unit.base.IsAncient > 0],
  [Target.FLAG_PLAYER_CONTROLLED, Filter.FAIL_NOT_PLAYER_CONTROLLED, (unit) => unit.controller === undefined],
  [Target.FLAG_NOT_DOMINATED, Filter.FAIL_DOMINATED, (unit) => hasState(unit, "DOMINATED")],
  [Target.FLAG_NOT_SUMMONED, Filter.FAIL_SUMMONED, (unit) => unit.base.IsSummoned > 0],
  [Target.FLAG_NOT_ILLUSIONS, Filter.FAIL_ILLUSION, (unit) => unit.isIllusion],
  [Target.FLAG_NOT_ATTACK_IMMUNE, Filter.FAIL_ATTACK_IMMUNE, (unit) => hasState(unit, "ATTACK_IMMUNE")],
  [Target.FLAG_MANA_ONLY, Filter.FAIL_OTHER, (unit) => unit.maxMana === 0],
  [Target.FLAG_NOT_NIGHTMARED, Filter.FAIL_NIGHTMARED, (unit) => hasState(unit, "NIGHTMARED")],
];

/** One of the UF_ constants, for a caster on `team`. */
export function unitFilter(unit: Unit, teams: number, types: number, flags: number, team: number): number {
  const isAlly = unit.team === team;
  if (!has(teams, isAlly ? Target.TEAM_FRIENDLY : Target.TEAM_ENEMY))
    return isAlly ? Filter.FAIL_FRIENDLY : Filter.FAIL_ENEMY;
  const wrongType = typeFailure(unit, types, flags);
  if (wrongType !== undefined) return wrongType;
  if (!unit.isAlive && !has(flags, Target.FLAG_DEAD)) return Filter.FAIL_DEAD;
  if (!has(flags, Target.FLAG_OUT_OF_WORLD) && hasState(unit, "OUT_OF_GAME")) return Filter.FAIL_OUT_OF_WORLD;
  if (!has(flags, Target.FLAG_INVULNERABLE) && hasState(unit, "INVULNERABLE")) return Filter.FAIL_INVULNERABLE;
  if (!has(flags, Target.FLAG_MAGIC_IMMUNE_ENEMIES) && !isAlly && isMagicImmune(unit))
    return Filter.FAIL_MAGIC_IMMUNE_ENEMY;
  if (flags === 0) return Filter.SUCCESS;
  for (const [flag, failure, applies] of EXCLUSIONS) {
    if (has(flags, flag) && applies(unit, isAlly)) return failure;
  }
  return Filter.SUCCESS;
}

const matching = (units: Unit[], { team, teams, types, flags }: Search) =>
  units.filter((unit) => unitFilter(unit, teams, types, flags, team) === Filter.SUCCESS);

export function findInRadius(world: World, center: Vec, radius: number, search: Search): Unit[] {
  return matching(unitsNear(world, center, radius), search);
}

export function findInLine(world: World, start: Vec, end: Vec, width: number, search: Search): Unit[] {
  const near = unitsNear(world, start.lerp(end, 0.5), start.distanceTo(end) / 2 + Math.max(0, width));
  return matching(
    near.filter((unit) => unit.position.distanceToSegment(start, end) <= width),
    search,
  );
}
