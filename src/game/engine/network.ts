// What goes to clients: net tables and custom events.
import { parse } from "../../kv3/parse";
import type { LiveTable, Vm } from "../vm/vm";
import type { AddonFiles } from "./files";

export type Networked = string | number | { [key: string]: Networked };

const MAX_UPDATE_BYTES = 16384;
const MAX_TOTAL_BYTES = 2 * 2 ** 20;
const DECLARATIONS = "scripts/custom_net_tables.txt";

/** As the other side gets it: lists as objects from "1", booleans as numbers, and no functions. */
export function networked(vm: Vm, value: unknown, depth = 0): Networked | undefined {
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string" || typeof value === "number") return value;
  if (typeof value !== "object" || value === null) return undefined;
  if (depth > 100) throw new Error("a table that contains itself cannot be sent");
  const entries = vm.isView(value)
    ? vm.entries(value)
    : Array.isArray(value)
      ? value.map((item, at) => [at + 1, item] as unknown[])
      : Object.entries(value);
  const sent = entries.map(([key, item]) => [String(key), networked(vm, item, depth + 1)] as const);
  return Object.fromEntries(sent.filter(([, item]) => item !== undefined)) as Networked;
}

/** Counted as binary KV: a type byte and a key for each entry, four bytes for a number. */
function sizeOf(value: Networked): number {
  if (typeof value !== "object") return typeof value === "number" ? 4 : Buffer.byteLength(value) + 1;
  return Object.entries(value).reduce((size, [key, item]) => size + 1 + sizeOf(key) + sizeOf(item), 1);
}

export class NetTables {
  readonly tables = new Map<string, Map<string, Networked>>();
  private totalBytes = 0;
  private declared?: string[];

  constructor(
    private readonly vm: Vm,
    private readonly files: AddonFiles,
  ) {}

  SetTableValue(name: string, key: string | number, table: LiveTable | undefined): boolean {
    if (table !== undefined && !this.vm.isView(table)) throw new Error("a net table's value must be a table");
    const values = this.tableNamed(name);
    const value = networked(this.vm, table);
    const old = values.get(String(key));
    const size = value === undefined ? 0 : sizeOf(value);
    const total = this.totalBytes + size - (old === undefined ? 0 : sizeOf(old));
    if (size > MAX_UPDATE_BYTES)
      throw new Error(`this update of net table ${name} has ${size} bytes; over ${MAX_UPDATE_BYTES} the game crashes`);
    if (total > MAX_TOTAL_BYTES) throw new Error(`the net tables would have ${total} bytes; the game holds about 2 MB`);
    this.totalBytes = total;
    if (value === undefined) values.delete(String(key));
    else values.set(String(key), value);
    return true;
  }

  GetTableValue(name: string, key: string | number): Networked | undefined {
    return this.tableNamed(name).get(String(key));
  }

  tableNamed(name: string): Map<string, Networked> {
    const bytes = this.declared ? undefined : this.files.bytes(DECLARATIONS);
    this.declared ??=
      (bytes && parse<{ custom_net_tables?: string[] }>(bytes, { file: DECLARATIONS }).custom_net_tables) ?? [];
    if (!this.declared.includes(name)) throw new Error(`the net table ${name} is not declared in ${DECLARATIONS}`);
    const table = this.tables.get(name) ?? new Map<string, Networked>();
    this.tables.set(name, table);
    return table;
  }
}
