import { toNumber, tryNumber } from "#host/number";
import { FIRST, codeAt, slice } from "#host/text";
import { Char, isDigit, isLower, isUpper } from "./chars";
import { endOf, skipWhile } from "./strings";

export const MAX_SAFE_INTEGER = 9007199254740991;

export function isFiniteNumber(value: number): boolean {
  return value > -Infinity && value < Infinity;
}

export function isInteger(value: unknown): value is number {
  return typeof value === "number" && Math.floor(value) === value && isFiniteNumber(value);
}

function skipSign(text: string, at: number): number {
  const code = codeAt(text, at);
  return code === Char.Minus || code === Char.Plus ? at + 1 : at;
}

/** "integer" for digits with an optional sign, "float" for any other decimal, else nothing. */
export function decimalKind(text: string): "integer" | "float" | undefined {
  const end = endOf(text);
  const start = skipSign(text, FIRST);
  let at = skipWhile(text, start, isDigit);
  if (at === end) return at > start ? "integer" : undefined;
  const hasDot = codeAt(text, at) === Char.Dot;
  if (hasDot) at = skipWhile(text, at + 1, isDigit);
  if (at - start === (hasDot ? 1 : 0)) return undefined;
  if (codeAt(text, at) === Char.LowerE || codeAt(text, at) === Char.UpperE) {
    const exponent = skipSign(text, at + 1);
    at = skipWhile(text, exponent, isDigit);
    if (at === exponent) return undefined;
  }
  return at === end ? "float" : undefined;
}

export function readDecimal(text: string): number | undefined {
  if (text === "") return undefined;
  const last = codeAt(text, text.length + FIRST - 1);
  const endsInDigit = last >= Char.Zero && last <= Char.Nine;
  if (!endsInDigit && last !== Char.Dot) return undefined;
  // What starts with 1 to 9, after any minus, and ends in a digit is a decimal or no number to the runtime too.
  let first = codeAt(text, FIRST);
  if (first === Char.Minus) first = codeAt(text, FIRST + 1);
  const value = endsInDigit && first > Char.Zero && first <= Char.Nine ? tryNumber(text) : undefined;
  return value ?? (decimalKind(text) === undefined ? undefined : toNumber(text));
}

/** As `readDecimal`, but nothing where the number would lose what the text says: "007", a Steam id. */
export function readLosslessDecimal(text: string): number | undefined {
  const kind = decimalKind(text);
  if (kind === undefined) return undefined;
  const value = toNumber(text);
  if (kind === "float") return isFiniteNumber(value) ? value : undefined;
  const start = skipSign(text, FIRST);
  const isPadded = codeAt(text, start) === Char.Zero && start + 1 < endOf(text);
  return isPadded || Math.abs(value) > MAX_SAFE_INTEGER ? undefined : value;
}

const DIGITS = "0123456789abcdefghijklmnopqrstuvwxyz";

/** In lower case, padded with zeros to `width`. */
export function spellInBase(value: number, base: number, width: number): string {
  let spelling = "";
  let rest = value;
  while (rest > 0 || spelling.length < width) {
    const at = FIRST + (rest % base);
    spelling = slice(DIGITS, at, at) + spelling;
    rest = Math.floor(rest / base);
  }
  return spelling;
}

/** 0 to 35 for a digit or a letter of either case, 36 for anything else. */
export function digitValue(code: number): number {
  if (isDigit(code)) return code - Char.Zero;
  if (isLower(code)) return code - Char.LowerA + 10;
  return isUpper(code) ? code - Char.UpperA + 10 : 36;
}

/** The value of exactly `count` hexadecimal digits, seven at most. */
export function readHex(text: string, from: number, count: number): number | undefined {
  if (count < 1 || count > 7 || from + count > endOf(text)) return undefined;
  let value = 0;
  for (let at = from; at < from + count; at++) {
    const digit = digitValue(codeAt(text, at));
    if (digit > 15) return undefined;
    value = value * 16 + digit;
  }
  return value;
}
