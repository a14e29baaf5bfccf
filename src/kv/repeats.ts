// What `duplicates = "list"` notes on the side, so that `stringify` can write the data back as it was.
import { lasting } from "#host/lasting";
import { type Key, type Table, getKey, newLookup, newNotes, setKey } from "#host/table";

export const repeats = lasting("repeats", {
  /** Until something is noted, a writer need not look. */
  areInUse: false,
  /** Each table's keys in the order of the file, a repeated one as often as it stood there. */
  orders: newNotes<Key[]>(),
  lists: newNotes<boolean>(),
});

export function isRepeat(value: unknown): value is unknown[] {
  return repeats.areInUse && typeof value === "object" && repeats.lists.has(value as object);
}

/** Sets the key, or adds to the list of its values. */
export function addRepeatable(table: Table, key: Key, value: unknown): void {
  const order = repeats.orders.get(table);
  if (order === undefined) repeats.orders.set(table, [key]);
  else order.push(key);
  addValue(table, key, value);
}

/** The same, with no note of the order. */
export function addValue(table: Table, key: Key, value: unknown): void {
  const earlier = getKey(table, key);
  repeats.areInUse = true;
  if (isRepeat(earlier)) earlier.push(value);
  else if (earlier === undefined) setKey(table, key, value);
  else {
    const list: unknown[] = [earlier, value];
    repeats.lists.set(list, true);
    setKey<unknown>(table, key, list);
  }
}

/** The entries in the order in which they were read, and then those of `keys` that were added since. */
export function entriesInOrder(
  table: Table,
  keys: Key[],
  isList: (value: unknown) => boolean,
): { key: Key; value: unknown }[] {
  const entries: { key: Key; value: unknown }[] = [];
  const taken = newLookup<string, number>();
  const takeNext = (key: Key): boolean => {
    const whole = getKey(table, key);
    const index = taken.get(`${key}`) ?? 0;
    const values = isList(whole) ? (whole as unknown[]) : [whole];
    const value = values[index];
    if (value === undefined) return false;
    taken.set(`${key}`, index + 1);
    entries.push({ key, value });
    return true;
  };
  for (const key of repeats.orders.get(table) ?? []) takeNext(key);
  for (const key of keys) while (takeNext(key));
  return entries;
}
