import { type Bytes, asString } from "#host/bytes";
import { isPlain, printable, setKey, withMethods } from "#host/table";
import { FIRST, slice } from "#host/text";
import { failure, failureIn } from "../../host/failure";
import { type Position, locator } from "../../text/position";
import { BYTE_ORDER_MARK, type Input, storeLike } from "../../text/source";
import { sliceFrom } from "../../text/strings";
import { symbolsOf } from "../conditions";
import { checkOptions } from "../parse";
import { readKvSource } from "../source";
import { type Node, readTree } from "../tree";
import type { KvTable, KvValue, ParseOptions } from "../types";
import { toValues } from "../values";
import { type Edit, type Page, addEntry, removeEntry, replaceValue } from "./edits";
import { type Path, entriesIn, keysOfPath, named } from "./find";

export interface KvNode extends Position {
  kind: "pair" | "block" | "directive" | "comment";
  /** Absent from comments, and from a block with no key. */
  key?: string;
  /** A pair's value, a directive's file, or a comment with its slashes. */
  value?: string;
  condition?: string;
  children?: KvNode[];
}

/** A KV file that can be edited while all that is not edited stays byte for byte. */
export interface KvDocument {
  /** A copy of the tree as it is now. */
  nodes: (this: void) => KvNode[];
  get: (this: void, path: Path) => KvValue | undefined;
  /** Changes the entry in force, or adds it with any blocks that it needs. */
  set: (this: void, path: Path, value: string | number | boolean | object) => void;
  /** Removes the entry and its duplicates, and says whether there was one. */
  remove: (this: void, path: Path) => boolean;
  toString: (this: void) => string;
  /** The file in its own encoding. In Lua, `toString` gives the same. */
  toBytes: (this: void) => Input;
}

function publicNodes(text: string, roots: Node[]): KvNode[] {
  const positionOf = locator(text);
  const top: KvNode[] = [];
  const frames = [{ nodes: roots, copies: top }];
  while (frames.length > 0) {
    const { nodes, copies } = frames[frames.length - 1];
    if (copies.length === nodes.length) frames.pop();
    else {
      const { kind, key, value, condition, children, start } = nodes[copies.length];
      const { line, column } = positionOf(start);
      const copy: KvNode = { kind, line, column };
      if (key !== undefined) copy.key = key;
      if (value !== undefined) copy.value = value;
      if (condition !== undefined) copy.condition = condition;
      if (children !== undefined) {
        copy.children = [];
        frames.push({ nodes: children, copies: copy.children });
      }
      copies.push(copy);
    }
  }
  return top;
}

export function parseDocument(input: Input, options?: ParseOptions): KvDocument {
  const settings = options ?? {};
  checkOptions(settings);
  const source = readKvSource(input, settings);
  const symbols = symbolsOf(settings.conditions);
  let page: Page = { text: source.text, roots: readTree(source, settings), escapes: settings.escapes };
  const current = () => ({ text: page.text, file: source.file });
  if (settings.duplicates === "error") toValues(source, page.roots, settings);

  /** Takes edits in the order of the text. The document stays as it was if they would not do. */
  const apply = (edits: Edit[]) => {
    const parts: string[] = [];
    let from = FIRST;
    for (const edit of edits) {
      parts.push(slice(page.text, from, edit.start - 1) + edit.text);
      from = Math.max(from, edit.end);
    }
    const text = parts.join("") + sliceFrom(page.text, from);
    if (source.encoding !== "utf-8") storeLike(source, text);
    page = { text, roots: readTree({ text, file: source.file }, settings), escapes: page.escapes };
  };

  /** The entries in force along the path, as far as there are any. */
  const follow = (keys: string[]): Node[] => {
    const trail: Node[] = [];
    for (const key of keys) {
      const parent = trail.length === 0 ? undefined : trail[trail.length - 1];
      const found = parent?.kind === "pair" ? [] : named(entriesIn(page.roots, parent, symbols), key);
      if (found.length === 0) break;
      trail.push(found[settings.duplicates === "first" ? 0 : found.length - 1]);
    }
    return trail;
  };

  const get = (path: Path) => {
    const keys = keysOfPath(path);
    if (keys.length === 0) return toValues(current(), page.roots, settings).table;
    const trail = follow(keys);
    if (trail.length < keys.length) return undefined;
    return toValues(current(), [{ ...trail[keys.length - 1], key: "found" }], settings).table.found;
  };

  const set = (path: Path, value: unknown) => {
    const keys = keysOfPath(path);
    if (keys.length === 0 || value === undefined) throw failure("bad-argument", "set needs a key and a value");
    const trail = follow(keys);
    const last = trail.length === 0 ? undefined : trail[trail.length - 1];
    const wantsBlock = trail.length < keys.length || isPlain(value);
    if (last !== undefined && (last.kind === "block") !== wantsBlock) {
      const what = wantsBlock ? "this is a value, not a block" : "this is a block, not a value";
      throw failureIn(keys.slice(0, trail.length).join("/"), "wrong-kind", what);
    }
    if (last !== undefined && trail.length === keys.length) return apply([replaceValue(page, last, value)]);
    let nested: unknown = value;
    for (let index = keys.length - 1; index > trail.length; index--) {
      const table: KvTable = {};
      setKey<unknown>(table, keys[index], nested);
      nested = table;
    }
    const anonymousRoot = page.roots.find((root) => root.kind === "block" && root.key === undefined);
    apply([addEntry(page, last ?? anonymousRoot, keys[trail.length], nested)]);
  };

  const remove = (path: Path) => {
    const keys = keysOfPath(path);
    const trail = follow(keys);
    if (keys.length === 0 || trail.length < keys.length) return false;
    const parent = trail.length > 1 ? trail[trail.length - 2] : undefined;
    apply(named(entriesIn(page.roots, parent, symbols), keys[keys.length - 1]).map((node) => removeEntry(page, node)));
    return true;
  };

  const toBytes = (): Bytes => storeLike(source, page.text);
  const toText = () => asString((source.hasMark ? BYTE_ORDER_MARK : "") + page.text, toBytes);
  const nodes = () => publicNodes(page.text, page.roots);
  return printable(withMethods<KvDocument>({ nodes, get, set, remove, toString: toText, toBytes }));
}
