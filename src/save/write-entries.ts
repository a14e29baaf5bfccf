// A loop over a stack of its own, so that it can pause, and so that no depth of data overflows anything.
import { NULL, type Table } from "#host/table";
import { BYTES_PER_UNIT, byteLength } from "#host/text";
import { type Scalar, type Writer, put, putThree, remember } from "../text/writer";
import { type Block, listBlock, longTextBlock } from "./blocks";
import { type Conversions, type Owner, noteConverted, noteReference, ownerInside } from "./codec-cycles";
import { KEYS_OF_FORMAT_2, MAX_NESTING, MAX_TOKEN, VERSION } from "./format";
import { type Label, type Layout, line, newHead } from "./layout";
import { type OpenBlocks, type Place, placeOf } from "./open-blocks";
import { type SharedTables, referTo } from "./shared-tables";
import { spellAnyNumber, spellString } from "./spelling";

/** A table that was too deep to write in place. */
interface DeepTable {
  table: object;
  block: Block;
  place: Place;
  owner: Owner | undefined;
}

/**
 * A save that is being written.
 * @noSelf
 */
export interface Saving extends OpenBlocks {
  writer: Writer;
  layout: Layout;
  /** The indent of the outermost open block. */
  margin: number;
  /** The oldest format that holds what is written so far. */
  version: number;
  shared: SharedTables;
  deep: DeepTable[];
  conversions: Conversions;
  /** Of each open block that is a codec's data. */
  owners: (Owner | undefined)[];
  /** A value's block, or what follows "cannot save". */
  blockOf: (value: object) => Block | string;
  /** Throws, unless such values are skipped. */
  leaveOut: (reason: string) => void;
}

const NOT_YET_WRITTEN = -1;

export function openBlock(saving: Saving, label: Label, block: Block, table?: object, owner?: Owner): void {
  const { writer, layout, height } = saving;
  const depth = saving.margin + height;
  const level = layout.levels[depth];
  put(writer, level.blockHeads.get(label) ?? newHead(layout, level, label, true));
  if (table !== undefined) saving.shared.offsets.set(table, writer.size);
  const note = block.note;
  if (note !== undefined) {
    put(writer, line(layout, depth + 1, note[0], note[1]));
    if (KEYS_OF_FORMAT_2.includes(note[0])) saving.version = VERSION;
  }
  saving.blocks[height] = block;
  saving.tables[height] = block.table ?? (table as Table);
  saving.cursors[height] = 0;
  saving.owners[height] = owner;
  saving.height = height + 1;
}

/** Gives a table's token, or nothing where it opens a block or is left out. */
function tableToken(saving: Saving, label: Label, table: object): string | undefined {
  const { shared, height } = saving;
  let owner = height > 0 ? saving.owners[height - 1] : undefined;
  if (shared.offsets.has(table)) {
    if (owner !== undefined) noteReference(saving.conversions, owner, table, saving);
    return referTo(shared, table);
  }
  const block = saving.blockOf(table);
  if (typeof block === "string") {
    saving.leaveOut(block);
    // A list keeps the places of its other items.
    return saving.blocks[height - 1].fields === undefined ? "=nil" : undefined;
  }
  if (block.isConverted === true) owner = noteConverted(saving.conversions, owner, table);
  else if (owner !== undefined) owner = ownerInside(owner, table);
  if (height < MAX_NESTING) {
    openBlock(saving, label, block, table, owner);
    return undefined;
  }
  shared.offsets.set(table, NOT_YET_WRITTEN);
  saving.deep.push({ table, block, owner, place: placeOf(saving) });
  return referTo(shared, table);
}

/** The same for any value. */
export function tokenOf(saving: Saving, label: Label, value: unknown): string | undefined {
  if (typeof value === "string") {
    const token = spellString(value);
    const fits = token.length * BYTES_PER_UNIT <= MAX_TOKEN || byteLength(token) <= MAX_TOKEN;
    if (fits) return remember(saving.writer, value, token);
    openBlock(saving, label, longTextBlock(value));
    return undefined;
  }
  if (typeof value === "number") return spellAnyNumber(value);
  if (value === NULL) return "=null";
  if (value === undefined) return "=nil";
  if (value === true || value === false) return remember(saving.writer, value, value ? "true" : "false");
  return tableToken(saving, label, value);
}

/** After the innermost block's entries comes its annex, if it has one, and then its end. */
function finishBlock(saving: Saving, { annex, count }: Block): void {
  const top = saving.height - 1;
  if (annex === undefined || saving.cursors[top] > count) {
    saving.height = top;
    put(saving.writer, saving.layout.levels[saving.margin + top].closing);
    return;
  }
  saving.cursors[top] = count + 1;
  if (annex.name === "@keyed") saving.version = VERSION;
  openBlock(saving, `"${annex.name}"`, listBlock(annex.pairs), undefined, saving.owners[top]);
}

/** Writes entries for as long as blocks are open and the budget lasts. Gives what is left of it. */
export function writeEntries(saving: Saving, budget: number): number {
  const { writer, layout, blocks, tables, cursors, margin } = saving;
  const { levels, tokenEnd } = layout;
  const spellings = writer.spellings;
  let left = budget;
  while (saving.height > 0 && left > 0) {
    const height = saving.height;
    const top = height - 1;
    const block = blocks[top];
    const { fields, count } = block;
    const table = tables[top];
    const level = levels[margin + height];
    const heads = level.pairHeads;
    let index = cursors[top];
    while (index < count && left > 0) {
      let label: Label = index;
      let value: unknown;
      if (fields === undefined) value = (table as unknown as unknown[])[index];
      else {
        const field = fields[index];
        label = field.label;
        value = table[field.key];
      }
      index++;
      left--;
      let token = typeof value === "number" ? spellAnyNumber(value) : spellings.get(value as Scalar);
      if (token === undefined) {
        cursors[top] = index;
        if (typeof value === "object" && value !== NULL) token = tableToken(saving, label, value);
        else token = tokenOf(saving, label, value);
      }
      if (token !== undefined) {
        putThree(writer, heads.get(label) ?? newHead(layout, level, label, false), token, tokenEnd);
      } else if (saving.height > height) break;
    }
    cursors[top] = index;
    if (index >= count && saving.height === height) finishBlock(saving, block);
  }
  return left;
}
