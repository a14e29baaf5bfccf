import type { Schema } from "../text/schema";
import type { Input, ReadOptions } from "../text/source";

export interface KvTable {
  [key: string]: KvValue;
}

/** A number only with `numbers: true`. */
export type KvValue = string | number | KvTable;

export interface SyntaxOptions extends ReadOptions {
  /** `true` or `false` is exact. Unset, each string is read as its author most likely meant it. */
  escapes?: boolean;
  /** 1,000 by default. */
  maxDepth?: number;
}

export interface ParseOptions extends SyntaxOptions {
  /** Turns decimals into numbers, except where that loses something: "007", a 64-bit id. */
  numbers?: boolean;
  /** Which of two equal keys wins; the last by default. With "list" a repeated key has a list of its values. */
  duplicates?: "last" | "first" | "merge" | "list" | "error";
  /** The symbols that are true; by default WIN32, WIN64 and WINDOWS. */
  conditions?: readonly string[];
}

/** With a schema, which the public functions take in signatures of their own. */
export interface TypedOptions extends LoadOptions {
  schema?: Schema;
}

export interface LoadOptions extends ParseOptions {
  /** Gives a file's content, or nothing if there is no such file. */
  readFile?: (this: void, path: string) => Input | undefined;
  /** The root's name, for a live game, whose reader does not tell it. */
  root?: string;
}

export interface StringifyOptions {
  /** Writes every list as a repeated key, and not only those that were read so. */
  duplicates?: "list";
  /** `false` writes one line. */
  pretty?: boolean;
  /** `true` escapes every backslash; `false` none, and refuses a quote. */
  escapes?: boolean;
}
