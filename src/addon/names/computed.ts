// A string that a script works out as it runs.
import type { Extent, NameKind, Owner } from "./mention";

export interface Computed extends Extent {
  file: string;
  /** What is known of it: the texts around the parts that are not. `"item_" .. name` has "item_" and "". */
  pieces: string[];
  /** Where it is handed straight to a function that takes such a name. */
  kind?: NameKind;
  owner?: Owner;
}

export const isAllUnknown = ({ pieces }: Computed): boolean => pieces.every((piece) => piece === "");

/** Whether it may come out as this name. An unknown part may be empty. */
export function maySpell({ pieces }: Computed, name: string): boolean {
  const lower = name.toLowerCase();
  const [first, ...middle] = pieces.map((piece) => piece.toLowerCase());
  const last = middle.pop();
  if (last === undefined) return lower === first;
  if (!lower.startsWith(first)) return false;
  let from = first.length;
  for (const piece of middle) {
    const at = lower.indexOf(piece, from);
    if (at < 0) return false;
    from = at + piece.length;
  }
  return lower.length - last.length >= from && lower.endsWith(last);
}
