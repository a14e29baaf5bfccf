import { sortBy } from "#host/table";
import { locator } from "../../text/position";
import type { EscapeMode } from "../escapes";
import { repairBraces } from "./braces";
import type { Mistake } from "./mistake";
import { findLostValues } from "./pairs";
import { type Token, readTokens } from "./tokens";

/** Every mistake that the layout points at, each once, in the order of the text; and the tokens, mended. */
export function findMistakes(text: string, escapes: EscapeMode): { mistakes: Mistake[]; tokens: Token[] } {
  const found: Mistake[] = [];
  const tokens = readTokens(text, escapes, found);
  for (const mistake of repairBraces(text, tokens)) found.push(mistake);
  for (const mistake of findLostValues(text, tokens)) found.push(mistake);
  sortBy(found, (a, b) => a.at < b.at || (a.at === b.at && a.what < b.what));

  // One slip can trip two checks on a line, and the end of a cut file trips several.
  const positionOf = locator(text);
  const mistakes: Mistake[] = [];
  let lastLine = 0;
  for (const mistake of found) {
    const { line } = positionOf(mistake.at);
    if (line > lastLine) mistakes.push(mistake);
    lastLine = line;
  }
  return { mistakes, tokens };
}
