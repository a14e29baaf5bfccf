// What sort of thing an entity is, and whether an ability may target it.
import { Filter, State, Target, Team, has } from "../engine/constants";
import { hasState } from "../stats/properties";
import type { Ability, EngineObject, Entity, Player, Unit } from "./records";

const kindOf = (value: unknown) => (value as Entity | undefined)?.kind;

export const isEntity = (value: unknown): value is Entity => kindOf(value) !== undefined;
export const isUnit = (value: unknown): value is Unit => kindOf(value) === "unit";
export const isAbility = (value: unknown): value is Ability => kindOf(value) === "ability";
export const isPlayer = (value: unknown): value is Player => kindOf(value) === "player";

export function present<Kind extends EngineObject>(object: Kind | undefined): Kind | undefined {
  return object?.removedAt === undefined ? object : undefined;
}

export const isBuilding = (unit: Unit): boolean => unit.apiClass === "CDOTA_BaseNPC_Building";
/** A placeholder for a map's entity takes as little part in fights. */
export const isThinker = (unit: Unit): boolean =>
  unit.classname === "npc_dota_thinker" || unit.classname === "info_target";
export const isCourier = (unit: Unit): boolean => unit.classname === "npc_dota_courier";
export const isOther = (unit: Unit): boolean => unit.base.IsOther > 0 || unit.classname.includes("ward");
export const isCreep = (unit: Unit): boolean =>
  !unit.isHero && !isBuilding(unit) && !isCourier(unit) && !isOther(unit) && !isThinker(unit);
export const isRealHero = (unit: Unit): boolean => unit.isHero && !unit.isIllusion;
export const isRanged = (unit: Unit): boolean => unit.base.AttackCapabilities >= 2;
export const isMagicImmune = (unit: Unit): boolean => hasState(unit, State.MAGIC_IMMUNE);
export const opposingTeam = (team: number): number => (team === Team.GOODGUYS ? Team.BADGUYS : Team.GOODGUYS);

function typeFailure(unit: Unit, types: number, flags: number): number | undefined {
  const unless = (type: number, failure: number) => (has(types, type) ? undefined : failure);
  if (unit.isHero) return unless(Target.HERO, Filter.FAIL_HERO);
  if (isBuilding(unit)) return unless(Target.BUILDING, Filter.FAIL_BUILDING);
  if (isCourier(unit)) return unless(Target.COURIER, Filter.FAIL_COURIER);
  if (!isCreep(unit)) return isThinker(unit) ? Filter.FAIL_OTHER : unless(Target.OTHER, Filter.FAIL_OTHER);
  if (unit.base.ConsideredHero === 0) return unless(Target.CREEP, Filter.FAIL_CREEP);
  return has(flags, Target.FLAG_NOT_CREEP_HERO)
    ? Filter.FAIL_CONSIDERED_HERO
    : unless(Target.HERO | Target.CREEP, Filter.FAIL_CREEP);
}

/** Each flag that shuts some units out. */
const EXCLUSIONS: [flag: number, failure: number, applies: (unit: Unit, isAlly: boolean) => boolean][] = [
  [Target.FLAG_RANGED_ONLY, Filter.FAIL_MELEE, (unit) => !isRanged(unit)],
  [Target.FLAG_MELEE_ONLY, Filter.FAIL_RANGED, isRanged],
  [Target.FLAG_NOT_MAGIC_IMMUNE_ALLIES, Filter.FAIL_MAGIC_IMMUNE_ALLY, (unit, isAlly) => isAlly && isMagicImmune(unit)],
  [Target.FLAG_NO_INVIS, Filter.FAIL_INVISIBLE, (unit, isAlly) => !isAlly && hasState(unit, State.INVISIBLE)],
  [Target.FLAG_NOT_ANCIENTS, Filter.FAIL_ANCIENT, (unit) => unit.base.IsAncient > 0],
  [Target.FLAG_PLAYER_CONTROLLED, Filter.FAIL_NOT_PLAYER_CONTROLLED, (unit) => unit.controller === undefined],
  [Target.FLAG_NOT_DOMINATED, Filter.FAIL_DOMINATED, (unit) => hasState(unit, State.DOMINATED)],
  [Target.FLAG_NOT_SUMMONED, Filter.FAIL_SUMMONED, (unit) => unit.base.IsSummoned > 0],
  [Target.FLAG_NOT_ILLUSIONS, Filter.FAIL_ILLUSION, (unit) => unit.isIllusion],
  [Target.FLAG_NOT_ATTACK_IMMUNE, Filter.FAIL_ATTACK_IMMUNE, (unit) => hasState(unit, State.ATTACK_IMMUNE)],
  [Target.FLAG_MANA_ONLY, Filter.FAIL_OTHER, (unit) => unit.maxMana === 0],
  [Target.FLAG_NOT_NIGHTMARED, Filter.FAIL_NIGHTMARED, (unit) => hasState(unit, State.NIGHTMARED)],
];

/** One of the UF_ constants, for a caster on `team`. */
export function unitFilter(unit: Unit, teams: number, types: number, flags: number, team: number): number {
  const isAlly = unit.team === team;
  if (!has(teams, isAlly ? Target.TEAM_FRIENDLY : Target.TEAM_ENEMY))
    return isAlly ? Filter.FAIL_FRIENDLY : Filter.FAIL_ENEMY;
  const wrongType = typeFailure(unit, types, flags);
  if (wrongType !== undefined) return wrongType;
  if (!unit.isAlive && !has(flags, Target.FLAG_DEAD)) return Filter.FAIL_DEAD;
  if (!has(flags, Target.FLAG_OUT_OF_WORLD) && hasState(unit, State.OUT_OF_GAME)) return Filter.FAIL_OUT_OF_WORLD;
  if (!has(flags, Target.FLAG_INVULNERABLE) && hasState(unit, State.INVULNERABLE)) return Filter.FAIL_INVULNERABLE;
  if (!has(flags, Target.FLAG_MAGIC_IMMUNE_ENEMIES) && !isAlly && isMagicImmune(unit))
    return Filter.FAIL_MAGIC_IMMUNE_ENEMY;
  return (
    (flags === 0
      ? undefined
      : EXCLUSIONS.find(([flag, , applies]) => has(flags, flag) && applies(unit, isAlly)))?.[1] ?? Filter.SUCCESS
  );
}
