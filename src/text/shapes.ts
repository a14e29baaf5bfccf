import { type Key, type Lookup, type Table, newLookup } from "#host/table";

interface Branch<Shape> {
  next: Lookup<Key, Branch<Shape>>;
  shape?: Shape;
}

/** Past this many keys a table is a dictionary, whose keys will not come again. */
const MAX_RECORD_KEYS = 64;
const MAX_BRANCHES = 20000;

export function keysOf(table: Table): Key[] {
  const keys: Key[] = [];
  let count = 0;
  for (const key in table) {
    keys[count] = key;
    count++;
  }
  return keys;
}

/**
 * Game data repeats a few sets of keys many times. This has `describe` sort and spell each set once,
 * which is most of a writer's work otherwise.
 */
export function shapeCache<Shape>(describe: (keys: Key[]) => Shape): (table: Table) => Shape {
  const root: Branch<Shape> = { next: newLookup() };
  let branches = 0;
  return (table) => {
    let branch = root;
    let count = 0;
    for (const key in table) {
      let next = branch.next.get(key);
      count++;
      if (next === undefined) {
        if (count > MAX_RECORD_KEYS || branches > MAX_BRANCHES) return describe(keysOf(table));
        next = { next: newLookup() };
        branch.next.set(key, next);
        branches++;
      }
      branch = next;
    }
    if (branch.shape === undefined) branch.shape = describe(keysOf(table));
    return branch.shape;
  };
}
