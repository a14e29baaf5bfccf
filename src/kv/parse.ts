import { failure } from "../host/failure";
import { isInteger } from "../text/numbers";
import type { NamedText } from "../text/position";
import type { WithSchema } from "../text/schema";
import { isKv3 } from "../text/sniff";
import type { Input } from "../text/source";
import { readFast } from "./fast";
import { readKvSource } from "./source";
import { readTree } from "./tree";
import { typedKv } from "./typed";
import type { KvTable, ParseOptions, TypedOptions } from "./types";
import { type Parsed, toValues } from "./values";

export function checkOptions(options: ParseOptions): void {
  const { duplicates, maxDepth, conditions } = options;
  if (duplicates !== undefined && !["last", "first", "merge", "list", "error"].includes(duplicates)) {
    throw failure("bad-argument", 'duplicates must be "last", "first", "merge", "list" or "error"');
  }
  if (maxDepth !== undefined && (!isInteger(maxDepth) || maxDepth < 0)) {
    throw failure("bad-argument", "maxDepth must be a whole number");
  }
  if (conditions !== undefined && !Array.isArray(conditions)) {
    throw failure("bad-argument", 'conditions must be a list of symbols, such as "WIN32"');
  }
}

/** A schema gets every value as it is spelt, and every repeat. */
function forReader(given: TypedOptions): TypedOptions {
  return given.schema === undefined ? given : { ...given, numbers: false, duplicates: given.duplicates ?? "list" };
}

export function parseSource(source: NamedText, given: TypedOptions): Parsed {
  checkOptions(given);
  const options = forReader(given);
  const isPlain = (given.duplicates ?? "last") === "last" && !isKv3(source.text);
  return (isPlain ? readFast(source.text, options) : undefined) ?? toValues(source, readTree(source, options), options);
}

/** Slower, and notes the order of each block's keys. */
export function parseSourceInOrder(source: NamedText, given: TypedOptions): Parsed {
  const options = forReader(given);
  return toValues(source, readTree(source, options), options, true);
}

/** Reads KV text: every root under its name, an anonymous root's entries directly. Only `load` follows `#base`. */
export function parse<Value>(text: Input, options: ParseOptions & WithSchema<Value>): Value;
export function parse<Table = KvTable>(text: Input, options?: ParseOptions): NoInfer<Table>;
export function parse(text: Input, options?: TypedOptions): unknown {
  const source = readKvSource(text, options);
  const { table } = parseSource(source, options ?? {});
  if (options?.schema === undefined) return table;
  return typedKv(table, [source], options, () => parseSourceInOrder(source, options).table);
}
