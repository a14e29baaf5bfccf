// A loop over a stack of its own, so that it can pause, and so that no depth of data overflows anything.
import { isObject } from "#host/objects";
import { NULL, describeValue, newLookup, sortBy } from "#host/table";
import { BYTES_PER_UNIT, FIRST, byteLength, repeat, slice } from "#host/text";
import { Char } from "../text/chars";
import { failureIn } from "../text/failure";
import { spellPath } from "../text/path";
import { skipBackWhile, sliceFrom } from "../text/strings";
import { checkSize, finish, newWriter, put } from "../text/writer";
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
  indents: string[];
  gap: string;
  lineEnd: string;
}

function layoutOf(isPretty: boolean): Layout {
  const indents: string[] = [];
  for (let depth = 0; depth <= MAX_NESTING + 6; depth++) indents.push(isPretty ? repeat("\t", depth) : "");
  return { indents, gap: isPretty ? "\t\t" : " ", lineEnd: isPretty ? "\n" : " " };
}

const PRETTY = layoutOf(true);
const COMPACT = layoutOf(false);

function line({ indents, gap, lineEnd }: Layout, depth: number, label: string, token: string): string {
  return indents[depth] + '"' + label + '"' + gap + '"' + token + '"' + lineEnd;
}

function opening({ indents, lineEnd }: Layout, depth: number, label: string): string {
  return indents[depth] + '"' + label + '"' + lineEnd + indents[depth] + "{" + lineEnd;
}

function closing({ indents, lineEnd }: Layout, depth: number): string {
  return indents[depth] + "}" + lineEnd;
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
  const layout = isPretty ? PRETTY : COMPACT;
  const writer = newWriter();
  const offsets = newLookup<object, number>();
  const ids = newLookup<object, number>();
  const tablesById: object[] = [];
  const spellings = newLookup<string, string>();
  const deep: { table: object; trail: Trail }[] = [];
  let deepWritten = 0;
  let trail: Trail | undefined;
  // The open blocks, and how many entries of each are begun.
  const blocks: Block[] = [];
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
    put(writer, opening(layout, margin + height, label));
    if (table !== undefined) offsets.set(table, writer.size);
    if (block.note !== undefined) put(writer, line(layout, margin + height + 1, block.note[0], block.note[1]));
    blocks[height] = block;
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
    let token: string | undefined;
    if (typeof value === "number") token = spellAnyNumber(value);
    else if (typeof value === "string") {
      token = spellings.get(value);
      if (token !== value) {
        token = spellString(value);
        if (token.length * BYTES_PER_UNIT > MAX_TOKEN && byteLength(token) > MAX_TOKEN) token = undefined;
        else if (token === value) spellings.set(value, value);
      }
      if (token === undefined) return open(label, longTextBlock(value));
    } else if (typeof value === "boolean") token = value ? "true" : "false";
    else if (value === undefined) token = "=nil";
    else if (value === NULL) token = "=null";
    else if (!isObject(value)) throw refuse("unsupported-value", `cannot save ${describeValue(value)}`);
    else if (offsets.has(value)) token = referTo(value);
    else if (height < MAX_NESTING) return open(label, blockOf(value), value);
    else {
      offsets.set(value, NOT_YET_WRITTEN);
      deep.push({ table: value, trail: { keys: openKeys(), before: trail } });
      token = referTo(value);
    }
    put(writer, line(layout, margin + height, label, token));
  };

  const startNextDeepTable = () => {
    if (deepWritten === 0) put(writer, opening(layout, 1, "deep"));
    const next = deep[deepWritten];
    deepWritten++;
    trail = next.trail;
    margin = 2;
    open(`${deepWritten}`, blockOf(next.table), next.table);
  };

  const conclude = () => {
    if (deepWritten > 0) put(writer, closing(layout, 1));
    // No line end follows, so that the text cannot lose a single byte unnoticed.
    put(writer, line(layout, 1, END_KEY, END_VALUE) + "}");
    const definitions = tablesById.map((table, index) => ({ id: index + 1, offset: offsets.get(table) ?? 0 }));
    return withIds(finish(writer), definitions, layout);
  };

  put(writer, opening(layout, 0, ROOT) + line(layout, 1, "version", `${VERSION}`));
  writeEntry("value", data);
  return (budget) => {
    let left = budget;
    while (left > 0) {
      left--;
      if (height > 0) {
        const block = blocks[height - 1];
        const index = cursors[height - 1];
        if (index < block.count) {
          cursors[height - 1] = index + 1;
          const fields = block.fields;
          if (fields === undefined) writeEntry(`${index + 1}`, (block.table as unknown as unknown[])[index]);
          else writeEntry(fields[index].label, block.table[fields[index].slot]);
        } else if (block.longPairs !== undefined && index === block.count) {
          cursors[height - 1] = index + 1;
          open("@pairs", listBlock(block.longPairs));
        } else {
          height--;
          put(writer, closing(layout, margin + height));
        }
      } else if (deepWritten < deep.length) startNextDeepTable();
      else return { value: conclude() };
    }
    return undefined;
  };
}

function keyAt(block: Block, cursor: number): unknown {
  if (cursor > block.count) return "@pairs";
  return block.fields === undefined ? cursor : block.fields[cursor - 1].key;
}
