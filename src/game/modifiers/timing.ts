// A modifier's interval think.
import { invoke } from "../engine/callbacks";
import { TICK, cancel } from "../engine/clock";
import type { Modifier } from "../entities/records";

/** Shorter than a corpse lies, so that a thought which forgets a dead target still comes in time. */
const DOZE_SECONDS = 2;
/** A new modifier's first thoughts may set it up. */
const SETTLING_SECONDS = 3;

function skipsThought({ parent, duration, createdAt, thoughtAt, world }: Modifier): boolean {
  const { time } = world.gameClock;
  return parent.isDozing && duration < 0 && time - createdAt > SETTLING_SECONDS && time - thoughtAt < DOZE_SECONDS;
}

export function startThinking(modifier: Modifier, interval: number, from = modifier.world.gameClock.time): void {
  const { gameClock } = modifier.world;
  cancel(modifier.think);
  if (!(interval >= 0) || modifier.isEnded) return;
  // Counted from when it was due, so that intervals between two ticks do not add up to a drift.
  modifier.thinksAt = Math.max(from + interval, gameClock.time + Math.min(interval, TICK));
  modifier.think = gameClock.after(modifier.thinksAt - gameClock.time, () => {
    startThinking(modifier, interval, modifier.thinksAt);
    if (skipsThought(modifier)) return;
    modifier.thoughtAt = gameClock.time;
    invoke(modifier, "OnIntervalThink");
  });
}
