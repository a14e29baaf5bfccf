// An ability's special values, from AbilityValues or the older AbilitySpecial.
import type { Block } from "./block";

export interface Special {
  levels: string;
  /** From the name of a talent or an upgrade to its change, such as "+20%". */
  bonuses: [string, string][];
}

const NOT_VALUES =
  /^(var_type|linked.*|levelkey|calculatespelldamagetooltip|requires.*|ad_linked.*|damagetypetooltip)$/i;

/** Whether a key in a slot of AbilitySpecial is the name of a value. */
export const isSpecialKey = (key: string): boolean => !NOT_VALUES.test(key);

const known = new WeakMap<Block, Map<string, Special>>();

function specialOf(value: string | Block): Special {
  if (typeof value === "string") return { levels: value, bonuses: [] };
  const bonuses: Special["bonuses"] = [];
  for (const { key, value: change } of value.entries) {
    if (typeof change === "string" && /^(special_bonus_|.*talent)/i.test(key)) bonuses.push([key, change]);
  }
  return { levels: value.text("value") ?? "0", bonuses };
}

/** By their names in lower case. */
export function specialsOf(ability: Block): Map<string, Special> {
  let specials = known.get(ability);
  if (specials !== undefined) return specials;
  specials = new Map();
  known.set(ability, specials);
  for (const [, slot] of ability.block("AbilitySpecial")?.blocks() ?? []) {
    for (const { key, value } of slot.entries) {
      if (typeof value === "string" && isSpecialKey(key))
        specials.set(key.toLowerCase(), { levels: value, bonuses: [] });
    }
  }
  for (const { key, value } of ability.block("AbilityValues")?.entries ?? []) {
    specials.set(key.toLowerCase(), specialOf(value));
  }
  return specials;
}

/** `level` counts from 0, and past the last value stays there. */
export function wordAtLevel(levels: string, level: number): string {
  const words = levels.trim().split(/\s+/);
  return words[Math.max(0, Math.min(Math.trunc(level), words.length - 1))];
}

export function atLevel(levels: string, level: number): number {
  return Math.fround(Number.parseFloat(wordAtLevel(levels, level)) || 0);
}
