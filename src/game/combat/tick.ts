// What each tick of game time does to the units.
import { flyProjectiles } from "../abilities/projectiles";
import { TICKS_A_SECOND } from "../engine/clock";
import type { World } from "../engine/world";
import { unitsOf } from "../entities/roster";
import { AURA_INTERVAL, spreadAuras } from "../modifiers/auras";
import { moveByControllers } from "../modifiers/motion";
import { regenerate } from "./healing";
import { act } from "./orders";

const SLOW_TICKS = Math.round(AURA_INTERVAL * TICKS_A_SECOND);

export function advanceUnits(world: World): void {
  const isSlowTick = world.gameClock.ticks % SLOW_TICKS === 0;
  flyProjectiles(world);
  for (const unit of [...unitsOf(world)]) {
    if (unit.isPlaceholder && unit.modifiers.length === 0) continue;
    if (unit.motion.Horizontal ?? unit.motion.Vertical) moveByControllers(unit);
    if (!unit.isDozing || !unit.attackTarget?.isAlive) act(unit);
    if (isSlowTick) regenerate(unit, AURA_INTERVAL);
  }
  if (isSlowTick) spreadAuras(world);
}
