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
    if (
      value === 0 ||
      value === before ||
      value === after ||
      before * after <= 0 ||
      !isSorted(numbers.toSpliced(index, 1))
    )
      continue;
    const ratio = value / ((before + after) / 2);
    if (ratio > SLIP_FACTOR || ratio < 1 / SLIP_FACTOR) return index;
  }
  return undefined;
}

/** Whether the last value would go on in even steps but for a misplaced point or a zero too many. */
function endsInSlip(numbers: number[]): boolean {
  const [first, second] = numbers;
  const isClose = (one: number, other: number) => Math.abs(one - other) < 1e-6;
  const expected = (index: number) => first + (second - first) * index;
  const last = numbers.length - 1;
  if (
    last < 3 ||
    first === second ||
    !numbers.slice(0, last).every((number, index) => isClose(number, expected(index)))
  )
    return false;
  return (
    numbers[last] !== 0 && (isClose(numbers[last], expected(last) * 10) || isClose(numbers[last] * 10, expected(last)))
  );
}

/** Whether the values' sizes grow steadily, and one of them has lost its minus sign. */
function lacksMinus(numbers: number[]): boolean {
  const positive = numbers.filter((number) => number > 0);
  return positive.length === 1 && numbers[0] < 0 && !numbers.includes(0) && isSorted([0, ...numbers.map(Math.abs)]);
}

function oddityOf({ name, words, type }: LevelList): string | undefined {
  const junk = words.filter((word) => !isNumber(word));
  if (junk.length > 0) {
    const isMeantAsNumber = junk.every((word) => /^-?\d+(,\d+|\.\d*\.\d*|\.\d+,|,\.\d*)$/.test(word));
    return isMeantAsNumber
      ? `${name} has ${junk[0]}, of which the engine reads only ${Number.parseFloat(junk[0])}`
      : undefined;
  }
  const numbers = words.map(Number.parseFloat);
  const outlier = outlierOf(numbers);
  if (outlier !== undefined)
    return `${name} has ${words[outlier]} between ${words[outlier - 1]} and ${words[outlier + 1]}`;
  if (endsInSlip(numbers)) return `${name} ends in ${words.at(-1)}, which is off its steps by a factor of ten`;
  if (lacksMinus(numbers)) return `${name} changes its sign from one level to the next`;
  const fraction =
    type?.value === "FIELD_INTEGER" ? numbers.find((number) => Math.abs(number) < 1 && number !== 0) : undefined;
  return fraction === undefined ? undefined : `${name} is a FIELD_INTEGER, so its ${fraction} counts as 0`;
}

export const oddValue: Rule = {
  name: "odd-value",
  level: "warning",
  manual: {
    harm: `One level's value is far out of line with its neighbours, or is no number, as \`0,5\` is not, or is a fraction that \`FIELD_INTEGER\` cuts to 0.
      At that level the ability is much too strong or too weak.`,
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
