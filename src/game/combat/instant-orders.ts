// The orders that take no time, and leave what the unit is doing alone.
import { itemFlag } from "../abilities/item-details";
import { disassemble, dropItem, itemSlot, setCombineLocked, swapItems } from "../abilities/items";
import { buyItem, canDisassemble, sellItem } from "../abilities/shop";
import { OrderType } from "../engine/constants";
import { fire } from "../engine/events";
import type { Ability, Order, Unit } from "../entities/records";
import { buyBack } from "../units/buyback";
import { learn } from "../units/heroes";

export interface Command extends Order {
  isQueued?: boolean;
  /** The player who gave it, or -1 for a script. */
  issuer?: number;
  /** For the shop, and for moving an item. */
  itemName?: string;
  slot?: number;
}

/** Each gives the reason if it refuses. */
type InstantOrder = (unit: Unit, command: Command) => string | undefined;

const onlyShown: InstantOrder = () => undefined;

function withAbility(act: (unit: Unit, ability: Ability, command: Command) => void): InstantOrder {
  return (unit, command) => {
    if (command.ability === undefined) return "it names no ability";
    act(unit, command.ability, command);
    return undefined;
  };
}

function sell(unit: Unit, { ability: item }: Command): string | undefined {
  if (item === undefined || !unit.items.includes(item)) return "the unit does not have it";
  if (!itemFlag(item, "ItemSellable")) return "it cannot be sold";
  sellItem(unit, item);
  return undefined;
}

function takeApart(unit: Unit, { ability: item }: Command): string | undefined {
  if (item === undefined || !canDisassemble(item)) return "it cannot be disassembled";
  disassemble(unit, item);
  return undefined;
}

function useGlyph({ world, team }: Unit): undefined {
  fire(world, "dota_glyph_used", { teamnumber: team });
}

const INSTANT_ORDERS = new Map<number, InstantOrder>([
  [OrderType.PURCHASE_ITEM, (unit, { itemName }) => buyItem(unit, itemName ?? "")],
  [OrderType.SELL_ITEM, sell],
  [OrderType.DISASSEMBLE_ITEM, takeApart],
  [OrderType.MOVE_ITEM, withAbility((unit, item, { slot }) => swapItems(unit, itemSlot(item), slot ?? 0))],
  [OrderType.EJECT_ITEM_FROM_STASH, withAbility((unit, item) => dropItem(unit.world, item, unit.position))],
  [
    OrderType.SET_ITEM_COMBINE_LOCK,
    withAbility((_, item) => setCombineLocked(item, !itemFlag(item, "ItemCombineLocked"))),
  ],
  [OrderType.TRAIN_ABILITY, withAbility(learn)],
  [OrderType.CAST_TOGGLE_AUTO, withAbility((_, ability) => (ability.isAutoCast = !ability.isAutoCast))],
  [OrderType.CAST_TOGGLE_ALT, withAbility((_, ability) => (ability.isAltCast = !ability.isAltCast))],
  [OrderType.BUYBACK, buyBack],
  [OrderType.GLYPH, useGlyph],
  // Scripts hear of these through the order filter and OnOrder; nothing else follows here.
  [OrderType.RADAR, onlyShown],
  [OrderType.PING_ABILITY, onlyShown],
  [OrderType.TAUNT, onlyShown],
  [OrderType.CONTINUE, onlyShown],
  [OrderType.SET_ITEM_MARK_FOR_SELL, onlyShown],
  [OrderType.VECTOR_TARGET_POSITION, onlyShown],
  [OrderType.VECTOR_TARGET_CANCELED, onlyShown],
]);

export const instantOrder = (type: number): InstantOrder | undefined => INSTANT_ORDERS.get(type);
