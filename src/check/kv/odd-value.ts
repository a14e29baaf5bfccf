import { reportValue } from "../entries";
import { ABILITIES } from "../examples";
import type { Rule } from "../rule";
import { type LevelList, isNumber, levelledOf } from "./level-lists";

/** A lost or doubled digit or point makes a value at least about this many times too large or too small. */
const SLIP_FACTOR = 3;

function isSorted(numbers: number[]): boolean {
  const steps = numbers.slice(1).map((number, index) => number - numbers[index]);
  return steps.every((step) => step > 0) || steps.every((step) => step < 0);
}

/** The index of the one value that is far out of an otherwise steady list. The last is left alone: a top level may be meant to leap. */
function outlierOf(numbers: number[]): number | undefined {
  if (numbers.length < 4 || numbers.length > 100 || isSorted(numbers)) return undefined;
  for (let index = 1; index < numbers.length - 1; index++) {
    const [before, value, after] = numbers.slice(index - 1, index + 2);
    if (value === 0 || before * after <= 0 || !isSorted(numbers.toSpliced(index, 1))) continue;
    const ratio = value / ((before + after) / 2);
    if (ratio > SLIP_FACTOR || ratio < 1 / SLIP_FACTOR) return index;
  }
  return undefined;
}

function oddityOf({ name, words }: LevelList): string | undefined {
  const junk = words.filter((word) => !isNumber(word));
  if (junk.length > 0) {
    const isMeantAsNumber = junk.every((word) => /^-?\d+(,\d+|\.\d*\.\d*|\.\d+,|,\.\d*)$/.test(word));
    return isMeantAsNumber
      ? `${name} has ${junk[0]}, of which the engine reads only ${Number.parseFloat(junk[0])}`
      : undefined;
  }
  const numbers = words.map(Number.parseFloat);
  const outlier = outlierOf(numbers);
  return outlier === undefined
    ? undefined
    : `${name} has ${words[outlier]} between ${words[outlier - 1]} and ${words[outlier + 1]}`;
}

export const oddValue: Rule = {
  name: "odd-value",
  level: "warning",
  manual: {
    harm: "One level's value is far out of line with its neighbours, or is no number, as `0,5` is not. At that level the ability is much too strong or too weak.",
    example: { [ABILITIES]: `"DOTAAbilities" { "gust" { "AbilityDamage" "20 35 500 65" } }` },
    fix: "Correct the value. Write decimals with a point.",
  },
  checkDefinitions(addon, report) {
    for (const { lists } of levelledOf(addon)) {
      for (const list of lists) {
        const message = oddityOf(list);
        if (message) reportValue(report, list.entry, { message });
      }
    }
  },
};
