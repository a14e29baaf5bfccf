import type { Table } from "./table.lua";

/** What a map that keeps its order is to the user: here the table itself, whose order is noted beside it. */
export const asOrderedMap: (table: Table, keys: string[]) => object = (table) => table;

/** The entries of the runtime's own ordered map. */
export const entriesOfOrderedMap: (value: unknown) => [unknown, unknown][] | undefined = () => undefined;
