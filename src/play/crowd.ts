// Most of a large addon's time goes on units that think and fight far from anything that we try.
import { stop } from "../game/combat/orders";
import { cancel } from "../game/engine/clock";
import type { World } from "../game/engine/world";
import type { Entity, Unit } from "../game/entities/records";
import { unitsOf } from "../game/entities/roster";
import { aurasOf } from "../game/modifiers/lifecycle";

const MOST_AWAKE = 12;
const TURN_SECONDS = 5;
const NEWCOMER_SECONDS = 2;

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

/** What the players' units are dealing with. */
function inFocus(units: Unit[]): Set<Entity | undefined> {
  const owned = units.filter(({ player }) => player !== undefined);
  return new Set(owned.flatMap(({ order, attackTarget, cursorTarget }) => [order?.target, attackTarget, cursorTarget]));
}

/** The fighters that no player owns take turns at being awake. One that cannot fight may be a script's helper. */
export function letCrowdDoze(world: World): void {
  const { time } = world.gameClock;
  const units = [...unitsOf(world)];
  const focus = inFocus(units);
  const crowd = units.filter(({ isAlive, player, base }) => isAlive && !player && base.AttackCapabilities > 0);
  const turns = Math.ceil(crowd.length / MOST_AWAKE);
  const turn = Math.floor(time / TURN_SECONDS) % turns;
  for (const unit of units) unit.isDozing = false;
  for (const unit of crowd) {
    const isBusy = focus.has(unit) || (unit.casting ?? unit.channel) !== undefined;
    unit.isDozing = unit.index % turns !== turn && !isBusy && time - unit.createdAt > NEWCOMER_SECONDS;
  }
}
