// Backslashes in KV are escapes to some authors and path separators to others. With `escapes` unset,
// each string is judged on its own; docs/kv.md states the rules.
import {
  FIRST,
  allBut,
  charSet,
  codeAt,
  find,
  findAny,
  freeOf,
  fromCodePoint,
  lowerAscii,
  replaceAny,
  slice,
} from "#host/text";
import {
  CAPITALS,
  CONTROLS,
  Char,
  DIGITS,
  SMALL_LETTERS,
  isBlank,
  isDigit,
  isLineBreak,
  isWordChar,
} from "../text/chars";
import { readHex, spellInBase } from "../text/numbers";
import {
  contains,
  endOf,
  hasAt,
  lineEnd,
  skipBackWhile,
  skipWhile,
  sliceFrom,
  split,
  withLineFeeds,
} from "../text/strings";

export type EscapeMode = boolean | undefined;

type Spellings = Record<string, string | undefined>;
const COMMON_ESCAPES: Spellings = { n: "\n", t: "\t", r: "\r", "\\": "\\", '"': '"' };
const RARE_ESCAPES: Spellings = { a: "\x07", b: "\b", f: "\f", v: "\v", "?": "?", "'": "'" };
const ESCAPED: Spellings = { "\n": "\\n", "\t": "\\t", "\r": "\\r", "\\": "\\\\", '"': '\\"' };

const GAME_FOLDERS =
  " . .. abilities content game heroes items maps materials models panorama particles resource scripts soundevents sounds units vscripts ";
const GAME_EXTENSIONS = " css exe js kv lua mp3 png psd tga txt vmap vmat vmdl vpcf vsnd vsndevts vtex wav xml ";

const WHITESPACE = charSet(CONTROLS, " ");
const QUOTE_OR_BREAK = charSet('"\n\r');
const NOT_IN_NAMES = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_.:/-"));
const ODD_CONTROLS = charSet([0, Char.Tab - 1], [Char.LineFeed + 1, Char.Space - 1]);
const SPECIAL = charSet(CONTROLS, '"\\');

const isPlainText = freeOf(SPECIAL);

/** Only so much of it, lest a file of one line be searched again at each string. */
function restOfLine(text: string, from: number): string {
  const ahead = slice(text, from, from + 500);
  return slice(ahead, FIRST, lineEnd(ahead, FIRST) - 1);
}

/** Whether the first `\"` of a string, with its quote at `quote`, is a path's last backslash and the closing quote. */
function closesPath(text: string, start: number, quote: number): boolean {
  const next = skipWhile(text, quote + 1, isBlank);
  if (next === endOf(text) || isLineBreak(codeAt(text, next))) return true;
  const hasGap = next > quote + 1;
  const isPunctuation = contains("{}/[", slice(text, next, next));
  if (!hasGap && !isPunctuation) return false;
  const stop = findAny(text, QUOTE_OR_BREAK, next);
  if (stop === undefined || codeAt(text, stop) !== Char.Quote) return true;
  const before = slice(text, start, quote - 2);
  const isPath = contains(before, "\\")
    ? !contains(before, "\\\\") && isLiteral(before + "\\")
    : before !== "" && findAny(before, NOT_IN_NAMES, FIRST) === undefined;
  if (isPath) return isPunctuation || stop === next;
  // A key such as `\` or `ctrl+\`, with its value on the same line.
  const quotes = stop === next && findAny(before, WHITESPACE, FIRST) === undefined ? restOfLine(text, next) : "";
  return quotes !== "" && split(quotes, '"').length === 3;
}

/** The closing quote of the string whose content begins at `start`. */
export function closingQuote(text: string, start: number, mode: EscapeMode): number | undefined {
  let quote = find(text, '"', start, true);
  let isFirst = true;
  while (quote !== undefined && mode !== false && codeAt(text, quote - 1) === Char.Backslash) {
    const backslashes = quote - skipBackWhile(text, quote, (code) => code === Char.Backslash);
    if (backslashes % 2 === 0 || (mode === undefined && isFirst && closesPath(text, start, quote))) break;
    isFirst = false;
    quote = find(text, '"', quote + 1, true);
  }
  return quote;
}

