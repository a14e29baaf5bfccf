// What a script gets from a callback that it has not defined, or through `BaseClass`.
import { baseTargetFilter } from "../../abilities/cast-checks";
import { Filter } from "../../engine/constants";
import { isUnit } from "../../entities/kinds";
import type { Ability } from "../../entities/records";
import type { HookName } from "../../support/callbacks";
import type { FunctionName } from "../../support/names";
import { type Models, same } from "./model";

/** A data-driven ability runs its event. */
const EVENTS: (FunctionName & HookName)[] = [
  "OnAbilityPhaseInterrupted",
  "OnChannelFinish",
  "OnChannelThink",
  "OnHeroLevelUp",
  "OnInventoryContentsChanged",
  "OnItemEquipped",
  "OnOwnerDied",
  "OnOwnerSpawned",
  "OnProjectileHit",
  "OnProjectileHit_ExtraData",
  "OnProjectileHitHandle",
  "OnProjectileThink",
  "OnProjectileThink_ExtraData",
  "OnProjectileThinkHandle",
  "OnSpellStart",
  "OnToggle",
  "OnUpgrade",
  "OnEquip",
  "OnUnequip",
];

export const callbackDefaults: Models<Ability> = {
  ...Object.fromEntries(
    EVENTS.map((name) => [name, (ability: Ability, ...given: never[]) => ability.hooks?.[name]?.(...given)]),
  ),
  ...same(
    [
      "OnAbilityUpgrade",
      "OnChargeCountChanged",
      "OnHeroCalculateStatBonus",
      "OnHeroDiedNearby",
      "OnStolen",
      "OnUnStolen",
      "Think",
    ],
    () => undefined,
  ),
  ...same(
    [
      "OnAbilityPhaseStart",
      "IsRefreshable",
      "IsStealable",
      "ProcsMagicStick",
      "RequiresFacing",
      "ResetToggleOnRespawn",
      "ShouldUseResources",
      "CanUnitPickUp",
    ],
    () => true,
  ),
  ...same(
    [
      "IsHiddenAsSecondaryAbility",
      "IsHiddenWhenStolen",
      "IsHiddenAbilityCastable",
      "PiercesDebuffImmunity",
      "OtherAbilitiesAlwaysInterruptChanneling",
      "IsMuted",
    ],
    () => false,
  ),
  ...same(
    ["GetCustomCastError", "GetCustomCastErrorLocation", "GetCustomCastErrorTarget", "GetCustomHudErrorMessage"],
    () => "",
  ),
  ...same(["GetAssociatedPrimaryAbilities", "GetAssociatedSecondaryAbilities", "GetCloneSource"], () => undefined),
  ...same(["CastFilterResult", "CastFilterResultLocation"], () => Filter.SUCCESS),
  CastFilterResultTarget: (ability, target: unknown) =>
    isUnit(target) ? baseTargetFilter(ability, target) : Filter.FAIL_OTHER,
  GetIntrinsicModifierName: ({ intrinsics }) => intrinsics.at(0)?.name,
};
