// What each tick does.
import { advanceUnits } from "../combat/tick";
import type { World } from "../engine/world";
import { updateTriggers } from "./map/triggers";
import { matchOf } from "./phases";

/** Triggers look for units ten times a second. */
const TRIGGER_TICKS = 3;

export function tick(world: World): void {
  if (matchOf(world).isPaused) return world.realClock.tick();
  // Both clocks move before anything runs, so that every script of one tick sees one time.
  const due = world.gameClock.step();
  world.realClock.tick();
  for (const { run } of due) run?.();
  advanceUnits(world);
  if (world.gameClock.ticks % TRIGGER_TICKS === 0) updateTriggers(world);
}
