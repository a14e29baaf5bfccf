// Values that KV packs into one string: "8 7 6", "0 0 128" and "A | B".
import { engine } from "#host/engine";
import type { Triple } from "../host/engine";
import { spellNumber } from "#host/number";
import { isObject } from "#host/objects";
import { NULL, asList, isPlain, listLength } from "#host/table";
import { FIRST, codeAt, slice } from "#host/text";
import { failure } from "../host/failure";
import { Char } from "../text/chars";
import { isFiniteNumber, readDecimal } from "../text/numbers";
import type { Reading, Schema } from "../text/schema";
import { keysOf } from "../text/shapes";
import { endOf, excerpt } from "../text/strings";
import { oneOf, string } from "./scalars";
import { type Part, blame, define, describe, refuse, partOf } from "./shape";
import { readList } from "./lists";

/** Parted by spaces, and by the character `parting`. */
function wordsOf(text: string, parting: number): string[] {
  const words: string[] = [];
  const end = endOf(text);
  let count = 0;
  let start = FIRST;
  for (let at = FIRST; at <= end; at++) {
    const code = at < end ? codeAt(text, at) : parting;
    if (code <= Char.Space || code === parting) {
      if (at > start) {
        words[count] = slice(text, start, at - 1);
        count++;
      }
      start = at + 1;
    }
  }
  return words;
}

function spell(value: unknown): string {
  if (typeof value === "boolean") return value ? "1" : "0";
  return typeof value === "number" ? spellNumber(value) : (value as string);
}

function packed(
  part: Part,
  parting: number,
  joint: string,
  expected: string,
): Pick<Part, "read" | "write" | "expected"> {
  const read = (value: unknown, reading: Reading) => {
    const { mode, objections } = reading;
    if (mode === "save" || (typeof value !== "string" && typeof value !== "number"))
      return readList(value, part, reading, expected);
    const items: unknown[] = typeof value === "string" ? wordsOf(value, parting) : [value];
    const count = items.length;
    reading.mode = "text";
    for (let index = 0; index < count; index++) {
      const known = objections.length;
      items[index] = part.read(items[index], reading) ?? false;
      if (objections.length > known) blame(reading, known, index + 1, undefined);
    }
    reading.mode = mode;
    return asList(items);
  };
  const wordFor = (item: unknown) => {
    const word = spell(part.write(item));
    if (typeof word === "string" && wordsOf(word, parting)[0] === word) return word;
    throw failure(
      "unsupported-value",
      `${typeof word === "string" ? excerpt(word) : "a table"} is not one word, so it cannot be one of ${expected}`,
    );
  };
  return { expected, read, write: (value) => (value as unknown[]).map((item) => wordFor(item)).join(joint) };
}

/** "8 7 6 5" as a list. */
export function levels<Item>(item: Schema<Item>): Schema<Item[]> {
  const part = partOf(item);
  const { expected, read, write } = packed(part, Char.Space, " ", "values for each level");
  return define({ kind: "list", item: part, expected, read, write });
}

/** "A | B" as a list of names. */
export function flags<const Name extends string = string>(names?: readonly Name[]): Schema<Name[]> {
  const { expected, read, write } = packed(
    partOf(names === undefined ? string() : oneOf(names)),
    Char.Bar,
    " | ",
    "flags such as A | B",
  );
  return define({ kind: "flags", choices: names, expected, read, write });
}

function axesOf(value: unknown): unknown[] {
  if (typeof value === "string") return wordsOf(value, Char.Space).map((word) => readDecimal(word) ?? false);
  if (!isObject(value) || value === NULL) return [];
  const { x, y, z } = value as Partial<Triple>;
  return isPlain(value) && listLength(value) !== undefined
    ? (value as unknown as unknown[])
    : [x ?? false, y ?? false, z ?? false];
}

/** "1 2 3" as a `Vector` where there is a game, and else as `{ x, y, z }`. */
export function vector<Point extends Triple = Triple>(): Schema<Point> {
  const expected = 'three numbers, such as "0 0 128"';
  const read = (value: unknown, reading: Reading) => {
    const axes = reading.mode === "save" && typeof value === "string" ? [] : axesOf(value);
    if (axes.length !== 3 || !axes.every((axis) => typeof axis === "number" && isFiniteNumber(axis)))
      return refuse(reading, expected, describe(value));
    if (reading.mode === "writing" && isPlain(value) && keysOf(value).length > 3)
      return refuse(reading, expected, "a table with more keys");
    const [x, y, z] = axes as number[];
    const make = engine().Vector;
    if (reading.mode === "save") return value;
    return make === undefined ? { x, y, z } : make(x, y, z);
  };
  return define({
    kind: "vector",
    expected,
    read,
    write: (value) =>
      axesOf(value)
        .map((axis) => spell(axis))
        .join(" "),
  });
}
