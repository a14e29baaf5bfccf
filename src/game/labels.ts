// How a handle is printed in a test.
import { isAbility, isEntity, isModifier, isUnit } from "./entities/kinds";
import type { Handled } from "./lua/values";

/** Such as `npc_dota_hero_axe #3`. */
export function labelOf(object: Handled): string {
  if (isModifier(object)) return `${object.name} on ${labelOf(object.parent)}`;
  if (!isEntity(object)) return object.apiClass;
  if (isUnit(object)) return `${object.unitName} #${object.index}`;
  const name = isAbility(object) || object.name !== "" ? object.name : object.classname;
  return `${name} #${object.index}`;
}
