import * as items from "../../abilities/items";
import { isAbility } from "../../entities/kinds";
import { place } from "../../entities/space";
import type { Vec } from "../../lua/geometry";
import type { Ability, Entity, Unit } from "../../entities/records";
import { type Models, each, same } from "./model";

/** Each flag's key in KV, and what holds without it. */
const FLAGS: Record<string, [string, boolean]> = {
  Droppable: ["ItemDroppable", true],
  Sellable: ["ItemSellable", true],
  Killable: ["ItemKillable", true],
  Permanent: ["ItemPermanent", true],
  Purchasable: ["ItemPurchasable", true],
  Combinable: ["ItemCombinable", true],
  Stackable: ["ItemStackable", false],
  Disassemblable: ["ItemDisassemblable", false],
  OnlyPlayerHeroPickup: ["ItemOnlyPlayerHeroPickup", false],
  Recipe: ["ItemRecipe", false],
  CastOnPickup: ["ItemCastOnPickup", false],
  CombineLocked: ["ItemCombineLocked", false],
  ActiveNeutral: ["ItemIsNeutralActiveDrop", false],
  RequiresCharges: ["ItemRequiresCharges", false],
  StacksWithOtherOwners: ["ItemStacksWithOtherOwners", false],
  CanBeUsedOutOfInventory: ["ItemCanBeUsedWithoutInventory", false],
};

const NOTES = {
  Purchaser: "purchaser",
  PurchaseTime: "purchased at",
  Shareability: "shareability",
  SecondaryCharges: "secondary charges",
  ItemState: "state",
};

function storedModels(): Models<Ability> {
  const models: Models<Ability> = {};
  for (const [name, [key, absent]] of Object.entries(FLAGS)) {
    models[`Is${name}`] = models[name] = (item) => items.itemFlag(item, key, absent);
    models[`Set${name}`] = ({ notes }, isOn: boolean) => notes.set(key, isOn);
  }
  for (const [name, key] of Object.entries(NOTES)) {
    models[`Get${name}`] = ({ notes }) => notes.get(key) ?? (name === "Purchaser" ? undefined : 0);
    models[`Set${name}`] = ({ notes }, value: unknown) => notes.set(key, value);
  }
  return models;
}

const land = ({ container }: Ability, point: Vec) => container && place(container, point);

export const itemModels: Models<Ability> = {
  ...storedModels(),
  GetCost: items.costOf,
  GetItemSlot: items.itemSlot,
  IsInBackpack: (item) => items.itemSlot(item) >= 0 && !item.isEquipped && items.itemSlot(item) < items.CARRIED_SLOTS,
  GetContainer: ({ container }) => container,
  GetParent: ({ caster }) => caster,
  GetCurrentCharges: ({ itemCharges }) => itemCharges,
  SetCurrentCharges: (item, charges: number) => (item.itemCharges = Math.trunc(charges)),
  GetInitialCharges: ({ definition }) => definition.number("ItemInitialCharges"),
  SpendCharge: items.spendCharge,
  LaunchLoot: (item, _: boolean, __: number, ___: number, point: Vec) => land(item, point),
  ...same("LaunchLootInitialHeight LaunchLootRequiredHeight", (item, ...given: unknown[]) =>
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

const findItem = (unit: Unit, name: string) => unit.items.find((item) => item?.name === name);
const countIn = (unit: Unit, from: number, end: number) => unit.items.slice(from, end).filter(Boolean).length;

export const inventoryModels: Models<Unit> = {
  AddItem: onItem(items.addItem),
  AddItemByName: (unit, name: string) =>
    [items.newItem(unit.world, name, unit) ?? []].flat().map((item) => items.addItem(unit, item))[0],
  ...same(
    "RemoveItem ConsumeItem",
    onItem((_, item) => items.removeItem(item)),
  ),
  TakeItem: onItem((_, item) => items.takeItem(item)),
  SellItem: onItem(items.sellItem),
  DropItemAtPositionImmediate: onItem(({ world }, item, point) => items.dropItem(world, item, point)),
  EjectItemFromStash: onItem(({ world, position }, item) => items.dropItem(world, item, position)),
  SwapItems: items.swapItems,
  GetItemInSlot: (unit, slot: number) => unit.items[slot],
  FindItemInInventory: findItem,
  HasItemInInventory: (unit, name: string) => findItem(unit, name) !== undefined,
  ...each(
    { GetNumItemsInInventory: [0, items.CARRIED_SLOTS], GetNumItemsInStash: [items.CARRIED_SLOTS, items.STASH_END] },
    ([from, end]) =>
      (unit: Unit) =>
        countIn(unit, from, end),
  ),
  HasAnyAvailableInventorySpace: (unit) => items.freeSlot(unit) !== undefined,
  HasRoomForItem: (unit) => (items.freeSlot(unit) === undefined ? 0 : 1),
  // With no map, the shop is everywhere.
  IsInRangeOfShop: () => true,
};
