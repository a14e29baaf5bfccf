import { type Lookup, newCache, newLookup } from "#host/table";
import { joinFirst } from "#host/text";
import { type Failure, failure, failureIn } from "../host/failure";
import { MAX_BYTES, MAX_DEPTH } from "../host/limits";
import { spellPath } from "./path";
import { exceedsLimit } from "./source";

/** What every writer keeps: its output so far, and where in the data it stands. */
export interface Writer {
  parts: string[];
  count: number;
  chunks: string[];
  size: number;
  /** The size at which the parts are next joined into a chunk. */
  flushAt: number;
  /** The key being written, and the table being written, at each depth. */
  keys: unknown[];
  tables: object[];
  /** The text of strings and booleans that were written before: a look-up there is all that most of them cost. */
  spellings: Lookup<Scalar, string>;
  spellingCount: number;
}

export type Scalar = string | boolean;

const CHUNK_SIZE = 16384;
const MAX_SPELLINGS = 16384;

export function newWriter(): Writer {
  const spellings = newCache<Scalar, string>();
  return {
    parts: [],
    count: 0,
    chunks: [],
    size: 0,
    flushAt: CHUNK_SIZE,
    keys: [],
    tables: [],
    spellings,
    spellingCount: 0,
  };
}

/** Gives `spelling`. Not for numbers: LuaJIT compiles no look-up of a fraction among integers. */
export function remember(writer: Writer, value: Scalar, spelling: string): string {
  if (writer.spellingCount < MAX_SPELLINGS) {
    writer.spellings.set(value, spelling);
    writer.spellingCount++;
  }
  return spelling;
}

function tooLarge(): Failure {
  return failure("too-large", "the text would be larger than the limit of 128 MiB");
}

function flush(writer: Writer): void {
  if (writer.size > MAX_BYTES) throw tooLarge();
  writer.chunks.push(joinFirst(writer.parts, writer.count));
  writer.count = 0;
  writer.flushAt = writer.size + CHUNK_SIZE;
}

export function grow(writer: Writer, size: number): void {
  writer.size += size;
  if (writer.size > MAX_BYTES) throw tooLarge();
}

export function put(writer: Writer, text: string): void {
  writer.parts[writer.count] = text;
  writer.count++;
  writer.size += text.length;
  if (writer.size > writer.flushAt) flush(writer);
}

/** Lua would hash and keep each joined string, so the parts of an entry stay apart. */
export function putThree(writer: Writer, first: string, second: string, third: string): void {
  const { parts, count } = writer;
  const size = writer.size + first.length + second.length + third.length;
  parts[count] = first;
  parts[count + 1] = second;
  parts[count + 2] = third;
  writer.count = count + 3;
  writer.size = size;
  if (size > writer.flushAt) flush(writer);
}

export function putFive(
  writer: Writer,
  first: string,
  second: string,
  third: string,
  fourth: string,
  fifth: string,
): void {
  const { parts, count } = writer;
  const size = writer.size + first.length + second.length + third.length + fourth.length + fifth.length;
  parts[count] = first;
  parts[count + 1] = second;
  parts[count + 2] = third;
  parts[count + 3] = fourth;
  parts[count + 4] = fifth;
  writer.count = count + 5;
  writer.size = size;
  if (size > writer.flushAt) flush(writer);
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
