// The localisation's tokens, in every language.
import { type Addon, isScripted } from "../../addon/addon";
import type { Block } from "../../addon/block";
import { remembered } from "../../addon/remembered";
import { attempt } from "../../host/failure";
import { type Node, readTree } from "../../kv/tree";
import { DataFile } from "../data/data-file";
import { localisationFiles } from "../data/loaded-files";

export interface Token {
  /** In lower case, since the game takes any. */
  name: string;
  text: string;
  at: number;
  /** Of the text with its quotes. */
  textAt: number;
  textEnd: number;
}

export interface TokenFile {
  file: string;
  text: string;
  isEnglish: boolean;
  /** None for a file that does not parse, which the rule for syntax reports. */
  tokens: Token[];
}

function addTokens(nodes: Node[], tokens: Token[]): Token[] {
  for (const { kind, key = "", value = "", children, start, valueStart, valueEnd } of nodes) {
    if (children) addTokens(children, tokens);
    if (kind === "pair")
      tokens.push({ name: key.toLowerCase(), text: value, at: start, textAt: valueStart, textEnd: valueEnd });
  }
  return tokens;
}

/** By the file's bytes, which are the same object while it is unchanged. */
const tokensOfBytes = new WeakMap<Uint8Array, TokenFile>();

function readTokens({ files }: Addon, file: string): TokenFile {
  const bytes = files.bytes(file) ?? new Uint8Array();
  let known = tokensOfBytes.get(bytes);
  if (known === undefined) {
    const text = attempt("syntax", () => files.text(file)).value ?? "";
    const parsed = DataFile.readFrom(bytes);
    const isParsed = parsed?.text === text && !parsed.isBroken;
    const roots = isParsed ? parsed.roots : (attempt("syntax", () => readTree({ text, file }, {})).value ?? []);
    known = { file, text, isEnglish: /english/i.test(file), tokens: addTokens(roots, []) };
    tokensOfBytes.set(bytes, known);
  }
  return known;
}

export const tokenFiles = remembered((addon: Addon) => localisationFiles(addon).map((file) => readTokens(addon, file)));

/** The abilities that the addon scripts itself, by their names as tokens have them. */
export const scriptedByToken = remembered((addon: Addon) => {
  const scripted = addon.customAbilities().filter(([, ability]) => isScripted(ability));
  return new Map<string, [name: string, definition: Block]>(scripted.map((named) => [named[0].toLowerCase(), named]));
});
