// Nothing lists Dota's modifiers, but most are named after their ability or item.
import type { Addon } from "../../addon/addon";

/** The longest start of the name that is one of Dota's abilities or items: axe_battle_hunger, for modifier_axe_battle_hunger_self. */
export function stockAbilityBehind(addon: Addon, modifier: string): string | undefined {
  const words = modifier.split("_").slice(1);
  for (let count = words.length; count > 1; count--) {
    const start = words.slice(0, count).join("_");
    const name = [start, `item_${start}`].find((each) => addon.stockAbility(each) !== undefined);
    if (name !== undefined) return name;
  }
  return undefined;
}

/** With nothing after the ability's name. An addon's own version of a spell most often adds a word, such as `_lua`. */
export function isStockName(addon: Addon, modifier: string): boolean {
  return modifier.startsWith("modifier_") && addon.stockAbility(modifier.slice("modifier_".length)) !== undefined;
}
