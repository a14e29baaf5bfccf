import type { GameEventName } from "./names";

/** The game events that players, the states of a match and the map fire. */
export const MATCH_EVENTS = [
  "dota_match_done",
  "dota_on_hero_finish_spawn",
  "dota_player_pick_hero",
  "game_rules_state_change",
  "npc_replaced",
  "player_chat",
  "player_connect_full",
  "player_disconnect",
  "player_reconnected",
  "tree_cut",
] as const satisfies GameEventName[];
