import type { Addon } from "../../addon/addon";
import type { Block } from "../../addon/block";

const STOCK_ITEM = "item_branches";

/** The addon's items that have a price, and a place in its shops if it lays those out. */
export function itemsOnSale(addon: Addon): string[] {
  const shops = addon.files.list("scripts/{shops/*,shops}.txt").map((file) => addon.files.text(file));
  const listed = new Set(shops.join().match(/\bitem_\w+/g));
  const isOnSale = ([name, item]: [string, Block]) =>
    item.number("ItemPurchasable", 1) !== 0 && item.number("ItemCost") > 0 && (shops.length === 0 || listed.has(name));
  const names = addon
    .own("npc_items_custom")
    .blocks()
    .filter(isOnSale)
    .map(([name]) => name);
  return names.length > 0 ? names : [STOCK_ITEM];
}
