// Taking entities out of the game.
import { ownedBy, removeAbility } from "../abilities/ability";
import { interrupt } from "../abilities/casting";
import { removeItem } from "../abilities/items";
import { defines } from "../engine/callbacks";
import { cancel } from "../engine/clock";
import { forgetEntity } from "../entities/entity";
import { isAbility, isPlayer, isUnit } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Entity, Unit } from "../entities/records";
import { unitsOf } from "../entities/roster";
import { leaveGrid } from "../entities/space";
import { standIn } from "../lua/stand-ins";
import { destroyModifier } from "../modifiers/lifecycle";

const LAST_WORDS = standIn(
  "our guess that a unit's modifiers get OnDestroy as it is removed",
  "A test with IsNull() settles that.",
);

/** For a second, a script that finds the unit gone may have been set off by such an OnDestroy. */
function doubtLastWords(unit: Unit): void {
  if (unit.standIn !== undefined || !unit.modifiers.some((modifier) => defines(modifier, "OnDestroy"))) return;
  unit.standIn = LAST_WORDS;
  unit.world.gameClock.after(1, () => (unit.standIn = undefined));
}

function removeUnit(unit: Unit): void {
  if (!unitsOf(unit.world).delete(unit)) return;
  if (!unit.isAlive) doubtLastWords(unit);
  interrupt(unit);
  cancel(unit.respawn?.appointment);
  for (const modifier of unit.modifiers) destroyModifier(modifier);
  for (const ability of ownedBy(unit)) removeAbility(ability);
  forgetEntity(unit);
  for (const modifier of unit.modifiers) destroyModifier(modifier);
  leaveGrid(unit);
  unit.isAlive = false;
  observerOf(unit.world)?.removed?.(unit);
  if (unit.player?.hero === unit) unit.player.hero = undefined;
}

export function removeEntity(entity: Entity): void {
  if (isUnit(entity)) removeUnit(entity);
  else if (isAbility(entity) && entity.isItem) removeItem(entity);
  else if (isAbility(entity)) removeAbility(entity);
  else if (!isPlayer(entity)) forgetEntity(entity);
  if (entity.contained?.container === entity) entity.contained.container = undefined;
}
