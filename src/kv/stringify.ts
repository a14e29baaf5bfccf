import { spellNumber } from "#host/number";
import { type Key, type Table, describeValue, isPlain, listLength, newLookup } from "#host/table";
import { FIRST, repeat, slice } from "#host/text";
import { MAX_DEPTH } from "../host/limits";
import { isFiniteNumber } from "../text/numbers";
import { type WithSchema, applySchema, shapeOf } from "../text/schema";
import { type Field, itemLabel, keysOf } from "../text/shapes";
import { excerpt, sliceFrom } from "../text/strings";
import { type Scalar, enter, finish, newWriter, put, putFive, putThree, refusal, remember } from "../text/writer";
import { codedEscape, escape } from "./escapes";
import { shapeFinder } from "./fields";
import { entriesInOrder, isRepeat, repeats } from "./repeats";
import { directiveName } from "./scanner";
import type { StringifyOptions } from "./types";

/** For text that goes into an existing file. */
export interface Margin {
  indent: string;
  step: string;
  lineEnd: string;
}

/** Writes `data` as the top level of a file, or as one anonymous root. */
export function writeKv(
  data: unknown,
  options: StringifyOptions | undefined,
  isAnonymous: boolean,
  margin?: Margin,
): string {
  const writer = newWriter();
  const { keys, spellings } = writer;
  const isPretty = options?.pretty !== false;
  const repeatsAll = options?.duplicates === "list";
  const escapes = options?.escapes;
  const lineEnd = isPretty ? (margin?.lineEnd ?? "\n") : " ";
  const step = isPretty ? (margin?.step ?? "\t") : "";
  const outer = isPretty ? (margin?.indent ?? "") : "";
  const gap = isPretty ? '\t\t"' : ' "';
  const valueEnd = '"' + lineEnd;
  const indents: string[] = [];
  const openings: string[] = [];
  const findShape = shapeFinder(escapes);

  const spell = (value: unknown, depth: number): string => {
    if (typeof value === "string") {
      const body = escape(value, escapes);
      if (body !== undefined) return body;
      throw refusal(writer, depth, "unsupported-value", "KV without escapes cannot hold a quote or a carriage return");
    }
    if (typeof value === "boolean") return value ? "1" : "0";
    if (typeof value === "number" && isFiniteNumber(value)) return spellNumber(value);
    const what = typeof value === "number" ? "infinity or NaN" : describeValue(value);
    throw refusal(writer, depth, "unsupported-value", `KV cannot hold ${what}; serialize keeps more kinds of data`);
  };

  const fieldsOf = (table: Table, depth: number): Field[] => {
    const shape = findShape(table);
    if (shape !== undefined && shape.twin === undefined) return shape.fields;
    for (const key of keysOf(table)) {
      if (typeof key !== "string" && typeof key !== "number") {
        throw refusal(writer, depth, "unsupported-key", `a KV key cannot be ${describeValue(key)}`);
      }
      spell(key, depth);
    }
    throw refusal(writer, depth, "duplicate-key", `${excerpt(shape?.twin ?? "")} is a key twice, once as a number`);
  };

  /** A top-level "#base" that is data must not read as a directive. */
  const topLabel = ({ key, name, label }: Field, value: unknown) => {
    keys[0] = key;
    if (isAnonymous || isPlain(value) || directiveName(name) === undefined) return label;
    if (escapes === false) throw refusal(writer, 1, "unsupported-key", "without escapes this would be a directive");
    return `"${codedEscape("#")}${sliceFrom(name, FIRST + 1)}"`;
  };

  const writeEntry = (label: string, value: unknown, depth: number, indent: string) => {
    if (typeof value === "number" && isFiniteNumber(value))
      putFive(writer, indent, label, gap, spellNumber(value), valueEnd);
    else if (isPlain(value)) {
      putThree(writer, indent, label, openings[depth]);
      writeTable(value, depth + 1);
      putThree(writer, indent, "}", lineEnd);
    } else putFive(writer, indent, label, gap, remember(writer, value as Scalar, spell(value, depth + 1)), valueEnd);
  };

  const isList = (value: unknown) => isRepeat(value) || (repeatsAll && isPlain(value) && (listLength(value) ?? 0) > 0);

  const writeRepeats = (table: Table, depth: number, indent: string) => {
    const fields = fieldsOf(table, depth);
    const named = newLookup<string, Field>();
    for (const field of fields) named.set(field.name, field);
    for (const { key, value } of entriesInOrder(
      table,
      fields.map((field) => field.key),
      isList,
    )) {
      const field = named.get(typeof key === "number" ? spellNumber(key) : key) as Field;
      keys[depth] = key;
      writeEntry(depth === 0 ? topLabel(field, value) : field.label, value, depth, indent);
    }
  };

  const writeTable = (table: Table, depth: number): void => {
    // The top level of a file is no block, so it does not count towards the limit.
    enter(writer, table, depth, isAnonymous ? MAX_DEPTH : MAX_DEPTH + 1);
    if (indents[depth] === undefined) {
      indents[depth] = outer + repeat(step, isAnonymous ? depth + 1 : depth);
      openings[depth] = lineEnd + indents[depth] + "{" + lineEnd;
    }
    const indent = indents[depth];
    const length = listLength(table);
    const hasRepeats = repeatsAll || (repeats.areInUse && repeats.orders.has(table));
    if (hasRepeats && length === undefined) return writeRepeats(table, depth, indent);
    const fields = length === undefined ? fieldsOf(table, depth) : undefined;
    const count = length ?? (fields as Field[]).length;
    for (let index = 0; index < count; index++) {
      let key: Key = index + 1;
      let label: string;
      let value: unknown;
      if (fields === undefined) {
        label = itemLabel(index);
        value = (table as unknown as unknown[])[index];
      } else {
        const field = fields[index];
        key = field.key;
        value = table[key];
        label = field.label;
        if (depth === 0) label = topLabel(field, value);
      }
      const spelling = spellings.get(value as Scalar);
      if (spelling !== undefined) putFive(writer, indent, label, gap, spelling, valueEnd);
      else if (value !== undefined || fields === undefined) {
        keys[depth] = key;
        writeEntry(label, value, depth, indent);
      }
    }
  };

  if (!isPlain(data)) throw refusal(writer, 0, "unsupported-value", `expected a table, but got ${describeValue(data)}`);
  if (isAnonymous) put(writer, "{" + lineEnd);
  writeTable(data, 0);
  if (isAnonymous) put(writer, outer + "}" + (margin === undefined ? lineEnd : ""));
  return isPretty || margin !== undefined ? finish(writer) : withoutLast(finish(writer));
}

function withoutLast(text: string): string {
  return slice(text, FIRST, text.length + FIRST - 2);
}

/** Writes KV in Valve's layout, keys sorted. Numbers are spelt exactly, booleans as 1 and 0, lists from "1". */
export function stringify<Value>(data: NoInfer<Value>, options: StringifyOptions & WithSchema<Value>): string;
export function stringify(table: object, options?: StringifyOptions): string;
export function stringify(data: unknown, options?: StringifyOptions & Partial<WithSchema<unknown>>): string {
  const schema = options?.schema;
  return writeKv(
    schema === undefined ? data : shapeOf(schema).write(applySchema(schema, data, { mode: "writing" })),
    options,
    false,
  );
}
