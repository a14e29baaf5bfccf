// Text is UTF-16 here, counted from 0. See text.lua.ts for the contract.
import { encodeUtf8, utf8Length } from "#host/platform";

export const FIRST: number = 0;
export const BYTES_PER_UNIT: number = 3;

export const codeAt = (text: string, at: number): number => text.charCodeAt(at);
export const slice = (text: string, first: number, last: number): string => text.slice(first, last + 1);

export const find: (text: string, needle: string, from: number, plain: true) => number | undefined = (
  text,
  needle,
  from,
) => {
  const at = text.indexOf(needle, from);
  return at < 0 ? undefined : at;
};

export const lowerAscii = (text: string): string => text.replace(/[A-Z]+/g, (run) => run.toLowerCase());
export const upperAscii = (text: string): string => text.replace(/[a-z]+/g, (run) => run.toUpperCase());
export const repeat = (text: string, times: number): string => text.repeat(Math.max(0, times));
export const detached = (text: string): string => (" " + text).slice(1);

const STRAY_BYTES = /[\udc80-\udcff]/gu;

export function byteLength(text: string): number {
  return utf8Length(text) - 2 * (text.match(STRAY_BYTES)?.length ?? 0);
}

export const codePointAt = (text: string, at: number): number => text.codePointAt(at) ?? NaN;
export const widthOf = (point: number): number => (point > 0xffff ? 2 : 1);
export const fromCodePoint = (point: number): string => String.fromCodePoint(point);

export type CharSet = RegExp;

export type Members = string | readonly [number, number];

const spellCode = (code: number) => "\\u" + (code === 255 ? 0xffff : code).toString(16).padStart(4, "0");

export function charSet(...members: Members[]): CharSet {
  const spell = (each: Members) =>
    typeof each === "string" ? Array.from(encodeUtf8(each), spellCode).join("") : each.map(spellCode).join("-");
  return new RegExp(`[${members.map(spell).join("")}]`, "g");
}

export const allBut = (set: CharSet): CharSet => new RegExp("[^" + set.source.slice(1), "g");

export function findAny(text: string, set: CharSet, from: number): number | undefined {
  set.lastIndex = from;
  return set.test(text) ? set.lastIndex - 1 : undefined;
}

export const freeOf =
  (set: CharSet) =>
  (text: string): boolean =>
    findAny(text, set, 0) === undefined;

export const madeOf = (set: CharSet): ((text: string) => boolean) => freeOf(allBut(set));

export function replaceAny(text: string, set: CharSet, replace: (character: string) => string): string {
  // String.replace gathers every match first, and V8 aborts the process at some 67 million.
  const CHUNK = 1 << 20;
  let replaced = "";
  for (let at = 0; at < text.length; at += CHUNK) replaced += text.slice(at, at + CHUNK).replace(set, replace);
  return replaced;
}

export function precedes(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a.charCodeAt(at) === b.charCodeAt(at)) at++;
  return (a.codePointAt(at) ?? -1) < (b.codePointAt(at) ?? -1);
}

export function sortTexts(texts: string[]): void {
  texts.sort((a, b) => {
    if (a === b) return 0;
    return precedes(a, b) ? -1 : 1;
  });
}

export function joinFirst(parts: string[], count: number): string {
  parts.length = count;
  return parts.join("");
}
