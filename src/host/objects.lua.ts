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
  const metatable = getmetatable(value);
  return type(metatable) === "table" ? metatable : undefined;
}

/** `P`, for a metatable that is just `{ __index = P }`. */
export function delegateOf(metatable: object): object | undefined {
  const [key, value] = next(metatable);
  const isAlone = key === "__index" && type(value) === "table" && next(metatable, key)[0] === undefined;
  return isAlone ? (value as object) : undefined;
}

/** Whether a class's instances are made with `{ __index = class }`, as those of Valve's `class()` are. */
export function isUsualDelegate(prototype: object): boolean {
  return rawget(prototype as Table, "__class__") === prototype && rawget(prototype as Table, "__index") === undefined;
}

/** The metatable of a class's instances: the class itself, or its `prototype` in TypeScriptToLua. */
export function prototypeOfClass(definition: unknown): object | undefined {
  if (type(definition) !== "table") return undefined;
  const prototype = rawget(definition as Table, "prototype");
  const isCompiled = type(prototype) === "table" && rawget(prototype as Table, "constructor") === definition;
  return (isCompiled ? prototype : definition) as object;
}

export function collectionKind(prototype: object): CollectionKind | undefined {
  const maker: unknown = rawget(prototype as Table, "constructor");
  const name = prototypeOfClass(maker) === prototype ? rawget(maker as Table, "name") : undefined;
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

/** The table with the draft's entries, which is to get keys that are tables. */
export const asKeyedTable = (draft: Draft): object => draft;

function hasMethods(prototype: object): boolean {
  for (const [key, value] of pairs(prototype as Table)) {
    if (type(value) === "function" && string.sub(tostring(key), 1, 2) !== "__") return true;
  }
  return (prototypeOf(prototype) as Table | undefined)?.__index !== undefined;
}

/** Nothing if an instance cannot have the draft's keys, or is to get keys that are tables and cannot. */
export const finishInstance: (
  draft: Draft,
  prototype: object,
  delegates: boolean,
  isKeyed: boolean,
) => object | undefined = (draft, prototype, delegates) => {
  if (delegates || isUsualDelegate(prototype)) return setmetatable(draft, { __index: prototype });
  // A class whose `new` says `self.__index = self` has none yet in a match that begins by loading.
  if (rawget(prototype as Table, "__index") === undefined && hasMethods(prototype)) {
    rawset(prototype as Table, "__index", prototype);
  }
  return setmetatable(draft, prototype);
};

/** Sets a key of a finished table; list items count from 1. */
export const assign = rawset as (table: object, key: unknown, value: unknown) => void;