/** The character of `\x{1f}`, our spelling of what has no other safe one. */
function codedAt(raw: string, backslash: number): string | undefined {
  if (!hasAt(raw, backslash + 1, "x{") || codeAt(raw, backslash + 5) !== Char.CloseBrace) return undefined;
  const code = readHex(raw, backslash + 3, 2);
  return code !== undefined && code < 0x80 ? fromCodePoint(code) : undefined;
}

function looksLikePath(raw: string, hasSpaces: boolean): boolean {
  const folder = lowerAscii(slice(raw, FIRST, (find(raw, "\\", FIRST, true) ?? FIRST) - 1));
  if (folder.length === 2 && codeAt(folder, FIRST + 1) === Char.Colon && isWordChar(codeAt(folder, FIRST))) return true;
  const extension = skipBackWhile(raw, endOf(raw), isWordChar);
  const hasExtension = extension > FIRST && extension < endOf(raw) && codeAt(raw, extension - 1) === Char.Dot;
  if (hasSpaces) return hasExtension && contains(GAME_EXTENSIONS, ` ${lowerAscii(sliceFrom(raw, extension))} `);
  return (hasExtension && !isDigit(codeAt(raw, extension))) || contains(GAME_FOLDERS, ` ${folder} `);
}

/** Whether the backslashes of a string stand for themselves. */
function isLiteral(raw: string): boolean {
  let hasUnknown = false;
  let hasDoubled = false;
  let at = find(raw, "\\", FIRST, true);
  while (at !== undefined) {
    if (at + 1 === endOf(raw)) return true;
    const next = slice(raw, at + 1, at + 1);
    if (next === '"' || codedAt(raw, at) !== undefined) return false;
    if (next === "\\") hasDoubled = true;
    else if (COMMON_ESCAPES[next] === undefined) hasUnknown = true;
    at = find(raw, "\\", at + 2, true);
  }
  const hasSpaces = findAny(raw, WHITESPACE, FIRST) !== undefined;
  return (hasUnknown && !hasSpaces) || (!hasDoubled && looksLikePath(raw, hasSpaces));
}

/** The value of what stands between two quotes. An unknown escape keeps its backslash. */
export function unescape(quoted: string, mode: EscapeMode): string {
  const raw = withLineFeeds(quoted);
  let at = find(raw, "\\", FIRST, true);
  if (at === undefined || mode === false || (mode === undefined && isLiteral(raw))) return raw;
  const parts: string[] = [];
  let from = FIRST;
  while (at !== undefined) {
    const letter = slice(raw, at + 1, at + 1);
    const coded = codedAt(raw, at);
    const character = coded ?? COMMON_ESCAPES[letter] ?? (mode === true ? RARE_ESCAPES[letter] : undefined);
    let next: number = at + 1;
    if (character !== undefined) {
      parts.push(slice(raw, from, at - 1) + character);
      next = from = at + (coded === undefined ? 2 : 6);
    }
    at = find(raw, "\\", next, true);
  }
  return parts.join("") + sliceFrom(raw, from);
}

export function codedEscape(character: string): string {
  return `\\x{${spellInBase(codeAt(character, FIRST), 16, 2)}}`;
}

function readsBack(body: string, value: string): boolean {
  const token = body + '"';
  // Beside the next string it could be taken for a key that ends in a backslash.
  const quote = find(body, '"', FIRST, true);
  if (quote !== undefined && quote + 1 < endOf(body) && skipWhile(body, quote + 1, isBlank) === endOf(body))
    return false;
  return closingQuote(token, FIRST, undefined) === endOf(body) && unescape(body, undefined) === value;
}

/** What to put between quotes, in the plainest spelling that reads back; nothing if `mode` has none. */
export function escape(value: string, mode: EscapeMode): string | undefined {
  if (isPlainText(value)) return value;
  if (mode === false) return contains(value, '"') || contains(value, "\r") ? undefined : value;
  // The game reads most files without escapes, so a path or a line break is best left as it is.
  const endsInBackslash = codeAt(value, endOf(value) - 1) === Char.Backslash;
  const isBare = !endsInBackslash && !contains(value, '"') && findAny(value, ODD_CONTROLS, FIRST) === undefined;
  if (mode === undefined && isBare && readsBack(value, value)) return value;
  const usual = replaceAny(value, SPECIAL, (character) => ESCAPED[character] ?? codedEscape(character));
  if (mode === true || readsBack(usual, value)) return usual;
  return replaceAny(value, SPECIAL, codedEscape);
}
