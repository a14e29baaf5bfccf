import { parseNatively } from "#host/json";
import { toNumber } from "#host/number";
import { NULL, type Table, asList, setKey } from "#host/table";
import { FIRST, codeAt, find, fromCodePoint, slice } from "#host/text";
import { Char, isDigit } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { isFiniteNumber } from "../text/numbers";
import { type NamedText, failureAt, tooDeepAt } from "../text/position";
import { type Step, type WithSchema, applySchema } from "../text/schema";
import { locate } from "./locate";
import { type Input, type ReadOptions, readSource } from "../text/source";
import { characterAt, endOf, hasAt, skipWhile } from "../text/strings";
import { readString } from "./strings";

const enum Expect {
  Value,
  ValueOrEnd,
  Key,
  KeyOrEnd,
  Colon,
  CommaOrEnd,
}

const EXPECTATIONS = ["a value", 'a value or "]"', "a quoted key", 'a quoted key or "}"', '":"'];

/** In place of a count of items, for an object. */
const NOT_A_LIST = -1;

function unexpected(source: NamedText, at: number, expected: string) {
  const code = codeAt(source.text, at);
  let found = "the end";
  if (at < endOf(source.text)) found = code < Char.Space ? "a control character" : `"${characterAt(source.text, at)}"`;
  return failureAt(source, at, "syntax", `expected ${expected}, but found ${found}`);
}

function digitsEnd(source: NamedText, from: number): number {
  const end = skipWhile(source.text, from, isDigit);
  if (end === from) throw unexpected(source, from, "a digit");
  return end;
}

function numberEnd(source: NamedText, start: number): number {
  const text = source.text;
  let at = codeAt(text, start) === Char.Minus ? start + 1 : start;
  at = codeAt(text, at) === Char.Zero ? at + 1 : digitsEnd(source, at);
  if (codeAt(text, at) === Char.Dot) at = digitsEnd(source, at + 1);
  const mark = codeAt(text, at);
  if (mark !== Char.LowerE && mark !== Char.UpperE) return at;
  const sign = codeAt(text, at + 1);
  return digitsEnd(source, sign === Char.Minus || sign === Char.Plus ? at + 2 : at + 1);
}

/** The first control character that is not whitespace. Each search is far quicker than a look at every character. */
function firstControl(text: string): number {
  let first = endOf(text);
  for (let code = 0; code < Char.Space; code++) {
    const isWhitespace = code === Char.Tab || code === Char.LineFeed || code === Char.Return;
    if (!isWhitespace) first = Math.min(first, find(text, fromCodePoint(code), FIRST, true) ?? first);
  }
  return first;
}

