// The spaces and braces around a save's tokens. Joined strings cost Lua a hash and a copy each, so all the text
// before an entry's value, its head, is joined once for each key and depth.
import { type Lookup, newCache } from "#host/table";
import { repeat } from "#host/text";
import { itemLabel } from "../text/shapes";
import { MAX_NESTING } from "./format";

/** A quoted key, or the index of a list's item. */
export type Label = string | number;

export interface Level {
  indent: string;
  /** What follows the key of a block, and what ends the block. */
  opening: string;
  closing: string;
  pairHeads: Lookup<Label, string>;
  blockHeads: Lookup<Label, string>;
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

const layouts: { pretty?: Layout; compact?: Layout } = {};

export function layoutFor(isPretty: boolean): Layout {
  const name = isPretty ? "pretty" : "compact";
  let layout = layouts[name];
  if (layout === undefined || layout.headCount >= MAX_HEADS) {
    layout = isPretty ? newLayout("\t", "\t\t", "\n") : newLayout("", " ", " ");
    layouts[name] = layout;
  }
  return layout;
}

/** Makes the head that a level does not know yet. */
export function newHead(layout: Layout, level: Level, label: Label, isBlock: boolean): string {
  const quoted = typeof label === "number" ? itemLabel(label) : label;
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
