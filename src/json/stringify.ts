import { spellNumber } from "#host/number";
import { NULL, type Key, type Table, describeValue, isPlain, listLength } from "#host/table";
import { FIRST, repeat } from "#host/text";
import { isBlank } from "../text/chars";
import { failure } from "../host/failure";
import { MAX_DEPTH } from "../host/limits";
import { isFiniteNumber, isInteger } from "../text/numbers";
import { type Field, shapeCache } from "../text/shapes";
import { endOf, skipWhile } from "../text/strings";
import { type Scalar, enter, finish, newWriter, put, putThree, refusal, remember } from "../text/writer";
import { escape } from "./strings";

export interface JsonOptions {
  /** A number of spaces, or the spaces or tabs themselves. One line without it. */
  indent?: number | string;
}

function indentOf(indent: JsonOptions["indent"]): string {
  if (indent === undefined) return "";
  if (isInteger(indent) && indent >= 0 && indent <= 10) return repeat(" ", indent);
  if (typeof indent === "string" && skipWhile(indent, FIRST, isBlank) === endOf(indent)) return indent;
  throw failure("bad-argument", "indent must be 0 to 10, or a string of spaces or tabs");
}

/** What stands before the first entry, before each later one, and after the last. */
interface Punctuation {
  first: string;
  between: string;
  last: string;
}

function fieldCache(colon: string) {
  const fieldOf = (key: Key): Field | undefined =>
    typeof key === "string" ? { key, label: `"${escape(key)}"${colon}`, rank: undefined, name: key } : undefined;
  return shapeCache(fieldOf, (fields) => fields);
}

const compactFieldsOf = fieldCache(":");
const spacedFieldsOf = fieldCache(": ");

/** Writes JSON with sorted keys and exact numbers. */
export function stringify(data: unknown, options?: JsonOptions): string {
  const writer = newWriter();
  const { keys, spellings } = writer;
  const step = indentOf(options?.indent);
  const fieldsOf = step === "" ? compactFieldsOf : spacedFieldsOf;
  const inLists: Punctuation[] = [];
  const inObjects: Punctuation[] = [];

  const punctuate = (depth: number) => {
    const outer = step === "" ? "" : "\n" + repeat(step, depth);
    const inner = outer + step;
    inLists[depth] = { first: "[" + inner, between: "," + inner, last: outer + "]" };
    inObjects[depth] = { first: "{" + inner, between: "," + inner, last: outer + "}" };
  };

  const write = (before: string, label: string, value: unknown, depth: number): void => {
    let spelling: string;
    if (typeof value === "number" && isFiniteNumber(value)) spelling = spellNumber(value);
    else if (isPlain(value)) return writeTable(before, label, value, depth);
    else if (typeof value === "string") spelling = remember(writer, value, '"' + escape(value) + '"');
    else if (typeof value === "boolean") spelling = remember(writer, value, value ? "true" : "false");
    else if (value === NULL || (value === undefined && depth === 0)) spelling = "null";
    else {
      const what = typeof value === "number" ? "infinity or NaN" : describeValue(value);
      throw refusal(writer, depth, "unsupported-value", `JSON cannot hold ${what}`);
    }
    putThree(writer, before, label, spelling);
  };

  const writeTable = (before: string, tableLabel: string, table: Table, depth: number): void => {
    enter(writer, table, depth, MAX_DEPTH);
    if (inLists[depth] === undefined) punctuate(depth);
    const length = listLength(table);
    const fields = length === undefined ? fieldsOf(table) : undefined;
    const count = length ?? fields?.length;
    if (count === undefined) {
      const what = "JSON has lists from 1 with no gaps, and string keys; this table is neither";
      throw refusal(writer, depth, "unsupported-key", what);
    }
    const { first, between, last } = fields === undefined ? inLists[depth] : inObjects[depth];
    let separator = first;
    putThree(writer, before, tableLabel, "");
    for (let index = 0; index < count; index++) {
      let key: Key = index + 1;
      let label = "";
      let value: unknown;
      if (fields === undefined) value = (table as unknown as unknown[])[index];
      else {
        const field = fields[index];
        key = field.key;
        label = field.label;
        value = table[key];
      }
      const spelling = spellings.get(value as Scalar);
      if (spelling !== undefined) {
        putThree(writer, separator, label, spelling);
        separator = between;
      } else if (value !== undefined || fields === undefined) {
        keys[depth] = key;
        write(separator, label, value, depth + 1);
        separator = between;
      }
    }
    if (separator === between) put(writer, last);
    else put(writer, fields === undefined ? "[]" : "{}");
  };

  write("", "", data, 0);
  return finish(writer);
}
