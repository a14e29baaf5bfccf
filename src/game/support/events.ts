import { MATCH_EVENTS } from "./match-events";
import type { GameEventName, ModifierEventName } from "./names";
import type { FieldsByEvent } from "./names.generated";
import type { SupportTable } from "./table";

/** Modifier events, without MODIFIER_EVENT_. */
export const MODIFIER_EVENTS = {
  modelled: [
    "ON_ABILITY_END_CHANNEL",
    "ON_ABILITY_EXECUTED",
    "ON_ABILITY_FULLY_CAST",
    "ON_ABILITY_START",
    "ON_ATTACK",
    "ON_ATTACKED",
    "ON_ATTACK_ALLIED",
    "ON_ATTACK_CANCELLED",
    "ON_ATTACK_FAIL",
    "ON_ATTACK_FINISHED",
    "ON_ATTACK_LANDED",
    "ON_ATTACK_RECORD",
    "ON_ATTACK_RECORD_DESTROY",
    "ON_ATTACK_START",
    "ON_BUILDING_KILLED",
    "ON_DAMAGE_CALCULATED",
    "ON_DEATH",
    "ON_HEALTH_GAINED",
    "ON_HEAL_RECEIVED",
    "ON_HERO_KILLED",
    "ON_KILL",
    "ON_MANA_GAINED",
    "ON_MODEL_CHANGED",
    "ON_MODIFIER_ADDED",
    "ON_ORDER",
    "ON_PROJECTILE_DODGE",
    "ON_RESPAWN",
    "ON_SPENT_HEALTH",
    "ON_SPENT_MANA",
    "ON_STATE_CHANGED",
    "ON_TAKEDAMAGE",
    "ON_TAKEDAMAGE_KILLCREDIT",
    "ON_UNIT_MOVED",
  ],
  displayOnly: [],
} as const satisfies SupportTable<ModifierEventName>;

export type ModelledEvent = (typeof MODIFIER_EVENTS.modelled)[number];

/** The events of ListenToGameEvent. */
export const GAME_EVENTS = {
  modelled: [
    ...MATCH_EVENTS,
    "dota_ability_channel_finished",
    "dota_barracks_kill",
    "dota_buyback",
    "dota_courier_lost",
    "dota_courier_respawned",
    "dota_glyph_used",
    "dota_illusions_created",
    "dota_inventory_item_added",
    "dota_item_combined",
    "dota_item_picked_up",
    "dota_item_purchased",
    "dota_non_player_begin_cast",
    "dota_non_player_used_ability",
    "dota_npc_goal_reached",
    "dota_player_begin_cast",
    "dota_player_gained_level",
    "dota_player_killed",
    "dota_player_learned_ability",
    "dota_player_take_tower_damage",
    "dota_player_used_ability",
    "dota_team_kill_credit",
    "dota_tower_kill",
    "entity_hurt",
    "entity_killed",
    "last_hit",
    "npc_spawn_finished",
    "npc_spawned",
  ],
  displayOnly: [],
} as const satisfies SupportTable<GameEventName>;

export type FiredEvent = (typeof GAME_EVENTS.modelled)[number];

/** Fields that working addons read, though the description lacks them. */
interface UndescribedFields {
  dota_player_gained_level: "PlayerID";
}

type FieldOf<Name extends FiredEvent> =
  FieldsByEvent[Name] | (Name extends keyof UndescribedFields ? UndescribedFields[Name] : never);

export type GameEventFields<Name extends FiredEvent> = Partial<Record<FieldOf<Name>, string | number>>;