function read(source: NamedText): unknown {
  const text = source.text;
  const end = endOf(text);
  const control = firstControl(text);
  const parents: Table[] = [];
  const counts: number[] = [];
  // The top value goes into a list of its own.
  const top: unknown[] = [];
  let table = top as unknown as Table;
  let count = 0;
  let depth = 0;
  let key = "";
  let expect: Expect = Expect.Value;
  // The next of each character that a plain string cannot hold, and the nearest of them.
  let backslash = FIRST - 1;
  let lineFeed = backslash;
  let lineReturn = backslash;
  let tab = backslash;
  let special = backslash;
  let at = FIRST;
  while (at < end) {
    const code = codeAt(text, at);
    let value: unknown;
    if (code === Char.Quote && expect < Expect.Colon) {
      if (special < at) {
        if (backslash < at) backslash = find(text, "\\", at, true) ?? end;
        if (lineFeed < at) lineFeed = find(text, "\n", at, true) ?? end;
        if (lineReturn < at) lineReturn = find(text, "\r", at, true) ?? end;
        if (tab < at) tab = find(text, "\t", at, true) ?? end;
        special = Math.min(backslash, lineFeed, lineReturn, tab, control);
      }
      const quote = find(text, '"', at + 1, true) ?? end;
      let content: string;
      if (quote < special) {
        content = slice(text, at + 1, quote - 1);
        at = quote + 1;
      } else {
        const escaped = readString(source, at);
        content = escaped.value;
        at = escaped.end;
      }
      if (expect < Expect.Key) value = content;
      else {
        key = content;
        expect = Expect.Colon;
        if (codeAt(text, at) === Char.Colon) {
          expect = Expect.Value;
          at++;
        }
      }
    } else if (code === Char.Comma && expect === Expect.CommaOrEnd && depth > 0) {
      expect = count === NOT_A_LIST ? Expect.Key : Expect.Value;
      at++;
    } else if (code <= Char.Space && at !== control) at++;
    else if (code === Char.CloseBrace || code === Char.CloseBracket) {
      const mayEnd = expect === Expect.CommaOrEnd || expect === Expect.KeyOrEnd || expect === Expect.ValueOrEnd;
      if (!mayEnd || depth === 0 || (code === Char.CloseBrace) !== (count === NOT_A_LIST)) break;
      if (count === 0) asList(table as unknown as unknown[]);
      depth--;
      table = parents[depth];
      count = counts[depth];
      expect = Expect.CommaOrEnd;
      at++;
    } else if (expect >= Expect.Key) {
      if (code !== Char.Colon || expect !== Expect.Colon) break;
      expect = Expect.Value;
      at++;
    } else if (code === Char.OpenBrace || code === Char.OpenBracket) {
      if (depth >= MAX_DEPTH) throw tooDeepAt(source, at, MAX_DEPTH);
      value = code === Char.OpenBrace ? {} : [];
      at++;
    } else if (code === Char.Minus || (code >= Char.Zero && code <= Char.Nine)) {
      const stop = numberEnd(source, at);
      value = toNumber(slice(text, at, stop - 1));
      if (!isFiniteNumber(value as number))
        throw failureAt(source, at, "bad-number", "this number is too large for a double");
      at = stop;
    } else {
      let word = "null";
      if (code === Char.LowerT) word = "true";
      else if (code === Char.LowerF) word = "false";
      if (!hasAt(text, at, word)) break;
      value = word === "null" ? NULL : word === "true";
      at += word.length;
    }
    if (value !== undefined) {
      if (count === NOT_A_LIST) setKey<unknown>(table, key, value);
      else {
        (table as unknown as unknown[])[count] = value;
        count++;
      }
      expect = Expect.CommaOrEnd;
      if (code === Char.OpenBrace || code === Char.OpenBracket) {
        parents[depth] = table;
        counts[depth] = count;
        depth++;
        table = value as Table;
        count = code === Char.OpenBrace ? NOT_A_LIST : 0;
        expect = code === Char.OpenBrace ? Expect.KeyOrEnd : Expect.ValueOrEnd;
      }
    }
  }
  if (at === end && depth === 0 && expect === Expect.CommaOrEnd) return top[0];
  let closer = "the end";
  if (depth > 0) closer = count === NOT_A_LIST ? '"," or "}"' : '"," or "]"';
  throw unexpected(source, at, expect === Expect.CommaOrEnd ? closer : EXPECTATIONS[expect]);
}

/** Reads RFC 8259 JSON. In Lua, null is `json.null`. */
export function parse<Value>(text: Input, options: ReadOptions & WithSchema<Value>): Value;
export function parse<Value = unknown>(text: Input, options?: ReadOptions): Value;
export function parse(text: Input, options?: ReadOptions & Partial<WithSchema<unknown>>): unknown {
  const source = readSource(text, options);
  const native = parseNatively(source.text);
  const value = native === undefined ? read(source) : native.value;
  if (options?.schema === undefined) return value;
  const findValue = (steps: Step[], isKey: boolean) => ({
    source,
    at: locate(source.text, steps, isKey, (quoted) => parse(quoted)),
  });
  return applySchema(options.schema, value, { mode: "typed", find: findValue });
}
