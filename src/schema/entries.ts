// What objects, maps and lists share: seeing a value as a table, and a key that is repeated.
import { addToCollection, collectionKind, isAllFields, isObject, pairsOf, prototypeOf } from "#host/objects";
import { NULL, type Table, getKey, isPlain, listLength, newLookup, setKey } from "#host/table";
import type { Reading } from "../text/schema";
import { type Part, describe, isText, refuse } from "./shape";

function collectionKindOf(value: object) {
  const prototype = prototypeOf(value);
  return prototype === undefined ? undefined : collectionKind(prototype);
}

function tableOfMap(map: object, reading: Reading): Table {
  const table: Table = {};
  for (const { key, value } of pairsOf(map)) {
    const isKey = typeof key === "string" || (typeof key === "number" && key === key);
    if (isKey && getKey(table, key) === undefined) setKey(table, key, value);
    // A save stays the Map that it was, and so loses nothing.
    else if (reading.mode !== "save") refuse(reading, "keys that differ as text", describe(key));
  }
  return table;
}

/** The entries of a table, a `Map` or an instance of a class. Nothing for any other value. */
export function asTable(value: unknown, reading: Reading): Table | undefined {
  if (isPlain(value)) {
    return isText(reading) || (listLength(value) ?? 0) === 0 || reading.mode === "save" ? value : undefined;
  }
  if (reading.mode === "jevko" && value === "") return {};
  if (!isObject(value) || value === NULL) return undefined;
  const kind = collectionKindOf(value);
  if (kind === "Map") return tableOfMap(value, reading);
  return reading.mode === "save" || (kind === undefined && isAllFields(value)) ? (value as Table) : undefined;
}

/** A save is changed in place. Gives `value`, after putting into a `Map` the defaults that its `table` got. */
export function keepInPlace(value: unknown, table: Table): unknown {
  if (value === table) return value;
  const isThere = newLookup<string, boolean>();
  for (const { key } of pairsOf(value as object)) {
    if (typeof key === "string" || typeof key === "number") isThere.set(`${key}`, true);
  }
  for (const name in table) {
    if (!isThere.has(`${name}`)) addToCollection(value as object, "Map", name, table[name]);
  }
  return value;
}

/** The part under any wrappers. */
export function innerOf(part: Part): Part {
  if (part.kind === "lazy") return innerOf(part.resolve?.() as Part);
  return part.kind === "optional" || part.kind === "check" ? innerOf(part.item as Part) : part;
}

/** Of a repeated key only a list takes more than the last value. */
export function readEntry(part: Part, given: unknown, reading: Reading): unknown {
  if (typeof given !== "object" || !reading.isRepeat(given) || innerOf(part).takesRepeats === true) {
    return part.read(given, reading);
  }
  const values = given as unknown[];
  return part.read(values[values.length - 1], reading);
}
