// The blocks of a KV file, for the outline and for folding.
import { kindDefinedBy } from "../../addon/names/definitions";
import { type LooseEntry, childOf } from "../../addon/names/loose-kv";
import type { Extent } from "../../addon/names/mention";
import type { NamedFile } from "../../addon/names/named-file";

export interface Heading extends Extent {
  name: string;
  nameExtent: Extent;
  kind: "definition" | "block" | "value";
  detail?: string;
  children: Heading[];
}

const MAX_DETAIL = 80;

function headingOf(entry: LooseEntry, file: string): Heading {
  const { key, value, block, start, end } = entry;
  const blockKind = kindDefinedBy(entry, file) ? "definition" : "block";
  return {
    start,
    end,
    name: key.text.trim() === "" ? '""' : key.text,
    nameExtent: key,
    kind: block ? blockKind : "value",
    detail: (value ?? childOf(entry, "BaseClass")?.value)?.text.slice(0, MAX_DETAIL),
    children: block?.entries.map((child) => headingOf(child, file)) ?? [],
  };
}

export function outlineOf({ path, roots }: NamedFile): Heading[] {
  return roots.map((root) => headingOf(root, path));
}

function addFolds(entries: LooseEntry[], folds: Extent[]): void {
  for (const { start, end, block } of entries) {
    if (block === undefined) continue;
    folds.push({ start, end });
    addFolds(block.entries, folds);
  }
}

/** Each block from its key to its closing brace, so that one line is left of it. */
export function foldsOf({ roots }: NamedFile): Extent[] {
  const folds: Extent[] = [];
  addFolds(roots, folds);
  return folds;
}
