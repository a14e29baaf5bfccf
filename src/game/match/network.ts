// What goes to clients: net tables and custom events.
import { NET_TABLES_FILE, declaredNetTables } from "../../addon/net-tables";
import { Vec } from "../lua/geometry";
import { LuaTable } from "../lua/table";
import { Refusal, entriesOf } from "../lua/values";
import type { Networked, World } from "../entities/records";

const MAX_UPDATE_BYTES = 16384;
const MAX_TOTAL_BYTES = 2 * 2 ** 20;

/** As the other side gets it: lists as objects from "1", booleans as numbers, and no functions or handles. */
export function networked(value: unknown, depth = 0): Networked | undefined {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string" || typeof value === "number") return value;
  if (value instanceof Vec) return `${value.x} ${value.y} ${value.z}`;
  if (!(value instanceof LuaTable)) return undefined;
  if (depth > 100) throw new Refusal("a table that contains itself cannot be sent");
  const sent = entriesOf(value).map(([key, item]) => [String(key), networked(item, depth + 1)] as const);
  return Object.fromEntries(sent.filter(([, item]) => item !== undefined)) as Networked;
}

/** Counted as binary KV: a type byte and a key for each entry, four bytes for a number. */
function sizeOf(value: Networked | undefined): number {
  if (value === undefined) return 0;
  if (typeof value !== "object") return typeof value === "number" ? 4 : Buffer.byteLength(value) + 1;
  return Object.entries(value).reduce((size, [key, item]) => size + 1 + sizeOf(key) + sizeOf(item), 1);
}

export function netTable(world: World, name: string): Map<string, Networked> {
  if (!world.netTables.has(name) && declaredNetTables(world.addon).includes(name)) world.netTables.set(name, new Map());
  const table = world.netTables.get(name);
  if (table === undefined) throw new Refusal(`the net table ${name} is not declared in ${NET_TABLES_FILE}`);
  return table;
}

export function setNetValue(world: World, name: string, key: unknown, table: unknown): boolean {
  if (table !== undefined && !(table instanceof LuaTable)) throw new Refusal("a net table's value must be a table");
  const values = netTable(world, name);
  const value = networked(table);
  const size = sizeOf(value);
  const total = Number(world.notes.get("net bytes") ?? 0) + size - sizeOf(values.get(String(key)));
  if (size > MAX_UPDATE_BYTES)
    throw new Refusal(`this update of net table ${name} has ${size} bytes; over ${MAX_UPDATE_BYTES} the game crashes`);
  if (total > MAX_TOTAL_BYTES) throw new Refusal(`the net tables would have ${total} bytes; the game holds about 2 MB`);
  world.notes.set("net bytes", total);
  if (value === undefined) values.delete(String(key));
  else values.set(String(key), value);
  return true;
}
