// The names of jevko.lua, which this replaces.
import { failure } from "../host/failure";
import { type Input, type ReadOptions, readSource } from "../text/source";
import { JEVKO_WORDING, readJevko } from "./read";
import { BRACKETS, type Delimiters, type Jevko, delimitersOf } from "./tree";
import { escapeText, writeJevko } from "./write";

export { pack, unpack } from "./packed";

export function from_string(text: Input, options?: Partial<Delimiters> & ReadOptions): Jevko {
  return readJevko(readSource(text, options, true), delimitersOf(options, BRACKETS), JEVKO_WORDING);
}

export function to_string(tree: Jevko, options?: Partial<Delimiters>): string {
  return writeJevko(tree, delimitersOf(options, BRACKETS), false);
}

/** Puts the escaper before each of the three special characters. */
export function escape(text: string, options?: Partial<Delimiters>): string {
  if (typeof text !== "string") throw failure("bad-argument", "Only a string can be escaped!");
  return escapeText(text, delimitersOf(options, BRACKETS));
}

export { from_string as decode, from_string as fromString, to_string as encode, to_string as toString };
