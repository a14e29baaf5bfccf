// Whom an ability may target, and searches for such units.
import { Filter, Target, has } from "../engine/constants";
import type { World } from "../engine/world";
import { isBuilding, isCourier, isCreep, isRanged, isRealHero, isThinker } from "../entities/kinds";
import { type Area, observerOf } from "../entities/observer";
import type { Unit } from "../entities/records";
import { unitsNear } from "../entities/space";
import { Vec } from "../lua/geometry";
import { isSeenBy } from "./sight";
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

/** Each flag that shuts some units out, for a caster on `team`. */
const EXCLUSIONS: [flag: number, failure: number, applies: (unit: Unit, team: number) => boolean][] = [
  [Target.FLAG_RANGED_ONLY, Filter.FAIL_MELEE, (unit) => !isRanged(unit)],
  [Target.FLAG_MELEE_ONLY, Filter.FAIL_RANGED, isRanged],
  [
    Target.FLAG_NOT_MAGIC_IMMUNE_ALLIES,
    Filter.FAIL_MAGIC_IMMUNE_ALLY,
    (unit, team) => unit.team === team && isMagicImmune(unit),
  ],
  [Target.FLAG_NO_INVIS, Filter.FAIL_INVISIBLE, (unit, team) => !isSeenBy(unit, team)],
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
    if (has(flags, flag) && applies(unit, team)) return failure;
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

/** Whether states forbid the unit to aim an order at the target, though a search would find it. */
export function isUntargetableBy(target: Unit, unit: Unit): boolean {
  if (isBuilding(target) && hasState(unit, "CANNOT_TARGET_BUILDINGS")) return true;
  if (target === unit) return hasState(target, "UNTARGETABLE_SELF");
  if (target.team === unit.team) return hasState(target, "UNTARGETABLE_ALLIED");
  return (
    hasState(target, "UNTARGETABLE") ||
    hasState(target, "UNTARGETABLE_ENEMY") ||
    hasState(unit, "CANNOT_TARGET_ENEMIES")
  );
}

/** Whether its own team may attack it. */
export function isDeniable(unit: Unit): boolean {
  if (hasState(unit, "SPECIALLY_UNDENIABLE")) return false;
  if (hasState(unit, "SPECIALLY_DENIABLE")) return true;
  if (isRealHero(unit)) return false;
  return unit.health < unit.maxHealth * (isBuilding(unit) ? 0.1 : 0.5);
}

/** A search that a script or a data-driven action asks for, which an observer is told of. */
export function searchArea(world: World, area: Area, search: Search): Unit[] {
  const { start, end, radius } = area;
  const found =
    start === end ? findInRadius(world, start, radius, search) : findInLine(world, start, end, radius, search);
  observerOf(world)?.searched?.(area, found);
  return found;
}
