import { spellNumber } from "#host/number";
import { type Key, type Table, describeValue, isPlain, listLength, sortBy } from "#host/table";
import { FIRST, precedes, repeat, slice } from "#host/text";
import { MAX_DEPTH } from "../text/limits";
import { isFiniteNumber, readDecimal } from "../text/numbers";
import { shapeCache } from "../text/shapes";
import { excerpt, sliceFrom } from "../text/strings";
import { enter, finish, newWriter, put, refusal } from "../text/writer";
import { codedEscape, escape } from "./escapes";
import { directiveName } from "./scanner";
import type { StringifyOptions } from "./types";

interface Field {
  key: Key;
  name: string;
  /** The name as a number, if it is one. */
  rank?: number;
  label: string;
}

function isBefore(a: Field, b: Field): boolean {
  if (a.rank === b.rank) return precedes(a.name, b.name);
  return b.rank === undefined || (a.rank !== undefined && a.rank < b.rank);
}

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
  const { keys, clean } = writer;
  const isPretty = options?.pretty !== false;
  const escapes = options?.escapes;
  const lineEnd = isPretty ? (margin?.lineEnd ?? "\n") : " ";
  const step = isPretty ? (margin?.step ?? "\t") : "";
  const outer = isPretty ? (margin?.indent ?? "") : "";
  const gap = isPretty ? '\t\t"' : ' "';
  const valueEnd = '"' + lineEnd;
  const indents: string[] = [];
  // Where the writer stands, for the refusal of a key.
  let keyDepth = 0;

  const spell = (value: unknown, depth: number): string => {
    if (typeof value === "string") {
      if (clean.get(value) === value) return value;
      const body = escape(value, escapes);
      if (body === value) clean.set(value, value);
      if (body !== undefined) return body;
      throw refusal(writer, depth, "unsupported-value", "KV without escapes cannot hold a quote or a carriage return");
    }
    if (typeof value === "boolean") return value ? "1" : "0";
    if (typeof value === "number" && isFiniteNumber(value)) return spellNumber(value);
    const what = typeof value === "number" ? "infinity or NaN" : describeValue(value);
    throw refusal(writer, depth, "unsupported-value", `KV cannot hold ${what}; serialize keeps more kinds of data`);
  };

  const fieldsOf = shapeCache((tableKeys): Field[] => {
    const fields: Field[] = [];
    for (const key of tableKeys) {
      if (typeof key !== "string" && typeof key !== "number") {
        throw refusal(writer, keyDepth, "unsupported-key", `a KV key cannot be ${describeValue(key)}`);
      }
      const body = spell(key, keyDepth);
      const name = typeof key === "string" ? key : body;
      fields.push({ key, name, rank: readDecimal(name), label: `"${body}"` });
    }
    sortBy(fields, isBefore);
    for (let index = 1; index < fields.length; index++) {
      if (fields[index].name === fields[index - 1].name) {
        throw refusal(
          writer,
          keyDepth,
          "duplicate-key",
          `${excerpt(fields[index].name)} is a key twice, once as a number`,
        );
      }
    }
    return fields;
  });

  /** A top-level "#base" that is data must not read as a directive. */
  const topLabel = ({ name, label }: Field, value: unknown) => {
    if (isAnonymous || isPlain(value) || directiveName(name) === undefined) return label;
    if (escapes === false) throw refusal(writer, 1, "unsupported-key", "without escapes this would be a directive");
    return `"${codedEscape("#")}${sliceFrom(name, FIRST + 1)}"`;
  };

  const writeEntry = (label: string, value: unknown, depth: number, indent: string) => {
    if (typeof value !== "object" || !isPlain(value))
      put(writer, indent + label + gap + spell(value, depth + 1) + valueEnd);
    else {
      put(writer, indent + label + lineEnd + indent + "{" + lineEnd);
      writeTable(value, depth + 1);
      put(writer, indent + "}" + lineEnd);
    }
  };

  const writeTable = (table: Table, depth: number): void => {
    // The top level of a file is no block, so it does not count towards the limit.
    enter(writer, table, depth, isAnonymous ? MAX_DEPTH : MAX_DEPTH + 1);
    if (indents[depth] === undefined) indents[depth] = outer + repeat(step, isAnonymous ? depth + 1 : depth);
    const indent = indents[depth];
    const length = listLength(table);
    keyDepth = depth;
    if (length !== undefined) {
      for (let index = 1; index <= length; index++) {
        keys[depth] = index;
        writeEntry(`"${index}"`, (table as unknown as unknown[])[index - 1], depth, indent);
      }
      return;
    }
    for (const field of fieldsOf(table)) {
      const value = table[field.key];
      keys[depth] = field.key;
      if (value !== undefined) writeEntry(depth === 0 ? topLabel(field, value) : field.label, value, depth, indent);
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
export function stringify(table: object, options?: StringifyOptions): string {
  return writeKv(table, options, false);
}
