// See table.lua.ts for the contract.

export type Key = string | number;
export type Table = Record<Key, unknown>;

type NotNil = NonNullable<unknown>;
export type Lookup<K extends NotNil, V> = Pick<Map<K, V>, "get" | "has" | "delete"> & { set(key: K, value: V): void };

export const newLookup = <K extends NotNil, V>(): Lookup<K, V> => new Map<K, V>();
export const newCache = newLookup;
export const newNotes = <V>(): Lookup<object, V> => new WeakMap<object, V>();

export function getKey<V>(table: Record<Key, V>, key: Key): V | undefined {
  return Object.prototype.hasOwnProperty.call(table, key) ? table[key] : undefined;
}

export function setKey<V>(table: Record<Key, V>, key: Key, value: V): void {
  if (key !== "__proto__") table[key] = value;
  else Object.defineProperty(table, key, { value, enumerable: true, writable: true, configurable: true });
}

export const NULL = null;
export const asList = <T>(list: T[]): T[] => list;

export function withFallback<T extends object>(table: T, fallback: (key: string) => unknown): T {
  return new Proxy(table, {
    get: (target, key): unknown =>
      typeof key === "symbol" || key in target ? Reflect.get(target, key) : fallback(key),
  });
}

export function isPlain(value: unknown): value is Table {
  if (typeof value !== "object" || value === null) return false;
  // Judged by the chain's length, not by identity, so that objects of another realm count too.
  const prototype = Object.getPrototypeOf(value) as object | null;
  if (Array.isArray(value)) return Array.isArray(prototype);
  return prototype === null || (Object.getPrototypeOf(prototype) === null && "hasOwnProperty" in prototype);
}

export const listLength = (table: object): number | undefined => (Array.isArray(table) ? table.length : undefined);

export function sortBy<T>(list: T[], isBefore: (a: T, b: T) => boolean): void {
  list.sort((a, b) => {
    if (isBefore(a, b)) return -1;
    return isBefore(b, a) ? 1 : 0;
  });
}

export const isHandle: (instance: object) => boolean = () => false;

export function describeValue(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== "object") return "a " + typeof value;
  if (isPlain(value)) return Array.isArray(value) ? "an array" : "an object";
  return "an instance of " + ((Object.getPrototypeOf(value) as object | null)?.constructor?.name ?? "a class");
}

export const withMethods = <T extends object>(object: T): T => object;
export const printable = <T extends object>(object: T): T => object;
