// Coming back to life.
import { ownedBy } from "../abilities/ability";
import { toggle } from "../abilities/casting";
import { defines, invoke } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { fire } from "../engine/events";
import { doubting } from "../engine/excuses";
import { setting } from "../engine/settings";
import { isCourier } from "../entities/kinds";
import type { Unit } from "../entities/records";
import { place } from "../entities/space";
import { standIn } from "../lua/stand-ins";
import { isTrue } from "../lua/values";
import { emit } from "../modifiers/events";
import { sum } from "../stats/properties";
import { announceSpawn } from "./spawning";

/** Dota's own times, by level. */
const RESPAWN_TIMES = [
  12, 15, 18, 21, 24, 26, 28, 30, 32, 34, 36, 44, 46, 48, 50, 52, 54, 65, 70, 75, 80, 85, 90, 95, 100,
];

const LATE_RESET = standIn(
  "our guess that a toggle is turned off at the respawn, and not before the death removes its modifiers",
  "A test with IsNull settles that.",
);

function resetToggles(unit: Unit): void {
  for (const ability of ownedBy(unit)) {
    if (!ability.isOn) continue;
    if (!defines(ability, "ResetToggleOnRespawn") || isTrue(invoke(ability, "ResetToggleOnRespawn"))) toggle(ability);
  }
}

export function respawn(unit: Unit): void {
  if (unit.removedAt !== undefined) return;
  cancel(unit.respawn?.appointment);
  const home = unit.isReincarnating ? undefined : unit.respawnPosition;
  Object.assign(unit, { isAlive: true, health: unit.maxHealth, mana: unit.maxMana, respawn: undefined });
  if (home !== undefined) place(unit, home);
  doubting(unit.world, LATE_RESET, () => resetToggles(unit));
  announceSpawn(unit, true);
  if (isCourier(unit)) fire(unit.world, "dota_courier_respawned", { teamnumber: unit.team });
  emit(unit.world, "ON_RESPAWN", { unit });
  unit.isReincarnating = false;
}

/** A time below 0 calls the respawn off. */
export function respawnAfter(unit: Unit, seconds: number): void {
  const { gameClock } = unit.world;
  cancel(unit.respawn?.appointment);
  unit.respawn = undefined;
  if (unit.isAlive || seconds < 0) return;
  unit.respawn = { at: gameClock.time + seconds, appointment: gameClock.after(seconds, () => respawn(unit)) };
}

export function respawnTime(hero: Unit): number {
  const { world, level } = hero;
  const fixed = setting(world, "SetFixedRespawnTime", -1);
  const usual = fixed >= 0 ? fixed : (RESPAWN_TIMES.at(level - 1) ?? 100) * setting(world, "SetRespawnTimeScale", 1);
  const seconds = usual + sum(hero, "RESPAWNTIME") + sum(hero, "RESPAWNTIME_STACKING");
  // Despite its name, this property is a fraction: 0.25 takes a quarter off.
  return Math.max(0, seconds * (1 - sum(hero, "RESPAWNTIME_PERCENTAGE")));
}
