import { type ItemDetails, type ItemFlag, costOf, detailsOf, itemFlag } from "../../abilities/item-details";
import {
  CARRIED_SLOTS,
  STASH_END,
  addItem,
  disassemble,
  dropItem,
  findItem,
  freeSlot,
  itemSlot,
  newItem,
  removeItem,
  setCombineLocked,
  setItemCharges,
  spendCharge,
  swapItems,
  takeItem,
} from "../../abilities/items";
import { canDisassemble, sellItem } from "../../abilities/shop";
import { warnIfStock } from "../../abilities/warnings";
import { isAbility } from "../../entities/kinds";
import type { Ability, Entity, Unit } from "../../entities/records";
import { place } from "../../entities/space";
import type { Vec } from "../../lua/geometry";
import { type ByFunction, type Models, each, same } from "./model";

const FLAG_GETTERS: ByFunction<ItemFlag> = {
  CanOnlyPlayerHeroPickup: "ItemOnlyPlayerHeroPickup",
  IsDroppable: "ItemDroppable",
  IsSellable: "ItemSellable",
  IsKillable: "ItemKillable",
  IsPermanent: "ItemPermanent",
  IsPurchasable: "ItemPurchasable",
  IsCombinable: "ItemCombinable",
  IsStackable: "ItemStackable",
  IsRecipe: "ItemRecipe",
  IsCastOnPickup: "ItemCastOnPickup",
  IsCombineLocked: "ItemCombineLocked",
  IsActiveNeutral: "ItemIsNeutralActiveDrop",
  RequiresCharges: "ItemRequiresCharges",
  StacksWithOtherOwners: "ItemStacksWithOtherOwners",
  CanBeUsedOutOfInventory: "ItemCanBeUsedWithoutInventory",
};

const FLAG_SETTERS: ByFunction<ItemFlag> = {
  SetDroppable: "ItemDroppable",
  SetSellable: "ItemSellable",
  SetOnlyPlayerHeroPickup: "ItemOnlyPlayerHeroPickup",
  SetCastOnPickup: "ItemCastOnPickup",
  SetStacksWithOtherOwners: "ItemStacksWithOtherOwners",
  SetCanBeUsedOutOfInventory: "ItemCanBeUsedWithoutInventory",
};

const DETAIL_GETTERS: ByFunction<keyof ItemDetails> = {
  GetPurchaser: "purchaser",
  GetPurchaseTime: "purchasedAt",
  GetShareability: "shareability",
  GetSecondaryCharges: "secondaryCharges",
  GetItemState: "state",
};

const DETAIL_SETTERS: ByFunction<keyof ItemDetails> = {
  SetPurchaser: "purchaser",
  SetPurchaseTime: "purchasedAt",
  SetShareability: "shareability",
  SetSecondaryCharges: "secondaryCharges",
  SetItemState: "state",
};

function land({ container }: Ability, point: Vec): void {
  if (container !== undefined) place(container, point);
}

export const itemModels: Models<Ability> = {
  ...each(FLAG_GETTERS, (flag) => (item: Ability) => itemFlag(item, flag)),
  ...each(FLAG_SETTERS, (flag) => (item: Ability, isOn: boolean) => (detailsOf(item).flags[flag] = isOn)),
  ...each(DETAIL_GETTERS, (key) => (item: Ability) => detailsOf(item)[key]),
  ...each(DETAIL_SETTERS, (key) => (item: Ability, value: unknown) => Object.assign(detailsOf(item), { [key]: value })),
  GetCost: costOf,
  GetItemSlot: itemSlot,
  IsInBackpack: (item) => itemSlot(item) >= 0 && !item.isEquipped && itemSlot(item) < CARRIED_SLOTS,
  GetContainer: ({ container }) => container,
  GetParent: ({ caster }) => caster,
  GetCurrentCharges: ({ itemCharges }) => itemCharges,
  SetCurrentCharges: (item, charges: number) => setItemCharges(item, charges),
  SetCombineLocked: setCombineLocked,
  IsDisassemblable: canDisassemble,
  GetInitialCharges: ({ definition }) => definition.number("ItemInitialCharges"),
  SpendCharge: spendCharge,
  LaunchLoot: (item, _: boolean, __: number, ___: number, point: Vec) => land(item, point),
  ...same(["LaunchLootInitialHeight", "LaunchLootRequiredHeight"], (item, ...given: unknown[]) =>
    land(item, given[4] as Vec),
  ),
};

export const containerModels: Models<Entity> = {
  GetContainedItem: ({ contained }) => contained,
  GetCreationTime: ({ createdAt }) => createdAt,
  SetContainedItem: (container, item?: Ability) => {
    container.contained = item;
    if (item) item.container = container;
  },
};

const onItem =
  (act: (unit: Unit, item: Ability, point: Vec) => unknown) =>
  (unit: Unit, item: unknown, point: Vec): unknown =>
    isAbility(item) && item.isItem ? (act(unit, item, point) ?? item) : undefined;

const countIn = (unit: Unit, from: number, end: number) => unit.items.slice(from, end).filter(Boolean).length;

export const inventoryModels: Models<Unit> = {
  AddItem: (unit, item: unknown) => {
    if (!isAbility(item) || !item.isItem) return undefined;
    const wasOnGround = item.container !== undefined;
    const held = addItem(unit, item);
    // A script that gathers what lies about stops at this nil.
    return wasOnGround && held.container !== undefined ? undefined : held;
  },
  AddItemByName: (unit, name: string) => {
    const item = warnIfStock(newItem(unit.world, name, unit));
    return item && addItem(unit, item);
  },
  ...same(
    ["RemoveItem", "ConsumeItem"],
    onItem((_, item) => removeItem(item)),
  ),
  TakeItem: onItem((_, item) => takeItem(item)),
  SellItem: onItem(sellItem),
  DropItemAtPositionImmediate: onItem(({ world }, item, point) => dropItem(world, item, point)),
  EjectItemFromStash: onItem(({ world, position }, item) => dropItem(world, item, position)),
  DisassembleItem: onItem(disassemble),
  SwapItems: swapItems,
  GetItemInSlot: (unit, slot: number) => unit.items[slot],
  FindItemInInventory: findItem,
  HasItemInInventory: (unit, name: string) => findItem(unit, name) !== undefined,
  GetNumItemsInInventory: (unit) => countIn(unit, 0, CARRIED_SLOTS),
  GetNumItemsInStash: (unit) => countIn(unit, CARRIED_SLOTS, STASH_END),
  HasAnyAvailableInventorySpace: (unit) => freeSlot(unit) !== undefined,
  HasRoomForItem: (unit) => (freeSlot(unit) === undefined ? 0 : 1),
  // With no map, the shop is everywhere.
  IsInRangeOfShop: () => true,
};
