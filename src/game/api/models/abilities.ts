import { moveToSlot, setLevel, updateIntrinsics, upgrade } from "../../abilities/ability";
import { endChannel, toggle } from "../../abilities/casting";
import {
  cooldownLeft,
  cooldownOf,
  freezeCooldown,
  goldCostOf,
  healthCostOf,
  manaCostOf,
  resourceRefusal,
  startCooldown,
  useResources,
} from "../../abilities/costs";
import {
  abilityType,
  baseValue,
  behaves,
  behaviorOf,
  castRangeOf,
  levelToUpgrade,
  maxCharges,
  maxLevel,
  specialValue,
} from "../../abilities/values";
import { setHealth, setMana } from "../../combat/healing";
import { AbilityType } from "../../engine/constants";
import { tableOf } from "../../engine/keyvalues";
import { ownState } from "../../engine/own-state";
import { goldOf } from "../../entities/gold";
import { isUnit } from "../../entities/kinds";
import type { Ability, Entity, Unit } from "../../entities/records";
import { unitsOf } from "../../entities/roster";
import { Vec } from "../../lua/geometry";
import { addModifier } from "../../modifiers/lifecycle";
import { castRangeBonus } from "../../stats/figures";
import type { AbilityKey } from "../../support/keys";
import { canLearn } from "../../units/heroes";
import { spawnThinker } from "../../units/spawning";
import { type ByFunction, type Models, each, same } from "./model";
import { castByScript } from "./orders";

const BY_LEVEL: ByFunction<AbilityKey> = {
  GetCooldown: "AbilityCooldown",
  GetManaCost: "AbilityManaCost",
  GetGoldCost: "AbilityGoldCost",
  GetHealthCost: "AbilityHealthCost",
  GetAbilityDamage: "AbilityDamage",
  GetDuration: "AbilityDuration",
  GetCastPoint: "AbilityCastPoint",
  GetChannelTime: "AbilityChannelTime",
  GetAOERadius: "AoERadius",
  GetAbilityChargeRestoreTime: "AbilityChargeRestoreTime",
  GetMaxAbilityCharges: "AbilityCharges",
  GetInitialAbilityCharges: "AbilityCharges",
  GetChannelledManaCostPerSecond: "AbilityChannelledManaCostPerSecond",
  GetChannelledHealthCostPerSecond: "AbilityChannelledHealthCostPerSecond",
  GetModifierValue: "AbilityModifierSupportValue",
  GetGoldCostForUpgrade: "AbilityUpgradeGoldCost",
};

const FLAGS: ByFunction<AbilityKey> = {
  GetAbilityDamageType: "AbilityUnitDamageType",
  GetAbilityTargetFlags: "AbilityUnitTargetFlags",
  GetAbilityTargetTeam: "AbilityUnitTargetTeam",
  GetAbilityTargetType: "AbilityUnitTargetType",
  GetBehavior: "AbilityBehavior",
};

const theftOf = ownState(() => ({ isStolen: false }));

