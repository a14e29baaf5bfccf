// Decides what block a table, an instance, a converted value or a long string is written as.
import { asOddTable, pairsOf } from "#host/objects";
import { type Key, NULL, type Table, isPlain, listLength, newLookup } from "#host/table";
import { FIRST, codePointAt, slice, widthOf } from "#host/text";
import type { Triple } from "../host/engine";
import { type Failure, attempt } from "../host/failure";
import type { OddTable, Pair } from "../host/objects";
import { type Mark, marks } from "../text/marks";
import { type Field, keysOf, shapeCache, sortFields } from "../text/shapes";
import { endOf } from "../text/strings";
import { classMarkOf, isTripleName } from "./classes";
import { codecFor, codecs } from "./codecs";
import { MAX_TOKEN, PIECE_LENGTH } from "./format";
import { sortPairs } from "./key-order";
import { spellAnyNumber, spellKey, spellString } from "./spelling";
import { isKeyScalar, reasonAgainst, reasonAgainstAsItIs } from "./support";

/** `key` is where the block's table holds the value. */
interface SaveField extends Field {
  userKey: unknown;
}

/** Entries whose keys cannot be tokens, and the key of the list that they are written in. */
interface Annex {
  name: "@pairs" | "@keyed";
  pairs: Pair[];
}

export interface Block {
  /** Holds the values, where the saved value itself does not. */
  table?: Table;
  /** Without these, the values are a list. */
  fields?: SaveField[];
  count: number;
  /** A key and a token that say what the block is. */
  note?: [string, string];
  annex?: Annex;
  /** Whether its one entry is what a codec gave. */
  isConverted?: boolean;
}

/** Serves as the block of every plain table with these keys, unless some are too long to be tokens. */
interface Shape extends Block {
  fields: SaveField[];
  longFields?: SaveField[];
}

const SHORT_LISTS: Block[] = [{ count: 0, note: ["@length", "0"] }];
for (let count = 1; count < 16; count++) SHORT_LISTS.push({ count });

export type Refuse = (code: string, what: string) => Failure;

/** Is told of the entry under `key` that is left out. */
export type Skip = (key: unknown, reason: string) => void;

function shapeOfFields(all: SaveField[]): Shape {
  const fields = all.filter(({ name }) => name.length <= MAX_TOKEN);
  const longFields = fields.length < all.length ? all.filter(({ name }) => name.length > MAX_TOKEN) : undefined;
  return { fields, count: fields.length, longFields };
}

/** Tables that only the writer made, which no codec is asked about. */
const BOX: Mark = ["", ""];

function boxed<Box extends object>(box: Box): Box {
  marks.set(box, BOX);
  return box;
}

export function listBlock(items: unknown[], note?: [string, string]): Block {
  return { table: items as unknown as Table, count: items.length, note };
}

export function longTextBlock(text: string): Block {
  const pieces: string[] = [];
  const end = endOf(text);
  let at = FIRST;
  while (at < end) {
    const from = at;
    for (let count = 0; count < PIECE_LENGTH && at < end; count++) at += widthOf(codePointAt(text, at));
    pieces.push(slice(text, from, at - 1));
  }
  return listBlock(pieces, ["@text", `${pieces.length}`]);
}

function fieldAt(key: Key, userKey: unknown): SaveField | undefined {
  if (!isKeyScalar(userKey)) return undefined;
  const name = spellKey(userKey);
  return { key, userKey, name, label: '"' + name + '"', rank: typeof userKey === "number" ? userKey : undefined };
}

// Apart, because LuaJIT compiles no function that makes a closure.
const pairsOfTable = (table: Table): Pair[] => keysOf(table).map((key) => ({ key, value: table[key] }));

const shapeOf = shapeCache((key) => fieldAt(key, key), shapeOfFields);

