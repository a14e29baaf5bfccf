// Scalars and keys as tokens that the engine's reader leaves alone.
import { spellNumber, spellWhole } from "#host/number";
import { NULL } from "#host/table";
import {
  FIRST,
  charSet,
  codeAt,
  find,
  findAny,
  fromCodePoint,
  lowerAscii,
  madeOf,
  slice,
  upperAscii,
} from "#host/text";
import { CAPITALS, Char, SMALL_LETTERS, isDigit, isSurrogate, isUpper } from "../text/chars";
import { MAX_SAFE_INTEGER, decimalKind, isFiniteNumber, readDecimal, readHex, spellInBase } from "../text/numbers";
import { hasAt, replacePoints, sliceFrom, withLineFeeds } from "../text/strings";

/** Stands for a token that means nothing. */
export const MALFORMED = {};

/** Integers up to here are exact in a 32-bit float too. */
const MAX_PLAIN_INTEGER = 16777216;

function isUnsafe(code: number): boolean {
  return (
    code < Char.Space || code === Char.Quote || code === Char.Backslash || code === Char.Tilde || code === Char.Delete
  );
}

// All of ASCII that is not unsafe; for a key, without the capitals and their mark.
const isPlainText = madeOf(charSet([Char.Underscore, Char.CloseBrace], [Char.Hash, Char.OpenBracket], " !]^"));
const isPlainKey = madeOf(charSet([Char.Underscore, Char.CloseBrace], [Char.Hash, Char.At], " ![]"));
const UPPER = charSet(CAPITALS);
const CAPITAL_OR_MARK = charSet(CAPITALS, "^");
const LOWER = charSet(SMALL_LETTERS);

function escapePoint(point: number): string {
  const isByte = point <= Char.Delete || (point >= 0xdc80 && point <= 0xdcff);
  return isByte ? "~" + spellInBase(point % 256, 16, 2) : `~(${spellInBase(point, 16, 1)})`;
}

/** Whether text that starts so can only be a string, to us and to the engine. */
function startsAsText(text: string): boolean {
  if (text === "") return false;
  const code = codeAt(text, FIRST);
  if (code >= Char.LowerA) return code <= Char.LowerZ || code > Char.Delete;
  return (code >= Char.UpperA && code <= Char.UpperZ) || code === Char.Underscore || code === Char.Hash;
}

/** Our booleans, and the words that C reads as numbers. */
function isReserved(text: string): boolean {
  const endsInSpace = codeAt(text, text.length + FIRST - 1) === Char.Space;
  if (text.length > 8 && !endsInSpace && codeAt(text, FIRST + 3) !== Char.OpenParen) return false;
  const head = lowerAscii(slice(text, FIRST, FIRST + 2));
  if (head !== "inf" && head !== "nan") return text === "true" || text === "false";
  return (
    endsInSpace || text.length === 3 || lowerAscii(text) === "infinity" || codeAt(text, FIRST + 3) === Char.OpenParen
  );
}

function escapeInText(point: number): string | undefined {
  return isUnsafe(point) || isSurrogate(point) ? escapePoint(point) : undefined;
}

export function spellString(text: string): string {
  const escaped = isPlainText(text) ? text : replacePoints(text, escapeInText);
  return text === "" || (startsAsText(text) && !isReserved(text)) ? escaped : "'" + escaped;
}

export function spellAnyNumber(value: number): string {
  if (value === 0) return 1 / value < 0 ? "=-0" : "0";
  if (value >= -MAX_PLAIN_INTEGER && value <= MAX_PLAIN_INTEGER && value % 1 === 0) return spellNumber(value);
  if (isFiniteNumber(value)) return "=" + spellNumber(value);
  if (value > 0) return "=inf";
  return value < 0 ? "=-inf" : "=nan";
}

/** Keys stay in ASCII and mark their capitals, because the engine may change their case. */
export function spellKey(key: string | number | boolean): string {
  if (typeof key === "number") return spellAnyNumber(key === 0 ? 0 : key);
  if (typeof key === "boolean") return key ? "=true" : "=false";
  const prefix = startsAsText(key) ? "" : "'";
  if (isPlainKey(key)) return prefix + key;
  const capital = findAny(key, UPPER, FIRST);
  const isAllCapitals =
    capital !== undefined && findAny(key, LOWER, FIRST) === undefined && findAny(key, UPPER, capital + 1) !== undefined;
  const escaped = replacePoints(key, (point) => {
    if (isUnsafe(point) || point > Char.Delete || point === Char.Caret) return escapePoint(point);
    return isUpper(point) && !isAllCapitals ? "^" + fromCodePoint(point) : undefined;
  });
  return prefix + (isAllCapitals ? "^^" : "") + escaped;
}

