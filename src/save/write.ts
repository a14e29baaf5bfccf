// A loop over a stack of its own, so that it can pause, and so that no depth of data overflows anything.
import { isObject } from "#host/objects";
import { NULL, type Table, describeValue, newLookup, sortBy } from "#host/table";
import { BYTES_PER_UNIT, FIRST, byteLength, repeat, slice } from "#host/text";
import { Char } from "../text/chars";
import { failureIn } from "../host/failure";
import { spellPath } from "../text/path";
import { itemLabel } from "../text/shapes";
import { skipBackWhile, sliceFrom } from "../text/strings";
import { type Scalar, checkSize, finish, newWriter, put, putFive, putThree, remember } from "../text/writer";
import { type Block, blockMaker, listBlock, longTextBlock } from "./blocks";
import { END_KEY, END_VALUE, MAX_NESTING, MAX_TOKEN, ROOT, VERSION } from "./format";
import type { Machine } from "./job";
import { spellAnyNumber, spellString } from "./spelling";

/** The keys that lead to a table which was too deep to write in place. */
interface Trail {
  keys: unknown[];
  before?: Trail;
}

interface Definition {
  id: number;
  /** How much had been written when the table's block opened. */
  offset: number;
}

const NOT_YET_WRITTEN = -1;

interface Layout {
  /** By depth: what stands before a label, what follows a block's label, and what closes the block. */
  indents: string[];
  openings: string[];
  closings: string[];
  /** What stands before a token, and after it. */
  gap: string;
  tokenEnd: string;
}

function layoutOf(step: string, gap: string, lineEnd: string): Layout {
  const layout: Layout = { indents: [], openings: [], closings: [], gap: gap + '"', tokenEnd: '"' + lineEnd };
  for (let depth = 0; depth <= MAX_NESTING + 6; depth++) {
    const indent = repeat(step, depth);
    layout.indents[depth] = indent;
    layout.openings[depth] = lineEnd + indent + "{" + lineEnd;
    layout.closings[depth] = indent + "}" + lineEnd;
  }
  return layout;
}

let pretty: Layout | undefined;
let compact: Layout | undefined;

function line({ indents, gap, tokenEnd }: Layout, depth: number, name: string, token: string): string {
  return indents[depth] + '"' + name + '"' + gap + token + tokenEnd;
}

/** A table is known to be shared only on meeting it again, so its id goes in afterwards. */
function withIds(text: string, definitions: Definition[], layout: Layout): string {
  if (definitions.length === 0) return text;
  sortBy(definitions, (a, b) => a.offset < b.offset);
  const parts: string[] = [];
  let from = FIRST;
  for (const { id, offset } of definitions) {
    const brace = FIRST + offset - 2;
    const depth = brace - skipBackWhile(text, brace, (code) => code === Char.Tab);
    parts.push(slice(text, from, brace + 1));
    parts.push(line(layout, depth + 1, "@id", `${id}`));
    from = brace + 2;
  }
  parts.push(sliceFrom(text, from));
  return checkSize(parts.join(""));
}

