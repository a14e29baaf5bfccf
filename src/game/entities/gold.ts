import { GoldReason } from "../engine/constants";
import { filtered } from "../engine/filters";
import type { Player, Unit } from "./records";
import { addScore } from "./score";

export const goldOf = (player: Player | undefined): number =>
  player ? player.reliableGold + player.unreliableGold : 0;

export function setGold(player: Player | undefined, gold: number, isReliable: boolean): void {
  if (player !== undefined) player[isReliable ? "reliableGold" : "unreliableGold"] = Math.max(0, Math.trunc(gold));
}

/** A loss takes unreliable gold first. Gives the change that was made. */
export function addGold(player: Player | undefined, amount: number, isReliable: boolean): number {
  if (player === undefined) return 0;
  const change = Math.max(Math.trunc(amount), -goldOf(player));
  if (change >= 0 && isReliable) player.reliableGold += change;
  else player.unreliableGold += change;
  player.reliableGold += Math.min(0, player.unreliableGold);
  player.unreliableGold = Math.max(0, player.unreliableGold);
  addScore(player, change > 0 ? "TotalEarnedGold" : "TotalGoldSpent", Math.abs(change));
  return change + 0;
}

/** Gold that the game itself gives passes the filter. */
export function awardGold(
  player: Player | undefined,
  gold: number,
  isReliable: boolean,
  reason = GoldReason.Unspecified,
  source?: Unit,
): number {
  if (player === undefined || gold === 0) return 0;
  const passed = filtered(player.world, "ModifyGold", {
    player_id_const: player.id,
    reason_const: reason,
    // The description lacks it, but Valve's own addons read it for any reason.
    source_entindex_const: source?.index ?? -1,
    reliable: Number(isReliable),
    gold,
  });
  return passed === undefined ? 0 : addGold(player, passed.gold, passed.reliable !== 0);
}
