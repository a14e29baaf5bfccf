// Decides what block a table, an instance or a long string is written as.
import { asOddTable, isAllFields, pairsOf } from "#host/objects";
import { type Key, type Table, describeValue, isPlain, listLength, sortBy } from "#host/table";
import { FIRST, codePointAt, precedes, slice, widthOf } from "#host/text";
import type { Triple } from "../host/engine";
import type { OddTable, Pair } from "../host/objects";
import type { Failure } from "../text/failure";
import { shapeCache } from "../text/shapes";
import { endOf } from "../text/strings";
import { classNameOf, isTripleName, standIns } from "./classes";
import { MAX_TOKEN, PIECE_LENGTH } from "./format";
import { spellAnyNumber, spellKey, spellString } from "./spelling";

export interface Field {
  /** The user's key, and the one under which the block's table holds its value. */
  key: unknown;
  slot: Key;
  label: string;
}

export interface Shape {
  fields: Field[];
  /** Fields whose keys are too long to be tokens. */
  longFields?: Field[];
}

export interface Block {
  /** Holds the values: by `fields`, or else as a list. */
  table: Table;
  fields?: Field[];
  count: number;
  /** A key and value that say what the block is. */
  note?: [string, string];
  longPairs?: Pair[];
}

export type Refuse = (code: string, what: string) => Failure;

function isBefore(a: Field, b: Field): boolean {
  if (typeof a.key === "number") return typeof b.key !== "number" || a.key < b.key;
  return typeof b.key !== "number" && precedes(a.label, b.label);
}

export function listBlock(items: unknown[], note?: [string, string]): Block {
  return { table: items as unknown as Table, count: items.length, note };
}

export function longTextBlock(text: string): Block {
  const pieces: string[] = [];
  const end = endOf(text);
  let at = FIRST;
  while (at < end) {
    const from = at;
    for (let count = 0; count < PIECE_LENGTH && at < end; count++) at += widthOf(codePointAt(text, at));
    pieces.push(slice(text, from, at - 1));
  }
  return listBlock(pieces, ["@text", `${pieces.length}`]);
}

export function blockMaker(refuse: Refuse): (value: object) => Block {
  const describe = (keys: unknown[], slots: Key[]): Shape => {
    const fields: Field[] = [];
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (typeof key !== "string" && typeof key !== "number" && typeof key !== "boolean") {
        throw refuse("unsupported-key", `cannot save a key that is ${describeValue(key)}`);
      }
      fields[index] = { key, slot: slots[index], label: spellKey(key) };
    }
    sortBy(fields, isBefore);
    const longFields = fields.filter((field) => field.label.length > MAX_TOKEN);
    if (longFields.length === 0) return { fields };
    return { fields: fields.filter((field) => field.label.length <= MAX_TOKEN), longFields };
  };
  const shapeOf = shapeCache((keys) => describe(keys, keys));

  const fieldsBlock = (table: Table, { fields, longFields }: Shape, note?: [string, string]): Block => {
    const block: Block = { table, fields, count: fields.length, note };
    if (longFields !== undefined) block.longPairs = longFields.map(({ key, slot }) => ({ key, value: table[slot] }));
    return block;
  };
  const oddBlock = ({ pairs, length }: OddTable): Block => {
    const table: Table = {};
    for (let index = 0; index < pairs.length; index++) table[index] = pairs[index].value;
    const shape = describe(
      pairs.map((pair) => pair.key),
      pairs.map((_, index) => index),
    );
    return fieldsBlock(table, shape, length === undefined ? undefined : ["@length", spellAnyNumber(length)]);
  };

  const instanceBlock = (instance: object, name: string | undefined): Block => {
    if (name === undefined) {
      const what = describeValue(instance);
      const isHandle = what === "an entity handle";
      throw refuse("unsupported-value", `cannot save ${what}${isHandle ? "" : " unless its class is registered"}`);
    }
    const note: [string, string] = ["@type", spellString(name)];
    if (name === "Map") return listBlock(pairsOf(instance), note);
    if (name === "Set") {
      return listBlock(
        pairsOf(instance).map((pair) => pair.key),
        note,
      );
    }
    let table = instance as Table;
    if (isTripleName(name)) {
      const { x, y, z } = instance as Triple;
      if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") {
        throw refuse("unsupported-value", `a ${name} has the numbers x, y and z`);
      }
      table = { x, y, z };
    } else if (!isAllFields(instance)) {
      throw refuse("unsupported-value", `cannot save ${describeValue(instance)}: its fields are not all it holds`);
    }
    return fieldsBlock(table, shapeOf(table), note);
  };

  return (value) => {
    const odd = asOddTable(value);
    if (odd !== undefined) return oddBlock(odd);
    if (!isPlain(value)) return instanceBlock(value, classNameOf(value));
    const standsFor = standIns.get(value);
    if (standsFor !== undefined) return instanceBlock(value, standsFor);
    const count = listLength(value);
    if (count === undefined) return fieldsBlock(value, shapeOf(value));
    return { table: value, count, note: count === 0 ? ["@length", "0"] : undefined };
  };
}
