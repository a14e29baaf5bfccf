// Turns each block that has `@` keys or references into its value.
import { type Draft, addToCollection, asKeyedTable, assign, finishInstance } from "#host/objects";
import { finishTable, newCollection } from "#host/objects";
import { type Table, isPlain } from "#host/table";
import { type Failure, attempt } from "../host/failure";
import type { CollectionKind } from "../host/objects";
import { KV3_VALUE, type Mark, marks } from "../text/marks";
import { isInteger } from "../text/numbers";
import { excerpt } from "../text/strings";
import { isTripleName, makeTriple, prototypeNamed } from "./classes";
import { codecNamed } from "./codecs";
import { type Part, type Reference, newLinker } from "./linker";

/** What few blocks have: the values of their `@` keys, and entries that refer to other blocks. */
export interface Extras {
  notes: Table;
  references: Reference[];
  /** Entries that are nil in Lua, where the draft does not show them. */
  nils: number;
}

interface ClosedBlock extends Extras {
  draft: Draft;
  count: number;
  at: number;
}

/** @noSelf */
export interface Assembler {
  /** A part with `convert` has its value only after `link`. */
  build: (draft: Draft, count: number, extras: Extras, at: number) => Part;
  link: () => void;
}

export const NOTE_KEYS = ["@id", "@type", "@index", "@codec", "@length", "@text", "@pairs", "@keyed"];

const MAX_LIST_LENGTH = 4294967295;

/** With `isInspecting`, classes and codecs are not needed: marked plain tables stand for their values. */
export function newAssembler(
  refuse: (at: number, code: string, what: string) => Failure,
  isInspecting: boolean,
): Assembler {
  const damaged = (at: number, what: string) => refuse(at, "damaged", what);
  const linker = newLinker(damaged);

  const joinPieces = ({ draft, count, notes, at }: ClosedBlock) => {
    const pieces: string[] = [];
    for (let index = 1; index <= count; index++) {
      const piece = draft.get(index);
      if (typeof piece === "string") pieces.push(piece);
    }
    const isWhole = pieces.length === count && notes["@text"] === count;
    if (!isWhole) throw damaged(at, "a piece of this long string is missing");
    return pieces.join("");
  };

  const pairAt = (item: unknown, at: number) => {
    if (!isPlain(item)) throw damaged(at, 'each entry here must be a block with a "key" and a "value"');
    return item;
  };

  const checkNumbered = ({ draft, count, nils, at }: ClosedBlock, what: string) => {
    let present = 0;
    for (let index = 1; index <= count; index++) if (draft.get(index) !== undefined) present++;
    if (present + nils !== count) throw damaged(at, `the entries of a ${what} must be numbered from 1`);
  };

  const buildCollection = (kind: CollectionKind, block: ClosedBlock, part: Part) => {
    const { draft, count, at } = block;
    checkNumbered(block, kind);
    const collection = newCollection(kind, prototypeNamed(kind));
    part.value = collection;
    part.fill = () => {
      for (let index = 1; index <= count; index++) {
        const item = draft.get(index);
        const pair = kind === "Set" ? { key: item, value: item } : pairAt(item, at);
        const isGone = pair.key === undefined && hasConverted;
        if (!isGone && !addToCollection(collection, kind, pair.key, pair.value)) {
          throw refuse(at, "unsupported-key", `in Lua a ${kind} cannot hold nil or NaN as a key`);
        }
      }
    };
  };

  // Only a codec turns a key into nil, by which it drops the entry.
  let hasConverted = false;

  const buildConverted = (name: string, block: ClosedBlock, part: Part) => {
    const found = codecNamed(name);
    if (found === undefined)
      throw refuse(block.at, "unknown-codec", `register the codec ${excerpt(name)} before loading`);
    part.convert = () => {
      const { value, problem } = attempt("codec-failed", () => found.codec.load(block.draft.get(1)));
      if (problem !== undefined) throw refuse(block.at, "codec-failed", `the codec ${name} failed: ${problem.message}`);
      hasConverted = hasConverted || value === undefined;
      return value;
    };
  };

  const plainTable = ({ draft, notes, at }: ClosedBlock) => {
    const length = notes["@length"];
    if (length !== undefined && (!isInteger(length) || length < 0 || length > MAX_LIST_LENGTH)) {
      throw damaged(at, "@length must be a whole number");
    }
    return notes["@keyed"] === undefined ? finishTable(draft, length) : asKeyedTable(draft);
  };

  const standIn = (block: ClosedBlock, mark: Mark) => {
    const table = plainTable(block);
    marks.set(table, mark);
    return table;
  };

  const instanceOf = (block: ClosedBlock, key: string, name: string): object => {
    const { draft, count, notes, at } = block;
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
    if (name === KV3_VALUE[1]) return standIn(block, KV3_VALUE);
    if (isInspecting) return standIn(block, [key, name]);
    if (prototype === undefined)
      throw refuse(at, "unknown-class", `register the class ${excerpt(name)} before loading`);
    const instance = finishInstance(draft, prototype, key === "@index", notes["@keyed"] !== undefined);
    if (instance === undefined) throw refuse(at, "unsupported-key", `in Node the keys of a ${name} must be strings`);
    if (key === "@index") marks.set(instance, [key, name]);
    return instance;
  };

  const addAnnex = ({ notes, at }: ClosedBlock, part: Part) => {
    const list = notes["@keyed"] ?? notes["@pairs"];
    if (list === undefined) return;
    if (!Array.isArray(list) || part.holder !== part.value)
      throw damaged(at, "@pairs and @keyed are lists, in a table");
    part.fill = () => {
      for (const item of list as unknown[]) {
        const { key, value } = pairAt(item, at);
        const isKey = notes["@keyed"] === undefined ? typeof key === "string" : key !== undefined && key === key;
        if (isKey) assign(part.holder, key, value);
        else if (key !== undefined || !hasConverted) throw damaged(at, "an entry here lacks a key of the right kind");
      }
    };
  };

  const buildValue = (block: ClosedBlock, part: Part) => {
    const { notes, count, at } = block;
    let key = "@type";
    if (notes["@codec"] !== undefined) key = "@codec";
    else if (notes["@index"] !== undefined) key = "@index";
    const name = notes[key];
    if (name !== undefined && typeof name !== "string") throw damaged(at, `${key} must be a name`);
    if (key === "@codec") {
      checkNumbered(block, "codec");
      if (count !== 1) throw damaged(at, "a codec has one entry");
    }
    if (notes["@text"] !== undefined) part.value = joinPieces(block);
    else if (name === undefined) part.value = part.holder = plainTable(block);
    else if (key === "@codec" && !isInspecting) buildConverted(name, block, part);
    else if (key === "@codec") part.value = part.holder = standIn(block, [key, name]);
    else if (name === "Map" || name === "Set") buildCollection(name, block, part);
    else part.value = part.holder = instanceOf(block, key, name);
  };

  return {
    build: (draft, count, { notes, references, nils }, at) => {
      const block: ClosedBlock = { draft, count, notes, references, nils, at };
      const part: Part = { at, value: undefined, holder: draft, references };
      buildValue(block, part);
      addAnnex(block, part);
      const id = notes["@id"];
      const hasWork = id !== undefined || references.length > 0 || (part.fill ?? part.convert) !== undefined;
      if (hasWork && ((id !== undefined && !isInteger(id)) || !linker.add(part, id))) {
        throw damaged(at, "@id must be a number that no other block has");
      }
      return part;
    },
    link: linker.link,
  };
}
