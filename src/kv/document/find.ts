// Finds entries of a tree by path, as kv.parse would see them.
import { newLookup } from "#host/table";
import { lowerAscii } from "#host/text";
import { failure } from "../../host/failure";
import { split } from "../../text/strings";
import { type Symbols, evaluate } from "../conditions";
import type { Node } from "../tree";

/** Keys joined by slashes, or a list of keys. */
export type Path = string | readonly (string | number)[];

export interface Entry {
  name: string;
  node: Node;
}

export function keysOfPath(path: Path): string[] {
  if (typeof path === "string") return split(path, "/");
  if (!Array.isArray(path)) throw failure("bad-argument", "a path is keys joined by slashes, or a list of keys");
  return (path as (string | number)[]).map((key) => `${key}`);
}

/** The entries in force, of a block or, without `parent`, of the file. */
export function entriesIn(roots: Node[], parent: Node | undefined, symbols: Symbols): Entry[] {
  const entries: Entry[] = [];
  const taken = newLookup<string, boolean>();
  let index = 0;
  const add = (nodes: Node[], isTop: boolean) => {
    for (const node of nodes) {
      const isOn = node.condition === undefined || evaluate(node.condition, symbols) === true;
      if (isTop && node.kind === "block" && node.key === undefined) add(node.children ?? [], false);
      else if (isOn && (node.kind === "pair" || node.kind === "block")) {
        if (node.key === undefined) {
          index++;
          while (taken.has(`${index}`)) index++;
        }
        const name = node.key ?? `${index}`;
        taken.set(name, true);
        entries.push({ name, node });
      }
    }
  };
  add(parent?.children ?? roots, parent === undefined);
  return entries;
}

/** The entries with this key; failing that, those with it in another letter case, as the engine would find them. */
export function named(entries: Entry[], key: string): Node[] {
  let found = entries.filter(({ name }) => name === key);
  if (found.length === 0) found = entries.filter(({ name }) => lowerAscii(name) === lowerAscii(key));
  return found.map(({ node }) => node);
}
