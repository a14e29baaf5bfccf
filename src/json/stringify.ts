import { spellNumber } from "#host/number";
import { NULL, type Table, describeValue, isPlain, listLength, sortBy } from "#host/table";
import { FIRST, precedes, repeat } from "#host/text";
import { isBlank } from "../text/chars";
import { failure } from "../text/failure";
import { MAX_DEPTH } from "../text/limits";
import { isFiniteNumber, isInteger } from "../text/numbers";
import { shapeCache } from "../text/shapes";
import { endOf, skipWhile } from "../text/strings";
import { enter, finish, newWriter, put, refusal } from "../text/writer";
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

/** Writes JSON with sorted keys and exact numbers. */
export function stringify(data: unknown, options?: JsonOptions): string {
  const writer = newWriter();
  const { keys, clean } = writer;
  const step = indentOf(options?.indent);
  const breaks: string[] = [step === "" ? "" : "\n"];
  let keyDepth = 0;

  const shapeOf = shapeCache((tableKeys) => {
    for (const key of tableKeys) {
      if (typeof key !== "string") {
        throw refusal(
          writer,
          keyDepth,
          "unsupported-key",
          "JSON has lists from 1 with no gaps, and string keys; this table is neither",
        );
      }
    }
    const names = tableKeys as string[];
    sortBy(names, precedes);
    return { names, labels: names.map((name) => `"${escape(name)}":${step === "" ? "" : " "}`) };
  });

  const write = (before: string, value: unknown, depth: number): void => {
    if (typeof value === "string") {
      const body = clean.get(value) === value ? value : escape(value);
      if (body === value) clean.set(value, value);
      put(writer, before + '"' + body + '"');
    } else if (typeof value === "number" && isFiniteNumber(value)) put(writer, before + spellNumber(value));
    else if (typeof value === "boolean") put(writer, before + (value ? "true" : "false"));
    else if (value === NULL || (value === undefined && depth === 0)) put(writer, before + "null");
    else if (isPlain(value)) writeTable(before, value, depth);
    else {
      const what = typeof value === "number" ? "infinity or NaN" : describeValue(value);
      throw refusal(writer, depth, "unsupported-value", `JSON cannot hold ${what}`);
    }
  };

  const writeTable = (before: string, table: Table, depth: number): void => {
    enter(writer, table, depth, MAX_DEPTH);
    if (breaks[depth + 1] === undefined) breaks[depth + 1] = breaks[depth] + step;
    const length = listLength(table);
    const between = "," + breaks[depth + 1];
    let separator = before + (length === undefined ? "{" : "[") + breaks[depth + 1];
    let isEmpty = true;
    if (length !== undefined) {
      for (let index = 0; index < length; index++) {
        keys[depth] = index + 1;
        write(separator, (table as unknown as unknown[])[index], depth + 1);
        separator = between;
        isEmpty = false;
      }
    } else {
      keyDepth = depth;
      const { names, labels } = shapeOf(table);
      for (let index = 0; index < names.length; index++) {
        const value = table[names[index]];
        keys[depth] = names[index];
        if (value !== undefined) {
          write(separator + labels[index], value, depth + 1);
          separator = between;
          isEmpty = false;
        }
      }
    }
    const closer = length === undefined ? "}" : "]";
    put(writer, isEmpty ? before + (length === undefined ? "{" : "[") + closer : breaks[depth] + closer);
  };

  write("", data, 0);
  return finish(writer);
}
