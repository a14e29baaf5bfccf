// What an item has beyond an ability: its cost, its flags, and who bought it.
import { ownState } from "../engine/own-state";
import type { Ability, Entity } from "../entities/records";

/** Each flag's key in KV, and what holds without it. */
const USUAL_FLAGS = {
  ItemDroppable: true,
  ItemSellable: true,
  ItemKillable: true,
  ItemPermanent: true,
  ItemPurchasable: true,
  ItemCombinable: true,
  ItemStackable: false,

  ItemOnlyPlayerHeroPickup: false,
  ItemRecipe: false,
  ItemCastOnPickup: false,
  ItemCombineLocked: false,
  ItemIsNeutralActiveDrop: false,
  ItemRequiresCharges: false,
  ItemStacksWithOtherOwners: false,
  ItemCanBeUsedWithoutInventory: false,
};
export type ItemFlag = keyof typeof USUAL_FLAGS;

export interface ItemDetails {
  purchaser?: Entity;
  /** Game time. */
  purchasedAt: number;
  shareability: number;
  secondaryCharges: number;
  state: number;
  /** Those that a script has set. */
  flags: Partial<Record<ItemFlag, boolean>>;
}

export const detailsOf = ownState((): ItemDetails => ({
  purchasedAt: 0,
  shareability: 0,
  secondaryCharges: 0,
  state: 0,
  flags: {},
}));

export const costOf = (item: Ability): number => item.definition.number("ItemCost");

export function itemFlag(item: Ability, flag: ItemFlag): boolean {
  return detailsOf(item).flags[flag] ?? item.definition.number(flag, Number(USUAL_FLAGS[flag])) !== 0;
}
