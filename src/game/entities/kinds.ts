// What sort of thing an entity is.
import { Team } from "../engine/constants";
import type { EngineObject } from "../engine/world";
import type { Ability, Entity, Player, Unit } from "./records";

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
export const opposingTeam = (team: number): number => (team === Team.GOODGUYS ? Team.BADGUYS : Team.GOODGUYS);
