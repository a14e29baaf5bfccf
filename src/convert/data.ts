// The one shape of data that every format is read into and written from. Maps keep their order.
import { isPlain } from "#host/table";
import { isRepeat } from "../kv/repeats";
import { asSpecial } from "../kv3/values";
import { marks } from "../text/marks";
import { failureIn } from "../host/failure";
import { MAX_DEPTH } from "../host/limits";
import { orderedKeys, readOrder } from "../text/order";
import { joinPath } from "./key-path";
import { asRepeat, likeOrderOf } from "./repeats";

export type Scalar = null | boolean | number | bigint | string | Uint8Array;
export type Data = Scalar | Data[] | Map<string, Data>;

/** Tables that are shared many times over unfold into more than any file could hold. */
const MAX_VALUES = 10_000_000;

type Place = string | string[] | (() => string);
type Tally = Map<string, { count: number; first: string }>;

/** Kinds that name a key are as many as the keys, and nobody reads more than these. */
const MAX_KINDS = 50;

function tally(kinds: Tally, given: string, place: Place): void {
  const what = kinds.size < MAX_KINDS || kinds.has(given) ? given : "more was lost";
  const kind = kinds.get(what);
  if (kind) kind.count++;
  else kinds.set(what, { count: 1, first: spellPlace(place) });
}

function spellPlace(place: Place): string {
  if (Array.isArray(place)) return joinPath(place);
  return typeof place === "string" ? place : place();
}

const listed = (kinds: Tally) =>
  Array.from(
    kinds,
    ([what, { count, first }]) => `${what} (${count === 1 ? "at" : `${count} times, first at`} ${first || "the top"})`,
  );

/** What a conversion could not keep: each kind once, with a count and its first place. */
export class Losses {
  private readonly lost: Tally = new Map();
  private readonly doubted: Tally = new Map();

  add(what: string, place: Place): void {
    tally(this.lost, what, place);
  }

  /** For what looks wrong, though nothing is lost. */
  note(what: string, place: Place): void {
    tally(this.doubted, what, place);
  }

  list(): string[] {
    return listed(this.lost);
  }

  notes(): string[] {
    return listed(this.doubted);
  }
}

/** A map's entries, or a list's numbered from 1. */
export function entriesOf(data: Data): [string, Data][] | undefined {
  if (data instanceof Map) return [...data];
  return Array.isArray(data) ? data.map((item, index) => [String(index + 1), item]) : undefined;
}

/** Takes in whatever a reader gave. */
export function toData(root: unknown, losses: Losses): Data {
  const path: string[] = [];
  const open = new Set<object>();
  const seen = new Set<object>();
  let count = 0;
  const refuse = (code: string, what: string) => failureIn(joinPath(path.slice(0, 20)), code, what);
  const lose = <T>(what: string, instead: T) => {
    losses.add(what, path);
    return instead;
  };
  const child = (key: string, value: unknown) => {
    path.push(key);
    const data = convert(value);
    path.pop();
    return data;
  };

  const mapOf = (entries: Iterable<[unknown, unknown]>) => {
    const map = new Map<string, Data>();
    for (const [key, value] of entries) {
      if (typeof key === "object" && key !== null) throw refuse("unsupported-key", "a key is a table");
      const name = typeof key === "string" ? key : lose("a key that was not text became text", String(key));
      if (map.has(name)) throw refuse("duplicate-key", `two keys are both ${JSON.stringify(name)} as text`);
      map.set(name, child(name, value));
    }
    return map;
  };

  const tableOf = (value: object): Data => {
    if (value instanceof Map) return mapOf(value);
    if (value instanceof Set) return lose("a set became a list", tableOf([...value]));
    if (Array.isArray(value)) return Array.from(value, (item, index) => child(String(index + 1), item));
    if (!isPlain(value) || marks.has(value)) losses.add("an object lost its class", path);
    const table = value as Record<string, unknown>;
    return mapOf((orderedKeys(table) ?? []).map((key) => [key, table[key]]));
  };

  const convert = (value: unknown): Data => {
    if (++count > MAX_VALUES) throw refuse("too-large", `the data has more than ${MAX_VALUES} values`);
    if (value === undefined) return lose("nil became null", null);
    if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : value;
    if (typeof value !== "object" || value === null || value instanceof Uint8Array) return value as Scalar;
    if (value instanceof Date) return lose("a date became text", value.toISOString());
    const special = asSpecial(value);
    if (special?.kv3 === "blob") return Buffer.from(special.value, "hex");
    if (special?.kv3 === "int64") return BigInt(special.value);
    if (special?.kv3 === "flagged") losses.add("a KV3 flag was dropped", path);
    if (special) return convert(special.value);
    if (open.has(value)) throw refuse("cycle", "the table contains itself");
    if (path.length > MAX_DEPTH) throw refuse("too-deep", `nested deeper than the limit of ${MAX_DEPTH} levels`);
    if (seen.has(value)) losses.add("a shared table was copied", path);
    seen.add(value);
    open.add(value);
    const data = likeOrderOf(value, tableOf(value) as object) as Data;
    open.delete(value);
    return isRepeat(value) ? asRepeat(data as Data[]) : data;
  };
  return convert(root);
}

