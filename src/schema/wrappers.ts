import { NULL } from "#host/table";
import { MAX_DEPTH } from "../host/limits";
import { type Reading, type Schema, applySchema } from "../text/schema";
import { type Part, define, describe, refuse, partOf } from "./shape";

/** May be absent; it is then `fallback`, if that is given. */
export function optional<Value>(item: Schema<Value>): Schema<Value | undefined>;
export function optional<Value>(item: Schema<Value>, fallback: NoInfer<Value>): Schema<Value>;
export function optional(item: Schema, fallback?: unknown): Schema {
  const part = partOf(item);
  const isTable = typeof fallback === "object";
  // Reading a table gives each use a copy of its own.
  const absent = () => (isTable ? applySchema(item, fallback, { mode: "typed" }) : fallback);
  if (fallback !== undefined && part.kind !== "lazy")
    applySchema(item, fallback, { mode: "typed", file: "the default" });
  const read = (value: unknown, reading: Reading) =>
    value === undefined || value === NULL ? absent() : part.read(value, reading);
  const write = (value: unknown) => (value === undefined ? undefined : part.write(value));
  return define({ kind: "optional", item: part, fallback, expected: part.expected, read, write });
}

/** For a shape that holds itself. */
export function lazy<Value>(get: (this: void) => Schema<Value>): Schema<Value> {
  let part: Part | undefined;
  const resolve = () => (part ??= partOf(get()));
  const read = (value: unknown, reading: Reading) => {
    // Once too deep, it stays so: a table that holds itself twice would otherwise never end.
    if (reading.depth === Infinity) return undefined;
    if (reading.depth >= MAX_DEPTH) {
      reading.depth = Infinity;
      return refuse(reading, `at most ${MAX_DEPTH} levels`, "more");
    }
    reading.depth++;
    const result = resolve().read(value, reading);
    reading.depth--;
    return result;
  };
  return define({ kind: "lazy", resolve, expected: "a value", read, write: (value) => resolve().write(value) });
}

/** A check of your own on a value that has the shape. It refuses with `false`, or with what it expected. */
export function check<Value>(
  item: Schema<Value>,
  test: (this: void, value: Value) => boolean | string | undefined,
  expected = "a value that passes the check",
): Schema<Value> {
  const part = partOf(item);
  const read = (value: unknown, reading: Reading) => {
    const known = reading.objections.length;
    const result = part.read(value, reading);
    const verdict = reading.objections.length > known || result === undefined ? true : test(result as Value);
    return verdict === false || typeof verdict === "string"
      ? refuse(reading, verdict === false ? expected : verdict, describe(value))
      : result;
  };
  return define({ kind: "check", item: part, names: part.names, expected: part.expected, read, write: part.write });
}
