import { FIRST, charSet, codeAt, findAny, lowerAscii, slice } from "#host/text";
import { Char } from "../text/chars";
import { endOf, lineEnd } from "../text/strings";
import { type EscapeMode, closingQuote, unescape } from "./escapes";

export const enum Kind {
  End,
  Quoted,
  Bare,
  Open,
  Close,
  Condition,
  Comment,
  /** A quote that is never closed. */
  Unclosed,
}

/** One token at a time; `end` is just past it. */
export interface Scanner {
  text: string;
  escapes: EscapeMode;
  kind: Kind;
  start: number;
  end: number;
}

const CONDITION_END = charSet("]\n\r");

export function newScanner(text: string, escapes: EscapeMode): Scanner {
  return { text, escapes, kind: Kind.End, start: FIRST, end: FIRST };
}

export function bareEnd(text: string, from: number): number {
  const end = text.length + FIRST;
  let at = from;
  while (at < end) {
    const code = codeAt(text, at);
    if (code <= Char.Space || code === Char.Quote || code === Char.OpenBrace || code === Char.CloseBrace) break;
    at++;
  }
  return at;
}

export function scan(scanner: Scanner): Kind {
  const text = scanner.text;
  const textEnd = endOf(text);
  let start = scanner.end;
  while (start < textEnd && codeAt(text, start) <= Char.Space) start++;
  const code = codeAt(text, start);
  let end = start + 1;
  let kind: Kind;
  if (start >= textEnd) {
    kind = Kind.End;
    end = start;
  } else if (code === Char.Quote) {
    const quote = closingQuote(text, start + 1, scanner.escapes);
    kind = quote === undefined ? Kind.Unclosed : Kind.Quoted;
    end = quote === undefined ? textEnd : quote + 1;
  } else if (code === Char.OpenBrace) kind = Kind.Open;
  else if (code === Char.CloseBrace) kind = Kind.Close;
  else if (code === Char.Slash) {
    kind = Kind.Comment;
    end = lineEnd(text, start);
  } else if (code === Char.OpenBracket) {
    kind = Kind.Condition;
    end = findAny(text, CONDITION_END, start) ?? textEnd;
    if (codeAt(text, end) === Char.CloseBracket) end++;
  } else {
    kind = Kind.Bare;
    end = bareEnd(text, start);
  }
  scanner.kind = kind;
  scanner.start = start;
  scanner.end = end;
  return kind;
}

/** The value of a quoted or bare token. */
export function tokenValue(scanner: Scanner): string {
  const { text, start, end } = scanner;
  if (scanner.kind !== Kind.Quoted) return slice(text, start, end - 1);
  return unescape(slice(text, start + 1, end - 2), scanner.escapes);
}

export type DirectiveName = "#base" | "#include";

export function directiveName(key: string): DirectiveName | undefined {
  if (codeAt(key, FIRST) !== Char.Hash || key.length > 8) return undefined;
  const name = lowerAscii(key);
  return name === "#base" || name === "#include" ? name : undefined;
}
