// A table is known to be shared only on meeting it again, so its `@id` goes into the text afterwards.
import { type Lookup, newLookup, sortBy } from "#host/table";
import { FIRST, slice } from "#host/text";
import { Char } from "../text/chars";
import { skipBackWhile, sliceFrom } from "../text/strings";
import { checkSize } from "../text/writer";
import { type Layout, line } from "./layout";

export interface SharedTables {
  /** For every table met so far, how much had been written when its block opened. */
  offsets: Lookup<object, number>;
  ids: Lookup<object, number>;
  tablesById: object[];
}

export const newSharedTables = (): SharedTables => ({ offsets: newLookup(), ids: newLookup(), tablesById: [] });

/** The token that stands for a table which is written elsewhere. */
export function referTo({ ids, tablesById }: SharedTables, table: object): string {
  let id = ids.get(table);
  if (id === undefined) {
    id = tablesById.push(table);
    ids.set(table, id);
  }
  return `@${id}`;
}

export function withIds(text: string, { offsets, tablesById }: SharedTables, layout: Layout): string {
  if (tablesById.length === 0) return text;
  const definitions = tablesById.map((table, index) => ({ id: index + 1, offset: offsets.get(table) ?? 0 }));
  sortBy(definitions, (a, b) => a.offset < b.offset);
  const parts: string[] = [];
  let from = FIRST;
  for (const { id, offset } of definitions) {
    const brace = FIRST + offset - 2;
    const depth = brace - skipBackWhile(text, brace, (code) => code === Char.Tab);
    parts.push(slice(text, from, brace + 1));
    parts.push(line(layout, depth + 1, "@id", `${id}`));
    from = brace + 2;
  }
  parts.push(sliceFrom(text, from));
  return checkSize(parts.join(""));
}