function unescape(token: string): unknown {
  // Someone typed \" for a quote, which here ends the token.
  if (codeAt(token, token.length + FIRST - 1) === Char.Backslash) return MALFORMED;
  if (find(token, "~", FIRST, true) === undefined && find(token, "\r", FIRST, true) === undefined) return token;
  const text = withLineFeeds(token);
  const parts: string[] = [];
  let from = FIRST;
  for (let at = find(text, "~", from, true); at !== undefined; at = find(text, "~", from, true)) {
    const close = codeAt(text, at + 1) === Char.OpenParen ? find(text, ")", at, true) : undefined;
    const point = close === undefined ? readHex(text, at + 1, 2) : readHex(text, at + 2, close - at - 2);
    if (point === undefined || point > 0x10ffff) return MALFORMED;
    parts.push(slice(text, from, at - 1) + fromCodePoint(close === undefined && point > 0x7f ? 0xdc00 + point : point));
    from = (close ?? at + 2) + 1;
  }
  return parts.join("") + sliceFrom(text, from);
}

/** Digits that a double cannot hold, such as a Steam id typed by hand, are refused. `=` marks our own spelling. */
function readNumber(token: string, isMarked: boolean): unknown {
  const number = readDecimal(token);
  if (number === undefined || (number <= MAX_SAFE_INTEGER && number >= -MAX_SAFE_INTEGER)) return number;
  if (!isFiniteNumber(number)) return MALFORMED;
  const isExact = decimalKind(token) === "float" || token === spellWhole(number);
  return isExact || (isMarked && token === spellNumber(number)) ? number : MALFORMED;
}

export function adviceFor(token: string): string {
  if (codeAt(token, token.length + FIRST - 1) === Char.Backslash)
    return "write ~22 for a quote, and ~5c for a backslash";
  if (decimalKind(token) !== undefined)
    return "a number cannot hold all its digits; put a ' before it to keep it as text";
  return "put a ' before a string, and write ~7e for ~";
}

function readMarked(word: string): unknown {
  const number = readNumber(word, true);
  if (number !== undefined) return number;
  if (word === "true" || word === "false") return word === "true";
  if (word === "inf" || word === "-inf") return word === "inf" ? Infinity : -Infinity;
  if (word === "nan") return NaN;
  if (word === "null") return NULL;
  return word === "nil" ? undefined : MALFORMED;
}

export function readScalar(token: string): unknown {
  const code = codeAt(token, FIRST);
  if (code === Char.Equals) return readMarked(sliceFrom(token, FIRST + 1));
  if (code === Char.Apostrophe) return unescape(sliceFrom(token, FIRST + 1));
  if (token === "true" || token === "false") return token === "true";
  return (startsAsText(token) ? undefined : readNumber(token, false)) ?? unescape(token);
}

/** Gives a key its capitals back. One that is not marked would come back wrong through the engine. */
function readCapitals(token: string): unknown {
  if (hasAt(token, FIRST, "^^")) return upperAscii(sliceFrom(token, FIRST + 2));
  const parts: string[] = [];
  let from = FIRST;
  for (let at = findAny(token, CAPITAL_OR_MARK, from); at !== undefined; at = findAny(token, CAPITAL_OR_MARK, from)) {
    if (codeAt(token, at) !== Char.Caret) return MALFORMED;
    parts.push(slice(token, from, at - 1) + upperAscii(slice(token, at + 1, at + 1)));
    from = at + 2;
  }
  return parts.join("") + sliceFrom(token, from);
}

export function readKey(token: string): unknown {
  const code = codeAt(token, FIRST);
  if (token === "") return MALFORMED;
  if (code >= Char.LowerA && isPlainKey(token)) return token;
  if (code === Char.Equals) {
    const key = readMarked(sliceFrom(token, FIRST + 1));
    return typeof key === "boolean" || (typeof key === "number" && key === key) ? key : MALFORMED;
  }
  const number = isDigit(code) || code === Char.Minus ? readNumber(token, false) : undefined;
  if (number !== undefined) return number;
  const text = readCapitals(code === Char.Apostrophe ? sliceFrom(token, FIRST + 1) : token);
  return typeof text === "string" ? unescape(text) : text;
}
