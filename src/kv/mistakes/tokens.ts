// Tokens with their layout. A line that lost a quote is reported and set aside, so that it spoils no other.
import { FIRST, codeAt, find, slice } from "#host/text";
import { Char, isBlank, isLineBreak } from "../../text/chars";
import { endOf, hasAt, lineEnd, lineStart, skipBackWhile, skipWhile, split } from "../../text/strings";
import { displayWidth } from "../layout";
import { isWellFormed } from "../conditions";
import type { EscapeMode } from "../escapes";
import { Kind, newScanner, scan } from "../scanner";
import { type Mistake, badCondition, misplacedCondition, missingQuote } from "./mistake";

export const enum Role {
  Text,
  Open,
  Close,
  /** Stands for whatever a spoilt line held. */
  Unknown,
}

export interface Token {
  role: Role;
  start: number;
  end: number;
  line: number;
  lastLine: number;
  /** The width of its line's indentation. */
  indent: number;
  /** Whether it is the first token of its line. */
  leads: boolean;
}

export function indentAt(text: string, start: number): number {
  return displayWidth(slice(text, start, skipWhile(text, start, isBlank) - 1));
}

export function textOf(text: string, token: Token): string {
  const inset = codeAt(text, token.start) === Char.Quote ? 1 : 0;
  return slice(text, token.start + inset, token.end - 1 - inset);
}

/** Whether the quote that ends a string of several lines is more likely the opening quote of the next string. */
function endsOnOpeningQuote(text: string, end: number): boolean {
  if (end === endOf(text)) return false;
  const next = codeAt(text, end);
  const isDelimiter = next === Char.OpenBrace || next === Char.CloseBrace || next === Char.OpenBracket;
  if (next > Char.Space && !isDelimiter && !hasAt(text, end, "//")) return true;
  if (!isLineBreak(codeAt(text, skipBackWhile(text, end - 1, isBlank) - 1))) return false;
  return split(slice(text, end, lineEnd(text, end) - 1), '"').length % 2 === 0;
}

export function readTokens(text: string, escapes: EscapeMode, mistakes: Mistake[]): Token[] {
  const scanner = newScanner(text, escapes);
  const tokens: Token[] = [];
  let counted = FIRST;
  let nextClose = FIRST;
  let line = 1;
  let indent = indentAt(text, FIRST);
  const lineOf = (target: number) => {
    let begin: number | undefined;
    while (counted < target) {
      const code = codeAt(text, counted);
      counted++;
      if (code === Char.LineFeed || (code === Char.Return && codeAt(text, counted) !== Char.LineFeed)) {
        line++;
        begin = counted;
      }
    }
    if (begin !== undefined) indent = indentAt(text, begin);
    return line;
  };
  const add = (role: Role, start: number, end: number) => {
    const firstLine = lineOf(start);
    const leads = tokens.length === 0 || tokens[tokens.length - 1].lastLine < firstLine;
    tokens.push({ role, start, end, line: firstLine, lastLine: firstLine, indent, leads });
  };

  /** Replaces the line of `quote` by its free-standing braces, and goes on after it. */
  const setLineAside = (quote: number) => {
    let from = quote;
    while (tokens.length > 0 && tokens[tokens.length - 1].line === line) from = tokens.pop()?.start ?? from;
    mistakes.push(missingQuote(quote));
    const end = lineEnd(text, quote);
    let at = from;
    while (at < end && !hasAt(text, at, "//")) {
      const wordEnd = skipWhile(text, at, (code) => code > Char.Space);
      const word = slice(text, at, wordEnd - 1);
      if (word === "{") add(Role.Open, at, wordEnd);
      else add(word === "}" ? Role.Close : Role.Unknown, at, wordEnd);
      at = skipWhile(text, wordEnd, (code) => code <= Char.Space);
    }
    scanner.end = end;
  };

  while (scan(scanner) !== Kind.End) {
    const { kind, start, end } = scanner;
    lineOf(start);
    if (kind === Kind.Open || kind === Kind.Close) add(kind === Kind.Open ? Role.Open : Role.Close, start, end);
    else if (kind === Kind.Condition) {
      const condition = slice(text, start, end - 1);
      const previous = tokens.length > 0 ? tokens[tokens.length - 1].role : Role.Open;
      if (!isWellFormed(condition)) mistakes.push(badCondition(start, condition));
      else if (previous === Role.Open || previous === Role.Close) mistakes.push(misplacedCondition(start));
    } else if (kind === Kind.Unclosed) setLineAside(start);
    else if (kind === Kind.Comment) {
      if (hasAt(text, start, "/*") && start >= nextClose) nextClose = find(text, "*/", start + 2, true) ?? endOf(text);
      const spansLines = hasAt(text, start, "/*") && nextClose > end && nextClose < endOf(text);
      // A closing mark that is itself in a comment does no harm.
      if (spansLines && !hasAt(text, skipWhile(text, lineStart(text, nextClose), isBlank), "/")) {
        mistakes.push({ at: start, code: "block-comment", what: "KV has no /* */; put // before each line instead" });
        scanner.end = nextClose + 2;
      }
    } else {
      let at = start;
      while (at < end && !isLineBreak(codeAt(text, at))) at++;
      if (at < end && endsOnOpeningQuote(text, end)) setLineAside(start);
      else {
        add(Role.Text, start, end);
        tokens[tokens.length - 1].lastLine = lineOf(end);
      }
    }
  }
  return tokens;
}
