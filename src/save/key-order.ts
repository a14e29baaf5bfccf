// Lua walks keys that are tables in the order of their addresses. Their contents give an order that repeats.
import { isAllFields, isObject } from "#host/objects";
import { type Table, sortBy } from "#host/table";
import { precedes, sortTexts } from "#host/text";
import type { Pair } from "../host/objects";
import { keysOf } from "../text/shapes";
import { spellKey } from "./spelling";
import { isKeyScalar } from "./support";

const LEVELS = 3;

/** Entries for one pair, so that a key which reaches the whole state costs no more than any other. */
const BUDGET = 200;

/** `dataOf` gives what a value is saved as. */
export function sortPairs(pairs: Pair[], dataOf: (value: unknown) => unknown): Pair[] {
  let left = 0;
  const outline = (value: unknown, level: number): string => {
    const data = isKeyScalar(value) ? value : dataOf(value);
    if (isKeyScalar(data)) return spellKey(data);
    if (!isObject(data) || level === LEVELS) return "";
    const table = data as Table;
    const keys = isAllFields(data) || Array.isArray(data) ? keysOf(table) : ["x", "y", "z"];
    if (keys.length > left) return `${keys.length}`;
    const share = Math.floor((left - keys.length) / Math.max(1, keys.length));
    const parts = keys.map((key) => {
      left = share;
      return isKeyScalar(key) ? `${spellKey(key)}=${outline(table[key], level + 1)}` : "";
    });
    sortTexts(parts);
    return `{${parts.join(",")}}`;
  };
  const outlineOf = (value: unknown) => {
    left = BUDGET;
    return outline(value, 0);
  };
  const ranked = pairs.map((pair) => ({ pair, rank: `${outlineOf(pair.key)}=${outlineOf(pair.value)}` }));
  sortBy(ranked, (a, b) => precedes(a.rank, b.rank));
  return ranked.map(({ pair }) => pair);
}
