// Orders as they are given, by scripts and by players.
import { castRefusal, runFilterOnClient } from "../abilities/cast-checks";
import { castAtOnce, endChannel, sparesChannel, toggle } from "../abilities/casting";
import { itemFlag } from "../abilities/item-details";
import { behaves } from "../abilities/values";
import { warnIfStock } from "../abilities/warnings";
import { OrderType } from "../engine/constants";
import { filtered } from "../engine/filters";
import type { World } from "../engine/world";
import { isAbility, isUnit } from "../entities/kinds";
import type { Ability, Order, Unit } from "../entities/records";
import { entitiesOf } from "../entities/roster";
import { Vec } from "../lua/geometry";
import { MadeUp, standIn } from "../lua/stand-ins";
import { emit } from "../modifiers/events";
import { hasState } from "../stats/states";
import { isDeniable } from "../stats/targets";
import { type Command, instantOrder } from "./instant-orders";
import { begin, castReach } from "./orders";

const MOVES = [OrderType.MOVE_TO_POSITION, OrderType.MOVE_TO_TARGET, OrderType.MOVE_TO_DIRECTION, OrderType.PATROL];
const ATTACKS = [OrderType.ATTACK_TARGET, OrderType.ATTACK_MOVE];

const isCast = (type: number) => type >= OrderType.CAST_POSITION && type <= OrderType.CAST_TOGGLE;
const isPlayers = ({ issuer = -1 }: Command) => issuer >= 0;

const NO_ID = standIn("the id of an item whose KV has none, which Dota hands out itself", "Use shop_item_name.");

/** A purchase has this where other orders have an entity's index. */
function itemIdOf({ addon }: World, name: string): number | MadeUp {
  return addon.ability(name)?.number("ID") || new MadeUp(0, NO_ID);
}

function throughFilter(unit: Unit, command: Command): Command | undefined {
  const { world } = unit;
  const { x, y, z } = command.position ?? new Vec();
  const isPurchase = command.type === OrderType.PURCHASE_ITEM;
  const passed = filtered(world, "ExecuteOrder", {
    units: { "0": unit.index },
    order_type: command.type,
    queue: Number(command.isQueued ?? false),
    sequence_number_const: ++world.lastId,
    entindex_target: command.target?.index ?? command.slot ?? 0,
    entindex_ability: isPurchase ? itemIdOf(world, command.itemName ?? "") : (command.ability?.index ?? 0),
    issuer_player_id_const: command.issuer ?? -1,
    position_x: x,
    position_y: y,
    position_z: z,
    shop_item_name: command.itemName ?? "",
  });
  if (passed === undefined) return undefined;
  const ability = isPurchase ? undefined : entitiesOf(world).get(Number(passed.entindex_ability));
  const position = new Vec(passed.position_x, passed.position_y, passed.position_z);
  return {
    ...command,
    type: passed.order_type,
    target: command.slot === undefined ? entitiesOf(world).get(passed.entindex_target) : undefined,
    ability: isAbility(ability) ? ability : undefined,
    position: command.position !== undefined || position.length() > 0 ? position : undefined,
  };
}

function isIgnored(unit: Unit, type: number): boolean {
  if (type === OrderType.STOP || type === OrderType.HOLD_POSITION) return hasState(unit, "IGNORING_STOP_ORDERS");
  if (MOVES.includes(type) && hasState(unit, "IGNORING_MOVE_ORDERS")) return true;
  return (MOVES.includes(type) || ATTACKS.includes(type)) && hasState(unit, "IGNORING_MOVE_AND_ATTACK_ORDERS");
}

