// Tells the formats that are often mistaken for KV from it.
import { byteAt, isBytes } from "#host/bytes";
import { FIRST, charSet, codeAt, find, findAny, slice } from "#host/text";
import { CONTROLS, Char, isDigit } from "./chars";
import { contains, endOf, hasAt, lineEnd, skipWhile } from "./strings";

const KEY_END = charSet(CONTROLS, ' {}[]="');

const isSpace = (code: number) => code <= Char.Space;

function skipToToken(text: string, from: number): number {
  let at = skipWhile(text, from, isSpace);
  while (hasAt(text, at, "//")) at = skipWhile(text, lineEnd(text, at), isSpace);
  return at;
}

/** The place of the token after the key at `at`. */
function afterKey(text: string, at: number): number {
  const end =
    codeAt(text, at) === Char.Quote
      ? (find(text, '"', at + 1, true) ?? endOf(text)) + 1
      : (findAny(text, KEY_END, at) ?? endOf(text));
  // After a backslash the quote may be part of the key.
  return end === at || hasAt(text, end - 2, '\\"') ? endOf(text) : skipToToken(text, end);
}

export function hasKv3Header(text: string): boolean {
  const start = skipWhile(text, FIRST, isSpace);
  return hasAt(text, start, "<!--") && hasAt(text, skipWhile(text, start + 4, isSpace), "kv3");
}

/** Whether it opens like `key = {`, with no brace around it. */
export function isBracelessKv3(text: string): boolean {
  const equals = afterKey(text, skipToToken(text, FIRST));
  const value = codeAt(text, equals) === Char.Equals ? codeAt(text, skipToToken(text, equals + 1)) : 0;
  return value === Char.OpenBrace || value === Char.OpenBracket;
}

/** By its header; or, since sound events often lack that, by opening like `{ key = value`. */
export function isKv3(text: string): boolean {
  const start = skipToToken(text, FIRST);
  if (codeAt(text, start) !== Char.OpenBrace) return hasKv3Header(text) || isBracelessKv3(text);
  const equals = afterKey(text, skipToToken(text, start + 1));
  return codeAt(text, equals) === Char.Equals && codeAt(text, skipToToken(text, equals + 1)) !== Char.CloseBrace;
}

export function opensLikeJson(text: string): boolean {
  const start = skipToToken(text, FIRST);
  const first = skipToToken(text, start + 1);
  if (first >= endOf(text)) return false;
  if (codeAt(text, start) === Char.OpenBracket)
    return contains('{["]', slice(text, first, first)) || isDigit(codeAt(text, first));
  return (
    codeAt(text, start) === Char.OpenBrace &&
    codeAt(text, first) === Char.Quote &&
    codeAt(text, afterKey(text, first)) === Char.Colon
  );
}

/** Binary KV opens with a type byte and a name, and ends with the byte 8; Steam's larger files have a mark of their own. */
export function isBinaryKv(input: unknown): boolean {
  if ((!isBytes(input) && typeof input !== "string") || input.length < 4) return false;
  const at = (index: number) => (isBytes(input) ? byteAt(input, index) : codeAt(input, index + FIRST));
  if (at(1) === 0x44 && at(2) === 0x56 && at(3) === 7) return true;
  if (at(0) === 0x56 && at(1) === 0x42 && at(2) === 0x4b && at(3) === 0x56) return true;
  const last = at(input.length - 1);
  return (
    at(0) <= 2 &&
    at(1) !== 0 &&
    (last === 8 || last === 11) &&
    at(input.length - 2) <= 11 &&
    (at(2) !== 0 || at(input.length - 2) !== 0)
  );
}
