// Taking entities out of the game.
import { ownedBy, removeAbility } from "../abilities/ability";
import { interrupt } from "../abilities/casting";
import { removeItem } from "../abilities/items";
import { cancel } from "../engine/clock";
import { forgetEntity } from "../entities/entity";
import { isAbility, isPlayer, isUnit } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Entity, Unit } from "../entities/records";
import { unitsOf } from "../entities/roster";
import { leaveGrid } from "../entities/space";
import { destroyModifier } from "../modifiers/lifecycle";

function removeUnit(unit: Unit): void {
  if (!unitsOf(unit.world).delete(unit)) return;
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
