// Decides what block a table, an instance or a long string is written as.
import { asOddTable, isAllFields, pairsOf } from "#host/objects";
import { type Key, type Table, describeValue, isPlain, listLength } from "#host/table";
import { FIRST, codePointAt, slice, widthOf } from "#host/text";
import type { Triple } from "../host/engine";
import type { OddTable, Pair } from "../host/objects";
import type { Failure } from "../host/failure";
import { type Field, keysOf, shapeCache, sortFields } from "../text/shapes";
import { endOf } from "../text/strings";
import { classNameOf, isTripleName, standIns } from "./classes";
import { MAX_TOKEN, PIECE_LENGTH } from "./format";
import { spellAnyNumber, spellKey, spellString } from "./spelling";

/** `key` is where the block's table holds the value. */
interface SaveField extends Field {
  userKey: unknown;
}

export interface Block {
  /** Holds the values, where the saved value itself does not. */
  table?: Table;
  /** Without these, the values are a list. */
  fields?: SaveField[];
  count: number;
  /** A key and value that say what the block is. */
  note?: [string, string];
  longPairs?: Pair[];
}

/** Serves as the block of every plain table with these keys, unless some are too long to be tokens. */
interface Shape extends Block {
  fields: SaveField[];
  longFields?: SaveField[];
}

const SHORT_LISTS: Block[] = [{ count: 0, note: ["@length", "0"] }];
for (let count = 1; count < 16; count++) SHORT_LISTS.push({ count });

export type Refuse = (code: string, what: string) => Failure;

function shapeOfFields(all: SaveField[]): Shape {
  const fields = all.filter(({ name }) => name.length <= MAX_TOKEN);
  const longFields = fields.length < all.length ? all.filter(({ name }) => name.length > MAX_TOKEN) : undefined;
  return { fields, count: fields.length, longFields };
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

function fieldAt(key: Key, userKey: unknown): SaveField | undefined {
  if (typeof userKey !== "string" && typeof userKey !== "number" && typeof userKey !== "boolean") return undefined;
  const name = spellKey(userKey);
  return { key, userKey, name, label: '"' + name + '"', rank: typeof userKey === "number" ? userKey : undefined };
}

const shapeOf = shapeCache((key) => fieldAt(key, key), shapeOfFields);

export function blockMaker(refuse: Refuse): (value: object) => Block {
  const refuseKey = (keys: unknown[]) => {
    const key = keys.find((candidate) => fieldAt(0, candidate) === undefined);
    return refuse("unsupported-key", `cannot save a key that is ${describeValue(key)}`);
  };

  const fieldsBlock = (table: Table, shape: Shape | undefined, note?: [string, string]): Block => {
    if (shape === undefined) throw refuseKey(keysOf(table));
    const { fields, count, longFields } = shape;
    const longPairs = longFields?.map(({ key, userKey }) => ({ key: userKey, value: table[key] }));
    return { table, fields, count, note, longPairs };
  };
  const oddBlock = ({ pairs, length }: OddTable): Block => {
    const table: Table = {};
    const fields = pairs.map(({ key, value }, index) => {
      table[index] = value;
      const field = fieldAt(index, key);
      if (field === undefined) throw refuseKey([key]);
      return field;
    });
    const note: Block["note"] = length === undefined ? undefined : ["@length", spellAnyNumber(length)];
    return fieldsBlock(table, shapeOfFields(sortFields(fields)), note);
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
    if (count !== undefined) return SHORT_LISTS[count] ?? { count };
    const shape = shapeOf(value);
    return shape !== undefined && shape.longFields === undefined ? shape : fieldsBlock(value, shape);
  };
}
