// The values that a key can have, where they are few.
import { constantsLike } from "./constants";

/** A list, or a pattern for the names of constants. */
type Choices = string[] | RegExp;

const TARGETS = ["CASTER", "TARGET", "POINT", "ATTACKER", "UNIT", "PROJECTILE"];
const ATTACHMENTS = ["follow_origin", "follow_overhead", "attach_hitloc", "start_at_customorigin", "world_origin"];
const ABILITY_CLASSES = ["ability_lua", "ability_datadriven", "item_lua", "item_datadriven"];
const UNIT_CLASSES = [
  "npc_dota_creature",
  "npc_dota_creep",
  "npc_dota_creep_neutral",
  "npc_dota_building",
  "npc_dota_tower",
];
const DECLARATIONS = [
  "DECLARE_PURCHASES_TO_TEAMMATES",
  "DECLARE_PURCHASES_IN_SPEECH",
  "DECLARE_PURCHASES_TO_SPECTATORS",
];

const BY_KEY: [key: RegExp, choices: Choices][] = [
  [/^AbilityBehavior$/i, /^DOTA_ABILITY_BEHAVIOR_/],
  [/^AbilityType$/i, /^DOTA_ABILITY_TYPE_/],
  [/^(AbilityUnitTargetTeam|(Aura_|Target)?Teams)$/i, /^DOTA_UNIT_TARGET_TEAM_/],
  [/^(AbilityUnitTargetType|(Aura_|Target|Exclude)?Types)$/i, /^DOTA_UNIT_TARGET_(?!TEAM|FLAG)/],
  [/^(AbilityUnitTargetFlags|(Aura_|Target|Exclude)?Flags)$/i, /^DOTA_UNIT_TARGET_FLAG_/],
  [/^(AbilityUnitDamageType|Type|DamageTypeTooltip)$/i, /^DAMAGE_TYPE_/],
  [/^SpellImmunityType$/i, /^SPELL_IMMUNITY_/],
  [/^SpellDispellableType$/i, /^SPELL_DISPELLABLE_/],
  [/^(AbilityCast|AbilityChannel|Override)Animation$/i, /^ACT_DOTA_/],
  [/^ItemShareability$/i, /^ITEM_\w+_SHAREABLE/],
  [/^ItemDisassembleRule$/i, ["DOTA_ITEM_DISASSEMBLE_ALWAYS", "DOTA_ITEM_DISASSEMBLE_NEVER"]],
  [/^ItemDeclarations$/i, DECLARATIONS],
  [/^ItemQuality$/i, ["consumable", "component", "secret_shop", "common", "rare", "epic", "artifact"]],
  [/^var_type$/i, ["FIELD_INTEGER", "FIELD_FLOAT"]],
  [/^LinkedSpecialBonusOperation$/i, ["SPECIAL_BONUS_ADD", "SPECIAL_BONUS_SUBTRACT", "SPECIAL_BONUS_MULTIPLY"]],
  [/^Attributes$/i, /^MODIFIER_ATTRIBUTE_/],
  [/^Priority$/i, /^MODIFIER_PRIORITY_/],
  [/^MODIFIER_STATE_/i, /^MODIFIER_STATE_VALUE_/],
  [/^(Target|Center)$/i, TARGETS],
  [/^EffectAttachType$/i, ATTACHMENTS],
  [/^AttackCapabilities$/i, /^DOTA_UNIT_CAP_\w+_ATTACK/],
  [/^MovementCapabilities$/i, /^DOTA_UNIT_CAP_MOVE_/],
  [/^AttributePrimary$/i, /^DOTA_ATTRIBUTE_(STRENGTH|AGILITY|INTELLECT|ALL)$/],
  [/^BoundsHullName$/i, /^DOTA_HULL_SIZE_/],
  [/^TeamName$/i, /^DOTA_TEAM_(GOODGUYS|BADGUYS|NEUTRALS|NOTEAM|CUSTOM_\d+)$/],
  [/^UnitRelationshipClass$/i, /^DOTA_NPC_UNIT_RELATIONSHIP_TYPE_/],
];

export function choicesFor(key: string, isOfUnit: boolean): string[] {
  if (/^BaseClass$/i.test(key)) return isOfUnit ? UNIT_CLASSES : ABILITY_CLASSES;
  const choices = BY_KEY.find(([pattern]) => pattern.test(key))?.[1] ?? [];
  return Array.isArray(choices) ? choices : constantsLike(choices);
}
