import type { Addon } from "../../addon/addon";
import { reportValue } from "../entries";
import { ABILITIES } from "../examples";
import type { Rule } from "../rule";
import { type LevelList, type Levelled, isNumber, levelledOf } from "./level-lists";

/** Lists of numbers that do not go by level. */
const NOT_BY_LEVEL = /colou?r|rgb|offset|position|vector|origin/i;
const MAX_EXCESS = 2;

function varies({ name, words, hasOwnLevels }: LevelList): boolean {
  return (
    !hasOwnLevels && !NOT_BY_LEVEL.test(name) && words.every(isNumber) && new Set(words.map(Number.parseFloat)).size > 1
  );
}

/** The levels that the KV states, or else those that the engine gives and that most of its lists bear out. */
function levelsOf(addon: Addon, { name, definition }: Levelled, lists: LevelList[]): number | undefined {
  const stated = definition.number(name.startsWith("item_") ? "MaxUpgradeLevel" : "MaxLevel");
  if (stated > 0) return stated;
  if (name.startsWith("item_")) return undefined;
  const whole = addon.ability(name) ?? definition;
  const usual = /ULTIMATE/.test(whole.text("AbilityType") ?? "") ? 3 : 4;
  return lists.filter(({ words }) => words.length === usual).length * 2 > lists.length ? usual : undefined;
}

function isMeantSo(words: string[], levels: number, isKeptTo: boolean): boolean {
  // A short list that has stopped growing loses nothing.
  if (words.length < levels)
    return Number.parseFloat(words[words.length - 1]) === Number.parseFloat(words[words.length - 2]);
  // A script or an upgrade may reach the further values, and a much longer list goes by something else, such as an effect's pulses.
  return !isKeptTo || words.length > levels + MAX_EXCESS;
}

export const levelCount: Rule = {
  name: "level-count",
  level: "warning",
  manual: {
    harm: `A list with fewer values than the ability has levels stops growing early, and one with more never reaches its last.
      Often a value or a space was lost. A single value, or a list of equal ones, stands for every level.`,
    example: {
      [ABILITIES]: `"DOTAAbilities"
        {
          "gust" { "MaxLevel" "5" "AbilityValues" { "slow" "10 20 30" } }
        }`,
    },
    fix: "Give one value for each level, or correct `MaxLevel`.",
  },
  checkDefinitions(addon, report) {
    for (const ability of levelledOf(addon)) {
      const lists = ability.lists.filter(varies);
      const levels = levelsOf(addon, ability, lists);
      if (levels === undefined) continue;
      const isKeptTo = lists.some(({ words }) => words.length === levels);
      const isItem = ability.name.startsWith("item_");
      for (const { name, entry, words } of lists) {
        const count = words.length;
        if (count === levels || isMeantSo(words, levels, isKeptTo)) continue;
        // Each level of an item is an item of its own, which needs the values up to its own.
        if (isItem && count >= ability.definition.number("ItemBaseLevel", 1) && !isKeptTo) continue;
        const message = `${name} has ${count} values, but ${ability.name} has ${levels} level${levels === 1 ? "" : "s"}`;
        reportValue(report, entry, { message, cause: isKeptTo ? undefined : `${ability.name} ${count}` });
      }
    }
  },
};
