// See objects.lua.ts for the contract.
import { isMap } from "#host/platform";
import type { CollectionKind, OddTable, Pair } from "./objects";
import { type Key, type Lookup, type Table, setKey } from "./table.node";

export const NATIVE_COLLECTIONS: object[] = [Map, Set];

/** Maps that stand for a Lua table with keys other than strings, and are saved as that table again. */
const luaTables = new WeakSet<object>();

export const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
export const prototypeOf = (value: object): object | undefined =>
  (Object.getPrototypeOf(value) as object | null) ?? undefined;

export const delegateOf: (metatable: object) => object | undefined = () => undefined;
export const isUsualDelegate: (prototype: object) => boolean = () => false;

export function prototypeOfClass(definition: unknown): object | undefined {
  return typeof definition === "function" ? (definition.prototype as object | undefined) : undefined;
}

export function collectionKind(prototype: object): CollectionKind | undefined {
  if (prototype === Map.prototype) return "Map";
  return prototype === Set.prototype ? "Set" : undefined;
}

export function isAllFields(instance: object): boolean {
  return Object.prototype.toString.call(instance) === "[object Object]";
}

export function pairsOf(collection: object): Pair[] {
  return Array.from((collection as Map<unknown, unknown>).entries(), ([key, value]) => ({ key, value }));
}

export function asOddTable(table: object): OddTable | undefined {
  if (luaTables.has(table)) {
    const pairs = pairsOf(table);
    return pairs.every(({ key }) => key !== undefined && key === key) ? { pairs } : undefined;
  }
  if (!isObject(table)) return undefined;
  const symbols = Object.getOwnPropertySymbols(table).filter((key) =>
    Object.prototype.propertyIsEnumerable.call(table, key),
  );
  if (!Array.isArray(table) && symbols.length === 0) return undefined;
  const length = Array.isArray(table) ? table.length : undefined;
  const keys = [...Object.keys(table), ...symbols];
  if (keys.length === length && (length === 0 || keys[length - 1] === String(length - 1))) return undefined;
  const isIndex = (key: string | symbol) =>
    length !== undefined && typeof key === "string" && /^(0|[1-9]\d*)$/.test(key);
  const pairs = keys.map((key) => ({
    key: isIndex(key) ? Number(key) + 1 : key,
    value: Reflect.get(table, key) as unknown,
  }));
  return { pairs, length };
}

export const newCollection: (kind: CollectionKind, prototype: object | undefined) => object = (kind) =>
  kind === "Map" ? new Map() : new Set();

export function addToCollection(collection: object, kind: CollectionKind, key: unknown, value: unknown): boolean {
  if (kind === "Set") (collection as Set<unknown>).add(key);
  else (collection as Map<unknown, unknown>).set(key, value);
  return true;
}

export type Draft = Lookup<NonNullable<unknown>, unknown>;

function fill(table: object, entries: Map<unknown, unknown>): object {
  for (const [key, value] of entries) assign(table, key, value);
  return table;
}

export function finishTable(draft: Draft, length: number | undefined): object {
  const entries = draft as Map<unknown, unknown>;
  const keys = [...entries.keys()];
  const isIndex = (key: unknown) =>
    Number.isInteger(key) && (key as number) >= 1 && (key as number) <= (length ?? keys.length);
  if (length === undefined && keys.every((key) => typeof key === "string")) return fill({}, entries);
  const fitsList = (key: unknown) =>
    isIndex(key) || (length !== undefined && typeof key === "string" && key !== "length");
  if (keys.every(fitsList)) return Object.assign(fill([], entries), { length: length ?? keys.length });
  return asKeyedTable(draft);
}

export function asKeyedTable(draft: Draft): object {
  luaTables.add(draft);
  return draft;
}

export function finishInstance(
  draft: Draft,
  prototype: object,
  _delegates: boolean,
  isKeyed: boolean,
): object | undefined {
  const entries = draft as Map<unknown, unknown>;
  if (isKeyed || ![...entries.keys()].every((key) => typeof key === "string")) return undefined;
  // Filled before it has its class, so that no setter runs.
  return Object.setPrototypeOf(fill({}, entries), prototype) as object;
}

export function assign(table: object, key: unknown, value: unknown): void {
  if (isMap(table)) table.set(key, value);
  else if (Array.isArray(table) && typeof key === "number") table[key - 1] = value;
  else setKey(table as Table, key as Key, value);
}
