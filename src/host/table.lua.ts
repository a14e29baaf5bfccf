import { lasting } from "./lasting.lua";

export type Key = string | number;
export type Table = Record<Key, unknown>;

/** A map by identity. Its methods compile to plain indexing. */
export type Lookup<K extends AnyNotNil, V> = LuaMap<K, V>;

export function newLookup<K extends AnyNotNil, V>(): Lookup<K, V> {
  return new LuaMap();
}

/** fengari takes some strings for one another as keys. */
const areKeysSound = ({ ["\x04\x01"]: true } as Table).A === undefined;
const KEEPS_NOTHING = { __newindex: () => undefined };

/** A lookup that is only there for speed, and so may forget. */
export function newCache<K extends AnyNotNil, V>(): Lookup<K, V> {
  return areKeysSound ? new LuaMap() : setmetatable(new LuaMap<K, V>(), KEEPS_NOTHING);
}

/** Notes about tables that do not keep those tables alive. A note must not refer to its table. */
export function newNotes<V>(): Lookup<object, V> {
  return setmetatable(new LuaMap<object, V>(), { __mode: "k" });
}

// These two compile to `table[key]`. In Node they keep `__proto__` and its like plain data.
export declare const getKey: (<V>(table: Record<Key, V>, key: Key) => V | undefined) & LuaExtension<"TableGet">;
export declare const setKey: (<V>(table: Record<Key, V>, key: Key, value: V) => void) & LuaExtension<"TableSet">;

/** JSON's null, which nil cannot stand for inside a table. */
export const NULL = lasting("null", setmetatable({}, { __tostring: () => "null" })) as unknown as null;

// Metatables of our own that leave a table plain data.
const EMPTY_LIST = lasting("empty list", {});
const harmless = lasting("harmless", newNotes<boolean>());
harmless.set(EMPTY_LIST, true);

/** Keeps an empty list apart from an empty table. */
export function asList<T>(list: T[]): T[] {
  return list.length === 0 ? setmetatable(list, EMPTY_LIST) : list;
}

/** Answers look-ups of absent keys. */
export function withFallback<T extends object>(table: T, fallback: (key: string) => unknown): T {
  const metatable = { __index: (_: unknown, key: string) => fallback(key) };
  harmless.set(metatable, true);
  return setmetatable(table, metatable as LuaMetatable<T>);
}

/** A table or a list, as opposed to a scalar, null or an instance of a class. */
export function isPlain(value: unknown): value is Table {
  if (type(value) !== "table") return false;
  const metatable = getmetatable(value);
  return metatable === undefined || harmless.has(metatable);
}

/** The length of a table whose keys are just 1 to n; nothing for any other. */
export function listLength(table: object): number | undefined {
  if (rawget(table as Table, 1) === undefined) {
    return getmetatable(table) === EMPTY_LIST && next(table)[0] === undefined ? 0 : undefined;
  }
  // Any key but the next in order means a second look; nearly every list has none.
  let count = 0;
  let isInOrder = true;
  for (const [key] of pairs(table as Table)) {
    count++;
    if (key !== count) {
      if (type(key) !== "number") return undefined;
      isInOrder = false;
    }
  }
  if (!isInOrder)
    for (const index of $range(2, count)) if (rawget(table as Table, index) === undefined) return undefined;
  return count;
}

export const sortBy = table.sort as <T>(list: T[], isBefore: (a: T, b: T) => boolean) => void;

/** The engine keeps its own object under `__self`, where no data could. */
export function isHandle(instance: object): boolean {
  const kind = type(instance) === "table" ? type(rawget(instance as Table, "__self")) : "nil";
  return kind === "userdata" || kind === "thread";
}

/** Names a value for a message: "a function". */
export function describeValue(value: unknown): string {
  if (value === NULL) return "null";
  if (value === undefined) return "nil";
  if (type(value) !== "table") return type(value) === "userdata" ? "userdata" : "a " + type(value);
  if (isPlain(value)) return "a table";
  return isHandle(value) ? "an entity handle" : "a table with a metatable";
}

/** Lets an object's functions be called with a dot or a colon. */
export function withMethods<T extends object>(object: T): T {
  for (const [name, member] of pairs(object as Table)) {
    if (type(member) === "function") {
      const call = member as (...parts: unknown[]) => unknown;
      (object as Table)[name] = (first: unknown, ...rest: unknown[]) =>
        first === object ? call(...rest) : call(first, ...rest);
    }
  }
  return object;
}

/** Has `tostring` call the object's `toString`, which is also what TypeScriptToLua makes of that call. */
export function printable<T extends { toString: (this: void) => string }>(object: T): T {
  const print = object["toString"];
  return setmetatable(object, { __tostring: () => print() });
}
