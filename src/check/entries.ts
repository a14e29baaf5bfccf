// For the rules that read an addon's definitions.
import type { Block, Entry } from "../addon/block";
import type { Problem, Report } from "./rule";

/** Visits every entry below a block, with the keys of the blocks around it. */
export function walk(
  block: Block,
  visit: (entry: Entry, parents: string[], owner: Block) => void,
  parents: string[] = [],
): void {
  for (const entry of block.entries) {
    visit(entry, parents, block);
    if (typeof entry.value === "object") walk(entry.value, visit, [...parents, entry.key]);
  }
}

type Details = Omit<Problem, "file" | "at">;

/** An entry that is Dota's own has no place, and is not reported. */
export function reportKey(report: Report, { file, at = 0 }: Entry, details: Details): void {
  if (file !== undefined) report({ file, at, ...details });
}

export function reportValue(report: Report, { file, valueAt = 0 }: Entry, details: Details): void {
  if (file !== undefined) report({ file, at: valueAt, ...details });
}
