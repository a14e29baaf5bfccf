// What a unit does by itself each tick: walking, attacking and casting, as it was ordered.
import {
  aim,
  castRefusal,
  continueChannel,
  endChannel,
  interruptPhase,
  isDisabled,
  startPhase,
  startSpell,
} from "../abilities/casting";
import { addItem, dropItem, pickUp } from "../abilities/items";
import { behaves, castRangeOf } from "../abilities/values";
import { TICK, ticksFor } from "../engine/clock";
import { OrderType, Target } from "../engine/constants";
import { isUnit, present } from "../entities/kinds";
import type { Ability, Order, Unit } from "../entities/records";
import { face, nearestFirst, place } from "../entities/space";
import type { Vec } from "../lua/geometry";
import { emit } from "../modifiers/events";
import { attackRange, attackSpeed, moveSpeed, secondsPerAttack } from "../stats/figures";
import { affirms, highest } from "../stats/properties";
import { hasState } from "../stats/states";
import { findInRadius } from "../stats/targets";
import { attackFields, plainAttack, recordAttack, releaseAttack } from "./attack";

const REACH = 150;
const ACQUIRE_TICKS = 6;

const isHeld = (unit: Unit) => hasState(unit, "STUNNED") || hasState(unit, "NIGHTMARED") || hasState(unit, "FROZEN");
const canAttack = (unit: Unit) =>
  unit.base.AttackCapabilities > 0 && !hasState(unit, "DISARMED") && !hasState(unit, "HEXED");

/** Walks straight on, and says whether the unit was within `range` already. */
function approach(unit: Unit, goal: Vec, range: number): boolean {
  const distance = unit.position.distanceTo(goal);
  if (distance <= range + 1e-6) return true;
  const { gameClock } = unit.world;
  if (
    unit.movedAt === gameClock.ticks ||
    unit.base.MovementCapabilities === 0 ||
    unit.motion.Horizontal ||
    hasState(unit, "ROOTED")
  )
    return false;
  face(unit, goal);
  place(unit, unit.position.lerp(goal, Math.min(moveSpeed(unit) * TICK, distance - range) / distance));
  unit.movedAt = gameClock.ticks;
  emit(unit.world, "ON_UNIT_MOVED", { unit, new_pos: unit.position });
  return false;
}

export function cancelSwing(unit: Unit): void {
  const { swing, world } = unit;
  unit.swing = undefined;
  if (swing === undefined || swing.attack.target.removedAt !== undefined) return;
  unit.nextAttackAt = 0;
  for (const event of ["ON_ATTACK_CANCELLED", "ON_ATTACK_RECORD_DESTROY"] as const)
    emit(world, event, attackFields(swing.attack));
}

/** Says whether there is nothing left to attack. */
function attack(unit: Unit, target: Unit): boolean {
  const { world, swing } = unit;
  const { ticks } = world.gameClock;
  if (!target.isAlive || hasState(target, "INVULNERABLE") || hasState(target, "ATTACK_IMMUNE")) return true;
  unit.attackTarget = target;
  if (!canAttack(unit)) cancelSwing(unit);
  else if (swing !== undefined) {
    if (ticks < swing.endsAt) return false;
    unit.swing = undefined;
    releaseAttack(swing.attack, true);
  } else if (
    approach(unit, target.position, attackRange(unit) + unit.base.HullRadius + target.base.HullRadius) &&
    ticks >= unit.nextAttackAt
  ) {
    face(unit, target.position);
    const period = secondsPerAttack(unit);
    const point = highest(unit, "ATTACK_POINT_CONSTANT") ?? unit.base.AttackAnimationPoint / attackSpeed(unit);
    const { order } = unit;
    unit.nextAttackAt = ticks + ticksFor(period);
    emit(world, "ON_ATTACK_START", attackFields(plainAttack(unit, target)));
    if (unit.order === order && unit.isAlive && target.isAlive)
      unit.swing = { attack: recordAttack(unit, target), endsAt: ticks + ticksFor(Math.min(point, period)) };
  }
  return false;
}

