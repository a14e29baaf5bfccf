import { charSet, codeAt, findAny, freeOf, fromCodePoint, slice } from "#host/text";
import { BEYOND_ASCII, CONTROLS, Char, isSurrogate } from "../text/chars";
import { readHex, spellInBase } from "../text/numbers";
import { type NamedText, failureAt } from "../text/position";
import { hasAt, replacePoints } from "../text/strings";

type Spellings = Record<string, string | undefined>;
const MEANINGS: Spellings = { '"': '"', "\\": "\\", "/": "/", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
const LETTERS: Spellings = { '"': '"', "\\": "\\", "\b": "b", "\f": "f", "\n": "n", "\r": "r", "\t": "t" };

const isSpecial = (code: number) => code < Char.Space || code === Char.Quote || code === Char.Backslash;
const SPECIAL = charSet(CONTROLS, '"\\');
const isPlainText = freeOf(charSet(CONTROLS, '"\\', BEYOND_ASCII));

/** Reads the string that opens at `start`, escapes and all. */
export function readString(source: NamedText, start: number): { value: string; end: number } {
  const text = source.text;
  const parts: string[] = [];
  let from = start + 1;
  let at = findAny(text, SPECIAL, from);
  while (at !== undefined && codeAt(text, at) === Char.Backslash) {
    const before = slice(text, from, at - 1);
    let character = MEANINGS[slice(text, at + 1, at + 1)];
    from = at + 2;
    if (character === undefined) {
      let point = hasAt(text, at, "\\u") ? readHex(text, at + 2, 4) : undefined;
      if (point === undefined)
        throw failureAt(source, at, "bad-escape", "this is not a JSON escape; write \\\\ for a backslash");
      from = at + 6;
      const low = (hasAt(text, from, "\\u") ? readHex(text, from + 2, 4) : undefined) ?? 0;
      if (point >= 0xd800 && point < 0xdc00 && low >= 0xdc00 && low <= 0xdfff) {
        point = 0x10000 + (point - 0xd800) * 1024 + low - 0xdc00;
        from += 6;
      }
      character = fromCodePoint(point);
    }
    parts.push(before + character);
    at = findAny(text, SPECIAL, from);
  }
  if (at === undefined) throw failureAt(source, start, "missing-quote", "this string is never closed");
  if (codeAt(text, at) !== Char.Quote) {
    throw failureAt(source, at, "missing-quote", "a quote is missing, or this control character needs an escape");
  }
  return { value: parts.join("") + slice(text, from, at - 1), end: at + 1 };
}

function escapePoint(point: number): string | undefined {
  if (!isSpecial(point) && !isSurrogate(point)) return undefined;
  return "\\" + (LETTERS[fromCodePoint(point)] ?? "u" + spellInBase(point, 16, 4));
}

export function escape(text: string): string {
  return isPlainText(text) ? text : replacePoints(text, escapePoint);
}
