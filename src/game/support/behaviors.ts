// Ability behaviours, without DOTA_ABILITY_BEHAVIOR_.
import type { BehaviorName } from "./names";
import type { SupportTable } from "./table";

export const BEHAVIORS = {
  modelled: [
    "ATTACK",
    "AUTOCAST",
    "CHANNELLED",
    "HIDDEN",
    "IGNORE_PSEUDO_QUEUE",
    "IMMEDIATE",
    "NO_TARGET",
    "PASSIVE",
    "POINT",
    "ROOT_DISABLES",
    "TOGGLE",
    "UNIT_TARGET",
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
