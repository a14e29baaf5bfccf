// The properties that a client asks a modifier for.
import type { Declaration } from "./names";

/** What the HUD shows of these is the client's own result. */
const WORKED_OUT_BY_CLIENTS = new Set<Declaration>([
  "ATTACKSPEED_ABSOLUTE_MAX",
  "ATTACKSPEED_BASE_OVERRIDE",
  "ATTACKSPEED_BONUS_CONSTANT",
  "ATTACKSPEED_PERCENTAGE",
  "ATTACKSPEED_REDUCTION_PERCENTAGE",
  "ATTACK_RANGE_BONUS",
  "BASEATTACK_BONUSDAMAGE",
  "BASE_ATTACK_TIME_CONSTANT",
  "MAGICAL_RESISTANCE_BONUS",
  "MOVESPEED_ABSOLUTE",
  "MOVESPEED_ABSOLUTE_MAX",
  "MOVESPEED_ABSOLUTE_MIN",
  "MOVESPEED_BASE_OVERRIDE",
  "MOVESPEED_BONUS_CONSTANT",
  "MOVESPEED_BONUS_CONSTANT_UNIQUE",
  "MOVESPEED_BONUS_CONSTANT_UNIQUE_2",
  "MOVESPEED_BONUS_PERCENTAGE",
  "MOVESPEED_BONUS_PERCENTAGE_UNIQUE",
  "MOVESPEED_BONUS_UNIQUE",
  "MOVESPEED_BONUS_UNIQUE_2",
  "MOVESPEED_LIMIT",
  "MOVESPEED_MAX_BONUS_CONSTANT",
  "MOVESPEED_MAX_OVERRIDE",
  "MOVESPEED_MIN_OVERRIDE",
  "MOVESPEED_POST_MULTIPLIER_BONUS_CONSTANT",
  "MOVESPEED_REDUCTION_PERCENTAGE",
  "PHYSICAL_ARMOR_BONUS",
  "PREATTACK_BONUS_DAMAGE",
]);

/** Of these the server sends the total, so a client may never ask for them. */
const PERHAPS_ASKED = new Set<Declaration>([
  "HEALTH_REGEN_CONSTANT",
  "HEALTH_REGEN_PERCENTAGE",
  "HEALTH_REGEN_PERCENTAGE_UNIQUE",
  "MANA_REGEN_CONSTANT",
  "MANA_REGEN_CONSTANT_UNIQUE",
  "MANA_REGEN_TOTAL_PERCENTAGE",
]);

/** The server has no use for these. */
const TOOLTIPS = new Set<Declaration>(["TOOLTIP", "TOOLTIP2"]);

export const isWorkedOutByClients = (name: Declaration): boolean => WORKED_OUT_BY_CLIENTS.has(name);

export const isSurelyAsked = (name: Declaration): boolean => WORKED_OUT_BY_CLIENTS.has(name) || TOOLTIPS.has(name);

export const isShownInHud = (name: Declaration): boolean => isSurelyAsked(name) || PERHAPS_ASKED.has(name);
