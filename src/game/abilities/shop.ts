// Buying and selling items.
import { GoldReason } from "../engine/constants";
import { fire } from "../engine/events";
import { addGold, awardGold, goldOf } from "../entities/gold";
import type { Ability, Player, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { costOf, detailsOf } from "./item-details";
import { combineWith, newItem, receiveItem, removeItem } from "./items";
import { partsOf } from "./recipes";

const FULL_REFUND_SECONDS = 10;

/** Gives the reason if it is not sold to the unit. */
export function buyItem(unit: Unit, name: string): string | undefined {
  const { world, player } = unit;
  const definition = world.addon.ability(name);
  if (player === undefined || definition === undefined || definition.number("ItemPurchasable", 1) === 0)
    return "it is not for sale";
  const itemcost = definition.number("ItemCost");
  if (goldOf(player) < itemcost) return "there is not enough gold";
  const item = newItem(world, name, unit);
  if (item === undefined) return "it is not for sale";
  addGold(player, -itemcost, false);
  addScore(player, "GoldSpentOnItems", itemcost);
  addScore(player, "NumItemsPurchased");
  if (definition.text("ItemQuality") === "consumable") addScore(player, "NumConsumablesPurchased");
  const held = receiveItem(unit, item);
  fire(world, "dota_item_purchased", { PlayerID: player.id, itemname: name, itemcost });
  combineWith(unit, held);
  return undefined;
}

export function isJustBought(item: Ability): boolean {
  return item.world.gameClock.time - detailsOf(item).purchasedAt <= FULL_REFUND_SECONDS;
}

export function sellItem(unit: Unit, item: Ability): void {
  awardGold(unit.player, costOf(item) / (isJustBought(item) ? 1 : 2), false, GoldReason.SellItem);
  removeItem(item);
}

export function netWorthOf(player: Player): number {
  let worth = goldOf(player);
  for (const item of player.hero?.items ?? []) if (item !== undefined) worth += costOf(item);
  return worth;
}

export function canDisassemble(item: Ability): boolean {
  const rule = item.definition.text("ItemDisassembleRule");
  if (rule === "DOTA_ITEM_DISASSEMBLE_NEVER" || partsOf(item).length === 0) return false;
  return rule === "DOTA_ITEM_DISASSEMBLE_ALWAYS" || isJustBought(item);
}
