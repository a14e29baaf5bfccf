// Inventories, and items on the ground.
import { defines, invoke } from "../engine/callbacks";
import { OrderType } from "../engine/constants";
import { fire } from "../engine/events";
import { filtered } from "../engine/filters";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { forgetEntity, newEntity } from "../entities/entity";
import { isCourier, isRealHero } from "../entities/kinds";
import type { Ability, Entity, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { isTrue } from "../lua/values";
import {
  dropIntrinsics,
  newAbility,
  release,
  removeAbility,
  spawnAbility,
  tellAbilities,
  updateIntrinsics,
} from "./ability";
import { castAtOnce } from "./casting";
import { costOf, detailsOf, itemFlag } from "./item-details";
import { findCombination, partsOf } from "./recipes";

/** Six slots and the backpack; then the stash, the scroll and the neutral item. */
export const CARRIED_SLOTS = 9;
export const STASH_END = 15;
const ACTIVE_SLOTS = 6;
const LONGEST_RECIPE_CHAIN = 20;

export const itemSlot = (item: Ability): number => item.caster?.items.indexOf(item) ?? -1;

export const findItem = (unit: Unit, name: string): Ability | undefined =>
  unit.items.find((item) => item?.name === name);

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

const containersOf = ownState(() => new Set<Entity>());

/** The containers on the ground that hold an item, oldest first. */
export function droppedItems(world: World): Entity[] {
  const containers = containersOf(world);
  for (const container of containers) if (container.removedAt !== undefined) containers.delete(container);
  return [...containers].filter(({ contained }) => contained !== undefined);
}

export function dropItem(world: World, item: Ability | undefined, position: Vec): Entity {
  if (item !== undefined) takeItem(item);
  const container = newEntity(world, "CDOTA_Item_Physical", "dota_item_drop", {
    position: Vec.from(position),
    contained: item,
  });
  containersOf(world).add(container);
  if (item !== undefined) Object.assign(item, { container, caster: undefined });
  return container;
}

function joinStack(unit: Unit, item: Ability): Ability | undefined {
  const stack = itemFlag(item, "ItemStackable") ? findItem(unit, item.name) : undefined;
  if (stack === undefined) return undefined;
  setItemCharges(stack, stack.itemCharges + item.itemCharges);
  removeAbility(item);
  return stack;
}

function putInSlot(unit: Unit, item: Ability, slot: number): void {
  unit.items[slot] = item;
  updateEquipped(item);
  tellAbilities(unit, "OnInventoryContentsChanged");
  fire(unit.world, "dota_inventory_item_added", {
    item_entindex: item.index,
    inventory_parent_entindex: unit.index,
    inventory_player_id: unit.player?.id ?? -1,
    item_slot: slot,
    itemname: item.name,
    is_courier: Number(isCourier(unit)),
  });
}

/** Scripts ask the container where the item lay. It has been removed, but lasts until the end of the frame. */
function castOnPickup(unit: Unit, item: Ability, container: Entity | undefined): void {
  item.container = container;
  castAtOnce(unit, item, { type: OrderType.CAST_NO_TARGET });
  if (item.container === container) item.container = undefined;
}

/**
 * Gives the stack that the item joined, or else the item. One that is cast on pickup is cast even with no room;
 * whatever is then left without a slot falls to the ground.
 */
export function receiveItem(unit: Unit, item: Ability): Ability {
  const { world } = unit;
  const passed = filtered(world, "ItemAddedToInventory", {
    inventory_parent_entindex_const: unit.index,
    item_parent_entindex_const: item.caster?.index ?? unit.index,
    item_entindex_const: item.index,
    suggested_slot: -1,
  });
  if (passed === undefined || item.removedAt !== undefined) return item;
  const isCastOnPickup = itemFlag(item, "ItemCastOnPickup");
  const { container } = item;
  takeItem(item);
  const stack = isCastOnPickup ? undefined : joinStack(unit, item);
  if (stack !== undefined) return stack;
  const usualSlot = item.name === "item_tpscroll" ? STASH_END : 0;
  const wanted = passed.suggested_slot >= 0 ? passed.suggested_slot : usualSlot;
  const slot = freeSlot(unit, wanted, wanted + 1) ?? freeSlot(unit);
  Object.assign(item, { caster: unit, owner: unit, team: unit.team });
  if (slot !== undefined) putInSlot(unit, item, slot);
  if (isCastOnPickup && item.removedAt === undefined) castOnPickup(unit, item, container);
  if (slot === undefined && item.removedAt === undefined) dropItem(world, item, unit.position);
  return item;
}

/** Builds what the item completes, and then what that completes. Gives the last result, or the item. */
export function combineWith(unit: Unit, item: Ability): Ability {
  let newest = item;
  // Free recipes of one part each could lead in a circle.
  for (let round = 0; round < LONGEST_RECIPE_CHAIN && unit.items.includes(newest); round++) {
    const combination = findCombination(unit, newest);
    const result = combination && newItem(unit.world, combination.result, detailsOf(newest).purchaser ?? unit);
    if (combination === undefined || result === undefined) break;
    combination.parts.forEach(removeItem);
    newest = receiveItem(unit, result);
    fire(unit.world, "dota_item_combined", {
      PlayerID: unit.player?.id ?? -1,
      itemname: result.name,
      itemcost: costOf(result),
    });
  }
  return newest;
}

/** Gives the item that then holds it: itself, a stack that it joined, or what it combined into. */
export function addItem(unit: Unit, item: Ability): Ability {
  return combineWith(unit, receiveItem(unit, item));
}

/** Its parts are locked, so that they do not combine again at once. */
export function disassemble(unit: Unit, item: Ability): void {
  const names = partsOf(item);
  if (names.length === 0 || !unit.items.includes(item)) return;
  removeItem(item);
  for (const name of names) {
    const part = newItem(unit.world, name, detailsOf(item).purchaser);
    if (part === undefined) continue;
    detailsOf(part).flags.ItemCombineLocked = true;
    receiveItem(unit, part);
  }
}

export function setCombineLocked(item: Ability, isLocked: boolean): void {
  detailsOf(item).flags.ItemCombineLocked = isLocked;
  if (!isLocked && item.caster !== undefined) combineWith(item.caster, item);
}

export function swapItems(unit: Unit, a: number, b: number): void {
  if (!(a >= 0 && b >= 0 && a <= STASH_END + 2 && b <= STASH_END + 2)) return;
  [unit.items[a], unit.items[b]] = [unit.items[b], unit.items[a]];
  updateEquipped(unit.items[a]);
  updateEquipped(unit.items[b]);
}

function mayPickUp(unit: Unit, item: Ability): boolean {
  if (itemFlag(item, "ItemOnlyPlayerHeroPickup") && !(isRealHero(unit) && unit.player)) return false;
  return !defines(item, "CanUnitPickUp") || isTrue(invoke(item, "CanUnitPickUp", unit));
}

export function pickUp(unit: Unit, container: Entity): void {
  const item = container.contained;
  if (item === undefined || container.removedAt !== undefined || item.removedAt !== undefined) return;
  if (!mayPickUp(unit, item)) return;
  // Listeners look the item up by its index, so they hear of it before it is combined away.
  const held = receiveItem(unit, item);
  const picker = unit.isHero ? { HeroEntityIndex: unit.index } : { UnitEntityIndex: unit.index };
  fire(unit.world, "dota_item_picked_up", {
    itemname: item.name,
    PlayerID: unit.player?.id ?? -1,
    ItemEntityIndex: item.index,
    ...picker,
  });
  combineWith(unit, held);
}

export function setItemCharges(item: Ability, charges: number, isSpent = false): void {
  const before = item.itemCharges;
  item.itemCharges = Math.trunc(charges);
  if (item.itemCharges !== before) invoke(item, "OnChargeCountChanged", isSpent);
}

export function spendCharge(item: Ability): void {
  setItemCharges(item, Math.max(0, item.itemCharges - 1), true);
  if (item.itemCharges === 0 && !itemFlag(item, "ItemPermanent")) removeItem(item);
}
