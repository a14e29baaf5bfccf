import { type Input, type ReadOptions, readSource } from "../text/source";
import { percentDecode, percentEncode } from "../text/url";
import type { WithSchema } from "../text/schema";
import { type Dialect, dataOf, fromTree, toTree } from "./data";
import { type Wording, readJevko } from "./read";
import { type Delimiters, type Jevko, delimitersOf } from "./tree";
import { writeJevko } from "./write";

/** The three special characters, under the names that queryjevko.js gives them. */
export interface QueryOptions {
  open?: string;
  close?: string;
  escape?: string;
}

const PARENTHESES: Delimiters = { opener: "(", closer: ")", escaper: "~" };

const WORDING: Wording = {
  badDigraph: (_, place) => `Invalid escape at ${place}!`,
  strayCloser: (_, place) => `Unexpected close at ${place}!`,
  endsInEscaper: (_, place) => `Unexpected end at ${place}!`,
  leftOpen: (_count, _closer, place) => `Unexpected end at ${place}!`,
};

function chosen(options: QueryOptions | undefined): Delimiters {
  return delimitersOf({ opener: options?.open, closer: options?.close, escaper: options?.escape }, PARENTHESES);
}

function dialectOf(options: QueryOptions | undefined): Dialect {
  return {
    delimiters: chosen(options),
    isEasy: false,
    textAfterChildren: "suffix nonempty",
    prefixInList: "prefix nonempty",
    emptyPrefix: "prefix empty",
    duplicateKey: (key) => `duplicate key ${key}`,
  };
}

export function parseJevko(text: Input, options?: QueryOptions & ReadOptions): Jevko {
  return readJevko(readSource(text, options, true), chosen(options), WORDING);
}

/** A string, a list, or a map: a Map in Node, a table that remembers its order in Lua. */
export function jevkoToJs<Value = unknown>(tree: Jevko): Value {
  return fromTree(tree, dialectOf(undefined), "<text>") as Value;
}

export function parse<Value>(text: Input, options: QueryOptions & ReadOptions & WithSchema<Value>): Value;
export function parse<Value = unknown>(text: Input, options?: QueryOptions & ReadOptions): Value;
export function parse(text: Input, options?: QueryOptions & ReadOptions): unknown {
  return dataOf(parseJevko(text, options), dialectOf(options), options);
}

export function stringify(value: string | object, options?: QueryOptions): string {
  return writeJevko(toTree(value, false), chosen(options), false);
}

/** `stringify`, percent-encoded: ready to stand after `?` or `name=` in a URL. */
export function toQuery(value: string | object): string {
  return percentEncode(stringify(value));
}

/** `parse`, for text that is still percent-encoded. */
export function fromQuery<Value = unknown>(query: string, options?: WithSchema<Value>): Value {
  return parse<Value>(percentDecode(readSource(query, undefined)), options as WithSchema<Value>);
}

export { stringify as jsToJevko };
