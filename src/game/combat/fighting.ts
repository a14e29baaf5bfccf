// A unit's attacks from tick to tick, and its choice of an enemy.
import { ticksFor } from "../engine/clock";
import { Target } from "../engine/constants";
import type { Unit } from "../entities/records";
import { nearestFirst } from "../entities/space";
import { emit } from "../modifiers/events";
import { says } from "../modifiers/traits";
import { turnTo } from "../stats/movement";
import { attackRange, attackSpeed, secondsPerAttack } from "../stats/offence";
import { highest } from "../stats/properties";
import { isSeenBy } from "../stats/sight";
import { hasState } from "../stats/states";
import { findInRadius, isUntargetableBy } from "../stats/targets";
import { attackFields, plainAttack, recordAttack, releaseAttack } from "./attack";
import { approach } from "./walking";

const ACQUIRE_TICKS = 6;

function canAttack(unit: Unit): boolean {
  return unit.base.AttackCapabilities > 0 && !hasState(unit, "DISARMED") && !hasState(unit, "HEXED");
}

function canBeAttackedBy(target: Unit, unit: Unit): boolean {
  if (!target.isAlive || hasState(target, "INVULNERABLE") || hasState(target, "ATTACK_IMMUNE")) return false;
  return isSeenBy(target, unit.team) && !isUntargetableBy(target, unit);
}

export function cancelSwing(unit: Unit): void {
  const { swing, world } = unit;
  unit.swing = undefined;
  if (swing === undefined || swing.attack.target.removedAt !== undefined) return;
  unit.nextAttackAt = 0;
  emit(world, "ON_ATTACK_CANCELLED", attackFields(swing.attack));
  emit(world, "ON_ATTACK_RECORD_DESTROY", attackFields(swing.attack));
}

function startSwing(unit: Unit, target: Unit): void {
  const { world, order } = unit;
  const { ticks } = world.gameClock;
  turnTo(unit, target.position);
  const period = secondsPerAttack(unit);
  const point = highest(unit, "ATTACK_POINT_CONSTANT") ?? unit.base.AttackAnimationPoint / attackSpeed(unit);
  unit.nextAttackAt = ticks + ticksFor(period);
  emit(world, "ON_ATTACK_START", attackFields(plainAttack(unit, target)));
  if (unit.order !== order || !unit.isAlive || !target.isAlive) return;
  unit.swing = { attack: recordAttack(unit, target), endsAt: ticks + ticksFor(Math.min(point, period)) };
}

/** One tick of walking up to the target and attacking it. Says whether there is nothing left to attack. */
export function keepAttacking(unit: Unit, target: Unit): boolean {
  const { swing } = unit;
  const { ticks } = unit.world.gameClock;
  if (!canBeAttackedBy(target, unit)) return true;
  unit.attackTarget = target;
  if (!canAttack(unit)) {
    cancelSwing(unit);
  } else if (swing === undefined) {
    const reach = attackRange(unit) + unit.base.HullRadius + target.base.HullRadius;
    if (approach(unit, target.position, reach) && ticks >= unit.nextAttackAt) startSwing(unit, target);
  } else if (ticks >= swing.endsAt) {
    unit.swing = undefined;
    releaseAttack(swing.attack, true);
  }
  return false;
}

function drawsAttacks(unit: Unit): boolean {
  return unit.modifiers.every((modifier) => says(modifier, "CanParentBeAutoAttacked", true));
}

function chooseEnemy(unit: Unit): Unit | undefined {
  const { world, position } = unit;
  if ((world.gameClock.ticks + unit.index) % ACQUIRE_TICKS !== 0 || !canAttack(unit)) return undefined;
  const search = {
    team: unit.team,
    teams: Target.TEAM_ENEMY,
    types: Target.HERO | Target.BASIC | Target.BUILDING,
    flags: Target.FLAG_MAGIC_IMMUNE_ENEMIES,
  };
  const range = unit.base.MovementCapabilities === 0 ? attackRange(unit) : unit.base.AttackAcquisitionRange;
  let lastResort: Unit | undefined;
  for (const enemy of nearestFirst(findInRadius(world, position, range, search), position)) {
    if (!canBeAttackedBy(enemy, unit) || !drawsAttacks(enemy)) continue;
    if (!hasState(enemy, "LOW_ATTACK_PRIORITY")) return enemy;
    lastResort ??= enemy;
  }
  return lastResort;
}

/** Fights whoever is near, and says whether there is someone. */
export function fightNearby(unit: Unit): boolean {
  const target = unit.attackTarget ?? chooseEnemy(unit);
  if (target !== undefined && !keepAttacking(unit, target)) return true;
  cancelSwing(unit);
  unit.attackTarget = undefined;
  return false;
}