export const abilityModels: Models<Ability> = {
  ...each(BY_LEVEL, (key) => (ability: Ability, level?: number) => baseValue(ability, key, level)),
  ...each(FLAGS, (key) => (ability: Ability) => ability.definition.flags(key)),
  GetAbilityName: ({ name }) => name,
  GetAbilityKeyValues: ({ world, definition }) => tableOf(world, world.caller, definition),
  GetAbilityType: abilityType,
  GetBehaviorInt: behaviorOf,
  GetCaster: ({ caster }) => caster,
  GetAbsOrigin: ({ caster, container, position }) => (container ?? caster)?.position ?? position,
  GetAbilityIndex: (ability) => Math.max(0, ability.caster?.abilities.indexOf(ability) ?? 0),
  SetAbilityIndex: moveToSlot,
  IsItem: ({ isItem }) => isItem,
  IsPassive: (ability) => behaves(ability, "PASSIVE"),
  IsToggle: (ability) => behaves(ability, "TOGGLE"),
  IsAttributeBonus: (ability) => abilityType(ability) === AbilityType.ATTRIBUTES,
  IsHidden: ({ isHidden }) => isHidden,
  SetHidden: (ability, isHidden: boolean) => (ability.isHidden = isHidden),
  IsActivated: ({ isActivated }) => isActivated,
  SetActivated: (ability, isActivated: boolean) => (ability.isActivated = isActivated),
  IsStolen: (ability) => theftOf(ability).isStolen,
  SetStolen: (ability, isStolen: boolean) => (theftOf(ability).isStolen = isStolen),

  GetSpecialValueFor: (ability, name: string) => (ability.level === 0 ? 0 : specialValue(ability, name)),
  GetLevelSpecialValueFor: specialValue,
  GetLevelSpecialValueNoOverride: baseValue,
  GetLevel: ({ level }) => level,
  GetMaxLevel: maxLevel,
  IsTrained: ({ level }) => level > 0,
  SetLevel: setLevel,
  UpgradeAbility: upgrade,
  GetHeroLevelRequiredToUpgrade: levelToUpgrade,
  CanAbilityBeUpgraded: (ability) => ability.caster !== undefined && canLearn(ability.caster, ability),
  RefreshIntrinsicModifier: updateIntrinsics,

  GetCastRange: (ability) => baseValue(ability, "AbilityCastRange"),
  GetCastRangeBonus: (ability) => (ability.caster ? castRangeBonus(ability.caster, { ability }) : 0),
  GetEffectiveCastRange: (ability, point: Vec, target?: Entity) => castRangeOf(ability, point, target),
  GetEffectiveCooldown: (ability, level: number) => cooldownOf(ability, level < 0 ? undefined : level),
  GetEffectiveManaCost: manaCostOf,
  GetEffectiveHealthCost: healthCostOf,
  SetOverrideCastPoint: (ability, seconds: number) => (ability.castPointOverride = seconds),
  ...same(["GetCooldownTime", "GetCooldownTimeRemaining"], cooldownLeft),
  IsCooldownReady: (ability) => cooldownLeft(ability) === 0,
  GetSharedCooldownName: ({ definition }) => definition.text("AbilitySharedCooldown") ?? "",
  StartCooldown: startCooldown,
  EndCooldown: (ability) => startCooldown(ability, 0),
  GetCurrentAbilityCharges: ({ charges }) => charges,
  SetCurrentAbilityCharges: (ability, charges: number) => (ability.charges = charges),
  RefreshCharges: (ability) => (ability.charges = maxCharges(ability)),
  IsFullyCastable: (ability) => ability.level > 0 && resourceRefusal(ability) === undefined,
  IsOwnersManaEnough: (ability) => (ability.caster?.mana ?? 0) >= manaCostOf(ability),
  IsOwnersGoldEnough: (ability) => goldOf(ability.caster?.player) >= goldCostOf(ability),
  UseResources: useResources,
  PayManaCost: (ability) => useResources(ability, true, false, false, false),
  PayHealthCost: (ability) => useResources(ability, false, true, false, false),
  PayGoldCost: (ability) => useResources(ability, false, false, true, false),
  RefundManaCost: (ability) => {
    const { caster } = ability;
    if (caster) setMana(caster, caster.mana + manaCostOf(ability));
  },
  RefundHealthCost: (ability) => {
    const { caster } = ability;
    if (caster?.isAlive) setHealth(caster, caster.health + healthCostOf(ability));
  },
  ...same(["SetFrozenCooldown", "ForceSetFrozenCooldown"], freezeCooldown),
  NumModifiersUsingAbility: (ability) => {
    const all = [...unitsOf(ability.world)].flatMap(({ modifiers }) => modifiers);
    return all.filter((modifier) => modifier.ability === ability).length;
  },

  ...same(["GetAltCastState", "ShouldAltCast"], ({ isAltCast }) => isAltCast),
  SetAltCastState: (ability, isOn: boolean) => (ability.isAltCast = isOn),
  ToggleAltCast: (ability) => (ability.isAltCast = !ability.isAltCast),
  CastAbility: (ability) => ability.caster !== undefined && castByScript(ability.caster, ability),
  GetCursorTarget: ({ caster }) => caster?.cursorTarget,
  GetCursorPosition: ({ caster }) => caster?.cursorPosition ?? new Vec(),
  GetCursorTargetingNothing: ({ caster }) => caster?.cursorTarget === undefined,
  IsInAbilityPhase: (ability) => ability.caster?.casting?.ability === ability,
  IsChanneling: (ability) => ability.caster?.channel?.ability === ability,
  GetChannelStartTime: ({ channelledAt }) => channelledAt,
  EndChannel: (ability, isInterrupted: boolean) => {
    if (ability.caster?.channel?.ability === ability) endChannel(ability.caster, isInterrupted);
  },
  GetToggleState: ({ isOn }) => isOn,
  ToggleAbility: toggle,
  GetAutoCastState: ({ isAutoCast }) => isAutoCast,
  ToggleAutoCast: (ability) => (ability.isAutoCast = !ability.isAutoCast),

  ApplyDataDrivenModifier: (ability, caster: Unit | undefined, target: unknown, name: string, keys: unknown) =>
    isUnit(target) ? addModifier(target, { caster, ability, name, keys }) : undefined,
  ApplyDataDrivenThinker: (ability, caster: Unit | undefined, position: Vec, name: string, keys: unknown) =>
    spawnThinker(ability.world, { caster, ability, name, keys }, position, caster?.team ?? 0)[1],
};
