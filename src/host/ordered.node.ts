// See ordered.lua.ts for the contract.
import { isMap } from "#host/platform";
import type { Table } from "./table.node";

export const asOrderedMap = (table: Table, keys: string[]): object => new Map(keys.map((key) => [key, table[key]]));
export const entriesOfOrderedMap = (value: unknown): [unknown, unknown][] | undefined =>
  isMap(value) ? [...value] : undefined;
