// Modifier states, without MODIFIER_STATE_. A script that asks, as with IsPhased, is told of any state.
import type { StateName } from "./names";
import type { SupportTable } from "./table";

export const STATES = {
  modelled: [
    "ATTACK_IMMUNE",
    "BLOCK_DISABLED",
    "CANNOT_BE_MOTION_CONTROLLED",
    "CANNOT_MISS",
    "COMMAND_RESTRICTED",
    "DISARMED",
    "DOMINATED",
    "EVADE_DISABLED",
    "FROZEN",
    "HEXED",
    "INVISIBLE",
    "INVULNERABLE",
    "MAGIC_IMMUNE",
    "MUTED",
    "NIGHTMARED",
    "OUT_OF_GAME",
    "PASSIVES_DISABLED",
    "ROOTED",
    "SILENCED",
    "STUNNED",
    "UNSLOWABLE",
  ],
  displayOnly: [
    "FAKE_ALLY",
    "NOT_ON_MINIMAP",
    "NOT_ON_MINIMAP_FOR_ENEMIES",
    "NO_HEALTH_BAR",
    "NO_HEALTH_BAR_FOR_ENEMIES",
    "NO_HEALTH_BAR_FOR_OTHER_PLAYERS",
    "NO_TEAM_MOVE_TO",
    "NO_TEAM_SELECT",
    "UNSELECTABLE",
  ],
} as const satisfies SupportTable<StateName>;

export type ModelledState = (typeof STATES.modelled)[number];
