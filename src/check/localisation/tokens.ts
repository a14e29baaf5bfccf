// The localisation's tokens, in every language.
import { isScripted } from "../../addon/addon";
import type { Block } from "../../addon/block";
import { attempt } from "../../host/failure";
import { type Node, readTree } from "../../kv/tree";
import type { Subject } from "../subject";

export interface Token {
  /** In lower case, since the game takes any. */
  name: string;
  text: string;
  at: number;
  textAt: number;
}

export interface TokenFile {
  file: string;
  isEnglish: boolean;
  /** None for a file that does not parse, which the rule for syntax reports. */
  tokens: Token[];
}

function tokensIn(nodes: Node[]): Token[] {
  return nodes.flatMap(({ kind, key = "", value = "", children, start, valueStart }) => {
    if (children) return tokensIn(children);
    return kind === "pair" ? [{ name: key.toLowerCase(), text: value, at: start, textAt: valueStart }] : [];
  });
}

export function tokenFiles({ addon, cache }: Subject): TokenFile[] {
  return addon.files.list("{resource,panorama/localization}/**/*.txt").map((file) => {
    const text = addon.files.text(file) ?? "";
    return cache.get("tokens", file, text, () => {
      const roots = attempt("syntax", () => readTree({ text, file }, {})).value ?? [];
      return { file, isEnglish: /english/i.test(file), tokens: tokensIn(roots) };
    });
  });
}

/** The abilities that the addon scripts itself, by their names as tokens have them. */
export function scriptedByToken({ addon }: Subject): Map<string, [name: string, definition: Block]> {
  const scripted = addon.customAbilities().filter(([, ability]) => isScripted(ability));
  return new Map(scripted.map((named) => [named[0].toLowerCase(), named]));
}
