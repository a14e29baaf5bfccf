// What passes between the server and its clients: net tables and custom events.
import { messageOf } from "#host/error";
import { NET_TABLES_FILE, declaredNetTables } from "../../addon/net-tables";
import { attempt } from "../../host/failure";
import { run } from "../engine/callbacks";
import { listenersOf } from "../engine/events";
import { type Networked, networked } from "../engine/networked";
import { ownState } from "../engine/own-state";
import { warn } from "../engine/warnings";
import type { World } from "../engine/world";
import type { Player } from "../entities/records";
import { LuaTable } from "../lua/table";
import { isHandled, Refusal } from "../lua/values";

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
/** The newest event of each name for each audience, which is kept even where no log is. */
const latestEventsOf = ownState(() => new Map<string, SentEvent>());
export const netTablesOf = ownState(() => new Map<string, Map<string, Networked>>());
const usageOf = ownState(() => ({ bytes: 0 }));

/** Counted as binary KV: a type byte and a key for each entry, four bytes for a number. */
function sizeOf(value: Networked | undefined): number {
  if (value === undefined) return 0;
  if (typeof value !== "object") return typeof value === "number" ? 4 : Buffer.byteLength(value) + 1;
  return Object.entries(value).reduce((size, [key, item]) => size + 1 + sizeOf(key) + sizeOf(item), 1);
}

function declaredTable(world: World, name: string): Map<string, Networked> | undefined {
  const tables = netTablesOf(world);
  if (!tables.has(name) && declaredNetTables(world.addon).includes(name)) tables.set(name, new Map());
  return tables.get(name);
}

const undeclared = (name: string) => `the net table ${name} is not declared in ${NET_TABLES_FILE}`;

export function netTable(world: World, name: string): Map<string, Networked> {
  const table = declaredTable(world, name);
  if (table === undefined) throw new Refusal(undeclared(name));
  return table;
}

/** Working addons use tables that they never declare, so Dota goes on; only a test is stopped. */
function tableForScript(world: World, name: string): Map<string, Networked> | undefined {
  if (!world.options.collectsErrors) return netTable(world, name);
  const { value: table, problem } = attempt("syntax", () => declaredTable(world, name));
  if (table !== undefined) return table;
  const why = problem === undefined ? "" : `: ${messageOf(problem)}`;
  warn(world, {
    kind: "undeclared-net-table",
    subject: name,
    message: `${undeclared(name)}, so it holds nothing${why}`,
  });
  return undefined;
}

export function netValue(world: World, name: string, key: unknown): Networked | undefined {
  return tableForScript(world, name)?.get(String(key));
}

/** How the engine counts is not known, so only a test is stopped; a match goes on. */
function objectToSize(world: World, subject: string, message: string): void {
  if (!world.options.collectsErrors) throw new Refusal(message);
  warn(world, { kind: "large-net-table", subject, message });
}

export function setNetValue(world: World, name: string, key: unknown, given: unknown): boolean {
  // To Lua, a handle is a table too.
  const table = isHandled(given) ? world.vm.handleOf(given) : given;
  if (table !== undefined && !(table instanceof LuaTable)) throw new Refusal("a net table's value must be a table");
  const values = tableForScript(world, name);
  if (values === undefined) return false;
  const value = networked(table);
  const size = sizeOf(value);
  const total = usageOf(world).bytes + size - sizeOf(values.get(String(key)));
  if (size > MAX_UPDATE_BYTES) {
    objectToSize(
      world,
      name,
      `this update of net table ${name} has about ${size} bytes; over ${MAX_UPDATE_BYTES} the game crashes`,
    );
  }
  if (total > MAX_TOTAL_BYTES)
    objectToSize(world, "all net tables", `the net tables have about ${total} bytes; the game holds about 2 MB`);
  usageOf(world).bytes = total;
  if (value === undefined) values.delete(String(key));
  else values.set(String(key), value);
  return true;
}

export function sendToClients(world: World, event: SentEvent): void {
  latestEventsOf(world).set([event.name, event.player, event.team].join(), event);
  if (world.options.keepsLogs) sentEventsOf(world).push(event);
}

export function latestEventsFor({ world, id, team }: Player): SentEvent[] {
  return [...latestEventsOf(world).values()].filter(
    (event) => (event.player ?? id) === id && (event.team ?? team) === team,
  );
}

/** A custom event from a player's interface. `fields` are as the network gives them. */
export function sendFromClient(player: Player, name: string, fields: Record<string, Networked>): void {
  const { world } = player;
  for (const { handler } of listenersOf(world, name, true))
    run(world, handler, [player.index, { ...fields, PlayerID: player.id }]);
}
