import { newFailure } from "#host/error";
import { describeValue } from "#host/table";
import { FIRST, codePointAt, widthOf } from "#host/text";
import { type Failure, failure } from "../host/failure";
import { MAX_DEPTH } from "../host/limits";
import { type NamedText, locator } from "../text/position";
import { type Writer, enter, refusal } from "../text/writer";

export interface Jevko {
  subjevkos: Subjevko[];
  suffix: string;
}

export interface Subjevko {
  prefix: string;
  jevko: Jevko;
}

export interface Delimiters {
  opener: string;
  closer: string;
  escaper: string;
}

export const BRACKETS: Delimiters = { opener: "[", closer: "]", escaper: "`" };

export function delimitersOf(chosen: Partial<Delimiters> | undefined, usual: Delimiters): Delimiters {
  const opener = chosen?.opener ?? usual.opener;
  const closer = chosen?.closer ?? usual.closer;
  const escaper = chosen?.escaper ?? usual.escaper;
  const isCharacter = (text: unknown) =>
    typeof text === "string" && text !== "" && widthOf(codePointAt(text, FIRST)) === text.length;
  const differ = opener !== closer && opener !== escaper && closer !== escaper;
  if (differ && isCharacter(opener) && isCharacter(closer) && isCharacter(escaper)) return { opener, closer, escaper };
  throw failure("bad-argument", "The opener, closer and escaper must be three different characters!");
}

/** The Jevko modules word their messages as their reference libraries do; `word` gets "line:column". */
export function jevkoFailure(source: NamedText, at: number, code: string, word: (place: string) => string): Failure {
  const { line, column } = locator(source.text)(at);
  return newFailure({ code, file: source.file, line, column, message: word(`${line}:${column}`) });
}

export function tooDeep(source: NamedText, at: number): Failure {
  return jevkoFailure(source, at, "too-deep", (place) => `Nesting deeper than ${MAX_DEPTH} levels at ${place}!`);
}

/** Checks a user's tree one level at a time, as a writer descends. */
export function enterTree(writer: Writer, tree: Jevko, depth: number): void {
  const isTree = typeof tree === "object" && typeof tree?.suffix === "string" && Array.isArray(tree.subjevkos);
  if (!isTree)
    throw refusal(writer, depth, "unsupported-value", `Expected subjevkos and a suffix, got ${describeValue(tree)}!`);
  enter(writer, tree, depth, MAX_DEPTH + 1);
}

export function prefixOf(writer: Writer, tree: Jevko, index: number, depth: number): string {
  const child = tree.subjevkos[index] as Subjevko | undefined;
  writer.keys[depth] = index + 1;
  if (typeof child === "object" && typeof child?.prefix === "string") return child.prefix;
  throw refusal(writer, depth + 1, "unsupported-value", "Expected a prefix and a jevko!");
}
