// Objects and maps.
import { entriesOfOrderedMap } from "#host/ordered";
import { isObject } from "#host/objects";
import { type Key, NULL, type Table, getKey, isPlain, listLength, newLookup, setKey } from "#host/table";
import { lowerAscii } from "#host/text";
import type { Infer, Reading, Schema } from "../text/schema";
import { keysOf } from "../text/shapes";
import { type Part, blame, define, describe, isText, refuse, partOf, withNearest } from "./shape";

type Fields = Record<string, Schema>;
type MayLack<Of extends Fields> = { [Name in keyof Of]: undefined extends Infer<Of[Name]> ? Name : never }[keyof Of];
type Flat<Of> = { [Name in keyof Of]: Of[Name] } & {};
export type ObjectOf<Of extends Fields> = Flat<
  { [Name in Exclude<keyof Of, MayLack<Of>>]: Infer<Of[Name]> } & { [Name in MayLack<Of>]?: Infer<Of[Name]> }
>;

export function asTable(value: unknown, reading: Reading): Table | undefined {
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

export function innerOf(part: Part): Part {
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
