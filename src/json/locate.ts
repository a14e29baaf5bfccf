// Where in a JSON text, which is known to be valid, a value stands.
import { FIRST, charSet, codeAt, findAny, slice } from "#host/text";
import { Char } from "../text/chars";
import type { Step } from "../text/schema";
import { endOf, skipWhile } from "../text/strings";

const STRING_STOP = charSet('"\\');
const STRUCTURE = charSet('"{}[],');

const skipSpace = (text: string, at: number) => skipWhile(text, at, (code) => code <= Char.Space);

function afterString(text: string, quote: number): number {
  let at = findAny(text, STRING_STOP, quote + 1) as number;
  while (codeAt(text, at) === Char.Backslash) at = findAny(text, STRING_STOP, at + 2) as number;
  return at + 1;
}

/** The comma or the bracket after the entry that `from` is in. */
function entryEnd(text: string, from: number): number {
  let depth = 0;
  for (let at = findAny(text, STRUCTURE, from); at !== undefined;) {
    const code = codeAt(text, at);
    if (code === Char.OpenBrace || code === Char.OpenBracket) depth++;
    else if (code !== Char.Quote && depth === 0) return at;
    else if (code === Char.CloseBrace || code === Char.CloseBracket) depth--;
    at = findAny(text, STRUCTURE, code === Char.Quote ? afterString(text, at) : at + 1);
  }
  return endOf(text);
}

export function locate(text: string, steps: Step[], isKey: boolean, readKey: (quoted: string) => unknown): number {
  let [key, value] = [FIRST, skipSpace(text, FIRST)];
  for (const step of steps) {
    const isList = codeAt(text, value) === Char.OpenBracket;
    if (!isList && codeAt(text, value) !== Char.OpenBrace) break;
    let at = value;
    for (let index = 1; index === 1 || codeAt(text, at) === Char.Comma; index++) {
      const start = skipSpace(text, at + 1);
      const keyEnd = !isList && codeAt(text, start) === Char.Quote ? afterString(text, start) : undefined;
      if (isList && index === step) key = value = start;
      else if (keyEnd !== undefined && readKey(slice(text, start, keyEnd - 1)) === step)
        [key, value] = [start, skipSpace(text, skipSpace(text, keyEnd) + 1)];
      at = entryEnd(text, start);
    }
  }
  return isKey ? key : value;
}
