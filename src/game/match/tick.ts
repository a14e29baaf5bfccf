// What each tick does.
import { flyProjectiles } from "../abilities/projectiles";
import { regenerate } from "../combat/damage";
import { act } from "../combat/orders";
import { TICKS_A_SECOND } from "../engine/clock";
import type { World } from "../engine/world";
import { unitsOf } from "../entities/roster";
import { AURA_INTERVAL, spreadAuras } from "../modifiers/auras";
import { moveByControllers } from "../modifiers/motion";
import { matchOf } from "./phases";

export function tick(world: World): void {
  if (matchOf(world).isPaused) return world.realClock.tick();
  // Both clocks move before anything runs, so that every script of one tick sees one time.
  const due = world.gameClock.step();
  world.realClock.tick();
  for (const { run } of due) run?.();
  const isSlowTick = world.gameClock.ticks % Math.round(AURA_INTERVAL * TICKS_A_SECOND) === 0;
  flyProjectiles(world);
  for (const unit of [...unitsOf(world)]) {
    if (unit.motion.Horizontal ?? unit.motion.Vertical) moveByControllers(unit);
    act(unit);
    if (isSlowTick) regenerate(unit, AURA_INTERVAL);
  }
  if (isSlowTick) spreadAuras(world);
}
