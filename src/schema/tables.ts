// Objects, maps and lists.
import { entriesOfOrderedMap } from "#host/ordered";
import { isObject } from "#host/objects";
import {
  type Key,
  NULL,
  type Table,
  asList,
  getKey,
  isPlain,
  listLength,
  newLookup,
  setKey,
  sortBy,
} from "#host/table";
import { lowerAscii } from "#host/text";
import { readDecimal } from "../text/numbers";
import type { Infer, Reading, Schema } from "../text/schema";
import { keysOf } from "../text/shapes";
import {
  type Bounds,
  type Part,
  blame,
  define,
  describe,
  isText,
  refuse,
  partOf,
  withBounds,
  withNearest,
} from "./shape";

type Fields = Record<string, Schema>;
type MayLack<Of extends Fields> = { [Name in keyof Of]: undefined extends Infer<Of[Name]> ? Name : never }[keyof Of];
type Flat<Of> = { [Name in keyof Of]: Of[Name] } & {};
export type ObjectOf<Of extends Fields> = Flat<
  { [Name in Exclude<keyof Of, MayLack<Of>>]: Infer<Of[Name]> } & { [Name in MayLack<Of>]?: Infer<Of[Name]> }
>;

function asTable(value: unknown, reading: Reading): Table | undefined {
  if (isPlain(value))
    return isText(reading) || (listLength(value) ?? 0) === 0 || reading.mode === "save" ? value : undefined;
  if (reading.mode === "jevko" && value === "") return {};
  if (!isObject(value) || value === NULL) return undefined;
  const entries = reading.mode === "jevko" ? entriesOfOrderedMap(value) : undefined;
  // Anything else is an instance of a class, which a save may hold.
  if (entries === undefined) return value as Table;
  const table: Table = {};
  for (const [key, item] of entries) setKey(table, key as Key, item);
  return table;
}

/** Of a repeated key only a list takes more than the last value. */
function readEntry(part: Part, given: unknown, reading: Reading): unknown {
  if (typeof given !== "object" || !reading.isRepeat(given) || takesRepeats(part)) return part.read(given, reading);
  const values = given as unknown[];
  return part.read(values[values.length - 1], reading);
}

function innerOf(part: Part): Part {
  const inner =
    part.kind === "lazy" ? part.resolve?.() : part.kind === "optional" || part.kind === "check" ? part.item : undefined;
  return inner === undefined ? part : innerOf(inner as Part);
}

const takesRepeats = (part: Part) => innerOf(part).takesRepeats === true;

function keyInAnyCase(table: Table, lower: string): Key | undefined {
  let found: string | undefined;
  for (const key in table) {
    if (
      typeof key === "string" &&
      key.length === lower.length &&
      lowerAscii(key) === lower &&
      (found === undefined || key > found)
    )
      found = key;
  }
  return found;
}

/** Keys match in any case. Others are left out, or with `strict` refused. */
export function object<Of extends Fields>(fields: Of, options?: { strict?: boolean }): Schema<ObjectOf<Of>> {
  const names = (keysOf(fields) as string[]).sort();
  const lowerNames = names.map((name) => lowerAscii(name));
  const parts = names.map((name) => partOf(fields[name]));
  const count = names.length;
  const strict = options?.strict === true;
  const isKnown = newLookup<string, boolean>();
  for (const lower of lowerNames) isKnown.set(lower, true);

  const refuseOthers = (table: Table, reading: Reading) => {
    for (const key of keysOf(table)) {
      const known = reading.objections.length;
      const isOurs =
        getKey(fields, key) !== undefined || (reading.mode !== "save" && isKnown.has(lowerAscii(`${key}`)));
      if (!isOurs) refuse(reading, "no such key", withNearest(`${key}`, names), true);
      blame(reading, known, key, key);
    }
  };
  const read = (value: unknown, reading: Reading) => {
    const table = asTable(value, reading);
    if (table === undefined) return refuse(reading, "a table", describe(value));
    const { objections } = reading;
    const isInPlace = reading.mode === "save";
    const result: Table = isInPlace ? table : {};
    let known = objections.length;
    for (let index = 0; index < count; index++) {
      const name = names[index];
      let key: Key | undefined = name;
      let given = getKey(table, name);
      if (given === undefined && !isInPlace) {
        key = keyInAnyCase(table, lowerNames[index]);
        if (key !== undefined) given = table[key];
      }
      const item =
        typeof given === "string" ? parts[index].read(given, reading) : readEntry(parts[index], given, reading);
      if (objections.length > known) {
        blame(reading, known, name, key);
        known = objections.length;
      } else if (item !== undefined) setKey<unknown>(result, name, item);
    }
    if (strict) refuseOthers(table, reading);
    return result;
  };
  const write = (value: unknown) => {
    const table: Table = {};
    names.forEach((name, index) => {
      const item = getKey(value as Table, name);
      if (item !== undefined) setKey(table, name, parts[index].write(item));
    });
    return table;
  };
  return define({ kind: "object", fields: fields as never, strict, names, expected: "a table", read, write });
}

