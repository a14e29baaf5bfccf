// Neither a Lua table nor an object with keys like "1" keeps its order, so readers note it on the side.
import { lasting } from "#host/lasting";
import { type Key, type Table, getKey, newLookup, newNotes, sortBy } from "#host/table";
import { precedes } from "#host/text";
import { keysOf } from "./shapes";

export const readOrder = lasting("read order", newNotes<string[]>());

export function noteKey(table: object, key: string): void {
  const order = readOrder.get(table);
  if (order === undefined) readOrder.set(table, [key]);
  else order.push(key);
}

/** Keys in the order they were read, then any others sorted. Nothing if a key is not a string. */
export function orderedKeys(table: Table): string[] | undefined {
  const keys: string[] = [];
  const isListed = newLookup<Key, boolean>();
  for (const key of readOrder.get(table) ?? []) {
    if (getKey(table, key) !== undefined) keys.push(key);
    isListed.set(key, true);
  }
  const others: string[] = [];
  for (const key of keysOf(table)) {
    if (typeof key !== "string") return undefined;
    if (!isListed.has(key) && table[key] !== undefined) others.push(key);
  }
  sortBy(others, precedes);
  for (const key of others) keys.push(key);
  return keys;
}
