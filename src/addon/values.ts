// An ability's special values, from AbilityValues or the older AbilitySpecial.
import type { Block } from "./block";

export interface Special {
  levels: string;
  /** From the name of a talent or an upgrade to its change, such as "+20%". */
  bonuses: [string, string][];
}

const NOT_VALUES =
  /^(var_type|linked.*|levelkey|calculatespelldamagetooltip|requires.*|ad_linked.*|damagetypetooltip)$/i;

const known = new WeakMap<Block, Map<string, Special>>();

/** By their names in lower case. */
export function specialsOf(ability: Block): Map<string, Special> {
  let specials = known.get(ability);
  if (specials !== undefined) return specials;
  known.set(ability, (specials = new Map<string, Special>()));
  for (const [, slot] of ability.block("AbilitySpecial")?.blocks() ?? []) {
    for (const { key, value } of slot.entries) {
      if (typeof value === "string" && !NOT_VALUES.test(key))
        specials.set(key.toLowerCase(), { levels: value, bonuses: [] });
    }
  }
  for (const { key, value } of ability.block("AbilityValues")?.entries ?? []) {
    const entries = typeof value === "string" ? [] : value.entries;
    const bonuses = entries.flatMap(({ key: name, value: change }) =>
      typeof change === "string" && /^(special_bonus_|.*talent)/i.test(name)
        ? [[name, change] as [string, string]]
        : [],
    );
    specials.set(key.toLowerCase(), {
      levels: typeof value === "string" ? value : (value.text("value") ?? "0"),
      bonuses,
    });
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
