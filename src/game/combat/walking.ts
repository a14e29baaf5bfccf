// Walking to a point, and along a path.
import { TICK } from "../engine/clock";
import { OrderType } from "../engine/constants";
import { fire } from "../engine/events";
import { ownState } from "../engine/own-state";
import { present } from "../entities/kinds";
import type { Entity, Unit } from "../entities/records";
import { place } from "../entities/space";
import { Vec } from "../lua/geometry";
import { emit } from "../modifiers/events";
import { moveSpeed, turnTo } from "../stats/movement";
import { hasState } from "../stats/states";

/** Walks straight on, and says whether the unit was within `range` already. */
export function approach(unit: Unit, goal: Vec, range: number): boolean {
  const distance = unit.position.distanceTo(goal);
  if (distance <= range + 1e-6) return true;
  const { world } = unit;
  const canWalk =
    unit.base.MovementCapabilities !== 0 && unit.motion.Horizontal === undefined && !hasState(unit, "ROOTED");
  if (!canWalk || unit.movedAt === world.gameClock.ticks) return false;
  turnTo(unit, goal);
  place(unit, unit.position.lerp(goal, Math.min(moveSpeed(unit) * TICK, distance - range) / distance));
  unit.movedAt = world.gameClock.ticks;
  emit(world, "ON_UNIT_MOVED", { unit, new_pos: unit.position, order_type: unit.order?.type ?? OrderType.NONE });
  return false;
}

export const positionOf = (goal: Entity | Vec): Vec => (goal instanceof Vec ? goal : goal.position);

const progressOf = ownState((): { lastCorner?: Entity } => ({}));

/** The corner that the unit walks to, or else the one at which it ended. */
export function goalEntityOf(unit: Unit): Entity | undefined {
  if (unit.goal instanceof Vec) return undefined;
  return unit.goal ?? progressOf(unit).lastCorner;
}

export function setGoal(unit: Unit, goal: Entity | Vec | undefined): void {
  unit.goal = goal;
  progressOf(unit).lastCorner = undefined;
}

/** One step towards the unit's goal. A corner of a path leads on to the next. */
export function walkPath(unit: Unit): void {
  const { goal } = unit;
  if (goal === undefined || !approach(unit, positionOf(goal), 0) || unit.goal !== goal) return;
  unit.goal = goal instanceof Vec ? undefined : present(goal.nextCorner);
  if (goal instanceof Vec) return;
  progressOf(unit).lastCorner = goal;
  fire(unit.world, "dota_npc_goal_reached", {
    npc_entindex: unit.index,
    goal_entindex: goal.index,
    next_goal_entindex: goal.nextCorner?.index ?? -1,
  });
}

/** A path that leads in a circle counts once. */
export function remainingPathLength({ position, goal }: Unit): number {
  if (goal === undefined) return 0;
  let length = position.distanceTo(positionOf(goal));
  const passed = new Set<Entity>();
  let corner = goal instanceof Vec ? undefined : goal;
  while (corner?.nextCorner !== undefined && !passed.has(corner)) {
    passed.add(corner);
    length += corner.position.distanceTo(corner.nextCorner.position);
    corner = corner.nextCorner;
  }
  return length;
}
