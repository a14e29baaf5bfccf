// How saves look into objects and build them again.
import type { CollectionKind, OddTable, Pair } from "./objects";
import { type Lookup, type Table, asList } from "./table.lua";

/** TypeScriptToLua's Map and Set. */
interface Collection {
  forEach(visit: (this: unknown, value: unknown, key: unknown) => void): void;
  set(key: unknown, value: unknown): void;
  add(value: unknown): void;
  ____constructor(): void;
}

export const NATIVE_COLLECTIONS: object[] = [];

export function isObject(value: unknown): value is object {
  return type(value) === "table" || type(value) === "userdata";
}

export function prototypeOf(value: object): object | undefined {
  return getmetatable(value);
}

/** The metatable of a class's instances: the class itself, or its `prototype` in TypeScriptToLua. */
export function prototypeOfClass(definition: unknown): object | undefined {
  if (type(definition) !== "table") return undefined;
  const prototype = rawget(definition as Table, "prototype");
  const isCompiled = type(prototype) === "table" && rawget(prototype as Table, "constructor") === definition;
  return (isCompiled ? prototype : definition) as object;
}

export function collectionKind(prototype: object): CollectionKind | undefined {
  const name = (rawget(prototype as Table, "constructor") as { name?: string } | undefined)?.name;
  return (name === "Map" || name === "Set") && (prototype as Table).forEach !== undefined ? name : undefined;
}

/** Whether an instance's fields are all there is to it. */
export function isAllFields(instance: object): boolean {
  return type(instance) === "table";
}

export function pairsOf(collection: object): Pair[] {
  const found: Pair[] = [];
  (collection as Collection).forEach((value, key) => {
    found.push({ key, value });
  });
  return found;
}

/** Lua walks every table by its keys. */
export const asOddTable: (table: object) => OddTable | undefined = () => undefined;

/** A plain table, where the class is not registered. */
export function newCollection(_kind: CollectionKind, prototype: object | undefined): object {
  if (prototype === undefined) return {};
  const collection = setmetatable({} as Collection, prototype as LuaMetatable<Collection>);
  collection.____constructor();
  return collection;
}

/** False for a key that Lua cannot hold. */
export function addToCollection(collection: object, kind: CollectionKind, key: unknown, value: unknown): boolean {
  if (key === undefined || key !== key) return false;
  if (getmetatable(collection) === undefined) assign(collection, key, kind === "Set" ? true : value);
  else if (kind === "Set") (collection as Collection).add(key);
  else (collection as Collection).set(key, value);
  return true;
}

export type Draft = Lookup<AnyNotNil, unknown>;

/** The table with the draft's entries. `length` is given for a list that its keys do not show to be one. */
export function finishTable(draft: Draft, length: number | undefined): object {
  return length === 0 ? asList(draft as unknown as unknown[]) : draft;
}

/** Nothing if an instance cannot have the draft's keys. */
export function finishInstance(draft: Draft, prototype: object): object | undefined {
  return setmetatable(draft, prototype);
}

/** Sets a key of a finished table; list items count from 1. */
export const assign = rawset as (table: object, key: unknown, value: unknown) => void;
