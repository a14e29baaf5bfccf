// Bytes as text that survives being read aloud, retyped or pasted: Crockford's base 32.
import { newLookup } from "#host/table";
import { FIRST, codePointAt, lowerAscii, slice, widthOf } from "#host/text";
import { Char } from "../../text/chars";
import { failureAt } from "../../text/position";
import { characterAt, endOf } from "../../text/strings";

const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

/** After each letter of the alphabet, what people type for it: its neighbours in shape, and Cyrillic twins. */
const LOOK_ALIKES = [
  "0OoОо",
  "1IiLl|",
  "3Зз",
  "AАа",
  "BВв",
  "CСс",
  "EЕе",
  "HНн",
  "KКк",
  "MМм",
  "PРр",
  "TТт",
  "VUu",
  "XХх",
  "YУу",
];

const values = newLookup<number, number>();
for (let value = 0; value < 32; value++) {
  values.set(codePointAt(ALPHABET, FIRST + value), value);
  values.set(codePointAt(lowerAscii(ALPHABET), FIRST + value), value);
}
for (const group of LOOK_ALIKES) {
  const value = values.get(codePointAt(group, FIRST)) ?? 0;
  for (let at = FIRST; at < endOf(group); at += widthOf(codePointAt(group, at)))
    values.set(codePointAt(group, at), value);
}

function isFiller(point: number): boolean {
  return (
    point <= Char.Space ||
    point === Char.Minus ||
    point === 0xa0 ||
    (point >= 0x2000 && point <= 0x2015) ||
    point === 0xfeff
  );
}

/** Cuts a row of `from`-bit numbers into `to`-bit ones; `rest` holds the bits left over. */
function regroup(numbers: number[], from: number, to: number): { groups: number[]; rest: number; restBits: number } {
  const groups: number[] = [];
  let rest = 0;
  let restBits = 0;
  for (const number of numbers) {
    rest = rest * 2 ** from + number;
    for (restBits += from; restBits >= to; restBits -= to) {
      groups.push(Math.floor(rest / 2 ** (restBits - to)));
      rest %= 2 ** (restBits - to);
    }
  }
  return { groups, rest, restBits };
}

export function toLetters(bytes: number[]): string {
  const { groups, rest, restBits } = regroup(bytes, 8, 5);
  if (restBits > 0) groups.push(Math.floor(rest * 2 ** (5 - restBits)));
  return groups.map((value) => slice(ALPHABET, FIRST + value, FIRST + value)).join("");
}

/** Nothing if the letters do not end as `toLetters` ends them. */
export function fromLetters(text: string): number[] | undefined {
  const numbers: number[] = [];
  let at = FIRST;
  while (at < endOf(text)) {
    const point = codePointAt(text, at);
    const value = values.get(point);
    if (value !== undefined) numbers.push(value);
    else if (!isFiller(point))
      throw failureAt({ text, file: "<code>" }, at, "bad-code", `a code has no "${characterAt(text, at)}"`);
    at += widthOf(point);
  }
  const { groups, rest, restBits } = regroup(numbers, 5, 8);
  return rest === 0 && restBits < 5 ? groups : undefined;
}
