// A table's keys as KV writes them.
import { spellNumber } from "#host/number";
import type { Key, Table } from "#host/table";
import { isFiniteNumber, readDecimal } from "../text/numbers";
import { type Field, shapeCache } from "../text/shapes";
import { type EscapeMode, escape } from "./escapes";

export interface KvShape {
  fields: Field[];
  /** A name that two keys share, one as a number. */
  twin?: string;
}

function fieldOf(key: Key, mode: EscapeMode): Field | undefined {
  const name = typeof key === "number" && isFiniteNumber(key) ? spellNumber(key) : key;
  const body = typeof name === "string" ? escape(name, mode) : undefined;
  if (body === undefined) return undefined;
  return { key, label: '"' + body + '"', rank: readDecimal(name as string), name: name as string };
}

function shapeOfFields(fields: Field[]): KvShape {
  for (let index = 1; index < fields.length && fields[index].rank !== undefined; index++) {
    if (fields[index].name === fields[index - 1].name) return { fields, twin: fields[index].name };
  }
  return { fields };
}

const cacheFor = (mode: EscapeMode) => shapeCache((key) => fieldOf(key, mode), shapeOfFields);
const [guessed, escaped, raw] = [cacheFor(undefined), cacheFor(true), cacheFor(false)];

/** The function gives nothing for a table with a key that KV cannot hold. */
export function shapeFinder(mode: EscapeMode): (table: Table) => KvShape | undefined {
  if (mode === undefined) return guessed;
  return mode ? escaped : raw;
}
