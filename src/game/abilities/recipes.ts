// Which items make which.
import { Addon } from "../../addon/addon";
import { Block } from "../../addon/block";
import type { Ability, Unit } from "../entities/records";
import { itemFlag } from "./item-details";

interface Recipe {
  result: string;
  /** With the recipe itself, if that costs anything. */
  parts: string[];
}

function recipesIn(name: string, definition: Block): Recipe[] {
  const result = definition.text("ItemResult") ?? "";
  const recipes: Recipe[] = [];
  for (const { value } of definition.block("ItemRequirements")?.entries ?? []) {
    if (typeof value !== "string") continue;
    // A star marks the part whose charges or cooldown the result keeps.
    const parts = value
      .replaceAll("*", "")
      .split(";")
      .map((part) => part.trim())
      .filter(Boolean);
    if (definition.number("ItemCost") > 0) parts.push(name);
    if (parts.length > 0) recipes.push({ result, parts });
  }
  return recipes;
}

const known = new WeakMap<Block, Recipe[]>();

/** The addon's own come first. */
function allRecipes(addon: Addon): Recipe[] {
  const own = addon.own("npc_items_custom");
  let recipes = own.entries.length > 0 ? known.get(own) : undefined;
  if (recipes === undefined) {
    const defined = [...own.blocks(), ...addon.stock("items").blocks()].filter(([, item]) =>
      item.block("ItemRequirements"),
    );
    const names = new Set(defined.map(([name]) => name));
    recipes = [...names].flatMap((name) => recipesIn(name, addon.ability(name) ?? new Block()));
    known.set(own, recipes);
  }
  return recipes;
}

/** The first item that the unit has all the parts for, among which is `newest`. */
export function findCombination(unit: Unit, newest: Ability): { result: string; parts: Ability[] } | undefined {
  const usable = unit.items.filter((item) => item !== undefined).filter((item) => !itemFlag(item, "ItemCombineLocked"));
  for (const recipe of allRecipes(unit.world.addon)) {
    if (!recipe.parts.includes(newest.name)) continue;
    const parts: Ability[] = [];
    for (const name of recipe.parts) {
      const part = usable.find((item) => item.name === name && !parts.includes(item));
      if (part !== undefined) parts.push(part);
    }
    if (parts.length === recipe.parts.length) return { result: recipe.result, parts };
  }
  return undefined;
}

export function partsOf(item: Ability): string[] {
  return allRecipes(item.world.addon).find(({ result }) => result === item.name)?.parts ?? [];
}
