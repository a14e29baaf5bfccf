// Finds the brace that is missing or surplus. A lost brace pairs every block around it with a neighbour's
// brace, so the repair that brings the most pairs back into one column is the likely one.
import { codeAt } from "#host/text";
import { Char, isBlank } from "../../text/chars";
import { endOf, excerpt, nextLine, skipWhile } from "../../text/strings";
import { type Mistake, missingBrace, unexpectedBrace } from "./mistake";
import { Role, type Token, indentAt, textOf } from "./tokens";

/** Each repair is a pass over the file. */
const MAX_REPAIRS = 12;

interface Block {
  /** Where its first brace is, and its second, in the direction of reading. */
  first: number;
  second?: number;
  parent?: Block;
  /** The tokens directly in it that start a line. */
  lines: number[];
  /** How many more pairs line up if this block's first brace is the one without a partner. */
  gain: number;
}

function linesUp(tokens: Token[], a: number | undefined, b: number | undefined): number {
  if (a === undefined || b === undefined) return 0;
  return tokens[a].line === tokens[b].line || tokens[a].indent === tokens[b].indent ? 1 : 0;
}

/** Pairs the braces from the start of the file for `Open`, from its end for `Close`. */
function pairBraces(tokens: Token[], firstRole: Role): Block[] {
  const blocks: Block[] = [];
  let current: Block | undefined;
  for (let step = 0; step < tokens.length; step++) {
    const index = firstRole === Role.Open ? step : tokens.length - 1 - step;
    const { role, leads } = tokens[index];
    if (role === firstRole) {
      current = { first: index, parent: current, lines: [], gain: 0 };
      blocks.push(current);
    } else if (current !== undefined && (role === Role.Open || role === Role.Close)) {
      current.second = index;
      current = current.parent;
    } else if (current !== undefined && leads) current.lines.push(index);
  }
  for (const block of blocks) {
    const { parent, first, second } = block;
    block.gain = (parent?.gain ?? 0) + linesUp(tokens, parent?.first, second) - linesUp(tokens, first, second);
  }
  return blocks;
}

/** Whether the token is a key that its line leaves without a value. */
function isLoneKey(tokens: Token[], index: number): boolean {
  if (index < 0) return false;
  let count = 0;
  for (let at = index; at >= 0 && tokens[at].role === Role.Text; at--) {
    count++;
    if (tokens[at].leads) break;
  }
  return count % 2 === 1 || tokens[index].role === Role.Unknown;
}

/** How many of a block's lines are its own, going by where their indentation falls back. */
function ownLineCount(tokens: Token[], block: Block): number {
  let best = 0;
  let bestScore = 0;
  let score = 0;
  for (let count = 1; count <= block.lines.length; count++) {
    score += tokens[block.lines[count - 1]].indent > tokens[block.first].indent ? 1 : -1;
    if (score > bestScore) {
      best = count;
      bestScore = score;
    }
  }
  return best;
}

/** The line after a block's last token and the comments that are indented as part of it. */
function placeOfCloser(text: string, last: Token, limit: number, indent: number): number {
  let place = nextLine(text, last.end);
  for (let at = place; at < limit; at = nextLine(text, at)) {
    if (codeAt(text, skipWhile(text, at, isBlank)) === Char.Slash) {
      if (indentAt(text, at) <= indent) break;
      place = nextLine(text, at);
    }
  }
  return Math.min(place, limit);
}

function insert(tokens: Token[], index: number, role: Role, indent: number): void {
  const { end, lastLine } = tokens[index - 1];
  tokens.splice(index, 0, { role, start: end, end, line: lastLine, lastLine, indent, leads: false });
}

function looksStray(tokens: Token[], { first, parent }: Block, ownLines: number, fallsBack: boolean): boolean {
  if (isLoneKey(tokens, first - 1)) {
    const isDoubled = tokens[first + 1]?.role === Role.Open;
    return isDoubled && linesUp(tokens, first - 1, first + 1) > linesUp(tokens, first - 1, first);
  }
  if (parent !== undefined) return !fallsBack;
  // The brace that opens a file is an anonymous root, unless a named one follows at its own level.
  return ownLines === 0 && (first > 0 || (tokens[2]?.role === Role.Open && tokens[2].leads));
}

