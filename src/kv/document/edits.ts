// Works out the smallest change of text for each edit, in the style of the text around it.
import { isPlain } from "#host/table";
import { FIRST, allBut, charSet, codeAt, findAny, repeat, slice } from "#host/text";
import { CAPITALS, Char, DIGITS, SMALL_LETTERS, isBlank, isLineBreak } from "../../text/chars";
import { contains, endOf, lineEnd, lineStart, nextLine, skipBackWhile, skipWhile, split } from "../../text/strings";
import type { EscapeMode } from "../escapes";
import { displayWidth, lineEndOf, tabsTo } from "../layout";
import { type Margin, writeKv } from "../stringify";
import type { Node } from "../tree";

export interface Edit {
  start: number;
  end: number;
  text: string;
}

/** A document as edits see it. */
export interface Page {
  text: string;
  roots: Node[];
  escapes: EscapeMode;
}

const NEEDS_QUOTES = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_.-"));

/** The indentation before `at`, if nothing else stands before it on its line. */
function indentBefore(text: string, at: number): string | undefined {
  const start = skipBackWhile(text, at, isBlank);
  return start === FIRST || isLineBreak(codeAt(text, start - 1)) ? slice(text, start, at - 1) : undefined;
}

function indentOfLine(text: string, at: number): string {
  const start = lineStart(text, at);
  return slice(text, start, skipWhile(text, start, isBlank) - 1);
}

function marginOf({ text, roots }: Page, indent: string): Margin {
  let step = "";
  for (const root of roots) {
    for (const child of root.children ?? [])
      if (step === "" && child.kind !== "comment") step = indentBefore(text, child.start) ?? "";
  }
  return { indent, step: step === "" ? "\t" : step, lineEnd: lineEndOf(text) };
}

/** A key or a scalar, without quotes if the token at `like` has none and it needs none. */
function tokenOf({ text, escapes }: Page, value: unknown, like: number | undefined): string {
  const pair = writeKv({ value }, { pretty: false, escapes }, false);
  const body = slice(pair, FIRST + '"value" "'.length, endOf(pair) - 2);
  const isBare =
    like !== undefined &&
    codeAt(text, like) !== Char.Quote &&
    body !== "" &&
    findAny(body, NEEDS_QUOTES, FIRST) === undefined;
  return isBare ? body : `"${split(body, "\n").join(lineEndOf(text))}"`;
}

function blockOf(page: Page, table: object, indent: string | undefined): string {
  return writeKv(table, { pretty: indent !== undefined, escapes: page.escapes }, true, marginOf(page, indent ?? ""));
}

export function replaceValue(page: Page, node: Node, value: unknown): Edit {
  const isInline = lineEnd(page.text, node.start) >= node.end;
  const text = isPlain(value)
    ? blockOf(page, value, isInline ? undefined : indentOfLine(page.text, node.valueStart))
    : tokenOf(page, value, node.valueStart);
  return { start: node.valueStart, end: node.valueEnd, text };
}

/** The space after `head`, a line up to its key, that puts the value under the neighbour's. */
function gapLike(text: string, neighbour: Node | undefined, head: string): string {
  const gap = neighbour === undefined ? "" : slice(text, neighbour.keyEnd, neighbour.valueStart - 1);
  if (neighbour === undefined || gap === "" || skipWhile(gap, FIRST, isBlank) < endOf(gap)) return "\t\t";
  if (gap === " ") return gap;
  const column = displayWidth(slice(text, lineStart(text, neighbour.start), neighbour.valueStart - 1));
  return contains(gap, "\t")
    ? tabsTo(column, displayWidth(head))
    : repeat(" ", Math.max(1, column - displayWidth(head)));
}

/** Adds an entry at the end of a block or, without `parent`, of the file. */
export function addEntry(page: Page, parent: Node | undefined, key: string, value: unknown): Edit {
  const text = page.text;
  let lastEntry: Node | undefined;
  let lastPair: Node | undefined;
  let lastBlock: Node | undefined;
  for (const node of parent?.children ?? page.roots) {
    if (node.kind === "pair") lastEntry = lastPair = node;
    else if (node.kind === "block" && node.key !== undefined) lastEntry = lastBlock = node;
  }
  const label = tokenOf(page, key, lastEntry?.start);
  const closer = parent === undefined ? endOf(text) : parent.valueEnd - 1;
  const closerIndent = indentBefore(text, closer);
  if (parent !== undefined && closerIndent === undefined) {
    const at = skipBackWhile(text, closer, isBlank);
    const spelling = isPlain(value) ? blockOf(page, value, undefined) : tokenOf(page, value, lastPair?.valueStart);
    return { start: at, end: at, text: ` ${label} ${spelling}${at === closer ? " " : ""}` };
  }
  const { step, lineEnd: newLine } = marginOf(page, "");
  const usual = parent === undefined ? "" : (closerIndent ?? "") + step;
  const indent = (lastEntry === undefined ? undefined : indentBefore(text, lastEntry.start)) ?? usual;
  const head = indent + label;
  const isBraceBeside = lastBlock !== undefined && indentBefore(text, lastBlock.valueStart) === undefined;
  const tail = isPlain(value)
    ? (isBraceBeside ? " " : newLine + indent) + blockOf(page, value, indent)
    : gapLike(text, lastPair, head) + tokenOf(page, value, lastPair?.valueStart);
  const at = closer - (closerIndent ?? "").length;
  return { start: at, end: at, text: (closerIndent === undefined ? newLine : "") + head + tail + newLine };
}

/** An entry alone on its lines goes with them, and with the comment that ends the last. */
export function removeEntry({ text }: Page, node: Node): Edit {
  const indent = indentBefore(text, node.start);
  const after = skipWhile(text, node.end, isBlank);
  const endsLine = after === lineEnd(text, after) || codeAt(text, after) === Char.Slash;
  if (indent !== undefined && endsLine)
    return { start: node.start - indent.length, end: nextLine(text, after), text: "" };
  if (indent !== undefined) return { start: node.start, end: after, text: "" };
  const start = skipBackWhile(text, node.start, isBlank);
  // Bare neighbours must not run together.
  return {
    start,
    end: node.end,
    text: after === node.end && !endsLine && codeAt(text, after) !== Char.CloseBrace ? " " : "",
  };
}
