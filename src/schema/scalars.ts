import { spellNumber } from "#host/number";
import { newLookup } from "#host/table";
import { FIRST, codePointAt, lowerAscii, slice, widthOf } from "#host/text";
import { failure } from "../host/failure";
import { Char } from "../text/chars";
import { MAX_SAFE_INTEGER, isFiniteNumber, readDecimal } from "../text/numbers";
import type { Schema } from "../text/schema";
import { endOf, skipBackWhile, skipWhile } from "../text/strings";
import { type Bounds, asItIs, define, describe, isText, refuse, withBounds, withNearest } from "./shape";

const isSpace = (code: number) => code <= Char.Space;

export const trim = (text: string): string =>
  slice(text, skipWhile(text, FIRST, isSpace), skipBackWhile(text, endOf(text), isSpace) - 1);

function characterCount(text: string): number {
  let count = 0;
  for (let at = FIRST; at < endOf(text); at += widthOf(codePointAt(text, at))) count++;
  return count;
}

/** Text as it is spelt, so "007" stays so. The bounds count characters. */
export function string(bounds: Bounds = {}): Schema<string> {
  const { min, max } = bounds;
  const expected = withBounds("a string", bounds, " characters");
  const fits = (text: string) => characterCount(text) >= (min ?? 0) && characterCount(text) <= (max ?? Infinity);
  const isFree = min === undefined && max === undefined;
  return define({
    kind: "string",
    min,
    max,
    expected,
    write: asItIs,
    read: (value, reading) =>
      typeof value === "string" && (isFree || fits(value)) ? value : refuse(reading, expected, describe(value)),
  });
}

function numeric(kind: "number" | "integer", bounds: Bounds): Schema<number> {
  const isWhole = kind === "integer";
  const expected = withBounds(isWhole ? "a whole number" : "a number", bounds);
  const least = bounds.min ?? (isWhole ? -MAX_SAFE_INTEGER : -Infinity);
  const most = bounds.max ?? (isWhole ? MAX_SAFE_INTEGER : Infinity);
  return define({
    kind,
    min: bounds.min,
    max: bounds.max,
    expected,
    write: asItIs,
    read: (value, reading) => {
      const number =
        typeof value === "string" && isText(reading) ? (readDecimal(value) ?? readDecimal(trim(value))) : value;
      const fits =
        typeof number === "number" &&
        number >= least &&
        number <= most &&
        (isWhole ? number % 1 === 0 : isFiniteNumber(number));
      return fits ? number : refuse(reading, expected, describe(value));
    },
  });
}

export function number(bounds: Bounds = {}): Schema<number> {
  return numeric("number", bounds);
}

export function integer(bounds: Bounds = {}): Schema<number> {
  return numeric("integer", bounds);
}

/** In text: 1, 0, true or false. */
export function boolean(): Schema<boolean> {
  return define({
    kind: "boolean",
    expected: "true or false",
    write: asItIs,
    read: (value, reading) => {
      if (typeof value === "boolean") return value;
      if (typeof value !== "string" || !isText(reading)) return refuse(reading, "true or false", describe(value));
      const word = value.length === 1 ? value : lowerAscii(trim(value));
      if (word === "1" || word === "true") return true;
      if (word === "0" || word === "false") return false;
      return refuse(reading, "1, 0, true or false", describe(value));
    },
  });
}

export function oneOf<const Choice extends string | number>(choices: readonly Choice[]): Schema<Choice> {
  if (typeof choices !== "object" || choices.length === 0)
    throw failure("bad-argument", "oneOf needs a list of choices");
  const known = newLookup<string | number, Choice>();
  const spelt = newLookup<string, Choice>();
  for (const choice of choices) {
    known.set(choice, choice);
    spelt.set(typeof choice === "number" ? spellNumber(choice) : choice, choice);
  }
  const expected = `one of ${choices
    .slice(0, 12)
    .map((choice) => describe(choice))
    .join(", ")}${choices.length > 12 ? " and more" : ""}`;
  return define({
    kind: "oneOf",
    choices,
    expected,
    write: asItIs,
    read: (value, reading) => {
      if (typeof value === "number") return known.get(value) ?? refuse(reading, expected, describe(value));
      if (typeof value !== "string") return refuse(reading, expected, describe(value));
      const found = isText(reading) ? spelt.get(value) : known.get(value);
      return found ?? refuse(reading, expected, withNearest(value, choices));
    },
  });
}
