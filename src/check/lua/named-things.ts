// The strings with which a script names units, abilities and modifiers to the engine.
import type { Value } from "../../addon/lua/facts";
import { partsOf, resolve } from "../../addon/lua/values";
import { remembered } from "../../addon/remembered";
import type { Script } from "../../addon/scripts";

export type Thing = "unit" | "hero" | "ability" | "item" | "modifier";

export interface Naming {
  thing: Thing;
  name: string;
  at: number;
}

/** For each function, what it names and in which argument. */
const NAMERS = new Map<string, [Thing, number]>([
  ["CreateUnitByName", ["unit", 0]],
  ["CreateUnitByNameAsync", ["unit", 0]],
  ["PrecacheUnitByNameSync", ["unit", 0]],
  ["PrecacheUnitByNameAsync", ["unit", 0]],
  ["CreateHeroForPlayer", ["hero", 0]],
  ["SetCustomGameForceHero", ["hero", 0]],
  ["SetSelectedHero", ["hero", 0]],
  ["ReplaceHeroWith", ["hero", 1]],
  ["ReplaceHeroWithNoTransfer", ["hero", 1]],
  ["AddBotPlayerWithEntityScript", ["hero", 0]],
  ["AddBot", ["hero", 0]],
  ["AddAbility", ["ability", 0]],
  ["CreateItem", ["item", 0]],
  ["AddItemByName", ["item", 0]],
  ["FindAbilityByName", ["ability", 0]],
  ["HasAbility", ["ability", 0]],
  ["RemoveAbility", ["ability", 0]],
  ["HasItemInInventory", ["item", 0]],
  ["FindItemInInventory", ["item", 0]],
  ["HasModifier", ["modifier", 0]],
  ["FindModifierByName", ["modifier", 0]],
  ["FindModifierByNameAndCaster", ["modifier", 0]],
  ["FindAllModifiersByName", ["modifier", 0]],
  ["RemoveModifierByName", ["modifier", 0]],
  ["RemoveModifierByNameAndCaster", ["modifier", 0]],
  ["GetModifierStackCount", ["modifier", 0]],
  ["SetModifierStackCount", ["modifier", 0]],
]);
const GETTERS = new Map<string, Thing>([
  ["GetUnitName", "unit"],
  ["GetSelectedHeroName", "hero"],
  ["GetAbilityName", "ability"],
]);

/** As in `unit:GetUnitName() == "npc_wolf"`. */
function comparedIn(value: Value): Naming | undefined {
  if (value.kind !== "operation" || (value.operator !== "==" && value.operator !== "~=")) return undefined;
  const [getter, text] = value.operands.map(resolve);
  if (getter.kind !== "call" || text.kind !== "string") return undefined;
  const thing = text.text.startsWith("npc_dota_hero_") ? "hero" : GETTERS.get(getter.name);
  return thing && { thing, name: text.text, at: text.at };
}

export const namingsIn = remembered((script: Script) => {
  const namings: Naming[] = [];
  for (const [namer, [thing, index]] of NAMERS) {
    for (const { args } of script.callsByName.get(namer) ?? []) {
      const value = index < args.length ? resolve(args[index]) : undefined;
      if (value?.kind === "string") namings.push({ thing, name: value.text, at: value.at });
    }
  }
  for (const part of script.conditions.flatMap(partsOf)) {
    const naming = comparedIn(part);
    if (naming) namings.push(naming);
  }
  return namings.filter(({ name }) => name !== "");
});
