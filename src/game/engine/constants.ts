// The API's enums under short names.
import { dotaApi } from "../../addon/api";

export const constant = (name: string): number => dotaApi().constants[name];

function named(prefix: string): Record<string, number> {
  const members = Object.entries(dotaApi().constants).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(members.map(([name, value]) => [name.slice(prefix.length), value]));
}

export const Attribute = named("MODIFIER_ATTRIBUTE_");
export const Behavior = named("DOTA_ABILITY_BEHAVIOR_");
export const DamageFlag = named("DOTA_DAMAGE_FLAG_");
export const DamageType = named("DAMAGE_TYPE_");
export const Filter = named("UF_");
export const GoldReason = named("DOTA_ModifyGold_");
export const OrderType = named("DOTA_UNIT_ORDER_");
export const Phase = named("DOTA_GAMERULES_STATE_");
export const State = named("MODIFIER_STATE_");
export const Target = named("DOTA_UNIT_TARGET_");
export const Team = named("DOTA_TEAM_");

export const has = (flags: number, flag: number): boolean => (flags & flag) !== 0;

/** The name of a value among `members`. */
export const nameIn = (members: Record<string, number>, value: number): string | undefined =>
  Object.keys(members).find((name) => members[name] === value);
