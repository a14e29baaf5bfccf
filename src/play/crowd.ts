// Most of a large addon's time goes on units that think and fight far from anything that we try.
import { stop } from "../game/combat/orders";
import { cancel } from "../game/engine/clock";
import type { Unit } from "../game/entities/records";
import { aurasOf } from "../game/modifiers/lifecycle";

/** It stands still and stops thinking, but still answers to what is done to it. */
export function sendToSleep(unit: Unit): void {
  stop(unit);
  unit.acquiresWhenIdle = false;
  for (const thinker of unit.thinkers.values()) cancel(thinker);
  for (const modifier of unit.modifiers) {
    cancel(modifier.think);
    aurasOf(unit.world).delete(modifier);
  }
}
