// A modifier's interval think.
import { invoke } from "../engine/callbacks";
import { TICK, cancel } from "../engine/clock";
import type { Modifier } from "../entities/records";

export function startThinking(modifier: Modifier, interval: number, from = modifier.world.gameClock.time): void {
  const { gameClock } = modifier.world;
  cancel(modifier.think);
  if (!(interval >= 0) || modifier.isEnded) return;
  // Counted from when it was due, so that intervals between two ticks do not add up to a drift.
  modifier.thinksAt = Math.max(from + interval, gameClock.time + Math.min(interval, TICK));
  modifier.think = gameClock.after(modifier.thinksAt - gameClock.time, () => {
    startThinking(modifier, interval, modifier.thinksAt);
    invoke(modifier, "OnIntervalThink");
  });
}
