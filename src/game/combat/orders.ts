// What a unit does by itself each tick: walking, attacking and casting, as it was ordered.
import { castRefusal, isDisabled } from "../abilities/cast-checks";
import { aim, continueChannel, endChannel, interruptPhase, startPhase, startSpell } from "../abilities/casting";
import { addItem, dropItem, pickUp } from "../abilities/items";
import { behaves, castRangeOf } from "../abilities/values";
import { OrderType } from "../engine/constants";
import { isUnit, present } from "../entities/kinds";
import type { Ability, Entity, Order, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { affirms } from "../stats/properties";
import { hasState } from "../stats/states";
import { cancelSwing, fightNearby, keepAttacking } from "./fighting";
import { approach, walkPath } from "./walking";

/** How near a unit comes to pick an item up, or to put one down. */
const REACH = 150;

const isHeld = (unit: Unit) => hasState(unit, "STUNNED") || hasState(unit, "NIGHTMARED") || hasState(unit, "FROZEN");

/** How far from its goal the unit may cast. 0 is anywhere. */
export function castReach(unit: Unit, ability: Ability, goal: Vec, target: Entity | undefined): number {
  const range = castRangeOf(ability, goal, target);
  return range > 0 && target !== undefined ? range + unit.base.HullRadius : range;
}

/** Says whether the order is done with, as the functions for other orders do. */
function keepCasting(unit: Unit, ability: Ability, order: Order): boolean {
  if (unit.casting === undefined) {
    if (order.target?.removedAt !== undefined) return true;
    const goal = order.position ?? order.target?.position;
    const reach = goal === undefined ? 0 : castReach(unit, ability, goal, order.target);
    if (goal !== undefined && reach > 0 && !approach(unit, goal, reach)) return false;
    if (castRefusal(unit, ability, order) !== undefined || !startPhase(unit, ability, order)) return true;
  }
  const { casting } = unit;
  if (casting === undefined || isDisabled(unit, ability)) return true;
  if (unit.world.gameClock.ticks < casting.endsAt) return false;
  if (castRefusal(unit, ability, order) !== undefined) return true;
  unit.casting = undefined;
  unit.order = undefined;
  aim(unit, order);
  startSpell(unit, ability);
  return true;
}

function carryItem(unit: Unit, { type, position, ability: item, target }: Order): boolean {
  const goal = present(target)?.position ?? position;
  if (goal === undefined) return true;
  if (!approach(unit, goal, REACH)) return false;
  if (type === OrderType.PICKUP_ITEM && target !== undefined) pickUp(unit, target);
  if (item === undefined || !unit.items.includes(item)) return true;
  if (type === OrderType.GIVE_ITEM && isUnit(target) && target.removedAt === undefined) addItem(target, item);
  if (type === OrderType.DROP_ITEM) dropItem(unit.world, item, goal);
  return true;
}

function keepMoving(unit: Unit, { type, position, target }: Order): boolean {
  if ((type === OrderType.ATTACK_MOVE || type === OrderType.PATROL) && fightNearby(unit)) return false;
  const followed = present(target);
  if (followed === undefined) return position === undefined || approach(unit, position, 0);
  const hasArrived = approach(unit, followed.position, unit.base.FollowRange);
  return hasArrived && type !== OrderType.MOVE_TO_TARGET;
}

function follow(unit: Unit, order: Order): boolean {
  const { type, ability, target } = order;
  switch (type) {
    case OrderType.CAST_POSITION:
    case OrderType.CAST_TARGET:
    case OrderType.CAST_TARGET_TREE:
    case OrderType.CAST_NO_TARGET:
      return ability === undefined || keepCasting(unit, ability, order);
    case OrderType.ATTACK_TARGET:
      return !isUnit(target) || keepAttacking(unit, target);
    case OrderType.PICKUP_ITEM:
    case OrderType.GIVE_ITEM:
    case OrderType.DROP_ITEM:
      return carryItem(unit, order);
    case OrderType.HOLD_POSITION:
      return false;
    default:
      return keepMoving(unit, order);
  }
}

export function stop(unit: Unit): void {
  unit.order = undefined;
  unit.attackTarget = undefined;
  cancelSwing(unit);
  interruptPhase(unit);
}

/** A unit on a path fights what it meets, as a creep in a lane does. */
function actUnordered(unit: Unit): void {
  const isWatchful = unit.goal !== undefined || unit.world.options.idleAttacks;
  const fights = isWatchful && unit.acquiresWhenIdle && !affirms(unit, "DISABLE_AUTOATTACK");
  if (!fights) stop(unit);
  if (!fights || !fightNearby(unit)) walkPath(unit);
}

export function act(unit: Unit): void {
  if (!unit.isAlive) return;
  if (unit.channel !== undefined) return continueChannel(unit);
  if (unit.order === undefined && unit.queue.length > 0) unit.order = unit.queue.shift();
  const { order, forcedTarget } = unit;
  const isIdle = (order ?? forcedTarget ?? unit.attackTarget ?? unit.goal) === undefined;
  if (isIdle && !unit.world.options.idleAttacks) return;
  if (isHeld(unit) && !(order?.ability && behaves(order.ability, "IGNORE_PSEUDO_QUEUE"))) {
    cancelSwing(unit);
    if (unit.casting !== undefined) stop(unit);
  } else if (forcedTarget?.isAlive && unit.casting === undefined) {
    keepAttacking(unit, forcedTarget);
  } else if (order === undefined) {
    actUnordered(unit);
  } else if (follow(unit, order) && unit.order === order) {
    stop(unit);
  }
}

/** Whether the unit goes back to the earlier order once it has cast. */
function resumes(earlier: Order, { type, ability }: Order): boolean {
  if (ability === undefined || (type !== OrderType.CAST_NO_TARGET && type !== OrderType.CAST_TARGET)) return false;
  if (earlier.type === OrderType.ATTACK_TARGET) return !behaves(ability, "DONT_RESUME_ATTACK");
  const isMove = earlier.type === OrderType.MOVE_TO_POSITION || earlier.type === OrderType.ATTACK_MOVE;
  if (!isMove) return false;
  if (behaves(ability, "DONT_CANCEL_MOVEMENT")) return true;
  return type === OrderType.CAST_NO_TARGET && !behaves(ability, "DONT_RESUME_MOVEMENT");
}

/** Takes the place of what the unit was doing. */
export function begin(unit: Unit, order: Order): void {
  const earlier = unit.order;
  const isSameAttack = order.type === OrderType.ATTACK_TARGET && order.target === unit.attackTarget;
  if (!isSameAttack) stop(unit);
  endChannel(unit, true);
  unit.queue = earlier !== undefined && resumes(earlier, order) ? [earlier] : [];
  unit.order = order.type === OrderType.STOP ? undefined : order;
}
