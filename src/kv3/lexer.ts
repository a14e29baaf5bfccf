import { FIRST, charSet, codeAt, find, findAny, lowerAscii, slice } from "#host/text";
import { CONTROLS, Char, isLineBreak } from "../text/chars";
import { type NamedText, failureAt } from "../text/position";
import {
  characterAt,
  contains,
  endOf,
  hasAt,
  lineEnd,
  nextLine,
  skipWhile,
  split,
  withLineFeeds,
} from "../text/strings";
import { hasKv3Header, isKv3 } from "../text/sniff";
import { GENERIC_HEADER, isHex } from "./values";

export interface Cursor extends NamedText {
  at: number;
  onDuplicate?: (this: void, key: string, at: number) => void;
}

const WORD_END = charSet(CONTROLS, " {}[]=,:|;\"'/");
const DOUBLE_STOP = charSet('"\\');
const SINGLE_STOP = charSet("'\\");

const isSpace = (code: number) => code <= Char.Space;

/** Moves to the next token and gives its first code. */
export function peek(cursor: Cursor): number {
  const text = cursor.text;
  let at = skipWhile(text, cursor.at, isSpace);
  while (hasAt(text, at, "//") || hasAt(text, at, "/*")) {
    const close = hasAt(text, at, "//") ? lineEnd(text, at) - 2 : find(text, "*/", at + 2, true);
    if (close === undefined) throw failureAt(cursor, at, "syntax", "this comment is never closed");
    at = skipWhile(text, close + 2, isSpace);
  }
  cursor.at = at;
  return codeAt(text, at);
}

export function unexpected(cursor: Cursor, expected: string) {
  const { text, at } = cursor;
  const found = at >= endOf(text) ? "the end" : `"${characterAt(text, at)}"`;
  return failureAt(cursor, at, "syntax", `expected ${expected}, but found ${found}`);
}

export function readWord(cursor: Cursor, expected: string): string {
  const { text, at } = cursor;
  const end = findAny(text, WORD_END, at) ?? endOf(text);
  if (end === at) throw unexpected(cursor, expected);
  cursor.at = end;
  return slice(text, at, end - 1);
}

/** Between lines of three quotes; the line breaks next to them are not part of it, and nothing is an escape. */
function readLongString(cursor: Cursor): string {
  const text = cursor.text;
  const start = nextLine(text, cursor.at);
  let close = find(text, '"""', start, true);
  while (close !== undefined && codeAt(text, close - 1) === Char.Backslash) close = find(text, '"""', close + 3, true);
  if (close === undefined) throw failureAt(cursor, cursor.at, "missing-quote", "this string is never closed");
  cursor.at = close + 3;
  const content = withLineFeeds(slice(text, start, close - 1));
  const last = endOf(content) - 1;
  return content !== "" && codeAt(content, last) === Char.LineFeed ? slice(content, FIRST, last - 1) : content;
}

const ESCAPES: Record<string, string | undefined> = { n: "\n", t: "\t", "\\": "\\", '"': '"', "'": "'", "\r": "\r" };

/** An unknown escape keeps its backslash, as in a path typed on Windows. */
export function readString(cursor: Cursor): string {
  const { text, at: start } = cursor;
  if (hasAt(text, start, '"""') && isLineBreak(codeAt(text, start + 3))) return readLongString(cursor);
  const stops = codeAt(text, start) === Char.Quote ? DOUBLE_STOP : SINGLE_STOP;
  const parts: string[] = [];
  let from = start + 1;
  let at = findAny(text, stops, from);
  while (at !== undefined && codeAt(text, at) === Char.Backslash) {
    const letter = slice(text, at + 1, at + 1);
    parts.push(withLineFeeds(slice(text, from, at - 1)) + (ESCAPES[letter] ?? "\\" + letter));
    from = at + 2;
    at = findAny(text, stops, from);
  }
  const tail = at === undefined ? "" : withLineFeeds(slice(text, from, at - 1));
  // A string that spans lines and ends right before a word has taken the next string's opening quote.
  const hasOverrun =
    at !== undefined && contains(tail, "\n") && (findAny(text, WORD_END, at + 1) ?? endOf(text)) > at + 1;
  if (at === undefined || hasOverrun) throw failureAt(cursor, start, "missing-quote", "this string is never closed");
  cursor.at = at + 1;
  return parts.join("") + tail;
}

/** The digits of `#[ 0A FF ]`. */
export function readBlob(cursor: Cursor): string {
  const words: string[] = [];
  cursor.at += 2;
  while (peek(cursor) !== Char.CloseBracket) {
    const start = cursor.at;
    const word = readWord(cursor, 'a byte or "]"');
    if (!isHex(word)) throw failureAt(cursor, start, "syntax", "a blob holds pairs of hexadecimal digits");
    words.push(word);
  }
  cursor.at++;
  return lowerAscii(words.join(""));
}

function isEmptyTable({ text, file }: Cursor): boolean {
  const ahead = { text, file, at: FIRST };
  if (peek(ahead) !== Char.OpenBrace) return false;
  ahead.at++;
  return peek(ahead) === Char.CloseBrace;
}

/** The header, on one line; the usual one for a file that has none. */
export function readHeader(cursor: Cursor): string {
  const text = cursor.text;
  const start = skipWhile(text, FIRST, isSpace);
  const close = find(text, "-->", start, true);
  if (!hasKv3Header(text) && (isKv3(text) || isEmptyTable(cursor))) return GENERIC_HEADER;
  if (!hasKv3Header(text) || close === undefined) {
    throw failureAt(cursor, start, "wrong-format", "KV3 opens with <!-- kv3 ... -->; KV is read by kv.parse");
  }
  const header = slice(text, start, close + 2);
  if (contains(header, "encoding:binary")) throw binaryKv3(cursor.file);
  cursor.at = close + 3;
  return split(withLineFeeds(header), "\n").join(" ");
}

export function binaryKv3(file: string) {
  return failureAt({ text: "", file }, FIRST, "wrong-format", "this is binary KV3; only text KV3 can be read");
}