/** The function gives a value's block, or what follows "cannot save". */
export function blockMaker(refuse: Refuse, skip?: Skip): (value: object) => Block | string {
  const hasCodecs = codecs.length > 0;
  const converted = newLookup<object, Block | false>();
  const isConversion = newLookup<object, boolean>();

  const codecBlock = (value: object): Block | false => {
    const known = converted.get(value);
    if (known !== undefined) return known;
    const found = isConversion.has(value) ? undefined : codecFor(value);
    if (found === undefined) return false;
    const { value: data, problem } = attempt("codec-failed", () => found.codec.save(value));
    if (problem !== undefined) throw refuse("codec-failed", `the codec ${found.name} failed: ${problem.message}`);
    const reason = data === value ? "the very value that it was given" : reasonAgainst(data);
    if (reason !== undefined) throw refuse("codec-failed", `the codec ${found.name} gave ${reason}`);
    // Data that looks like the value it came from would be converted without end.
    if (isPlain(data) && codecFor(data) === found) isConversion.set(data, true);
    const block = listBlock([data], ["@codec", spellString(found.name)]);
    block.count = 1;
    block.isConverted = true;
    converted.set(value, block);
    return block;
  };

  const dataOf = (value: unknown) => {
    const block = hasCodecs && value !== undefined && value !== NULL && codecBlock(value);
    return block === false ? value : (block.table as unknown as unknown[])[0];
  };

  /** A pair is kept whole or not at all. */
  const keptPairs = (pairs: Pair[]) =>
    pairs.filter(({ key, value }) => {
      const againstKey = reasonAgainst(key);
      if (skip === undefined) {
        if (againstKey !== undefined) throw refuse("unsupported-key", `cannot save a key that is ${againstKey}`);
        return true;
      }
      const reason = againstKey === undefined ? reasonAgainst(value) : `a key that is ${againstKey}`;
      if (reason !== undefined) skip(key, reason);
      return reason === undefined;
    });

  const shapedBlock = (table: Table, shape: Shape, note: Block["note"], keyed: Pair[]): Block => {
    const { fields, count, longFields = [] } = shape;
    const pairs = keptPairs(longFields.map(({ key, userKey }) => ({ key: userKey, value: table[key] })));
    const keptKeyed = sortPairs(keptPairs(keyed), dataOf);
    for (const pair of keptKeyed) pairs.push(pair);
    if (pairs.length === 0) return { table, fields, count, note };
    const name = keptKeyed.length > 0 ? "@keyed" : "@pairs";
    return { table, fields, count, note, annex: { name, pairs: pairs.map((pair) => boxed(pair)) } };
  };

  const oddBlock = ({ pairs, length }: OddTable, note?: Block["note"]): Block => {
    const table: Table = {};
    const fields: SaveField[] = [];
    const keyed: Pair[] = [];
    pairs.forEach((pair, index) => {
      const field = fieldAt(index, pair.key);
      table[index] = pair.value;
      if (field === undefined) keyed.push(pair);
      else fields.push(field);
    });
    const lengthNote: Block["note"] = length === undefined ? undefined : ["@length", spellAnyNumber(length)];
    return shapedBlock(table, shapeOfFields(sortFields(fields)), note ?? lengthNote, keyed);
  };

  const fieldsBlock = (table: Table, note?: Block["note"]): Block => {
    const shape = shapeOf(table);
    if (shape === undefined) return oddBlock({ pairs: pairsOfTable(table) }, note);
    return note === undefined && shape.longFields === undefined ? shape : shapedBlock(table, shape, note, []);
  };

  const collectionBlock = (collection: object, isSet: boolean, note: Block["note"]): Block => {
    const pairs = skip === undefined ? pairsOf(collection) : keptPairs(pairsOf(collection));
    return listBlock(
      pairs.map((pair) => (isSet ? pair.key : boxed(pair))),
      note,
    );
  };

  const markedBlock = (value: object, [key, name]: Mark): Block => {
    const note: Block["note"] = [key, spellString(name)];
    const odd = asOddTable(value);
    if (odd !== undefined) return oddBlock(odd, note);
    if (key === "@codec") return { count: 1, note };
    if (name === "Map" || name === "Set") return collectionBlock(value, name === "Set", note);
    if (!isTripleName(name)) return fieldsBlock(value as Table, note);
    const { x, y, z } = value as Triple;
    if (typeof x !== "number" || typeof y !== "number" || typeof z !== "number") {
      throw refuse("unsupported-value", `a ${name} has the numbers x, y and z`);
    }
    return fieldsBlock({ x, y, z }, note);
  };

  return (value) => {
    const mark = typeof value === "object" ? marks.get(value) : undefined;
    if (mark === BOX) return fieldsBlock(value as Table);
    const conversion = hasCodecs && codecBlock(value);
    if (conversion !== false) return conversion;
    if (mark !== undefined) return markedBlock(value, mark);
    const odd = asOddTable(value);
    if (odd !== undefined) return oddBlock(odd);
    if (!isPlain(value)) return reasonAgainstAsItIs(value) ?? markedBlock(value, classMarkOf(value) as Mark);
    const count = listLength(value);
    return count === undefined ? fieldsBlock(value) : (SHORT_LISTS[count] ?? { count });
  };
}
