// Lua's values as the engine's code sees them: nil is undefined, a string is a string, a handle is its object,
// a vector is a Vec, and other tables and functions stay as fengari has them.
import { isUtf8 } from "node:buffer";
import { fromLuaString, toLuaString } from "../../addon/lua-strings";
import { spend } from "./budget";
import { CClosure, LClosure, TString, type Userdata, newSlot } from "./fengari";
import { Vec } from "./geometry";
import {
  type LuaString,
  type Native,
  type Slot,
  Tag,
  type Thread,
  hashOf,
  internalize,
  isNumber,
  numberTag,
} from "./internals";
import type { StandIn } from "./stand-ins";
import { LuaTable } from "./table";

/** An object of the engine's. Each Lua state has a handle of its own for it. */
export interface Handled {
  apiClass: string;
  handles: (LuaTable | undefined)[];
  /** Set where we made it up. What it then lacks, a field, a method or an answer, is no fault of the addon's. */
  standIn?: StandIn;
}

/** A mistake in a script's call, which the engine would refuse too. */
export class Refusal extends Error {
  /** `argument` says which one is wrong, from 0 and counting `self`, so that its origin can be looked up. */
  constructor(
    message: string,
    readonly argument?: number,
  ) {
    super(message);
  }
}

/** A call with the wrong number of arguments: whatever they are, and on a client as on the server. */
export class Miscount extends Refusal {
  constructor(message: string) {
    super(message, -1);
  }
}

export class UseAfterRemoval extends Refusal {
  constructor(
    message: string,
    readonly object: Handled,
  ) {
    super(message, 0);
  }
}

/** A script has passed one of our limits. */
export class Stopped extends Error {}

/** A gap of the desktop game's. */
export class Unsupported extends Error {}

const MAX_KNOWN_STRINGS = 200_000;
const knownStrings = new Map<string, Slot>();

/** The slot is shared: read it, or use it as a key, but never write to it. */
export function stringSlot(text: string): Slot {
  const known = knownStrings.get(text);
  if (known !== undefined) return known;
  spend(200 + text.length);
  const string = new TString(null, toLuaString(text));
  string.text = text;
  if (text.length < 64) internalize(string);
  const slot = newSlot(Tag.String, string);
  if (knownStrings.size >= MAX_KNOWN_STRINGS) knownStrings.clear();
  if (text.length < 200) knownStrings.set(text, slot);
  return slot;
}

export const luaString = (text: string): LuaString => stringSlot(text).value as LuaString;

export function textOf(text: LuaString): string {
  if (text.text !== undefined) return text.text;
  const bytes = text.realstring;
  const isAscii = !/[\x80-\xff]/.test(hashOf(text));
  // Stray bytes are decoded one by one, each into a string of its own.
  spend(isAscii || isUtf8(bytes) ? bytes.length : 64 * bytes.length);
  text.text = isAscii ? hashOf(text) : fromLuaString(bytes);
  return text.text;
}

/** Marks the slot's value: the slot itself for a nil, a number or a string, and the whole of a vector or a plain table. */
export function markAsMadeUp(slot: Slot, standIn: StandIn): void {
  if (slot.type === Tag.Nil) {
    slot.value = standIn;
  } else if (isNumber(slot)) {
    slot.type = numberTag(standIn);
  } else if (slot.type === Tag.String) {
    // Equal strings may be one object.
    slot.value = Object.assign(new TString(null, (slot.value as LuaString).realstring), { standIn });
  } else if (slot.type === Tag.Userdata) {
    (slot.value as Userdata).standIn = standIn;
  } else if (slot.type === Tag.Table && (slot.value as LuaTable).owner === undefined) {
    (slot.value as LuaTable).standIn = standIn;
  }
}

/** What comes of a made-up value is made up too. `markOf` looks at the arguments, and the first result gets its mark. */
export function keepingMark(markOf: (thread: Thread) => StandIn | undefined, work: Native): Native {
  return (thread) => {
    const mark = markOf(thread);
    const count = work(thread);
    if (mark !== undefined && count > 0) markAsMadeUp(thread.stack[thread.top - count], mark);
    return count;
  };
}

/** The engine knows a handle by its `__self`, and so takes a script's copy of one too. */
function objectOf(table: LuaTable): unknown {
  if (table.owner !== undefined) return table.owner;
  const self = table.metatable === null ? undefined : table.find("__self");
  return self?.type === Tag.Userdata ? ((self.value as Userdata).data ?? table) : table;
}

export function read({ type, value }: Slot): unknown {
  if (type === Tag.Nil) return undefined;
  if (type === Tag.String) return textOf(value as LuaString);
  if (type === Tag.Table) return objectOf(value as LuaTable);
  if (type === Tag.Boolean) return Boolean(value);
  if (type !== Tag.Userdata) return value;
  const { data } = value as Userdata;
  return data instanceof Vec ? data : value;
}

export const isHandled = (value: unknown): value is Handled =>
  typeof value === "object" && value !== null && "apiClass" in value;

export const isFunction = (value: unknown): boolean =>
  value instanceof LClosure || typeof value === "function" || value instanceof CClosure;

export const isTrue = (value: unknown): boolean => value !== undefined && value !== false;

/** As the engine reads a flag that a script may give as a number. */
export const isSet = (value: unknown): boolean => isTrue(value) && value !== 0;

export function toNumber(value: unknown, absent = 0): number {
  if (typeof value === "number") return value;
  return typeof value === "string" ? Number.parseFloat(value) || 0 : value === true ? 1 : absent;
}

export function typeName(value: unknown): string {
  if (value === undefined) return "nil";
  if (value instanceof Vec) return "a vector";
  if (isHandled(value)) return "a handle";
  return isFunction(value) ? "a function" : typeof value === "object" ? "a table" : `a ${typeof value}`;
}

/** `table[name]`, through `__index` tables but not functions, so that it runs no script. */
export function field(table: unknown, name: string): unknown {
  if (!(table instanceof LuaTable)) return undefined;
  const hash = hashOf(luaString(name));
  for (let depth = 0; table instanceof LuaTable && depth < 100; depth++) {
    const slot = table.find(hash);
    if (slot !== undefined && slot.type !== Tag.Nil) return read(slot);
    table = table.metatable?.indexSlot?.value;
  }
  return undefined;
}

/** A table's own entries. Plain data from the engine's own code passes too. */
export function entriesOf(table: unknown): [unknown, unknown][] {
  if (!(table instanceof LuaTable))
    return typeof table === "object" && table !== null && !isHandled(table) ? Object.entries(table) : [];
  const entries: [unknown, unknown][] = [];
  const [key, value] = [newSlot(Tag.Nil, null), newSlot(Tag.Nil, null)];
  while (table.advance(key, value) === true) entries.push([read(key), read(value)]);
  spend(200 * (entries.length + 1));
  return entries;
}

export function fieldsOf<Fields = Record<string, unknown>>(table: unknown): Partial<Fields> {
  const fields = entriesOf(table).filter(([key]) => typeof key === "string" || typeof key === "number");
  return Object.fromEntries(fields) as Partial<Fields>;
}
