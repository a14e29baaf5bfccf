// What sort of thing an entity is.
import { Team, UnitCapability } from "../engine/constants";
import type { EngineObject } from "../engine/world";
import type { Ability, Entity, Modifier, Player, Unit } from "./records";

const kindOf = (value: unknown) => (value as Entity | undefined)?.kind;

export const isEntity = (value: unknown): value is Entity => kindOf(value) !== undefined;
export const isUnit = (value: unknown): value is Unit => kindOf(value) === "unit";
export const isAbility = (value: unknown): value is Ability => kindOf(value) === "ability";
export const isPlayer = (value: unknown): value is Player => kindOf(value) === "player";
export const isModifier = (object: object): object is Modifier => "serial" in object;

export function present<Kind extends EngineObject>(object: Kind | undefined): Kind | undefined {
  return object?.removedAt === undefined ? object : undefined;
}

export const isBuilding = (unit: Unit): boolean => unit.apiClass === "CDOTA_BaseNPC_Building";
/** A placeholder for a map's entity takes as little part in fights. */
export const isThinker = (unit: Unit): boolean =>
  unit.classname === "npc_dota_thinker" || unit.classname === "info_target";

export const isTower = (unit: Unit): boolean => unit.classname === "npc_dota_tower";
export const isCourier = (unit: Unit): boolean => unit.apiClass === "CDOTA_Unit_Courier";
/** Its spell brings the same unit back. Dota's own KV gives its four levels that class. */
export const isSpiritBear = ({ classname, unitName }: Unit): boolean =>
  classname === "npc_dota_lone_druid_bear" || /^npc_dota_lone_druid_bear[1-4]$/.test(unitName);
export const isWard = (unit: Unit): boolean => !unit.isHero && /ward$|_ward_base/.test(unit.classname);

const OTHER_CLASSES = new Set([
  "npc_dota_base",
  "npc_dota_base_additive",
  "npc_dota_techies_mines",
  "npc_dota_unit_undying_tombstone",
  "npc_dota_tusk_frozen_sigil",
]);

/** Neither a hero, a creep, a building nor a courier. */
export const isOther = (unit: Unit): boolean =>
  unit.base.IsOther > 0 || OTHER_CLASSES.has(unit.classname) || isWard(unit);

export const isCreep = (unit: Unit): boolean =>
  !unit.isHero && !isBuilding(unit) && !isCourier(unit) && !isOther(unit) && !isThinker(unit);
export const isRealHero = (unit: Unit): boolean => unit.isHero && !unit.isIllusion;

export const isRanged = (unit: Unit): boolean => unit.base.AttackCapabilities >= UnitCapability.RANGED_ATTACK;

export const opposingTeam = (team: number): number => (team === Team.GOODGUYS ? Team.BADGUYS : Team.GOODGUYS);

/** For what a script has passed, which may be anything. */
export const unitIn = (value: unknown): Unit | undefined => (isUnit(value) ? value : undefined);
export const abilityIn = (value: unknown): Ability | undefined => (isAbility(value) ? value : undefined);