/** Any keys, each with such a value. */
export function map<Item>(item: Schema<Item>): Schema<Record<string, Item>> {
  const part = partOf(item);
  const read = (value: unknown, reading: Reading) => {
    const table = asTable(value, reading);
    if (table === undefined) return refuse(reading, "a table", describe(value));
    const result: Table = reading.mode === "save" ? table : {};
    for (const key in table) {
      const known = reading.objections.length;
      const entry = readEntry(part, table[key], reading);
      if (reading.objections.length > known) blame(reading, known, key, key);
      else if (entry !== undefined) setKey<unknown>(result, key, entry);
    }
    return result;
  };
  const write = (value: unknown) => {
    const table: Table = {};
    for (const key in value as Table) setKey(table, key, part.write((value as Table)[key]));
    return table;
  };
  return define({ kind: "map", item: part, expected: "a table", read, write });
}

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

/** The items of a list in text: under numbered keys, under one repeated key, or the value alone. */
function itemsIn(value: unknown, part: Part, reading: Reading): Item[] {
  const table = reading.isRepeat(value) ? undefined : asTable(value, reading);
  if (table === undefined) return addItems([], value, undefined, reading);
  const keys = keysOf(table);
  const rankOf = (key: Key) => (typeof key === "number" ? key : readDecimal(key));
  const items: Item[] = [];
  if (keys.length > 0 && keys.every((key) => rankOf(key) === undefined)) {
    const { kind, names } = innerOf(part);
    const isOwnKey =
      kind === "map"
        ? !reading.isRepeat(table[keys[0]])
        : names?.some((name) => lowerAscii(name) === lowerAscii(keys[0] as string));
    return keys.length === 1 && isOwnKey !== true ? addItems(items, table[keys[0]], keys[0], reading) : [{ value }];
  }
  // Most often the keys are just 1 to n, and need no sorting.
  let inOrder = 0;
  while (getKey(table, `${inOrder + 1}`) !== undefined) inOrder++;
  if (inOrder === keys.length) for (let index = 0; index < inOrder; index++) keys[index] = `${index + 1}`;
  else {
    const ranks = newLookup<Key, number>();
    for (const key of keys) ranks.set(key, rankOf(key) ?? Infinity);
    sortBy(keys, (a, b) =>
      ranks.get(a) === ranks.get(b) ? `${a}` < `${b}` : (ranks.get(a) as number) < (ranks.get(b) as number),
    );
  }
  for (const key of keys) {
    if (inOrder === keys.length || rankOf(key) !== undefined) addItems(items, table[key], key, reading);
    else {
      const known = reading.objections.length;
      refuse(reading, "a number as the key of an item", describe(key), true);
      blame(reading, known, key, key);
    }
  }
  return items;
}

export function readList(value: unknown, part: Part, reading: Reading, expected: string): unknown[] | undefined {
  const length = isPlain(value) && !reading.isRepeat(value) ? listLength(value) : undefined;
  const isEmpty = isPlain(value) && keysOf(value).length === 0;
  if (value === undefined || (length === undefined && !isEmpty && !isText(reading)))
    return refuse(reading, expected, describe(value));
  const items = length === undefined ? itemsIn(value, part, reading) : undefined;
  const result: unknown[] = reading.mode === "save" && length !== undefined ? (value as unknown[]) : [];
  const count = length ?? (items as Item[]).length;
  for (let index = 0; index < count; index++) {
    const known = reading.objections.length;
    const item = items?.[index];
    const entry = part.read(item === undefined ? (value as unknown[])[index] : item.value, reading);
    if (reading.objections.length === known) result[index] = entry;
    else {
      if (item?.nth !== undefined) blame(reading, known, undefined, { nth: item.nth });
      blame(reading, known, index + 1, item === undefined ? index + 1 : item.key);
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
