// The functions that a script defines and the engine calls.
import type { Declaration, FunctionOf } from "./names";
import type { ModifierGetter } from "./names.generated";
import type { SupportTable } from "./table";

type AbilityCallback = FunctionOf<"CDOTA_Ability_Lua" | "CDOTA_Item_Lua" | "CDOTA_Item">;

/** Working addons define the last three, though the description lacks them. */
type ModifierCallback =
  | FunctionOf<"CDOTA_Buff" | "CDOTA_Modifier_Lua" | "CDOTA_Modifier_Lua_Motion_Both">
  | "AddCustomTransmitterData"
  | "HandleCustomTransmitterData"
  | "GetMotionPriority";

export const ABILITY_CALLBACKS = {
  modelled: [
    "CanUnitPickUp",
    "CastFilterResult",
    "CastFilterResultLocation",
    "CastFilterResultTarget",
    "GetAbilityChargeRestoreTime",
    "GetBehavior",
    "GetCastPoint",
    "GetCastRange",
    "GetCastRangeBonus",
    "GetChannelTime",
    "GetChannelledHealthCostPerSecond",
    "GetChannelledManaCostPerSecond",
    "GetCooldown",
    "GetCustomCastError",
    "GetCustomCastErrorLocation",
    "GetCustomCastErrorTarget",
    "GetGoldCost",
    "GetHealthCost",
    "GetIntrinsicModifierName",
    "GetManaCost",
    "Init",
    "IsHiddenAbilityCastable",
    "IsMuted",
    "OnAbilityPhaseInterrupted",
    "OnAbilityPhaseStart",
    "OnChannelFinish",
    "OnChannelThink",
    "OnChargeCountChanged",
    "OnEquip",
    "OnHeroCalculateStatBonus",
    "OnHeroDiedNearby",
    "OnHeroLevelUp",
    "OnInventoryContentsChanged",
    "OnItemEquipped",
    "OnOwnerDied",
    "OnOwnerSpawned",
    "OnProjectileHit",
    "OnProjectileHitHandle",
    "OnProjectileHit_ExtraData",
    "OnProjectileThink",
    "OnProjectileThinkHandle",
    "OnProjectileThink_ExtraData",
    "OnSpellStart",
    "OnToggle",
    "OnUnequip",
    "OnUpgrade",
    "ResetToggleOnRespawn",
    "Spawn",
  ],
  displayOnly: [
    "GetAOERadius",
    "GetAbilityTextureName",
    "GetCastAnimation",
    "GetChannelAnimation",
    "GetConceptRecipientType",
    "GetCustomHudErrorMessage",
    "GetPlaybackRateOverride",
    "IsCosmetic",
    "OnAbilityPinged",
    "Precache",
    "SpeakTrigger",
  ],
} as const satisfies SupportTable<AbilityCallback>;

export const MODIFIER_CALLBACKS = {
  modelled: [
    "AddCustomTransmitterData",
    "AllowIllusionDuplicate",
    "CanParentBeAutoAttacked",
    "CheckState",
    "DeclareFunctions",
    "DestroyOnExpire",
    "GetAttributes",
    "GetAuraDuration",
    "GetAuraEntityReject",
    "GetAuraRadius",
    "GetAuraSearchFlags",
    "GetAuraSearchTeam",
    "GetAuraSearchType",
    "GetDuration",
    "GetModifierAura",
    "GetMotionPriority",
    "GetPriority",
    "HandleCustomTransmitterData",
    "IsAura",
    "IsAuraActiveOnDeath",
    "IsDebuff",
    "IsHexDebuff",
    "IsPermanent",
    "IsPurgable",
    "IsPurgeException",
    "IsStunDebuff",
    "OnCreated",
    "OnDestroy",
    "OnHorizontalMotionInterrupted",
    "OnIntervalThink",
    "OnRefresh",
    "OnRemoved",
    "OnStackCountChanged",
    "OnVerticalMotionInterrupted",
    "RemoveOnDeath",
    "UpdateHorizontalMotion",
    "UpdateVerticalMotion",
  ],
  displayOnly: [
    "GetEffectAttachType",
    "GetEffectName",
    "GetHeroEffectName",
    "GetStatusEffectName",
    "GetTexture",
    "HeroEffectPriority",
    "IsHidden",
    "ShouldUseOverheadOffset",
    "StatusEffectPriority",
  ],
} as const satisfies SupportTable<ModifierCallback>;

/** Whatever the rules may call on an object. A hook answers a property or an event under that one's own name. */
export type HookName =
  | (typeof ABILITY_CALLBACKS.modelled)[number]
  | (typeof MODIFIER_CALLBACKS.modelled)[number]
  | ModifierGetter
  | Declaration
  | "IsHidden"
  | "UpdateOnRemove"
  /** A thinker has lost its last modifier. */
  | "OnEmpty";
