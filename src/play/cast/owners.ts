// The abilities that `--cast` tries, and the units that have them.
import { type Addon, isScripted } from "../../addon/addon";
import { textsIn } from "../../addon/block";

/** The abilities and items whose behaviour the addon gives, in the order of its KV. */
export function customAbilityNames(addon: Addon): string[] {
  const scripted = addon
    .customAbilities()
    .filter(([, definition]) => isScripted(definition) && definition.number("ItemRecipe") === 0);
  return scripted.map(([name]) => name);
}

/** From each ability to a unit whose KV gives it. */
export function ownersOf(addon: Addon): Map<string, string> {
  const owners = new Map<string, string>();
  for (const [name, unit] of addon.customUnits()) {
    const isCreature = addon.own("npc_units_custom").entry(name) !== undefined && !name.includes("_hero_");
    // A hero that overrides none of Dota's is made by the addon's own scripts; any hero stands in for it.
    const owner = unit.text("override_hero") ?? (isCreature ? name : "");
    if (owner === "") continue;
    for (const ability of textsIn(unit, /^Ability\d+$/i)) owners.set(ability, owner);
  }
  return owners;
}

export const isHeroName = (unit: string): boolean => unit.startsWith("npc_dota_hero_");
