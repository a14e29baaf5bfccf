// What an author should hear of an ability: that it is Dota's own, or that its script waits for a call that never comes.
import { isScripted } from "../../addon/addon";
import type { Entry } from "../../addon/block";
import { warn } from "../engine/warnings";
import { uncalledCallbacks, warnOfCallbacks } from "../engine/without-effect";
import type { Ability } from "../entities/records";
import { ABILITY_CALLBACKS } from "../support/callbacks";

const UNCALLED = uncalledCallbacks(ABILITY_CALLBACKS, "CDOTA_Ability_Lua", "CDOTA_Item_Lua");

/** Their values or their names are all that there is to them, and those work. */
const NEEDS_NO_CODE = /^(special_bonus_|item_recipe_|generic_hidden$|attribute_bonus$|item_ultimate_scepter$)/;

export function warnOfUncalledCallbacks(ability: Ability): void {
  warnOfCallbacks(ability, UNCALLED);
}

/** Warns if Dota, and not the addon, gives the ability its behaviour. Gives the ability back. */
export function warnIfStock<Kind extends Ability | undefined>(ability: Kind, place?: Entry): Kind {
  if (ability === undefined || isScripted(ability.definition)) return ability;
  const { world, name: subject, classname, definition, isItem } = ability;
  if (NEEDS_NO_CODE.test(subject) || NEEDS_NO_CODE.test(classname)) return ability;
  const what = isItem ? "item" : "ability";
  const message =
    definition.entries.length > 0
      ? `Dota's own ${what} ${subject} has no effect in the desktop game`
      : `the ${what} ${subject} is not in the addon's KV; if it is Dota's own, it has no effect here`;
  warn(world, { kind: "without-effect", subject, message, place });
  return ability;
}
