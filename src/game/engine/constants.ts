// The API's enums under short names.
import { dotaApi } from "../../addon/api";
import type { ConstantsAfter } from "../support/names";

function named<Prefix extends string>(prefix: Prefix): Record<ConstantsAfter<Prefix>, number> {
  const members = Object.entries(dotaApi().constants).filter(([name]) => name.startsWith(prefix));
  const shortened = members.map(([name, value]) => [name.slice(prefix.length), value]);
  return Object.fromEntries(shortened) as Record<ConstantsAfter<Prefix>, number>;
}

export const AbilityType = named("ABILITY_TYPE_");
export const AttackFailure = named("DOTA_ATTACK_RECORD_FAIL_");
export const Attribute = named("MODIFIER_ATTRIBUTE_");
export const Behavior = named("DOTA_ABILITY_BEHAVIOR_");
export const BuffRemoval = named("DOTA_BUFF_REMOVE_");
export const ConnectionState = named("DOTA_CONNECTION_STATE_");
export const DamageCategory = named("DOTA_DAMAGE_CATEGORY_");
export const DamageFlag = named("DOTA_DAMAGE_FLAG_");
export const DamageType = named("DAMAGE_TYPE_");
export const ExperienceReason = named("DOTA_ModifyXP_");
export const Filter = named("UF_");
export const FindOrder = named("FIND_");
export const GoldReason = named("DOTA_ModifyGold_");
export const HeroAttribute = named("DOTA_ATTRIBUTE_");
export const MotionType = named("LUA_MODIFIER_MOTION_");
export const OrderType = named("DOTA_UNIT_ORDER_");
export const Phase = named("DOTA_GAMERULES_STATE_");
export const State = named("MODIFIER_STATE_");
export const Target = named("DOTA_UNIT_TARGET_");
export const Team = named("DOTA_TEAM_");
export const UnitCapability = named("DOTA_UNIT_CAP_");

export const has = (flags: number, flag: number): boolean => (flags & flag) !== 0;

/** The name of a value among `members`. */
export function nameIn<Name extends string>(members: Record<Name, number>, value: number): Name | undefined {
  return (Object.keys(members) as Name[]).find((name) => members[name] === value);
}

/** The value among `members` of a name that comes from outside. */
export function valueIn(members: Record<string, number>, name: string): number | undefined {
  return Object.hasOwn(members, name) ? members[name] : undefined;
}
