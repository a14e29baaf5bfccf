// Game data repeats a few sets of keys many times. A writer spells each key once and sorts each set once,
// which is most of its work otherwise.
import { type Key, type Table, getKey, newCache, sortBy } from "#host/table";
import { precedes, sortTexts } from "#host/text";

export interface Field {
  key: Key;
  /** The key as it is written. */
  label: string;
  /** Fields with a rank come first, in its order; the rest, and ties, go by name. */
  rank: number | undefined;
  name: string;
}

/** Past this many keys a table is a dictionary, whose keys will not come again. */
const MAX_RECORD_KEYS = 256;

/** What is known is kept for later calls, up to these bounds; then it starts anew. */
const MAX_KNOWN_KEYS = 4096;
const MAX_KNOWN_FIELDS = 65536;
const MAX_KNOWN_LENGTH = 100;

const itemLabels: string[] = [];

/** The quoted key of a list's item, `index` counting from 0. */
export function itemLabel(index: number): string {
  let label = itemLabels[index];
  if (label === undefined) {
    label = `"${index + 1}"`;
    if (index < MAX_KNOWN_KEYS) itemLabels[index] = label;
  }
  return label;
}

export function keysOf(table: Table): Key[] {
  const keys: Key[] = [];
  let count = 0;
  for (const key in table) {
    keys[count] = key;
    count++;
  }
  return keys;
}

function isBefore(a: Field, b: Field): boolean {
  if (a.rank === b.rank) return precedes(a.name, b.name);
  return b.rank === undefined || (a.rank !== undefined && a.rank < b.rank);
}

export function sortFields<Own extends Field>(fields: Own[]): Own[] {
  sortBy(fields, isBefore);
  return fields;
}

/** Fields with no rank have different names, which Lua sorts without calling back into Lua code. */
function sortQuickly<Own extends Field>(fields: Own[]): Own[] {
  const byName = newCache<string, Own>();
  const names: string[] = [];
  const count = fields.length;
  for (let index = 0; index < count; index++) {
    const field = fields[index];
    byName.set(field.name, field);
    names[index] = field.name;
    if (field.rank !== undefined || !byName.has(field.name)) return sortFields(fields);
  }
  sortTexts(names);
  for (let index = 0; index < count; index++) fields[index] = byName.get(names[index]) as Own;
  return fields;
}

/** Gives `finish` of a table's sorted fields; nothing if `fieldOf` gives nothing for one of its keys. */
export function shapeCache<Own extends Field, Shape>(
  fieldOf: (key: Key) => Own | undefined,
  finish: (fields: Own[]) => Shape,
): (table: Table) => Shape | undefined {
  let known = newCache<Key, Own>();
  // The sum of its keys' marks names a set of keys in any order, nearly always alone.
  let marks = newCache<Key, number>();
  let shapes = newCache<number, { keys: Key[]; shape: Shape }>();
  let keyCount = 0;
  let fieldCount = 0;
  let lastMark = 1 / 1;

  const describe = (keys: Key[]) => {
    const fields: Own[] = [];
    const count = keys.length;
    for (let index = 0; index < count; index++) {
      const field = known.get(keys[index]) ?? fieldOf(keys[index]);
      if (field === undefined) return undefined;
      fields[index] = field;
    }
    return finish(sortQuickly(fields));
  };

  const learn = (table: Table) => {
    const keys = keysOf(table);
    if (keys.length > MAX_RECORD_KEYS) return describe(keys);
    if (keyCount > MAX_KNOWN_KEYS || fieldCount > MAX_KNOWN_FIELDS) {
      known = newCache();
      marks = newCache();
      shapes = newCache();
      keyCount = fieldCount = 0;
    }
    let sum = 0;
    for (const key of keys) {
      let mark = marks.get(key);
      if (mark === undefined) {
        const field = fieldOf(key);
        if (field === undefined || field.label.length > MAX_KNOWN_LENGTH) return describe(keys);
        mark = lastMark = (lastMark * 48271) % 2147483647;
        marks.set(key, mark);
        known.set(key, field);
        keyCount++;
      }
      sum += mark;
    }
    const shape = describe(keys) as Shape;
    shapes.set(sum, { keys, shape });
    fieldCount += keys.length + 8;
    return shape;
  };

  return (table) => {
    let sum = 0;
    let count = 0;
    for (const key in table) {
      const mark = marks.get(key);
      if (mark === undefined) return learn(table);
      sum += mark;
      count++;
    }
    const found = shapes.get(sum);
    if (found === undefined || found.keys.length !== count) return learn(table);
    const keys = found.keys;
    while (count > 0 && getKey(table, keys[count - 1]) !== undefined) count--;
    return count === 0 ? found.shape : learn(table);
  };
}
