// Objects and maps.
import { type Key, type Table, getKey, newLookup, setKey } from "#host/table";
import { lowerAscii } from "#host/text";
import type { Infer, Reading, Schema } from "../text/schema";
import { keysOf } from "../text/shapes";
import { excerpt } from "../text/strings";
import { asTable, keepInPlace, readEntry } from "./entries";
import { blame, define, describe, refuse, partOf, withNearest } from "./shape";

type Fields = Record<string, Schema>;
type MayLack<Of extends Fields> = { [Name in keyof Of]: undefined extends Infer<Of[Name]> ? Name : never }[keyof Of];
type Flat<Of> = { [Name in keyof Of]: Of[Name] } & {};
export type ObjectOf<Of extends Fields> = Flat<
  { [Name in Exclude<keyof Of, MayLack<Of>>]: Infer<Of[Name]> } & { [Name in MayLack<Of>]?: Infer<Of[Name]> }
>;

/** By a field's name in lower case, the keys of one table that spell it in another case. */
type Respellings = Record<string, string[] | undefined>;

/** Gives what finds a table's respellings of `names`; most tables have none. */
function respellingFinder(names: string[]): (table: Table) => Respellings | undefined {
  const isName = newLookup<Key, boolean>();
  const isLowerName = newLookup<string, boolean>();
  const isLengthOfName = newLookup<number, boolean>();
  for (const name of names) {
    isName.set(name, true);
    isLowerName.set(lowerAscii(name), true);
    isLengthOfName.set(name.length, true);
  }
  return (table) => {
    let found: Respellings | undefined;
    for (const key in table) {
      if (!isName.has(key) && typeof key === "string" && isLengthOfName.has(key.length)) {
        const lower = lowerAscii(key);
        if (isLowerName.has(lower)) {
          found ??= {};
          const keys = getKey(found, lower);
          if (keys === undefined) setKey<string[] | undefined>(found, lower, [key]);
          else keys.push(key);
        }
      }
    }
    return found;
  };
}

/** The keys that stand for the field `name`. JSON tells cases apart, so there the exact one stands alone. */
function keysFor(name: string, table: Table, respelt: string[], reading: Reading): string[] {
  const isExact = getKey(table, name) !== undefined;
  if (isExact && reading.mode === "typed") return [name];
  return isExact ? [name, ...respelt] : respelt;
}

/** The value of a field that a table may spell in several ways. */
function valueUnder(keys: string[], table: Table, reading: Reading): unknown {
  if (keys.length === 1) return table[keys[0]];
  if (reading.gather !== undefined) return reading.gather(table, keys);
  keys.sort();
  refuse(reading, "one spelling of the key", `${excerpt(keys[0])} and ${excerpt(keys[1])}`, true);
  return table[keys[0]];
}

/** Keys match in any case. Others are left out when reading and kept when writing, or with `strict` refused. */
export function object<Of extends Fields>(fields: Of, options?: { strict?: boolean }): Schema<ObjectOf<Of>> {
  const names = (keysOf(fields) as string[]).sort();
  const lowerNames = names.map((name) => lowerAscii(name));
  const parts = names.map((name) => partOf(fields[name]));
  const count = names.length;
  const strict = options?.strict === true;
  const findRespellings = respellingFinder(names);

  const isField = (key: Key, table: Table, respellings: Respellings | undefined, reading: Reading) => {
    if (getKey(fields, key) !== undefined) return true;
    const lower = lowerAscii(`${key}`);
    if (respellings === undefined || getKey(respellings, lower) === undefined) return false;
    return reading.mode !== "typed" || getKey(table, names[lowerNames.indexOf(lower)]) === undefined;
  };
  const readOthers = (table: Table, respellings: Respellings | undefined, result: Table, reading: Reading) => {
    for (const key of keysOf(table)) {
      if (isField(key, table, respellings, reading)) continue;
      const known = reading.objections.length;
      if (strict) refuse(reading, "no such key", withNearest(`${key}`, names), true);
      else setKey(result, key, table[key]);
      blame(reading, known, key, key);
    }
  };
  const read = (value: unknown, reading: Reading) => {
    const table = asTable(value, reading);
    if (table === undefined) return refuse(reading, "a table", describe(value));
    const { objections, mode } = reading;
    const result: Table = mode === "save" ? table : {};
    const respellings = mode === "save" ? undefined : findRespellings(table);
    let known = objections.length;
    for (let index = 0; index < count; index++) {
      const name = names[index];
      let given = getKey(table, name);
      let key = given === undefined ? undefined : name;
      const respelt = respellings === undefined ? undefined : getKey(respellings, lowerNames[index]);
      if (respelt !== undefined) {
        const keys = keysFor(name, table, respelt, reading);
        key = keys[0];
        given = valueUnder(keys, table, reading);
      }
      const item =
        typeof given === "string" ? parts[index].read(given, reading) : readEntry(parts[index], given, reading);
      if (objections.length > known) {
        blame(reading, known, name, key);
        known = objections.length;
      } else if (item !== undefined) setKey<unknown>(result, name, item);
    }
    if (strict || mode === "writing") readOthers(table, respellings, result, reading);
    return mode === "save" ? keepInPlace(value, table) : result;
  };
  const write = (value: unknown) => {
    const table: Table = {};
    for (const key in value as Table) {
      const field = getKey(fields, key);
      const item = (value as Table)[key];
      setKey(table, key, field === undefined ? item : partOf(field).write(item));
    }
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
    return reading.mode === "save" ? keepInPlace(value, table) : result;
  };
  const write = (value: unknown) => {
    const table: Table = {};
    for (const key in value as Table) setKey(table, key, part.write((value as Table)[key]));
    return table;
  };
  return define({ kind: "map", item: part, expected: "a table", read, write });
}
