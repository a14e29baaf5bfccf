import { type Lookup, newLookup } from "#host/table";
import { type Failure, failure, failureIn } from "./failure";
import { MAX_BYTES, MAX_DEPTH } from "./limits";
import { spellPath } from "./path";
import { exceedsLimit } from "./source";

/** What every writer keeps: its output so far, and where in the data it stands. */
export interface Writer {
  parts: string[];
  count: number;
  chunks: string[];
  size: number;
  /** The key being written, and the table being written, at each depth. */
  keys: unknown[];
  tables: object[];
  /** Strings known to need no escape. Each maps to itself, since fengari confuses some strings as keys. */
  clean: Lookup<string, string>;
}

export function newWriter(): Writer {
  return { parts: [], count: 0, chunks: [], size: 0, keys: [], tables: [], clean: newLookup() };
}

function tooLarge(): Failure {
  return failure("too-large", "the text would be larger than the limit of 128 MiB");
}

function flush(writer: Writer): void {
  writer.chunks.push(writer.parts.join(""));
  writer.parts = [];
  writer.count = 0;
}

export function grow(writer: Writer, size: number): void {
  writer.size += size;
  if (writer.size > MAX_BYTES) throw tooLarge();
}

export function put(writer: Writer, text: string): void {
  const count = writer.count;
  writer.parts[count] = text;
  writer.count = count + 1;
  writer.size += text.length;
  if (writer.size > MAX_BYTES) throw tooLarge();
  if (count === 2047) flush(writer);
}

export function checkSize(text: string): string {
  if (exceedsLimit(text)) throw tooLarge();
  return text;
}

export function finish(writer: Writer): string {
  flush(writer);
  return checkSize(writer.chunks.join(""));
}

/** A failure at the value that the first `depth` keys lead to. */
export function refusal(writer: Writer, depth: number, code: string, what: string): Failure {
  return failureIn(spellPath(writer.keys.slice(0, depth)), code, what);
}

/** Notes that `table` is being written. A cycle is told from deep data only at the limit, which costs nothing. */
export function enter(writer: Writer, table: object, depth: number, limit: number): void {
  writer.tables[depth] = table;
  if (depth < limit) return;
  const seen = newLookup<object, boolean>();
  for (let level = 0; level <= depth; level++) {
    if (seen.has(writer.tables[level])) throw refusal(writer, level, "cycle", "the table contains itself");
    seen.set(writer.tables[level], true);
  }
  throw refusal(writer, depth, "too-deep", `nested deeper than the limit of ${MAX_DEPTH} levels`);
}
