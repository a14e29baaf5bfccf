import { FIRST, charSet, codeAt, codePointAt, find, findAny, fromCodePoint, slice, widthOf } from "#host/text";
import { Char, isLineBreak } from "./chars";

const LINE_BREAKS = charSet("\n\r");

/** The position just past the text. */
export function endOf(text: string): number {
  return text.length + FIRST;
}

export function sliceFrom(text: string, first: number): string {
  return slice(text, first, text.length + FIRST - 1);
}

export function hasAt(text: string, at: number, part: string): boolean {
  return slice(text, at, at + part.length - 1) === part;
}

export function contains(text: string, part: string): boolean {
  return find(text, part, FIRST, true) !== undefined;
}

/** The first position from `at` whose code fails `accepts`. */
export function skipWhile(text: string, from: number, accepts: (code: number) => boolean): number {
  const end = text.length + FIRST;
  let at = from;
  while (at < end && accepts(codeAt(text, at))) at++;
  return at;
}

/** Where the run of accepted codes that ends just before `from` begins. */
export function skipBackWhile(text: string, from: number, accepts: (code: number) => boolean): number {
  let at = from;
  while (at > FIRST && accepts(codeAt(text, at - 1))) at--;
  return at;
}

export function lineEnd(text: string, at: number): number {
  return findAny(text, LINE_BREAKS, at) ?? endOf(text);
}

export function lineStart(text: string, at: number): number {
  return skipBackWhile(text, at, (code) => !isLineBreak(code));
}

/** The start of the next line, or the end of the text. */
export function nextLine(text: string, from: number): number {
  const at = lineEnd(text, from);
  if (at === endOf(text)) return at;
  return hasAt(text, at, "\r\n") ? at + 2 : at + 1;
}

export function split(text: string, separator: string): string[] {
  const parts: string[] = [];
  let from = FIRST;
  let at = find(text, separator, from, true);
  while (at !== undefined) {
    parts.push(slice(text, from, at - 1));
    from = at + separator.length;
    at = find(text, separator, from, true);
  }
  parts.push(sliceFrom(text, from));
  return parts;
}

export function withLineFeeds(text: string): string {
  return contains(text, "\r") ? split(split(text, "\r\n").join("\n"), "\r").join("\n") : text;
}

export function characterAt(text: string, at: number): string {
  return fromCodePoint(codePointAt(text, at));
}

/** Replaces each code point for which `replace` gives a text. */
export function replacePoints(text: string, replace: (point: number) => string | undefined): string {
  const parts: string[] = [];
  const end = endOf(text);
  let from = FIRST;
  let at = FIRST;
  while (at < end) {
    const point = codePointAt(text, at);
    const replacement = replace(point);
    const next = at + widthOf(point);
    if (replacement !== undefined) {
      if (at > from) parts.push(slice(text, from, at - 1));
      parts.push(replacement);
      from = next;
    }
    at = next;
  }
  return from === FIRST ? text : parts.join("") + sliceFrom(text, from);
}

/** A user's text as a message shows it: quoted, short and on one line. */
export function excerpt(text: string): string {
  const end = endOf(text);
  let at = FIRST;
  for (let count = 0; count < 60 && at < end && codeAt(text, at) >= Char.Space; count++) {
    at += widthOf(codePointAt(text, at));
  }
  return `"${slice(text, FIRST, at - 1)}${at < end ? "..." : ""}"`;
}
