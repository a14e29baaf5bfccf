// Text is bytes here, counted from 1. The hot primitives are Lua's own functions, with no wrapper.
// A byte that is not UTF-8 counts as the code point U+DC00 + byte, which no valid text holds.

export const FIRST: number = 1;

/** Past the end, the result equals no code and must not be compared by size. */
export const codeAt = string.byte as (text: string, at: number) => number;

/** From `first` to `last`, both included. */
export const slice = string.sub as (text: string, first: number, last: number) => string;

export const find = string.find as unknown as (
  text: string,
  needle: string,
  from: number,
  plain: true,
) => number | undefined;

export const lowerAscii = string.lower;
export const upperAscii = string.upper;
export const repeat = string.rep;

const { char, gsub } = string;
const { floor, min } = math;

export function byteLength(text: string): number {
  return text.length;
}

/** The most UTF-8 bytes that one position of a text stands for. */
export const BYTES_PER_UNIT: number = 1;

export function codePointAt(text: string, at: number): number {
  const lead = codeAt(text, at);
  if (lead < 0x80) return lead;
  const stray = 0xdc00 + lead;
  if (lead < 0xc2 || lead > 0xf4) return stray;
  const more = lead < 0xe0 ? 1 : lead < 0xf0 ? 2 : 3;
  if (at + more > text.length) return stray;
  let point = lead - (more === 1 ? 0xc0 : more === 2 ? 0xe0 : 0xf0);
  for (const offset of $range(1, more)) {
    const code = codeAt(text, at + offset);
    if (code < 0x80 || code > 0xbf) return stray;
    point = point * 64 + code - 0x80;
  }
  const overlong = (more === 2 && point < 0x800) || (more === 3 && point < 0x10000);
  return overlong || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff) ? stray : point;
}

/** How many positions a code point takes. */
export function widthOf(point: number): number {
  if (point < 0x80 || (point >= 0xdc80 && point <= 0xdcff)) return 1;
  return point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
}

export function fromCodePoint(point: number): string {
  const width = widthOf(point);
  if (width === 1) return char(point % 256);
  const last = 0x80 + (point % 64);
  if (width === 2) return char(0xc0 + floor(point / 64), last);
  const middle = 0x80 + (floor(point / 64) % 64);
  if (width === 3) return char(0xe0 + floor(point / 4096), middle, last);
  return char(0xf0 + floor(point / 262144), 0x80 + (floor(point / 4096) % 64), middle, last);
}

export type CharSet = string & { readonly charSet: unique symbol };

/** The ASCII codes that pass `has`; `has(128)` speaks for everything beyond ASCII. */
export function charSet(has: (code: number) => boolean): CharSet {
  // A Lua 5.1 pattern cannot hold a zero byte, so a set with one is written as its complement.
  const negated = has(0);
  const isListed = (code: number) => code < 256 && has(min(code, 128)) !== negated;
  const isMagic = (code: number) => code === 37 || code === 45 || code === 93 || code === 94;
  let members = "";
  let code = 1;
  while (code < 256) {
    if (isListed(code) && isMagic(code)) members += "%" + char(code);
    else if (isListed(code)) {
      const first = code;
      while (isListed(code + 1) && !isMagic(code + 1)) code++;
      members += code > first ? char(first, 45, code) : char(code);
    }
    code++;
  }
  return ((negated ? "[^" : "[") + members + "]") as CharSet;
}

export const findAny = string.find as unknown as (text: string, set: CharSet, from: number) => number | undefined;

/** Replaces each member of a set of ASCII characters. */
export function replaceAny(text: string, set: CharSet, replace: (character: string) => string): string {
  const [replaced] = gsub(text, set, replace);
  return replaced;
}

function precedesByBytes(a: string, b: string): boolean {
  for (const at of $range(1, min(a.length, b.length))) {
    const difference = codeAt(a, at) - codeAt(b, at);
    if (difference !== 0) return difference < 0;
  }
  return a.length < b.length;
}

// Lua's own `<` follows the locale in PUC Lua, and misplaces control characters in fengari.
const isLessByBytes = char(10) < char(32) && char(66) < char(97);

/** Code point order. */
export const precedes = isLessByBytes ? (a: string, b: string) => a < b : precedesByBytes;
