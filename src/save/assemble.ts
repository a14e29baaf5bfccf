// Turns each block that the reader has closed into its value, and links references at the end.
import { type Draft, addToCollection, assign, finishInstance, finishTable, newCollection } from "#host/objects";
import { type Table, isPlain, newLookup } from "#host/table";
import type { CollectionKind } from "../host/objects";
import type { Failure } from "../host/failure";
import { isInteger } from "../text/numbers";
import { excerpt } from "../text/strings";
import { isTripleName, makeTriple, prototypeNamed } from "./classes";

export interface Reference {
  key: unknown;
  id: unknown;
  at: number;
}

/** What few blocks have: the values of their `@` keys, and entries that refer to other blocks. */
export interface Extras {
  notes: Table;
  references: Reference[];
  /** Entries that are nil in Lua, where the draft does not show them. */
  nils: number;
}

/** @noSelf */
export interface Assembler {
  build: (draft: Draft, count: number, extras: Extras, at: number) => unknown;
  link: () => void;
}

export const NOTE_KEYS = ["@id", "@type", "@length", "@text", "@pairs"];

const MAX_LIST_LENGTH = 4294967295;

export function newAssembler(refuse: (at: number, code: string, what: string) => Failure): Assembler {
  const tables = newLookup<number, object>();
  const holders: { table: object; references: Reference[] }[] = [];
  // Run after references are linked, since any key or item may be one.
  const fillers: (() => void)[] = [];
  const damaged = (at: number, what: string) => refuse(at, "damaged", what);

  const joinPieces = (draft: Draft, count: number, declared: unknown, at: number) => {
    const pieces: string[] = [];
    for (let index = 1; index <= count; index++) {
      const piece = draft.get(index);
      if (typeof piece === "string") pieces.push(piece);
    }
    if (pieces.length !== count || declared !== count) throw damaged(at, "a piece of this long string is missing");
    return pieces.join("");
  };

  const pairAt = (item: unknown, at: number) => {
    if (!isPlain(item)) throw damaged(at, 'each entry here must be a block with a "key" and a "value"');
    return item;
  };

  const buildCollection = (kind: CollectionKind, draft: Draft, count: number, extras: Extras, at: number) => {
    let present = 0;
    for (let index = 1; index <= count; index++) if (draft.get(index) !== undefined) present++;
    if (present + extras.nils !== count) throw damaged(at, `the entries of a ${kind} must be numbered from 1`);
    const collection = newCollection(kind, prototypeNamed(kind));
    fillers.push(() => {
      for (let index = 1; index <= count; index++) {
        const item = draft.get(index);
        const pair = kind === "Set" ? { key: item, value: item } : pairAt(item, at);
        if (!addToCollection(collection, kind, pair.key, pair.value)) {
          throw refuse(at, "unsupported-key", `in Lua a ${kind} cannot hold nil or NaN as a key`);
        }
      }
    });
    return collection;
  };

  const buildInstance = (name: unknown, draft: Draft, count: number, extras: Extras, at: number): object => {
    if (typeof name !== "string") throw damaged(at, "@type must be a name");
    const prototype = prototypeNamed(name);
    if (isTripleName(name)) {
      const x = draft.get("x");
      const y = draft.get("y");
      const z = draft.get("z");
      if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number" || count !== 3) {
        throw damaged(at, `a ${name} has just the numbers x, y and z`);
      }
      if (prototype === undefined) return makeTriple(name, { x, y, z });
    }
    if (name === "Map" || name === "Set") return buildCollection(name, draft, count, extras, at);
    if (prototype === undefined)
      throw refuse(at, "unknown-class", `register the class ${excerpt(name)} before loading`);
    const instance = finishInstance(draft, prototype);
    if (instance === undefined) throw refuse(at, "unsupported-key", `in Node the keys of a ${name} must be strings`);
    return instance;
  };

  const addLongKeys = (table: object, list: unknown, at: number) => {
    if (!Array.isArray(list)) throw damaged(at, "@pairs must be a list");
    fillers.push(() => {
      for (const item of list as unknown[]) {
        const { key, value } = pairAt(item, at);
        if (typeof key !== "string") throw damaged(at, "each key in @pairs must be a string");
        assign(table, key, value);
      }
    });
  };

  return {
    build: (draft, count, extras, at) => {
      const { notes, references } = extras;
      if (notes["@text"] !== undefined) return joinPieces(draft, count, notes["@text"], at);
      const type = notes["@type"];
      const length = notes["@length"];
      const id = notes["@id"];
      if (length !== undefined && (!isInteger(length) || length < 0 || length > MAX_LIST_LENGTH)) {
        throw damaged(at, "@length must be a whole number");
      }
      const table = type === undefined ? finishTable(draft, length) : buildInstance(type, draft, count, extras, at);
      if (references.length > 0) holders.push({ table: type === "Map" || type === "Set" ? draft : table, references });
      if (notes["@pairs"] !== undefined) addLongKeys(table, notes["@pairs"], at);
      if (id !== undefined) {
        if (!isInteger(id) || tables.has(id)) throw damaged(at, "@id must be a number that no other block has");
        tables.set(id, table);
      }
      return table;
    },
    link: () => {
      for (const { table, references } of holders) {
        for (const { key, id, at } of references) {
          const target = isInteger(id) ? tables.get(id) : undefined;
          if (target === undefined)
            throw damaged(at, "no block has this @id; a string that starts with @ needs a ' before it");
          assign(table, key, target);
        }
      }
      for (const fill of fillers) fill();
    },
  };
}
