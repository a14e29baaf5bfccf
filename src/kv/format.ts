// Valve's layout: an entry a line, braces on their own lines, tabs, and values in a column.
// For `fmt` and the editor; nothing that the Lua module exports may import this.
import { TAB_WIDTH, displayWidth, lineEndOf, tabsTo } from "./layout";
import { type Node, readTree } from "./tree";
import { failure } from "../host/failure";
import type { NamedText } from "../text/position";

/** A key longer than this does not push its neighbours' values along. */
const MAX_ALIGNED_KEY = 80;

interface Line {
  head: string;
  /** A pair's value, to be aligned. */
  value?: string;
  comment?: string;
}

function linesOf(text: string, nodes: Node[], indent: string, opener: Line | undefined, from: number): Line[] {
  const lines: Line[] = [];
  const groups: Line[][] = [[]];
  let previous = opener;
  let previousKey: Line | undefined;
  let end = from;
  for (const node of nodes) {
    const breaks = text.slice(end, Math.max(end, node.start)).match(/\r\n?|\n/g)?.length ?? 0;
    if (breaks > 1 && lines.length > 0) {
      lines.push({ head: "" });
      groups.push([]);
    }
    const key = indent + text.slice(node.start, node.keyEnd);
    const condition = node.condition === undefined ? "" : ` ${node.condition}`;
    if (node.kind === "comment") {
      const comment = node.value?.trimEnd() ?? "";
      // One that starts before `end` stands inside the last entry, after its key.
      let host: Line | undefined;
      if (node.start < end) host = previousKey;
      else if (breaks === 0) host = previous;
      if (host && host.comment === undefined) host.comment = comment;
      else if (node.start < end && previousKey)
        lines.splice(lines.lastIndexOf(previousKey) + 1, 0, (previousKey = { head: indent, comment }));
      else lines.push((previous = { head: indent, comment }));
    } else if (node.children) {
      previousKey = node.key === undefined ? undefined : { head: key + condition };
      const brace = { head: indent + "{" };
      if (previousKey) lines.push(previousKey);
      lines.push(brace);
      for (const line of linesOf(text, node.children, indent + "\t", brace, node.valueStart + 1)) lines.push(line);
      lines.push((previous = { head: indent + "}" }));
      groups.push([]);
    } else {
      const value = text.slice(node.valueStart, node.valueEnd) + condition;
      previous = previousKey = node.kind === "directive" ? { head: `${key} ${value}` } : { head: key, value };
      lines.push(previous);
      if (node.kind === "pair") groups[groups.length - 1].push(previous);
    }
    end = Math.max(end, node.end);
  }
  for (const group of groups) align(group, displayWidth(indent));
  return lines;
}

function align(pairs: Line[], margin: number): void {
  const widths = pairs.map(({ head }) => displayWidth(head));
  const widest = widths.reduce((most, width) => (width - margin > MAX_ALIGNED_KEY ? most : Math.max(most, width)), 0);
  const column = widest + TAB_WIDTH - (widest % TAB_WIDTH);
  pairs.forEach((pair, index) => (pair.head += tabsTo(column, widths[index]) + (pair.value ?? "")));
}

function spell({ head, comment }: Line): string {
  return comment === undefined ? head : head + (head.trim() === "" ? "" : " ") + comment;
}

function dataOf(nodes: Node[]): unknown[] {
  return nodes
    .filter(({ kind }) => kind !== "comment")
    .map(({ key, value, condition, children }) => [key, value, condition, children && dataOf(children)]);
}

export function layOut(source: NamedText): string {
  const { text, file } = source;
  const roots = readTree(source, {}, true);
  const lineEnd = lineEndOf(text);
  const laidOut = linesOf(text, roots, "", undefined, 0)
    .map((line) => spell(line) + lineEnd)
    .join("");
  if (JSON.stringify(dataOf(readTree({ text: laidOut, file }, {}))) !== JSON.stringify(dataOf(roots))) {
    throw failure("ambiguous", `${file}: a backslash before a quote would read differently in the new layout`);
  }
  return laidOut;
}
