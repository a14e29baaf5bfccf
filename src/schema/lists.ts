// Lists, which text spells in several ways.
import { type Key, type Table, asList, getKey, isPlain, listLength, newLookup, sortBy } from "#host/table";
import { lowerAscii } from "#host/text";
import { readDecimal } from "../text/numbers";
import type { Reading, Schema } from "../text/schema";
import { keysOf } from "../text/shapes";
import { asTable, innerOf } from "./entries";
import { type Bounds, type Part, blame, define, describe, isText, partOf, refuse, withBounds } from "./shape";

interface Item {
  value: unknown;
  key?: Key;
  nth?: number;
}

function addItems(items: Item[], value: unknown, key: Key | undefined, reading: Reading): Item[] {
  if (!reading.isRepeat(value)) items.push({ value, key });
  else (value as unknown[]).forEach((each, nth) => items.push({ value: each, key, nth }));
  return items;
}

const rankOf = (key: Key) => (typeof key === "number" ? key : readDecimal(key));

const isOneName = (keys: Key[]) => keys.every((key) => lowerAscii(`${key}`) === lowerAscii(`${keys[0]}`));

function hasField(names: string[], keys: Key[]): boolean {
  const lowerNames = names.map((name) => lowerAscii(name));
  return keys.some((key) => lowerNames.includes(lowerAscii(`${key}`)));
}

/** Whether a block with no numbered key is one item, and not a block of items. */
function isOneItem(table: Table, keys: Key[], part: Part, reading: Reading): boolean {
  const { kind, names } = innerOf(part);
  if (names !== undefined) return hasField(names, keys);
  if (kind === "map") return keys.length > 1 || !reading.isRepeat(table[keys[0]]);
  return !isOneName(keys);
}

function refuseKey(key: Key, reading: Reading): void {
  const known = reading.objections.length;
  refuse(reading, "a number as the key of an item", `${describe(key)}; for named entries use a map`, true);
  blame(reading, known, key, key);
}

/** The blocks of a repeated key are items. One that holds only other blocks would be read as nothing but defaults. */
function repeatedItems(values: unknown[], part: Part, reading: Reading): Item[] {
  const { names } = innerOf(part);
  values.forEach((value, nth) => {
    if (names === undefined || !isPlain(value)) return;
    const keys = keysOf(value);
    if (keys.length === 0 || hasField(names, keys) || !keys.every((key) => isPlain(value[key]))) return;
    const known = reading.objections.length;
    refuse(reading, "one item under each use of a repeated key", "a block of blocks");
    blame(reading, known, nth + 1, { nth });
  });
  return addItems([], values, undefined, reading);
}

/** The items of a list in text: under numbered keys, under one repeated key, or the value alone. */
function itemsIn(value: unknown, part: Part, reading: Reading): Item[] {
  if (reading.isRepeat(value)) return repeatedItems(value as unknown[], part, reading);
  const table = asTable(value, reading);
  if (table === undefined) return [{ value }];
  const keys = keysOf(table);
  if (keys.length > 0 && keys.every((key) => rankOf(key) === undefined)) {
    if (isOneItem(table, keys, part, reading)) return [{ value }];
    if (keys.length === 1) return addItems([], table[keys[0]], keys[0], reading);
    if (isOneName(keys) && reading.gather !== undefined)
      return addItems([], reading.gather(table, keys), keys[0], reading);
  }
  const ranks = newLookup<Key, number>();
  for (const key of keys) ranks.set(key, rankOf(key) ?? Infinity);
  sortBy(keys, (a, b) =>
    ranks.get(a) === ranks.get(b) ? `${a}` < `${b}` : (ranks.get(a) as number) < (ranks.get(b) as number),
  );
  const items: Item[] = [];
  for (const key of keys) {
    if (rankOf(key) === undefined) refuseKey(key, reading);
    else addItems(items, table[key], key, reading);
  }
  return items;
}

const MAX_NUMERALS = 4096;
const numerals: string[] = [];

function numeral(index: number): string {
  if (index === numerals.length && index < MAX_NUMERALS) numerals[index] = `${index + 1}`;
  return numerals[index] ?? `${index + 1}`;
}

/** The commonest list in text has the keys "1" to "n", each once, and needs no sorting. Nothing for any other. */
function numberedValues(table: Table, reading: Reading): unknown[] | undefined {
  const values: unknown[] = [];
  const count = keysOf(table).length;
  for (let index = 0; index < count; index++) {
    const value = getKey(table, numeral(index));
    if (value === undefined || (typeof value === "object" && reading.isRepeat(value))) return undefined;
    values[index] = value;
  }
  return values;
}

export function readList(value: unknown, part: Part, reading: Reading, expected: string): unknown[] | undefined {
  const table = isPlain(value) && !reading.isRepeat(value) ? value : undefined;
  const isList = table !== undefined && listLength(table) !== undefined;
  if (value === undefined || (!isList && !isText(reading) && (table === undefined || keysOf(table).length > 0)))
    return refuse(reading, expected, describe(value));
  let values = isList ? (value as unknown[]) : undefined;
  if (!isList && table !== undefined) values = numberedValues(table, reading);
  const items = values === undefined ? itemsIn(value, part, reading) : undefined;
  const result: unknown[] = reading.mode === "save" && isList ? (value as unknown[]) : [];
  const count = values === undefined ? (items as Item[]).length : values.length;
  for (let index = 0; index < count; index++) {
    const known = reading.objections.length;
    const item = items?.[index];
    const entry = part.read(item === undefined ? (values as unknown[])[index] : item.value, reading);
    if (reading.objections.length === known) result[index] = entry;
    else {
      if (item?.nth !== undefined) blame(reading, known, undefined, { nth: item.nth });
      const place = isList ? index + 1 : numeral(index);
      blame(reading, known, index + 1, item === undefined ? place : item.key);
    }
  }
  return result;
}

/** From numbered keys, in the order of their numbers, or from a repeated key. */
export function list<Item>(item: Schema<Item>, bounds: Bounds = {}): Schema<Item[]> {
  const part = partOf(item);
  const { min, max } = bounds;
  const expected = withBounds("a list", bounds, " items");
  const read = (value: unknown, reading: Reading) => {
    const known = reading.objections.length;
    const items = readList(value, part, reading, expected);
    if (items === undefined || reading.objections.length > known) return undefined;
    return items.length >= (min ?? 0) && items.length <= (max ?? Infinity)
      ? asList(items)
      : refuse(reading, expected, `${items.length}`);
  };
  return define({
    kind: "list",
    item: part,
    min,
    max,
    takesRepeats: true,
    expected,
    read,
    write: (value) => (value as unknown[]).map((each) => part.write(each)),
  });
}
