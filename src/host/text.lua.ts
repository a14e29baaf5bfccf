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

/** The same text, which does not keep alive a larger one that it was cut from. */
export const detached = (text: string): string => text;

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
  let more = 1;
  let point = lead - 0xc0;
  if (lead >= 0xf0) {
    more = 3;
    point = lead - 0xf0;
  } else if (lead >= 0xe0) {
    more = 2;
    point = lead - 0xe0;
  }
  if (at + more > text.length) return stray;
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
  if (point < 0x800) return 2;
  return point < 0x10000 ? 3 : 4;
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

/** ASCII characters, or the first and last code of a range; a last code of 255 takes in everything beyond ASCII. */
export type Members = string | readonly [number, number];

/** No range starts or ends in `]`, `%`, `^` or `-`, which a pattern would have to escape. */
function spellMembers(members: Members): string {
  if (typeof members === "string") return gsub(members, "%p", "%%%0")[0];
  // A Lua 5.1 pattern cannot hold a zero byte.
  return members[0] === 0 ? "%z" + char(1, 45, members[1]) : char(members[0], 45, members[1]);
}

export function charSet(...members: Members[]): CharSet {
  return `[${members.map((each) => spellMembers(each)).join("")}]` as CharSet;
}

/** Of a set that `charSet` made. */
export function allBut(set: CharSet): CharSet {
  return ("[^" + slice(set, 2, -1)) as CharSet;
}

export const findAny = string.find as unknown as (text: string, set: CharSet, from: number) => number | undefined;

/** Makes a test of whether a text is all of the set. Lua tries the members in order, so put the commonest first. */
export function madeOf(set: CharSet): (text: string) => boolean {
  const whole = `^${set}*$` as CharSet;
  return (text) => findAny(text, whole, 1) !== undefined;
}

/** In one match; `findAny` starts anew at each byte. */
export const freeOf = (set: CharSet): ((text: string) => boolean) => madeOf(allBut(set));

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

export function sortTexts(texts: string[]): void {
  if (isLessByBytes) table.sort(texts);
  else table.sort(texts, precedesByBytes);
}

export function joinFirst(parts: string[], count: number): string {
  return table.concat(parts, "", 1, count);
}
