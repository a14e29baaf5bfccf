// Turns a tree into plain tables: applies conditions, numbers and the rule for duplicates.
import { type Key, type Lookup, getKey, newLookup, setKey } from "#host/table";
import { readLosslessDecimal } from "../text/numbers";
import { noteKey } from "../text/order";
import { type NamedText, failureAt, locator } from "../text/position";
import { excerpt } from "../text/strings";
import { evaluate, symbolsOf } from "./conditions";
import { addRepeatable } from "./repeats";
import { type DirectiveName, directiveName } from "./scanner";
import type { Node } from "./tree";
import type { KvTable, KvValue, ParseOptions } from "./types";

export interface Directive {
  name: DirectiveName;
  path: string;
  at: number;
}

export interface Parsed {
  table: KvTable;
  directives: Directive[];
  /** The key of the first root, unless that is anonymous. */
  root?: string;
}

interface Frame {
  nodes: Node[];
  next: number;
  table: KvTable;
  /** Where each key first stood, when duplicates are errors. */
  starts?: Lookup<Key, number>;
}

/** With `keepsOrder`, the order of each table's keys is noted in `readOrder`. */
export function toValues(source: NamedText, roots: Node[], options: ParseOptions, keepsOrder?: boolean): Parsed {
  const rule = options.duplicates ?? "last";
  const symbols = symbolsOf(options.conditions);
  const parsed: Parsed = { table: {}, directives: [] };
  const lastIndexes = newLookup<KvTable, number>();
  const frames: Frame[] = [];
  let hasRoot = false;

  const open = (nodes: Node[], table: KvTable, starts?: Lookup<Key, number>) => {
    frames.push({ nodes, next: 0, table, starts: starts ?? (rule === "error" ? newLookup() : undefined) });
  };
  const nextIndex = (table: KvTable) => {
    let index = (lastIndexes.get(table) ?? 0) + 1;
    while (getKey(table, `${index}`) !== undefined) index++;
    lastIndexes.set(table, index);
    return index;
  };
  const addEntry = (node: Node, { table, starts }: Frame) => {
    const key = node.key ?? nextIndex(table);
    const earlier = getKey(table, key);
    if (earlier !== undefined && starts !== undefined) {
      const { line } = locator(source.text)(starts.get(key) ?? node.start);
      throw failureAt(source, node.start, "duplicate-key", `the key ${excerpt(`${key}`)} is also on line ${line}`);
    }
    if (starts !== undefined) starts.set(key, node.start);
    if (earlier !== undefined && rule === "first") return;
    if (earlier === undefined && keepsOrder === true) noteKey(table, `${key}`);
    let value: KvValue = node.value ?? "";
    if (node.children !== undefined) {
      value = rule === "merge" && typeof earlier === "object" ? earlier : {};
      open(node.children, value);
    } else if (options.numbers === true) value = readLosslessDecimal(value) ?? value;
    if (rule === "list") addRepeatable(table, key, value);
    else setKey(table, key, value);
  };

  open(roots, parsed.table);
  while (frames.length > 0) {
    const frame = frames[frames.length - 1];
    const node = frame.nodes[frame.next] as Node | undefined;
    frame.next++;
    if (node === undefined) frames.pop();
    else if (node.kind !== "comment" && (node.condition === undefined || evaluate(node.condition, symbols) === true)) {
      const isRoot = frames.length === 1 && node.kind === "block";
      if (isRoot && !hasRoot) parsed.root = node.key;
      hasRoot = hasRoot || isRoot;
      const name = node.kind === "directive" ? directiveName(node.key ?? "") : undefined;
      if (name !== undefined) parsed.directives.push({ name, path: node.value ?? "", at: node.valueStart });
      else if (isRoot && node.key === undefined) open(node.children ?? [], frame.table, frame.starts);
      else addEntry(node, frame);
    }
  }
  return parsed;
}