export function saveWriter(data: unknown, isPretty: boolean): Machine<string> {
  const layout = isPretty ? (pretty ??= layoutOf("\t", "\t\t", "\n")) : (compact ??= layoutOf("", " ", " "));
  const { indents, openings, closings, gap, tokenEnd } = layout;
  const writer = newWriter();
  const spellings = writer.spellings;
  const offsets = newLookup<object, number>();
  const ids = newLookup<object, number>();
  const tablesById: object[] = [];
  const deep: { table: object; trail: Trail }[] = [];
  let deepWritten = 0;
  let trail: Trail | undefined;
  // The open blocks, what holds their values, and how many entries of each are begun.
  const blocks: Block[] = [];
  const tables: Table[] = [];
  const cursors: number[] = [];
  let height = 0;
  let margin = 1;

  const openKeys = () => blocks.slice(0, height).map((block, level) => keyAt(block, cursors[level]));
  const refuse = (code: string, what: string) => {
    const runs = [openKeys()];
    for (let earlier = trail; earlier !== undefined; earlier = earlier.before) runs.push(earlier.keys);
    const keys: unknown[] = [];
    for (let index = runs.length - 1; index >= 0; index--) for (const key of runs[index]) keys.push(key);
    return failureIn(spellPath(keys), code, what);
  };
  const blockOf = blockMaker(refuse);

  const open = (label: string, block: Block, table?: object) => {
    putThree(writer, indents[margin + height], label, openings[margin + height]);
    if (table !== undefined) offsets.set(table, writer.size);
    if (block.note !== undefined) put(writer, line(layout, margin + height + 1, block.note[0], block.note[1]));
    blocks[height] = block;
    tables[height] = block.table ?? (table as Table);
    cursors[height] = 0;
    height++;
  };

  const referTo = (table: object) => {
    let id = ids.get(table);
    if (id === undefined) {
      id = tablesById.push(table);
      ids.set(table, id);
    }
    return `@${id}`;
  };

  const writeEntry = (label: string, value: unknown) => {
    let token: string;
    if (typeof value === "number") token = spellAnyNumber(value);
    else if (typeof value === "string") {
      token = spellString(value);
      const isLong = token.length * BYTES_PER_UNIT > MAX_TOKEN && byteLength(token) > MAX_TOKEN;
      if (isLong) return open(label, longTextBlock(value));
      remember(writer, value, token);
    } else if (value === NULL) token = "=null";
    else if (isObject(value)) {
      if (!offsets.has(value)) {
        if (height < MAX_NESTING) return open(label, blockOf(value), value);
        offsets.set(value, NOT_YET_WRITTEN);
        deep.push({ table: value, trail: { keys: openKeys(), before: trail } });
      }
      token = referTo(value);
    } else if (typeof value === "boolean") token = remember(writer, value, value ? "true" : "false");
    else if (value === undefined) token = "=nil";
    else throw refuse("unsupported-value", `cannot save ${describeValue(value)}`);
    putFive(writer, indents[margin + height], label, gap, token, tokenEnd);
  };

  /** Writes entries of the innermost block, up to the one at `stop` or to one that opens a block. Gives how many. */
  const writeEntries = (fields: Block["fields"], start: number, stop: number): number => {
    const level = height - 1;
    const table = tables[level];
    const indent = indents[margin + height];
    for (let index = start; index < stop; index++) {
      let label: string;
      let value: unknown;
      if (fields === undefined) {
        label = itemLabel(index);
        value = (table as unknown as unknown[])[index];
      } else {
        const field = fields[index];
        label = field.label;
        value = table[field.key];
      }
      const spelling = typeof value === "number" ? spellAnyNumber(value) : spellings.get(value as Scalar);
      if (spelling !== undefined) putFive(writer, indent, label, gap, spelling, tokenEnd);
      else {
        cursors[level] = index + 1;
        writeEntry(label, value);
        if (height > level + 1) return index + 1 - start;
      }
    }
    cursors[level] = stop;
    return stop - start;
  };

  const startNextDeepTable = () => {
    if (deepWritten === 0) putThree(writer, indents[1], '"deep"', openings[1]);
    const next = deep[deepWritten];
    deepWritten++;
    trail = next.trail;
    margin = 2;
    open(`"${deepWritten}"`, blockOf(next.table), next.table);
  };

  const conclude = () => {
    if (deepWritten > 0) put(writer, closings[1]);
    // No line end follows, so that the text cannot lose a single byte unnoticed.
    put(writer, line(layout, 1, END_KEY, END_VALUE) + "}");
    const definitions = tablesById.map((table, index) => ({ id: index + 1, offset: offsets.get(table) ?? 0 }));
    return withIds(finish(writer), definitions, layout);
  };

  putThree(writer, `"${ROOT}"`, openings[0], line(layout, 1, "version", `${VERSION}`));
  writeEntry('"value"', data);
  return (budget) => {
    let left = budget;
    while (left > 0) {
      left--;
      if (height > 0) {
        const block = blocks[height - 1];
        const index = cursors[height - 1];
        const count = block.count;
        if (index < count) {
          left -= writeEntries(block.fields, index, count - index > left ? index + left + 1 : count) - 1;
        } else if (block.longPairs !== undefined && index === count) {
          cursors[height - 1] = index + 1;
          open('"@pairs"', listBlock(block.longPairs));
        } else {
          height--;
          put(writer, closings[margin + height]);
        }
      } else if (deepWritten < deep.length) startNextDeepTable();
      else return { value: conclude() };
    }
    return undefined;
  };
}

function keyAt(block: Block, cursor: number): unknown {
  if (cursor > block.count) return "@pairs";
  return block.fields === undefined ? cursor : block.fields[cursor - 1].userKey;
}