export type Kind =
  | "null"
  | "boolean"
  | "number"
  | "infinity"
  | "big integer"
  | "integer past 64 bits"
  | "bytes"
  | "list"
  | "empty table";

function kindOf(data: Data): Kind | undefined {
  if (data instanceof Map || Array.isArray(data)) return undefined;
  if (typeof data === "number") return Number.isFinite(data) ? "number" : "infinity";
  if (typeof data === "object") return data === null ? "null" : "bytes";
  if (typeof data === "bigint" && (data >= 2n ** 64n || data < -(2n ** 63n))) return "integer past 64 bits";
  if (typeof data === "string") return undefined;
  return typeof data === "boolean" ? "boolean" : "big integer";
}

function textOf(scalar: Scalar, booleans: [string, string]): string {
  if (scalar instanceof Uint8Array) return Buffer.from(scalar).toString("hex");
  if (scalar === null) return "";
  if (typeof scalar === "boolean") return booleans[Number(scalar)];
  return Object.is(scalar, -0) ? "-0" : String(scalar);
}

export const ALL_BUT_TEXT: Kind[] = ["null", "boolean", "number", "infinity", "big integer", "bytes"];

/** Turns the kinds that a format lacks into the nearest that it has, and reports each. */
export function without(
  lacking: Kind[],
  root: Data,
  losses: Losses,
  booleans: [string, string] = ["false", "true"],
): Data {
  const path: string[] = [];
  const convert = (data: Data): Data => {
    const entries = entriesOf(data)?.map(([key, value]): [string, Data] => {
      path.push(key);
      const converted = convert(value);
      path.pop();
      return [key, converted];
    });
    const kind = entries?.length === 0 ? "empty table" : kindOf(data);
    if (kind && (lacking.includes(kind) || (kind === "integer past 64 bits" && lacking.includes("big integer")))) {
      losses.add(`${kind === "infinity" ? "infinity or NaN" : kind} became text`, path);
      return entries ? "" : textOf(data as Scalar, booleans);
    }
    if (!entries) return typeof data === "string" && /\p{Cs}/u.test(data) ? replaceStrays(data) : data;
    if (data instanceof Map) return likeOrderOf(data, new Map(entries));
    // The formats that lack lists are those that can repeat a key.
    if (isRepeat(data) && lacking.includes("list")) return asRepeat(entries.map(([, value]) => value));
    if (isRepeat(data))
      losses.add(`the duplicate key ${JSON.stringify(path.at(-1))} became a list of its values`, path);
    if (!lacking.includes("list")) return entries.map(([, value]) => value);
    losses.add("list became a block numbered from 1", path);
    return new Map(entries);
  };
  const replaceStrays = (text: string) => {
    losses.add("text that is not Unicode got replacement characters", path);
    return text.replace(/\p{Cs}/gu, "\ufffd");
  };
  return convert(root);
}

/** As plain objects whose order is noted, which is what the core's writers take. */
export function toPlain(data: Data, scalar: (value: Scalar) => unknown = (value) => value): unknown {
  if (Array.isArray(data)) return data.map((item) => toPlain(item, scalar));
  if (!(data instanceof Map)) return scalar(data);
  const table = Object.fromEntries(Array.from(data, ([key, value]) => [key, toPlain(value, scalar)]));
  readOrder.set(table, [...data.keys()]);
  return table;
}
