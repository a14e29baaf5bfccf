// A unit's figures, as scripts get and set them.
import { ownState } from "../../engine/own-state";
import type { Unit } from "../../entities/records";
import { damageFromAttributes } from "../../stats/attributes";
import { armor, baseArmor, evasion, magicResistance, statusResistance } from "../../stats/defence";
import { castRangeBonus, cooldownFactor, hasUpgrade, recalculate, spellAmplification } from "../../stats/figures";
import { baseMoveSpeed, moveSpeed, moveSpeedFrom } from "../../stats/movement";
import {
  attackDamage,
  attackRange,
  attackSpeed,
  baseAttackTime,
  baseDamage,
  projectileSpeed,
  secondsPerAttack,
} from "../../stats/offence";
import { dayVision, nightVision } from "../../stats/sight";
import type { UnitFigure } from "../../support/keys";
import { type ByFunction, type Models, each } from "./model";
import { isDaytime } from "./rules";

/** Those that are as the unit's KV or a script has set them. */
const GETTERS: ByFunction<UnitFigure> = {
  GetAcquisitionRange: "AttackAcquisitionRange",
  GetAttackCapability: "AttackCapabilities",
  GetAttackAnimationPoint: "AttackAnimationPoint",
  GetCastPoint: "AttackAnimationPoint",
  GetAttackRangeBuffer: "AttackRangeBuffer",
  GetBaseAttackRange: "AttackRange",
  GetBaseHealthRegen: "StatusHealthRegen",
  GetBaseManaRegen: "StatusManaRegen",
  GetBaseMagicalResistanceValue: "MagicalResistance",
  GetBaseMaxHealth: "StatusHealth",
  GetBaseMoveSpeed: "MovementSpeed",
  GetDeathXP: "BountyXP",
  GetHullRadius: "HullRadius",
  GetPaddedCollisionRadius: "HullRadius",
  GetModelRadius: "HullRadius",
  GetMaximumGoldBounty: "BountyGoldMax",
  GetMinimumGoldBounty: "BountyGoldMin",
  GetBaseDayTimeVisionRange: "VisionDaytimeRange",
  GetBaseNightTimeVisionRange: "VisionNighttimeRange",
  GetPrimaryAttribute: "AttributePrimary",
  GetBaseStrength: "AttributeBaseStrength",
  GetBaseAgility: "AttributeBaseAgility",
  GetBaseIntellect: "AttributeBaseIntelligence",
  GetStrengthGain: "AttributeStrengthGain",
  GetAgilityGain: "AttributeAgilityGain",
  GetIntellectGain: "AttributeIntelligenceGain",
};

const SETTERS: ByFunction<UnitFigure> = {
  SetFollowRange: "FollowRange",
  SetAcquisitionRange: "AttackAcquisitionRange",
  SetAttackCapability: "AttackCapabilities",
  SetMoveCapability: "MovementCapabilities",
  SetBaseAttackTime: "AttackRate",
  SetBaseDamageMax: "AttackDamageMax",
  SetBaseDamageMin: "AttackDamageMin",
  SetBaseHealthRegen: "StatusHealthRegen",
  SetBaseManaRegen: "StatusManaRegen",
  SetBaseMagicalResistanceValue: "MagicalResistance",
  SetBaseMaxHealth: "StatusHealth",
  SetBaseMoveSpeed: "MovementSpeed",
  SetDeathXP: "BountyXP",
  SetCustomDeathXP: "BountyXP",
  SetHullRadius: "HullRadius",
  SetMaximumGoldBounty: "BountyGoldMax",
  SetMinimumGoldBounty: "BountyGoldMin",
  SetDayTimeVisionRange: "VisionDaytimeRange",
  SetNightTimeVisionRange: "VisionNighttimeRange",
  SetPhysicalArmorBaseValue: "ArmorPhysical",
  SetHasInventory: "HasInventory",
  SetPrimaryAttribute: "AttributePrimary",
  SetBaseStrength: "AttributeBaseStrength",
  SetBaseAgility: "AttributeBaseAgility",
  SetBaseIntellect: "AttributeBaseIntelligence",
};

const averagingOf = ownState(() => ({ isUnderWay: false }));

/** Working addons ask for it within a property of damage, so there it must not ask those properties again. */
function averageDamage(unit: Unit, target?: Unit): number {
  const averaging = averagingOf(unit);
  if (averaging.isUnderWay) return baseDamage(unit, 0.5);
  averaging.isUnderWay = true;
  try {
    return Math.round(attackDamage(unit, 0.5, { attacker: unit, target }));
  } finally {
    averaging.isUnderWay = false;
  }
}

export const figureModels: Models<Unit> = {
  ...each(GETTERS, (key) => (unit: Unit) => unit.base[key]),
  ...each(SETTERS, (key) => (unit: Unit, value: number) => {
    unit.base[key] = Number(value);
    recalculate(unit);
  }),
  CalculateGenericBonuses: recalculate,
  GetPhysicalArmorBaseValue: baseArmor,
  GetPhysicalArmorValue: armor,
  Script_GetMagicalArmorValue: magicResistance,
  GetStatusResistance: statusResistance,
  GetSpellAmplification: (unit) => spellAmplification(unit),
  GetEvasion: (unit) => evasion(unit, { target: unit }),
  GetCastRangeBonus: (unit) => castRangeBonus(unit, {}),
  GetCooldownReduction: (unit) => cooldownFactor(unit, {}),
  HasScepter: (unit) => hasUpgrade(unit, "scepter"),
  GetBaseDamageMin: (unit) => unit.base.AttackDamageMin + damageFromAttributes(unit),
  GetBaseDamageMax: (unit) => unit.base.AttackDamageMax + damageFromAttributes(unit),
  GetDamageMin: (unit) => baseDamage(unit, 0),
  GetDamageMax: (unit) => baseDamage(unit, 1),
  GetAttackDamage: (unit) => baseDamage(unit, unit.world.dice.next()),
  GetAverageTrueAttackDamage: averageDamage,
  GetAttackSpeed: attackSpeed,
  GetDisplayAttackSpeed: (unit) => 100 * attackSpeed(unit),
  GetIncreasedAttackSpeed: (unit) => attackSpeed(unit) - 1,
  GetSecondsPerAttack: secondsPerAttack,
  GetAttacksPerSecond: (unit) => 1 / secondsPerAttack(unit),
  GetBaseAttackTime: baseAttackTime,
  Script_GetAttackRange: attackRange,
  GetProjectileSpeed: projectileSpeed,
  GetDayTimeVisionRange: dayVision,
  GetNightTimeVisionRange: nightVision,
  GetCurrentVisionRange: (unit) => (isDaytime(unit.world) ? dayVision(unit) : nightVision(unit)),
  GetHasteFactor: (unit) => moveSpeed(unit) / (unit.base.MovementSpeed || 1),
  // Units do not collide here, so nothing is added to a hull.
  GetCollisionPadding: () => 0,
  GetIdealSpeed: (unit) => moveSpeed(unit),
  GetIdealSpeedNoSlows: (unit) => moveSpeedFrom(unit, baseMoveSpeed(unit), 0),
  GetMoveSpeedModifier: (unit, base: number) => moveSpeedFrom(unit, base),
};