/** What only a player is kept from. */
function playersRefusal(unit: Unit, { type, ability, target }: Command): string | undefined {
  const isRestricted = hasState(unit, "COMMAND_RESTRICTED") || hasState(unit, "FEARED") || hasState(unit, "TAUNTED");
  if (isRestricted && !(ability && behaves(ability, "UNRESTRICTED"))) return "the unit takes no orders";
  const letsGo = type === OrderType.DROP_ITEM || type === OrderType.GIVE_ITEM;
  if (letsGo && ability && !itemFlag(ability, "ItemDroppable")) return "it cannot be dropped";
  const isDeny = type === OrderType.ATTACK_TARGET && isUnit(target) && target.team === unit.team;
  return isDeny && !isDeniable(target) ? "the ally cannot be denied" : undefined;
}

function refusalOf(unit: Unit, command: Command): string | undefined {
  const { type, ability, isQueued } = command;
  if (!unit.isAlive) return isCast(type) ? "the caster is dead" : "the unit is dead";
  const refusal = isPlayers(command) ? playersRefusal(unit, command) : undefined;
  if (refusal !== undefined) return refusal;
  if (isIgnored(unit, type)) return "the unit ignores such orders";
  if (!isCast(type) || isQueued) return undefined;
  return ability === undefined ? "it names no ability" : castRefusal(unit, ability, command);
}

function isInReach(unit: Unit, ability: Ability, { position, target }: Order): boolean {
  const goal = position ?? target?.position;
  if (goal === undefined) return true;
  const reach = castReach(unit, ability, goal, target);
  return reach === 0 || unit.position.distanceTo(goal) <= reach;
}

/** Casts what needs no cast point, and says whether it was that. */
function castWithoutPhase(unit: Unit, ability: Ability, command: Command): boolean {
  const isSpared = unit.channel !== undefined && sparesChannel(unit, ability);
  const isToggle = command.type === OrderType.CAST_TOGGLE;
  const isImmediate = command.type === OrderType.CAST_NO_TARGET && behaves(ability, "IMMEDIATE");
  if (!isToggle && !isImmediate && !(isSpared && !command.isQueued && isInReach(unit, ability, command))) return false;
  if (!isSpared) endChannel(unit, true);
  if (isToggle) toggle(ability);
  else castAtOnce(unit, ability, command);
  return true;
}

function carryOut(unit: Unit, command: Command): void {
  const { type, ability, target } = command;
  if (isCast(type) && ability !== undefined && castWithoutPhase(unit, ability, command)) return;
  // An attack modifier is cast by attacking; its script has heard the order.
  const isOrb = type === OrderType.CAST_TARGET && ability !== undefined && isUnit(target) && behaves(ability, "ATTACK");
  const order = isOrb ? { type: OrderType.ATTACK_TARGET, target, ability } : command;
  if (command.isQueued) unit.queue.push(order);
  else begin(unit, order);
}

/** Gives the reason if the order is refused. */
export function issue(unit: Unit, given: Command): string | undefined {
  if (given.ability && isPlayers(given) && isCast(given.type)) runFilterOnClient(given.ability, given);
  const command = throughFilter(unit, given);
  if (command === undefined) return "the order filter refused it";
  const { type, ability, target, position = target?.position ?? new Vec() } = command;
  if (type === OrderType.CAST_TARGET || type === OrderType.CAST_NO_TARGET) command.position = undefined;
  if (type === OrderType.CAST_POSITION || type === OrderType.CAST_NO_TARGET) command.target = undefined;
  const instant = instantOrder(type);
  const refusal = instant === undefined ? refusalOf(unit, command) : undefined;
  if (refusal !== undefined) return refusal;
  emit(unit.world, "ON_ORDER", {
    unit,
    order_type: type,
    ability,
    target,
    new_pos: position,
    issuer_player_index: command.issuer ?? -1,
  });
  if (instant !== undefined) return instant(unit, command);
  // The players of `play` cast whatever their heroes have, which says nothing of the addon.
  if (isCast(type) && !(isPlayers(command) && unit.world.options.makesPlaceholders)) warnIfStock(ability);
  carryOut(unit, command);
  return undefined;
}
