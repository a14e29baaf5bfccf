// Strings, lists and maps on a Jevko tree: what Easy Jevko and Query Jevko share.
import { newFailure } from "#host/error";
import { asOrderedMap, entriesOfOrderedMap } from "#host/ordered";
import { NULL, type Table, getKey, isPlain, listLength, setKey } from "#host/table";
import { FIRST, slice } from "#host/text";
import { isBlank, isLineBreak } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { orderedKeys, readOrder } from "../text/order";
import { spellPath } from "../text/path";
import { type Step, type WithSchema, applySchema } from "../text/schema";
import type { ReadOptions } from "../text/source";
import { endOf, skipBackWhile, skipWhile } from "../text/strings";
import { enter, grow, newWriter } from "../text/writer";
import { type Delimiters, type Jevko, type Subjevko, enterTree, jevkoFailure, prefixOf } from "./tree";
import { escapeText, writeJevko } from "./write";

/** @noSelf */
export interface Dialect {
  delimiters: Delimiters;
  /** Easy Jevko trims keys and ignores whitespace between entries; Query Jevko trims nothing, and has ordered maps. */
  isEasy: boolean;
  textAfterChildren: string;
  prefixInList: string;
  emptyPrefix: string;
  duplicateKey: (key: string) => string;
}

const isSpace = (code: number) => isBlank(code) || isLineBreak(code);

function trim(text: string): string {
  return slice(text, skipWhile(text, FIRST, isSpace), skipBackWhile(text, endOf(text), isSpace) - 1);
}

/** A tree has one spelling, so a place in it can be found by writing what comes before. */
function placeIn(root: Jevko, indexes: number[], delimiters: Delimiters): number {
  let at = FIRST;
  let tree = root;
  for (let depth = 0; depth < indexes.length; depth++) {
    const index = indexes[depth] - 1;
    at += writeJevko({ subjevkos: tree.subjevkos.slice(0, index), suffix: "" }, delimiters, false).length;
    if (depth + 1 < indexes.length) {
      at += escapeText(tree.subjevkos[index].prefix, delimiters).length + delimiters.opener.length;
      tree = tree.subjevkos[index].jevko;
    }
  }
  return at;
}

export function fromTree(root: Jevko, dialect: Dialect, file: string): unknown {
  const { delimiters, isEasy } = dialect;
  const trail = newWriter();
  const tidy = (text: string) => (isEasy ? trim(text) : text);
  const refuse = (depth: number, code: string, what: string) => {
    const text = writeJevko(root, delimiters, false);
    const at = placeIn(root, trail.keys.slice(0, depth + 1) as number[], delimiters);
    return jevkoFailure(
      { text, file },
      isEasy ? skipWhile(text, at, isSpace) : at,
      code,
      (place) => `${what} (at ${place})`,
    );
  };

  const convert = (tree: Jevko, depth: number): unknown => {
    enterTree(trail, tree, depth);
    const count = tree.subjevkos.length;
    if (count === 0) return tree.suffix;
    trail.keys[depth] = count + 1;
    if (tidy(tree.suffix) !== "") throw refuse(depth, "stray-text", dialect.textAfterChildren);
    const isList = tidy(prefixOf(trail, tree, 0, depth)) === "";
    const list: unknown[] = [];
    const table: Table = {};
    const keys: string[] = [];
    for (let index = 0; index < count; index++) {
      const key = tidy(prefixOf(trail, tree, index, depth));
      if (isList && key !== "") throw refuse(depth, "stray-text", dialect.prefixInList);
      if (!isList && key === "") throw refuse(depth, "empty-key", dialect.emptyPrefix);
      if (getKey(table, key) !== undefined) throw refuse(depth, "duplicate-key", dialect.duplicateKey(key));
      const value = convert(tree.subjevkos[index].jevko, depth + 1);
      if (isList) list[index] = value;
      else {
        setKey(table, key, value);
        keys[index] = key;
      }
    }
    if (isList) return list;
    readOrder.set(table, keys);
    return isEasy ? table : asOrderedMap(table, keys);
  };
  return convert(root, 0);
}

export function toTree(data: unknown, isEasy: boolean): Jevko {
  const trail = newWriter();
  const refuse = (depth: number, code: string, what: string) => {
    const path = spellPath(trail.keys.slice(0, depth));
    return newFailure({ code, path, message: path === "" ? what : `${what} (at ${path})` });
  };

  const entriesOf = (value: unknown, depth: number): [unknown, unknown][] => {
    const entries = entriesOfOrderedMap(value);
    if (entries !== undefined) return entries;
    if (!isPlain(value)) {
      let type: string = typeof value;
      if (value === NULL) type = "null";
      else if (value === undefined) type = "nil";
      else if (typeof value === "object") type = "an instance";
      throw refuse(depth, "unsupported-value", `Value must be of type table or string, got ${type}!`);
    }
    const keys = orderedKeys(value);
    if (keys === undefined) throw refuse(depth, "unsupported-key", "Nonstring key type!");
    return keys.map((key) => [key, value[key]]);
  };

  const convert = (value: unknown, depth: number): Jevko => {
    // Counted as it would be written, so that a table shared many times over is refused early.
    grow(trail, typeof value === "string" ? value.length + 2 : 2);
    if (typeof value === "string") return { subjevkos: [], suffix: value };
    const subjevkos: Subjevko[] = [];
    const length = isPlain(value) ? listLength(value) : undefined;
    const entries = length === undefined ? entriesOf(value, depth) : [];
    enter(trail, value as object, depth, MAX_DEPTH);
    for (let index = 0; index < (length ?? 0); index++) {
      trail.keys[depth] = index + 1;
      subjevkos[index] = { prefix: "", jevko: convert((value as unknown[])[index], depth + 1) };
    }
    for (const [key, item] of entries) {
      if (typeof key !== "string") throw refuse(depth, "unsupported-key", "Nonstring key type!");
      if (key === "") throw refuse(depth, "empty-key", "Empty key in table!");
      if (isEasy && trim(key) !== key)
        throw refuse(depth, "unsupported-key", `Leading or trailing space in key: |${key}|`);
      trail.keys[depth] = key;
      const child = convert(item, depth + 1);
      subjevkos.push({ prefix: key, jevko: child });
    }
    if (subjevkos.length === 0) throw refuse(depth, "unsupported-value", "Empty table!");
    return { subjevkos, suffix: "" };
  };
  return convert(data, 0);
}

/** The tree's data, through the schema if there is one. */
export function dataOf(
  root: Jevko,
  dialect: Dialect,
  options: (ReadOptions & Partial<WithSchema<unknown>>) | undefined,
): unknown {
  const { delimiters, isEasy } = dialect;
  const file = options?.file ?? "<text>";
  const data = fromTree(root, dialect, file);
  if (options?.schema === undefined) return data;
  const find = (steps: Step[], isKey: boolean) => {
    const indexes: number[] = [];
    let tree = root;
    for (const step of steps) {
      const index =
        typeof step === "number"
          ? step - 1
          : tree.subjevkos.findIndex(({ prefix }) => (isEasy ? trim(prefix) : prefix) === step);
      if (tree.subjevkos[index] === undefined) break;
      indexes.push(index + 1);
      tree = tree.subjevkos[index].jevko;
    }
    if (!isKey) indexes.push(1);
    const text = writeJevko(root, delimiters, false);
    return { source: { text, file }, at: skipWhile(text, placeIn(root, indexes, delimiters), isSpace) };
  };
  return applySchema(options.schema, data, { mode: "jevko", find });
}
