// What goes to clients: net tables and custom events.
import { NET_TABLES_FILE, declaredNetTables } from "../../addon/net-tables";
import { type Networked, networked } from "../engine/networked";
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { LuaTable } from "../lua/table";
import { Refusal } from "../lua/values";

const MAX_UPDATE_BYTES = 16384;
const MAX_TOTAL_BYTES = 2 * 2 ** 20;

export interface SentEvent {
  name: string;
  data: Networked | undefined;
  /** Absent for an event to all clients. */
  player?: number;
  team?: number;
}

export const sentEventsOf = ownState((): SentEvent[] => []);
const netTablesOf = ownState(() => new Map<string, Map<string, Networked>>());
const usageOf = ownState(() => ({ bytes: 0 }));

/** Counted as binary KV: a type byte and a key for each entry, four bytes for a number. */
function sizeOf(value: Networked | undefined): number {
  if (value === undefined) return 0;
  if (typeof value !== "object") return typeof value === "number" ? 4 : Buffer.byteLength(value) + 1;
  return Object.entries(value).reduce((size, [key, item]) => size + 1 + sizeOf(key) + sizeOf(item), 1);
}

export function netTable(world: World, name: string): Map<string, Networked> {
  if (!netTablesOf(world).has(name) && declaredNetTables(world.addon).includes(name))
    netTablesOf(world).set(name, new Map());
  const table = netTablesOf(world).get(name);
  if (table === undefined) throw new Refusal(`the net table ${name} is not declared in ${NET_TABLES_FILE}`);
  return table;
}

export function setNetValue(world: World, name: string, key: unknown, table: unknown): boolean {
  if (table !== undefined && !(table instanceof LuaTable)) throw new Refusal("a net table's value must be a table");
  const values = netTable(world, name);
  const value = networked(table);
  const size = sizeOf(value);
  const total = usageOf(world).bytes + size - sizeOf(values.get(String(key)));
  if (size > MAX_UPDATE_BYTES)
    throw new Refusal(`this update of net table ${name} has ${size} bytes; over ${MAX_UPDATE_BYTES} the game crashes`);
  if (total > MAX_TOTAL_BYTES) throw new Refusal(`the net tables would have ${total} bytes; the game holds about 2 MB`);
  usageOf(world).bytes = total;
  if (value === undefined) values.delete(String(key));
  else values.set(String(key), value);
  return true;
}