function repairSurplusOpener(text: string, tokens: Token[]): Mistake {
  let best = { score: -Infinity, opener: 0, isStray: false, cut: 0 };
  for (const block of pairBraces(tokens, Role.Open)) {
    const { first, second, lines } = block;
    const own = ownLineCount(tokens, block);
    const fallsBack = own > 0 && own < lines.length;
    const isStray = looksStray(tokens, block, own, fallsBack);
    const isFlat = own === 0 && lines.length > 0 && second !== undefined;
    let evidence = 0;
    if (isStray) evidence = 0.8;
    else if (fallsBack) evidence = 0.6;
    else if (second === undefined) evidence = 0.4;
    else if (isFlat) evidence = 0.2;
    if (block.gain + evidence >= best.score) {
      const cut = fallsBack || isFlat ? lines[own] : (second ?? tokens.length);
      best = { score: block.gain + evidence, opener: first, isStray, cut };
    }
  }
  const opener = tokens[best.opener];
  if (best.isStray) {
    tokens.splice(best.opener, 1);
    return unexpectedBrace(opener.start, "{");
  }
  const limit = best.cut < tokens.length ? tokens[best.cut].start : endOf(text);
  const at = placeOfCloser(text, tokens[best.cut - 1], limit, opener.indent);
  const name = isLoneKey(tokens, best.opener - 1) ? excerpt(textOf(text, tokens[best.opener - 1])) : "the block";
  insert(tokens, best.cut, Role.Close, opener.indent);
  return missingBrace(at, "}", `close ${name}, opened on line ${opener.line}`);
}

/** Whether a key stands alone above what is laid out as its block. */
function lacksOpener(tokens: Token[], index: number): boolean {
  const key = tokens[index];
  const next = tokens[index + 1];
  if (key.role !== Role.Text || !next.leads || next.role === Role.Open || !isLoneKey(tokens, index)) return false;
  return next.role !== Role.Close || next.indent >= key.indent;
}

function repairSurplusCloser(text: string, tokens: Token[]): Mistake {
  let loneKey: number | undefined;
  for (let index = tokens.length - 2; index >= 0; index--) {
    if (lacksOpener(tokens, index)) {
      const isConvincing = tokens[index + 1].indent > tokens[index].indent || tokens[index + 1].role === Role.Close;
      if (isConvincing || loneKey === undefined) loneKey = index;
    }
  }
  if (loneKey !== undefined) {
    const key = tokens[loneKey];
    const at = Math.min(nextLine(text, key.end), tokens[loneKey + 1].start);
    insert(tokens, loneKey + 1, Role.Open, key.indent);
    return missingBrace(at, "{", `open ${excerpt(textOf(text, key))}`);
  }
  let best = { score: -Infinity, closer: 0 };
  for (const { first, gain } of pairBraces(tokens, Role.Close)) {
    const { indent, leads } = tokens[first];
    const isAboveDeeper = first + 1 < tokens.length && tokens[first + 1].indent > indent;
    const isBelowShallower = first > 0 && tokens[first - 1].role !== Role.Open && tokens[first - 1].indent <= indent;
    const isBeforeLevelCloser = tokens[first + 1]?.role === Role.Close && tokens[first + 1].indent === indent;
    let score = gain;
    if (isAboveDeeper) score += 0.6;
    else if (isBelowShallower || !leads) score += 0.4;
    else if (isBeforeLevelCloser) score += 0.2;
    if (score > best.score) best = { score, closer: first };
  }
  return unexpectedBrace(tokens.splice(best.closer, 1)[0].start, "}");
}

/** Mends `tokens` until their braces balance. */
export function repairBraces(text: string, tokens: Token[]): Mistake[] {
  let surplus = 0;
  for (const { role } of tokens) {
    if (role === Role.Open) surplus++;
    else if (role === Role.Close) surplus--;
  }
  const mistakes: Mistake[] = [];
  while (mistakes.length < Math.min(Math.abs(surplus), MAX_REPAIRS)) {
    mistakes.push(surplus > 0 ? repairSurplusOpener(text, tokens) : repairSurplusCloser(text, tokens));
  }
  return mistakes;
}
