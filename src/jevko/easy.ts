import type { Input, ReadOptions } from "../text/source";
import type { WithSchema } from "../text/schema";
import { type Dialect, dataOf, fromTree, toTree } from "./data";
import { from_string as readTree } from "./index";
import { BRACKETS, type Jevko } from "./tree";
import { writeJevko } from "./write";

export type EasyValue = string | EasyValue[] | { [key: string]: EasyValue };

const EASY: Dialect = {
  delimiters: BRACKETS,
  isEasy: true,
  textAfterChildren: "Nonempty suffix!",
  prefixInList: "Nonempty prefix (jevko->array)!",
  emptyPrefix: "Empty key!",
  duplicateKey: (key) => `Duplicate key ${key}!`,
};

export function from_jevko(tree: Jevko): EasyValue {
  return fromTree(tree, EASY, "<text>") as EasyValue;
}

export function to_jevko(value: string | object): Jevko {
  return toTree(value, true);
}

export function from_string<Value>(text: Input, options: ReadOptions & WithSchema<Value>): Value;
export function from_string(text: Input, options?: ReadOptions): EasyValue;
export function from_string(text: Input, options?: ReadOptions): unknown {
  return dataOf(readTree(text, { file: options?.file, encoding: options?.encoding }), EASY, options);
}

export function to_string(value: string | object): string {
  return writeJevko(to_jevko(value), BRACKETS, false);
}

/** `key [value]`, one a line, indented by two spaces. */
export function to_pretty_string(value: string | object): string {
  return writeJevko(to_jevko(value), BRACKETS, true);
}

export {
  from_jevko as fromJevko,
  from_string as fromString,
  to_jevko as toJevko,
  to_pretty_string as toPrettyString,
  to_string as toString,
};
