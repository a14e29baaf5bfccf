// What each ability was seen to do, beside what its KV says.
import { type Addon, isScripted } from "../addon/addon";
import type { Block } from "../addon/block";
import { specialsOf } from "../addon/values";
import { type Measure, type Range, type Use, widened } from "../game/recording/scene";
import type { AbilityRow } from "./data";

const FIGURES = ["AbilityDamage", "AbilityDuration", "AbilityChannelTime", "AbilityManaCost", "AbilityCooldown"];

/** "5 5 5" says no more than "5". */
function withoutRepeats(levels: string): string {
  const words = levels.trim().split(/\s+/);
  return new Set(words).size === 1 ? words[0] : levels;
}

function valuesOf(definition: Block | undefined): AbilityRow["values"] {
  if (definition === undefined) return [];
  const values: AbilityRow["values"] = [];
  const specials = specialsOf(definition);
  for (const key of FIGURES) {
    const levels = specials.get(key.toLowerCase())?.levels ?? definition.text(key) ?? "";
    if (/[1-9]/.test(levels)) values.push([key, levels]);
  }
  for (const [name, { levels }] of specials) {
    if (!FIGURES.some((key) => key.toLowerCase() === name)) values.push([name, levels]);
  }
  return values.map(([name, levels]) => [name, withoutRepeats(levels)]);
}

function joined(uses: Use[]): Use {
  const all: Use = { ...uses[0], casts: 0, seen: {} };
  for (const { casts, seen } of uses) {
    all.casts += casts;
    for (const [measure, range] of Object.entries(seen) as [Measure, Range][])
      all.seen[measure] = widened(all.seen[measure], range);
  }
  return all;
}

export function abilityRow(addon: Addon, name: string, allUses: Use[]): AbilityRow {
  const uses = allUses.filter(({ ability }) => ability === name);
  const levels = [...new Set(uses.map(({ level }) => level))].sort((a, b) => a - b);
  const ends = levels.filter((_, at) => at === 0 || at === levels.length - 1);
  return {
    name,
    casts: uses.reduce((sum, { casts }) => sum + casts, 0),
    uses: ends.map((end) => joined(uses.filter(({ level }) => level === end))),
    values: valuesOf(addon.ability(name)),
  };
}

/** For a game that did not try each ability in turn: those of the addon's own that did something. */
export function rowsOfUsed(addon: Addon, uses: Use[]): AbilityRow[] {
  const names = [...new Set(uses.map(({ ability }) => ability))].filter((name) => isScripted(addon.ability(name)));
  return names.sort().map((name) => abilityRow(addon, name, uses));
}
