// Ability behaviours, without DOTA_ABILITY_BEHAVIOR_.
import type { BehaviorName } from "./names";
import type { SupportTable } from "./table";

export const BEHAVIORS = {
  modelled: [
    "AFFECTED_BY_MUTE",
    "ALT_CASTABLE",
    "ATTACK",
    "AUTOCAST",
    "CAN_SELF_CAST",
    "CHANNELLED",
    "DONT_CANCEL_CHANNEL",
    "DONT_CANCEL_MOVEMENT",
    "DONT_RESUME_ATTACK",
    "DONT_RESUME_MOVEMENT",
    "HIDDEN",
    "IGNORE_CHANNEL",
    "IGNORE_INVISIBLE",
    "IGNORE_MUTED",
    "IGNORE_PSEUDO_QUEUE",
    "IGNORE_SILENCE",
    "IMMEDIATE",
    "NOT_LEARNABLE",
    "NO_TARGET",
    "OPTIONAL_NO_TARGET",
    "OPTIONAL_POINT",
    "OPTIONAL_UNIT_TARGET",
    "PASSIVE",
    "POINT",
    "ROOT_DISABLES",
    "TOGGLE",
    "UNIT_TARGET",
    "UNRESTRICTED",
    "VECTOR_TARGETING",
  ],
  displayOnly: [
    "AOE",
    "AURA",
    "DIRECTIONAL",
    "DONT_ALERT_TARGET",
    "FORCE_KEYBIND",
    "FORCE_NO_INNATE_UI",
    "IGNORE_BACKSWING",
    "INNATE_UI",
    "ITEM",
    "NONE",
    "NORMAL_WHEN_STOLEN",
    "SHOW_IN_GUIDES",
    "SKIP_FOR_KEYBINDS",
  ],
} as const satisfies SupportTable<BehaviorName>;

export type ModelledBehavior = (typeof BEHAVIORS.modelled)[number];
