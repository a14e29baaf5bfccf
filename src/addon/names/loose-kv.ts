// KV while it is being typed. Any text gives a tree, in which a lost quote or value spoils only its own line.
import { MAX_DEPTH } from "../../host/limits";
import { Role, type Token, readTokens } from "../../kv/mistakes/tokens";
import { Block } from "../block";
import { type Extent, covers, isSameName } from "./mention";

/** A key or a value as it is written. Its extent leaves out the quotes. */
export interface Word extends Extent {
  text: string;
  isQuoted: boolean;
}

/** Its extent runs from its key to its value or closing brace. */
export interface LooseEntry extends Extent {
  /** Empty for a block with no key. */
  key: Word;
  value?: Word;
  /** Neither this nor a value is there while only the key has been typed. */
  block?: LooseBlock;
  parent?: LooseEntry;
}

export interface LooseBlock {
  entries: LooseEntry[];
  /** The offset just past the opening brace. */
  start: number;
  /** The offset of the closing brace, or the end of the text. */
  end: number;
}

const PIECE = /\/\/.*|"[^"]*"?|[{}]|[^\s"{}]+/g;

/** Splits a line that has lost a quote. The string that is left open runs to the end of the line. */
function tokensOfSpoiltLine(text: string, first: Token): Token[] {
  const rest = /[^\r\n]*/y;
  rest.lastIndex = first.start;
  const tokens: Token[] = [];
  for (const { 0: piece, index } of (rest.exec(text)?.[0] ?? "").matchAll(PIECE)) {
    if (piece.startsWith("//")) break;
    const role = piece === "{" ? Role.Open : piece === "}" ? Role.Close : Role.Text;
    const start = first.start + index;
    tokens.push({ ...first, role, start, end: start + piece.length, leads: first.leads && index === 0 });
  }
  return tokens;
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  let spoiltLine = 0;
  for (const token of readTokens(text, undefined, [])) {
    if (token.line === spoiltLine) continue;
    if (token.role !== Role.Unknown) tokens.push(token);
    else {
      spoiltLine = token.line;
      for (const piece of tokensOfSpoiltLine(text, token)) tokens.push(piece);
    }
  }
  return tokens;
}

function wordOf(text: string, token: Token): Word {
  const isQuoted = text[token.start] === '"';
  const isClosed = isQuoted && token.end > token.start + 1 && text[token.end - 1] === '"';
  const start = isQuoted ? token.start + 1 : token.start;
  const end = isClosed ? token.end - 1 : token.end;
  return { text: text.slice(start, end), start, end, isQuoted };
}

/** A value may stand on the line below its key, but more often that is the next key, below one that is unfinished. */
function isValue(token: Token, following: Token | undefined): boolean {
  if (token.role !== Role.Text) return false;
  if (!token.leads || following === undefined) return true;
  return following.role === Role.Close || (following.role === Role.Text && following.leads);
}

export function readLoosely(text: string): LooseEntry[] {
  const tokens = tokensOf(text);
  const roots: LooseEntry[] = [];
  let parent: LooseEntry | undefined;
  let depth = 0;
  for (let index = 0; index < tokens.length && depth < MAX_DEPTH; index++) {
    const token = tokens[index];
    if (token.role === Role.Close) {
      if (parent?.block === undefined) continue;
      parent.block.end = token.start;
      parent.end = token.end;
      parent = parent.parent;
      depth--;
      continue;
    }
    const hasKey = token.role === Role.Text;
    const key = hasKey ? wordOf(text, token) : { text: "", start: token.start, end: token.start, isQuoted: false };
    const entry: LooseEntry = { key, start: token.start, end: token.end, parent };
    (parent?.block?.entries ?? roots).push(entry);
    const next = hasKey ? tokens.at(index + 1) : token;
    if (next?.role === Role.Open) {
      entry.block = { entries: [], start: next.end, end: text.length };
      entry.end = text.length;
      parent = entry;
      depth++;
      if (hasKey) index++;
    } else if (next && isValue(next, tokens.at(index + 2))) {
      entry.value = wordOf(text, next);
      entry.end = next.end;
      index++;
    }
  }
  return roots;
}

/** The innermost entry around the offset. */
export function entryAt(entries: LooseEntry[], offset: number): LooseEntry | undefined {
  const entry = entries.findLast((each) => covers(each, offset));
  return entry?.block ? (entryAt(entry.block.entries, offset) ?? entry) : entry;
}

/** The entries around this one, outermost first. */
export function ancestorsOf({ parent }: LooseEntry): LooseEntry[] {
  return parent ? [...ancestorsOf(parent), parent] : [];
}

/** Of equal keys, the last. */
export function childOf(entry: LooseEntry | undefined, key: string): LooseEntry | undefined {
  return entry?.block?.entries.findLast((child) => isSameName(child.key.text, key));
}

/** As the engine would hold it, without the entries that are unfinished. */
export function toBlock(entry: LooseEntry): Block {
  const block = new Block();
  for (const child of entry.block?.entries ?? []) {
    const value = child.block ? toBlock(child) : child.value?.text;
    if (value !== undefined) block.entries.push({ key: child.key.text, value });
  }
  return block;
}
