// Inventories, and items on the ground.
import { invoke } from "../engine/callbacks";
import { fire } from "../engine/events";
import { filtered } from "../engine/filters";
import type { World } from "../engine/world";
import { forgetEntity, newEntity } from "../entities/entity";
import type { Ability, Entity, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import {
  dropIntrinsics,
  newAbility,
  release,
  removeAbility,
  spawnAbility,
  tellAbilities,
  updateIntrinsics,
} from "./ability";
import { detailsOf, itemFlag } from "./item-details";

/** Six slots and the backpack; then the stash, the scroll and the neutral item. */
export const CARRIED_SLOTS = 9;
export const STASH_END = 15;
const ACTIVE_SLOTS = 6;

export const itemSlot = (item: Ability): number => item.caster?.items.indexOf(item) ?? -1;

export function newItem(world: World, name: string, purchaser?: Entity): Ability | undefined {
  const item = newAbility(world, name, true);
  if (item === undefined) return undefined;
  Object.assign(detailsOf(item), { purchaser, purchasedAt: world.gameClock.time });
  spawnAbility(item);
  return item;
}

function updateEquipped(item: Ability | undefined): void {
  const slot = item === undefined ? -1 : itemSlot(item);
  const isActive = slot >= 0 && (slot < ACTIVE_SLOTS || slot >= STASH_END);
  if (item === undefined || isActive === item.isEquipped) return;
  item.isEquipped = isActive;
  if (isActive) updateIntrinsics(item);
  else dropIntrinsics(item);
  invoke(item, isActive ? "OnEquip" : "OnUnequip");
  if (isActive && item.caster) tellAbilities(item.caster, "OnItemEquipped", item);
}

export function freeSlot(unit: Unit, from = 0, end = CARRIED_SLOTS): number | undefined {
  for (let slot = from; slot < end; slot++) if (unit.items[slot] === undefined) return slot;
  return undefined;
}

export function takeItem(item: Ability): void {
  const owner = itemSlot(item) >= 0 ? item.caster : undefined;
  release(item);
  if (item.container !== undefined) forgetEntity(item.container);
  item.container = undefined;
  if (owner !== undefined) tellAbilities(owner, "OnInventoryContentsChanged");
}

export function removeItem(item: Ability): void {
  takeItem(item);
  removeAbility(item);
}

export function dropItem(world: World, item: Ability | undefined, position: Vec): Entity {
  if (item !== undefined) takeItem(item);
  const container = newEntity(world, "CDOTA_Item_Physical", "dota_item_drop", {
    position: Vec.from(position),
    contained: item,
  });
  if (item !== undefined) Object.assign(item, { container, caster: undefined });
  return container;
}

/** Gives the item that then holds it: a stack that it joined, or itself. With no room it falls to the ground. */
export function addItem(unit: Unit, item: Ability): Ability | undefined {
  const { world } = unit;
  const passed = filtered(world, "ItemAddedToInventory", {
    inventory_parent_entindex_const: unit.index,
    item_parent_entindex_const: item.caster?.index ?? unit.index,
    item_entindex_const: item.index,
    suggested_slot: -1,
  });
  if (passed === undefined || item.removedAt !== undefined) return item;
  takeItem(item);
  const stack = itemFlag(item, "ItemStackable") ? unit.items.find((other) => other?.name === item.name) : undefined;
  if (stack !== undefined) {
    stack.itemCharges += item.itemCharges;
    removeAbility(item);
    return stack;
  }
  const wanted = passed.suggested_slot >= 0 ? passed.suggested_slot : item.name === "item_tpscroll" ? STASH_END : 0;
  const slot = freeSlot(unit, wanted, wanted + 1) ?? freeSlot(unit);
  if (slot === undefined) dropItem(world, item, unit.position);
  else {
    unit.items[slot] = Object.assign(item, { caster: unit, owner: unit, team: unit.team });
    updateEquipped(item);
    tellAbilities(unit, "OnInventoryContentsChanged");
    const indexes = {
      item_entindex: item.index,
      inventory_parent_entindex: unit.index,
      inventory_player_id: unit.player?.id ?? -1,
    };
    fire(world, "dota_inventory_item_added", { ...indexes, item_slot: slot, itemname: item.name, is_courier: 0 });
  }
  return item;
}

export function swapItems(unit: Unit, a: number, b: number): void {
  if (!(a >= 0 && b >= 0 && a <= STASH_END + 2 && b <= STASH_END + 2)) return;
  [unit.items[a], unit.items[b]] = [unit.items[b], unit.items[a]];
  updateEquipped(unit.items[a]);
  updateEquipped(unit.items[b]);
}

export function pickUp(unit: Unit, container: Entity): void {
  const item = container.contained;
  if (item === undefined || container.removedAt !== undefined || item.removedAt !== undefined) return;
  addItem(unit, item);
  const picker = unit.isHero ? { HeroEntityIndex: unit.index } : { UnitEntityIndex: unit.index };
  fire(unit.world, "dota_item_picked_up", {
    itemname: item.name,
    PlayerID: unit.player?.id ?? -1,
    ItemEntityIndex: item.index,
    ...picker,
  });
}

export function spendCharge(item: Ability): void {
  item.itemCharges = Math.max(0, item.itemCharges - 1);
  if (item.itemCharges === 0 && !itemFlag(item, "ItemPermanent")) removeItem(item);
}
