// Buying, selling and combining items.
import { GoldReason } from "../engine/constants";
import { fire } from "../engine/events";
import { addGold, awardGold, goldOf } from "../entities/gold";
import type { Ability, Unit } from "../entities/records";
import { addScore } from "../entities/score";
import { costOf, detailsOf } from "./item-details";
import { addItem, newItem, removeItem } from "./items";

/** Builds the first of the addon's recipes whose parts the unit has. */
function combine(unit: Unit): void {
  for (const [name, recipe] of unit.world.addon.own("npc_items_custom").blocks()) {
    for (const { value } of recipe.block("ItemRequirements")?.entries ?? []) {
      const names = typeof value === "string" ? value.replaceAll("*", "").split(";").filter(Boolean) : [];
      const parts = new Set<Ability | undefined>();
      for (const part of recipe.number("ItemCost") > 0 ? [...names, name] : names)
        parts.add(unit.items.find((item) => item?.name === part && !parts.has(item)));
      const result =
        parts.has(undefined) || parts.size === 0
          ? undefined
          : newItem(unit.world, recipe.text("ItemResult") ?? "", unit);
      if (result === undefined) continue;
      for (const part of parts) removeItem(part as Ability);
      addItem(unit, result);
      return fire(unit.world, "dota_item_combined", {
        PlayerID: unit.player?.id ?? -1,
        itemname: result.name,
        itemcost: costOf(result),
      });
    }
  }
}

export function buyItem(unit: Unit, name: string): Ability | undefined {
  const { world, player } = unit;
  const definition = world.addon.ability(name);
  const itemcost = definition?.number("ItemCost") ?? Infinity;
  const item =
    player && goldOf(player) >= itemcost && definition?.number("ItemPurchasable", 1) !== 0
      ? newItem(world, name, unit)
      : undefined;
  if (item === undefined) return undefined;
  addGold(player, -itemcost, false);
  addScore(player, "GoldSpentOnItems", itemcost);
  const held = addItem(unit, item);
  fire(world, "dota_item_purchased", { PlayerID: player?.id, itemname: name, itemcost });
  combine(unit);
  return held;
}

export function sellItem(unit: Unit, item: Ability): void {
  const isJustBought = unit.world.gameClock.time - detailsOf(item).purchasedAt <= 10;
  awardGold(unit.player, costOf(item) / (isJustBought ? 1 : 2), false, GoldReason.SellItem);
  removeItem(item);
}
