import { behaves } from "../game/abilities/values";
import type { Ability } from "../game/entities/records";

const WAYS_TO_CAST = ["NO_TARGET", "UNIT_TARGET", "POINT", "TOGGLE"] as const;

/** Whether a player can press its button. */
export function isActive(ability: Ability): boolean {
  return !behaves(ability, "PASSIVE") && WAYS_TO_CAST.some((way) => behaves(ability, way));
}
