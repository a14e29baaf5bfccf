// A key that stands several times in one block has the list of its values, and the block a note of their order.
import { entriesInOrder, isRepeat, repeats } from "../kv/repeats";

type Block<Value> = Map<string, Value>;

export function addRepeatable<Value>(block: Block<Value>, key: string, value: Value): void {
  const earlier = block.get(key);
  if (block.has(key) && !repeats.orders.has(block)) repeats.orders.set(block, [...block.keys()]);
  repeats.orders.get(block)?.push(key);
  if (isRepeat(earlier)) earlier.push(value);
  else block.set(key, block.has(key) ? (asRepeat([earlier, value]) as Value) : value);
}

export function asRepeat<List extends object>(list: List): List {
  repeats.areInUse = true;
  repeats.lists.set(list, true);
  return list;
}

/** Carries the note of order over to a copy. */
export function likeOrderOf<Copy extends object>(original: object, copy: Copy): Copy {
  const order = repeats.orders.get(original);
  if (order !== undefined) repeats.orders.set(copy, order.map(String));
  return copy;
}

/** Every entry as it stood in the file. */
export function withRepeats<Value>(block: Block<Value>): [string, Value][] {
  if (![...block.values()].some(isRepeat)) return [...block];
  const entries = entriesInOrder(likeOrderOf(block, Object.fromEntries(block)), [...block.keys()], isRepeat);
  return entries.map(({ key, value }) => [String(key), value as Value]);
}
