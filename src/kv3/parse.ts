import { type Bytes, byteAt, isBytes, toUtf8 } from "#host/bytes";
import { toNumber } from "#host/number";
import { type Key, NULL, type Table, asList, getKey, newLookup, setKey } from "#host/table";
import { FIRST, codeAt, lowerAscii, slice } from "#host/text";
import { Char } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { MAX_SAFE_INTEGER, decimalKind, isFiniteNumber, isInteger } from "../text/numbers";
import { readOrder } from "../text/order";
import { isBracelessKv3 } from "../text/sniff";
import { type NamedText, failureAt, locator, tooDeepAt } from "../text/position";
import { type Input, type ReadOptions, readSource } from "../text/source";
import { endOf, excerpt, hasAt } from "../text/strings";
import { type Cursor, binaryKv3, peek, readBlob, readHeader, readString, readWord, unexpected } from "./lexer";
import { GENERIC_HEADER, asSpecial, floatKeys, headers, isFlagName, special, tidyInt64 } from "./values";

/** Binary KV3 opens with "VKV\3", or with a version byte and "3VK". */
export function isBinary(input: Input): boolean {
  let bytes: Bytes | undefined = isBytes(input) ? input : undefined;
  if (bytes === undefined && typeof input === "string") bytes = toUtf8(slice(input, FIRST, FIRST + 3));
  if (bytes === undefined || bytes.length < 4) return false;
  const head = [byteAt(bytes, 0), byteAt(bytes, 1), byteAt(bytes, 2), byteAt(bytes, 3)].join(" ");
  return head === "86 75 86 3" || (byteAt(bytes, 0) < 9 && hasAt(head, FIRST + 1, " 51 86 75"));
}

function wordValue(cursor: Cursor, word: string, start: number): unknown {
  const kind = decimalKind(word);
  if (kind === undefined) {
    if (word === "true" || word === "false") return word === "true";
    const lower = lowerAscii(word);
    if (lower === "inf" || lower === "+inf" || lower === "-inf") return lower === "-inf" ? -Infinity : Infinity;
    if (word === "null") return NULL;
    return lower === "nan" ? NaN : word;
  }
  const value = toNumber(word);
  if (kind === "float" && isFiniteNumber(value)) return isInteger(value) ? special({ kv3: "float", value }) : value;
  if (Math.abs(value) <= MAX_SAFE_INTEGER) return value === 0 ? 0 : value;
  const digits = tidyInt64(word);
  if (digits === undefined) throw failureAt(cursor, start, "bad-number", "this number does not fit in 64 bits");
  return special({ kv3: "int64", value: digits });
}

/** In a table a float is a plain number, so that it can be reckoned with; that it was one is noted. */
function unwrapFloat(table: object, key: Key, value: unknown): unknown {
  const wrapped = asSpecial(value);
  if (wrapped?.kv3 !== "float") {
    const noted = floatKeys.get(table);
    if (noted !== undefined) noted.delete(key);
    return value;
  }
  const floats = floatKeys.get(table) ?? newLookup<Key, boolean>();
  floatKeys.set(table, floats);
  floats.set(key, true);
  return wrapped.value;
}

function neverClosed(cursor: Cursor, start: number, closer: string) {
  const { line } = locator(cursor.text)(start);
  return failureAt(cursor, cursor.at, "missing-brace", `a "${closer}" is missing, to close what opens on line ${line}`);
}

function readObject(cursor: Cursor, depth: number, hasBraces = true): Table {
  const start = cursor.at;
  const table: Table = {};
  const order: string[] = [];
  if (hasBraces) cursor.at++;
  for (
    let code = peek(cursor);
    hasBraces ? code !== Char.CloseBrace : cursor.at < endOf(cursor.text);
    code = peek(cursor)
  ) {
    if (cursor.at >= endOf(cursor.text)) throw neverClosed(cursor, start, "}");
    const keyStart = cursor.at;
    const key = code === Char.Quote || code === Char.Apostrophe ? readString(cursor) : readWord(cursor, 'a key or "}"');
    const lacksValue = () =>
      failureAt(cursor, keyStart, "missing-value", `the key ${excerpt(key)} needs = and a value`);
    if (peek(cursor) !== Char.Equals) throw lacksValue();
    cursor.at++;
    if (peek(cursor) === Char.CloseBrace) throw lacksValue();
    const value = readValue(cursor, depth);
    // What looked like the value is the next key.
    if (peek(cursor) === Char.Equals) throw lacksValue();
    if (codeAt(cursor.text, cursor.at) === Char.Comma) cursor.at++;
    if (getKey(table, key) === undefined) order.push(key);
    else cursor.onDuplicate?.(key, keyStart);
    setKey(table, key, unwrapFloat(table, key, value));
  }
  cursor.at++;
  readOrder.set(table, order);
  return table;
}

function readList(cursor: Cursor, depth: number): unknown[] {
  const start = cursor.at;
  const list: unknown[] = [];
  cursor.at++;
  while (peek(cursor) !== Char.CloseBracket) {
    if (cursor.at >= endOf(cursor.text)) throw neverClosed(cursor, start, "]");
    list.push(unwrapFloat(list, list.length + 1, readValue(cursor, depth)));
    const code = peek(cursor);
    if (code === Char.Comma) cursor.at++;
    else if (code !== Char.CloseBracket) throw unexpected(cursor, '"," or "]"');
  }
  cursor.at++;
  return asList(list);
}

function readValue(cursor: Cursor, depth: number): unknown {
  const flags: string[] = [];
  let value: unknown;
  while (value === undefined) {
    const code = peek(cursor);
    const start = cursor.at;
    if (code === Char.OpenBrace || code === Char.OpenBracket) {
      if (depth >= MAX_DEPTH) throw tooDeepAt(cursor, start, MAX_DEPTH);
      value = code === Char.OpenBrace ? readObject(cursor, depth + 1) : readList(cursor, depth + 1);
    } else if (code === Char.Quote || code === Char.Apostrophe) value = readString(cursor);
    else if (hasAt(cursor.text, start, "#[")) value = special({ kv3: "blob", value: readBlob(cursor) });
    else {
      const word = readWord(cursor, "a value");
      const next = codeAt(cursor.text, cursor.at);
      if ((next === Char.Colon || next === Char.Bar) && isFlagName(word)) {
        flags.push(word);
        cursor.at++;
      } else value = wordValue(cursor, word, start);
    }
  }
  return flags.length === 0 ? value : special({ kv3: "flagged", flags, value });
}

export function readKv3<Value>(source: NamedText, onDuplicate?: Cursor["onDuplicate"]): Value {
  const cursor: Cursor = { text: source.text, file: source.file, at: FIRST, onDuplicate };
  const header = readHeader(cursor);
  const value = isBracelessKv3(source.text) ? readObject(cursor, 1, false) : readValue(cursor, 0);
  peek(cursor);
  if (cursor.at < endOf(cursor.text)) throw unexpected(cursor, "the end");
  if (header === GENERIC_HEADER) return value as Value;
  if (typeof value !== "object" || value === NULL) return special({ kv3: "root", header, value }) as Value;
  headers.set(value, header);
  return value as Value;
}

/** Reads text KV3 and gives its root. The header, the order of keys and 1.0 are remembered for `stringify`. */
export function parse<Value = unknown>(text: Input, options?: ReadOptions): Value {
  if (isBinary(text)) throw binaryKv3(options?.file ?? "<text>");
  return readKv3(readSource(text, options));
}
