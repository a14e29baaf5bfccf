// Reads the common file in one pass with no tree. It gives up at a condition, a block with no key and any
// mistake; tree.ts then reads the file, or says what is wrong with it.
import { getKey, setKey } from "#host/table";
import { FIRST, codeAt, find, slice } from "#host/text";
import { Char } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { readLosslessDecimal } from "../text/numbers";
import { closingQuote, unescape } from "./escapes";
import { addValue } from "./repeats";
import { bareEnd, directiveName } from "./scanner";
import type { KvTable, ParseOptions } from "./types";
import type { Parsed } from "./values";

export function readFast(text: string, options: ParseOptions): Parsed | undefined {
  const escapes = options.escapes;
  const wantsNumbers = options.numbers === true;
  const keepsRepeats = options.duplicates === "list";
  const maxDepth = options.maxDepth ?? MAX_DEPTH;
  const end = text.length + FIRST;
  const parsed: Parsed = { table: {}, directives: [] };
  const parents: KvTable[] = [];
  let table = parsed.table;
  let depth = 0;
  let key: string | undefined;
  // The next of each rare character, found once, so that a plain string costs one search.
  let backslash = find(text, "\\", FIRST, true) ?? end;
  let lineReturn = find(text, "\r", FIRST, true) ?? end;
  let lineFeed = FIRST - 1;
  let at = FIRST;
  while (at < end) {
    const code = codeAt(text, at);
    if (code <= Char.Space) at++;
    else if (code === Char.OpenBrace) {
      if (key === undefined || depth >= maxDepth) return undefined;
      if (depth === 0 && parsed.root === undefined) parsed.root = key;
      const block: KvTable = {};
      if (keepsRepeats && getKey(table, key) !== undefined) addValue(table, key, block);
      else setKey(table, key, block);
      parents[depth] = table;
      depth++;
      table = block;
      key = undefined;
      at++;
    } else if (code === Char.CloseBrace) {
      if (key !== undefined || depth === 0) return undefined;
      depth--;
      table = parents[depth];
      at++;
    } else if (code === Char.Slash) {
      if (lineFeed < at) lineFeed = find(text, "\n", at, true) ?? end;
      if (lineReturn < at) lineReturn = find(text, "\r", at, true) ?? end;
      at = lineFeed < lineReturn ? lineFeed : lineReturn;
    } else {
      const start = at;
      let token: string;
      if (code === Char.Quote) {
        let quote = find(text, '"', at + 1, true);
        if (quote === undefined) return undefined;
        if (backslash < at) backslash = find(text, "\\", at, true) ?? end;
        if (lineReturn < at) lineReturn = find(text, "\r", at, true) ?? end;
        if (quote < backslash && quote < lineReturn) token = slice(text, at + 1, quote - 1);
        else {
          quote = closingQuote(text, at + 1, escapes);
          if (quote === undefined || depth === 0) return undefined;
          token = unescape(slice(text, at + 1, quote - 1), escapes);
        }
        at = quote + 1;
      } else {
        if (code === Char.OpenBracket || (at > FIRST && codeAt(text, at - 1) === Char.Quote)) return undefined;
        at = bareEnd(text, at);
        // It may close a block comment, which KV does not have.
        if (codeAt(text, at - 1) === Char.Slash) return undefined;
        token = slice(text, start, at - 1);
      }
      if (key === undefined) key = token;
      else {
        const name = depth === 0 ? directiveName(key) : undefined;
        if (name !== undefined) parsed.directives.push({ name, path: token, at: start });
        else if (keepsRepeats && getKey(table, key) !== undefined) addValue(table, key, token);
        else setKey(table, key, wantsNumbers ? (readLosslessDecimal(token) ?? token) : token);
        key = undefined;
      }
    }
  }
  return key === undefined && depth === 0 ? parsed : undefined;
}
