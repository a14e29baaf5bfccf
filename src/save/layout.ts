// The spaces and braces around a save's tokens. Joined strings cost Lua a hash and a copy each, so all the text
// before an entry's value, its head, is joined once for each key and depth.
import { type Lookup, newCache } from "#host/table";
import { repeat } from "#host/text";
import { MAX_NESTING } from "./format";

export interface Level {
  indent: string;
  /** What follows the key of a block, and what ends the block. */
  opening: string;
  closing: string;
  /** By a quoted key, or by the index of a list's item. */
  pairHeads: Lookup<string | number, string>;
  blockHeads: Lookup<string | number, string>;
}

export interface Layout {
  /** By depth. */
  levels: Level[];
  /** What stands before a token, and after it. */
  gap: string;
  tokenEnd: string;
  headCount: number;
}

/** Heads are kept for later calls, up to these bounds; then they start anew. */
const MAX_HEADS = 8192;
const MAX_HEAD_LENGTH = 200;

function newLayout(step: string, gap: string, lineEnd: string): Layout {
  const levels: Level[] = [];
  for (let depth = 0; depth <= MAX_NESTING + 6; depth++) {
    const indent = repeat(step, depth);
    levels[depth] = {
      indent,
      opening: lineEnd + indent + "{" + lineEnd,
      closing: indent + "}" + lineEnd,
      pairHeads: newCache(),
      blockHeads: newCache(),
    };
  }
  return { levels, gap: gap + '"', tokenEnd: '"' + lineEnd, headCount: 0 };
}

let pretty: Layout | undefined;
let compact: Layout | undefined;

export function layoutFor(isPretty: boolean): Layout {
  if (isPretty && (pretty === undefined || pretty.headCount >= MAX_HEADS)) pretty = newLayout("\t", "\t\t", "\n");
  if (!isPretty && (compact === undefined || compact.headCount >= MAX_HEADS)) compact = newLayout("", " ", " ");
  return (isPretty ? pretty : compact) as Layout;
}

/** Makes the head that a level does not know yet. */
export function newHead(layout: Layout, level: Level, label: string | number, isBlock: boolean): string {
  const quoted = typeof label === "number" ? `"${label + 1}"` : label;
  const head = level.indent + quoted + (isBlock ? level.opening : layout.gap);
  if (layout.headCount < MAX_HEADS && head.length < MAX_HEAD_LENGTH) {
    const heads = isBlock ? level.blockHeads : level.pairHeads;
    heads.set(label, head);
    layout.headCount++;
  }
  return head;
}

export function line({ levels, gap, tokenEnd }: Layout, depth: number, name: string, token: string): string {
  return levels[depth].indent + '"' + name + '"' + gap + token + tokenEnd;
}