function nearestEnemy(unit: Unit): Unit | undefined {
  if ((unit.world.gameClock.ticks + unit.index) % ACQUIRE_TICKS !== 0 || !canAttack(unit)) return undefined;
  const flags = Target.FLAG_MAGIC_IMMUNE_ENEMIES | Target.FLAG_NO_INVIS | Target.FLAG_NOT_ATTACK_IMMUNE;
  const search = {
    team: unit.team,
    teams: Target.TEAM_ENEMY,
    types: Target.HERO | Target.BASIC | Target.BUILDING,
    flags,
  };
  const range = unit.base.MovementCapabilities === 0 ? attackRange(unit) : unit.base.AttackAcquisitionRange;
  return nearestFirst(findInRadius(unit.world, unit.position, range, search), unit.position).at(0);
}

/** Fights whoever is near, and says whether there is someone. */
function fight(unit: Unit): boolean {
  const target = unit.attackTarget ?? nearestEnemy(unit);
  if (target !== undefined && !attack(unit, target)) return true;
  cancelSwing(unit);
  unit.attackTarget = undefined;
  return false;
}

function cast(unit: Unit, ability: Ability, order: Order): boolean {
  if (unit.casting === undefined) {
    const goal = order.position ?? order.target?.position;
    if (order.target?.removedAt !== undefined) return true;
    const range = goal === undefined ? 0 : castRangeOf(ability, goal, order.target);
    if (goal !== undefined && range > 0 && !approach(unit, goal, range + (order.target ? unit.base.HullRadius : 0)))
      return false;
    if (castRefusal(unit, ability, order) !== undefined || !startPhase(unit, ability, order)) return true;
  }
  const { casting } = unit;
  if (casting === undefined || isDisabled(unit, ability)) return true;
  if (unit.world.gameClock.ticks < casting.endsAt) return false;
  if (castRefusal(unit, ability, order) !== undefined) return true;
  unit.casting = unit.order = undefined;
  aim(unit, order);
  startSpell(unit, ability);
  return true;
}

/** Says whether the order is done with. */
function follow(unit: Unit, order: Order): boolean {
  const { type, position, ability } = order;
  const target = present(order.target);
  if (ability !== undefined && type >= OrderType.CAST_POSITION && type <= OrderType.CAST_NO_TARGET)
    return cast(unit, ability, order);
  if (type === OrderType.ATTACK_TARGET) return !isUnit(target) || attack(unit, target);
  if (type === OrderType.HOLD_POSITION) return false;
  if (type === OrderType.ATTACK_MOVE && fight(unit)) return false;
  const goal = target?.position ?? position;
  if (goal === undefined) return true;
  if (!approach(unit, goal, target === undefined && ability === undefined ? 0 : REACH)) return false;
  if (type === OrderType.PICKUP_ITEM && target) pickUp(unit, target);
  if (type === OrderType.GIVE_ITEM && isUnit(target) && ability) addItem(target, ability);
  if (type === OrderType.DROP_ITEM && ability) dropItem(unit.world, ability, goal);
  return type !== OrderType.MOVE_TO_TARGET;
}

export function stop(unit: Unit): void {
  unit.order = unit.attackTarget = undefined;
  cancelSwing(unit);
  interruptPhase(unit);
}

export function act(unit: Unit): void {
  if (!unit.isAlive) return;
  if (unit.channel !== undefined) return continueChannel(unit);
  const order = (unit.order ??= unit.queue.shift());
  const isIdle = order === undefined && unit.forcedTarget === undefined;
  if (isIdle && !unit.world.options.idleAttacks && unit.attackTarget === undefined) return;
  if (isHeld(unit) && !(order?.ability && behaves(order.ability, "IGNORE_PSEUDO_QUEUE"))) {
    cancelSwing(unit);
    if (unit.casting !== undefined) stop(unit);
  } else if (unit.forcedTarget?.isAlive && unit.casting === undefined) attack(unit, unit.forcedTarget);
  else if (order !== undefined) {
    if (follow(unit, order) && unit.order === order) stop(unit);
  } else if (unit.world.options.idleAttacks && unit.acquiresWhenIdle && !affirms(unit, "DISABLE_AUTOATTACK"))
    fight(unit);
  else stop(unit);
}

/** Takes the place of what the unit was doing. */
export function begin(unit: Unit, order: Order): void {
  const isSameAttack = order.type === OrderType.ATTACK_TARGET && order.target === unit.attackTarget;
  if (!isSameAttack) stop(unit);
  endChannel(unit, true);
  unit.queue = [];
  unit.order = order.type === OrderType.STOP ? undefined : order;
}
