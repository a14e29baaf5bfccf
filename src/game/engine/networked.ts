import { Vec } from "../lua/geometry";
import { LuaTable } from "../lua/table";
import { Refusal, entriesOf } from "../lua/values";

export type Networked = string | number | { [key: string]: Networked };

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

/** A vector, or "x y z" as KV has it. */
export function pointIn(value: unknown): Vec | undefined {
  if (value instanceof Vec) return Vec.from(value);
  return typeof value === "string" ? new Vec(...value.split(" ").map(Number)) : undefined;
}
