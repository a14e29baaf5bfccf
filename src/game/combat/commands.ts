// Orders as they are given, by scripts and by players.
import { aim, castRefusal, startSpell, toggle } from "../abilities/casting";
import { itemSlot, swapItems } from "../abilities/items";
import { buyItem, sellItem } from "../abilities/shop";
import { behaves } from "../abilities/values";
import { OrderType } from "../engine/constants";
import { filtered } from "../engine/filters";
import { isAbility, isUnit } from "../entities/kinds";
import type { Order, Unit } from "../entities/records";
import { entitiesOf } from "../entities/roster";
import { Vec } from "../lua/geometry";
import { emit } from "../modifiers/events";
import { hasState } from "../stats/states";
import { learn } from "../units/heroes";
import { begin } from "./orders";

export interface Command extends Order {
  isQueued?: boolean;
  /** The player who gave it, or -1 for a script. */
  issuer?: number;
  /** For the shop, and for moving an item. */
  itemName?: string;
  slot?: number;
}

const isCast = (type: number) => type >= OrderType.CAST_POSITION && type <= OrderType.CAST_TOGGLE;

function throughFilter(unit: Unit, command: Command): Command | undefined {
  const { world } = unit;
  const { x, y, z } = command.position ?? new Vec();
  const passed = filtered(world, "ExecuteOrder", {
    units: { "0": unit.index },
    order_type: command.type,
    queue: Number(command.isQueued ?? false),
    sequence_number_const: ++world.lastId,
    entindex_target: command.target?.index ?? command.slot ?? 0,
    entindex_ability: command.ability?.index ?? 0,
    issuer_player_id_const: command.issuer ?? -1,
    position_x: x,
    position_y: y,
    position_z: z,
    shop_item_name: command.itemName ?? "",
  });
  if (passed === undefined) return undefined;
  const ability = entitiesOf(world).get(passed.entindex_ability);
  const position = new Vec(passed.position_x, passed.position_y, passed.position_z);
  return {
    ...command,
    type: passed.order_type,
    target: command.slot === undefined ? entitiesOf(world).get(passed.entindex_target) : undefined,
    ability: isAbility(ability) ? ability : undefined,
    position: command.position !== undefined || position.length() > 0 ? position : undefined,
  };
}

/** Carries out what takes no time, and says whether it was that. */
function doAtOnce(unit: Unit, command: Command): boolean {
  const { type, ability } = command;
  if (type === OrderType.PURCHASE_ITEM) buyItem(unit, command.itemName ?? "");
  else if (ability === undefined) return false;
  else if (type === OrderType.TRAIN_ABILITY) learn(unit, ability);
  else if (type === OrderType.SELL_ITEM) sellItem(unit, ability);
  else if (type === OrderType.MOVE_ITEM) swapItems(unit, itemSlot(ability), command.slot ?? 0);
  else if (type === OrderType.CAST_TOGGLE_AUTO) ability.isAutoCast = !ability.isAutoCast;
  else if (type === OrderType.CAST_TOGGLE) toggle(ability);
  else if (type === OrderType.CAST_NO_TARGET && behaves(ability, "IMMEDIATE")) {
    if (unit.channel === undefined) aim(unit, command);
    startSpell(unit, ability);
  } else return false;
  return true;
}

/** Gives the reason if the order is refused. */
export function issue(unit: Unit, given: Command): string | undefined {
  const command = throughFilter(unit, given);
  if (command === undefined) return "the order filter refused it";
  const { type, ability, target, position = target?.position ?? new Vec() } = command;
  if ((command.issuer ?? -1) >= 0 && hasState(unit, "COMMAND_RESTRICTED")) return "the unit takes no orders";
  if (type === OrderType.CAST_TARGET || type === OrderType.CAST_NO_TARGET) command.position = undefined;
  if (type === OrderType.CAST_POSITION || type === OrderType.CAST_NO_TARGET) command.target = undefined;
  const refusal =
    !isCast(type) || command.isQueued
      ? undefined
      : ability
        ? castRefusal(unit, ability, command)
        : "it names no ability";
  if (refusal !== undefined) return refusal;
  emit(unit.world, "ON_ORDER", {
    unit,
    order_type: type,
    ability,
    target,
    new_pos: position,
    issuer_player_index: command.issuer ?? -1,
  });
  if (doAtOnce(unit, command)) return undefined;
  // An attack modifier is cast by attacking; its script has heard the order.
  const isOrb = type === OrderType.CAST_TARGET && ability !== undefined && isUnit(target) && behaves(ability, "ATTACK");
  const order = isOrb ? { type: OrderType.ATTACK_TARGET, target, ability } : command;
  if (command.isQueued) unit.queue.push(order);
  else begin(unit, order);
  return undefined;
}
