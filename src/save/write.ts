// A loop over a stack of its own, so that it can pause, and so that no depth of data overflows anything.
import { NULL, type Table, newLookup, sortBy } from "#host/table";
import { BYTES_PER_UNIT, FIRST, byteLength, repeat, slice } from "#host/text";
import { Char } from "../text/chars";
import { failure, failureIn } from "../host/failure";
import { spellPath } from "../text/path";
import { itemLabel } from "../text/shapes";
import { skipBackWhile, sliceFrom, split } from "../text/strings";
import { type Scalar, checkSize, finish, newWriter, put, putFive, putThree, remember } from "../text/writer";
import { type Block, blockMaker, listBlock, longTextBlock } from "./blocks";
import { END_KEY, END_VALUE, KEYS_OF_FORMAT_2, MAX_NESTING, MAX_TOKEN, ROOT, VERSION } from "./format";
import type { Machine } from "./job";
import { spellAnyNumber, spellString } from "./spelling";

export interface SkipOptions {
  /** "skip" leaves out what cannot be saved, such as functions and entity handles. An error is the default. */
  unsupported?: "error" | "skip";
  /** Is told the path of each entry that is left out, and what it was. */
  onSkip?: (this: void, path: string, what: string) => void;
}

export interface SerializeOptions extends SkipOptions {
  /** `false` leaves out the layout, for a save that nobody will read. */
  pretty?: boolean;
}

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

/** With `isWrapped`, the user's value is an entry of `data`, and their paths start below it. */
export function saveWriter(data: unknown, options: SerializeOptions = {}, isWrapped = false): Machine<string> {
  const { unsupported = "error", onSkip } = options;
  if (unsupported !== "error" && unsupported !== "skip")
    throw failure("bad-argument", 'unsupported is "error" or "skip"');
  const layout =
    options.pretty !== false ? (pretty ??= layoutOf("\t", "\t\t", "\n")) : (compact ??= layoutOf("", " ", " "));
  const { indents, openings, closings, gap, tokenEnd } = layout;
  const writer = newWriter();
  const spellings = writer.spellings;
  const offsets = newLookup<object, number>();
  const ids = newLookup<object, number>();
  const tablesById: object[] = [];
  const deep: { table: object; block: Block; trail: Trail }[] = [];
  let deepWritten = 0;
  let trail: Trail | undefined;
  // The open blocks, what holds their values, and how many entries of each are begun.
  const blocks: Block[] = [];
  const tables: Table[] = [];
  const cursors: number[] = [];
  let height = 0;
  let margin = 1;
  let version = 1;

  const openKeys = () => blocks.slice(0, height).map((block, level) => keyAt(block, cursors[level]));
  const keysHere = () => {
    const runs = [openKeys()];
    for (let earlier = trail; earlier !== undefined; earlier = earlier.before) runs.push(earlier.keys);
    const keys: unknown[] = [];
    for (let index = runs.length - 1; index >= 0; index--) for (const key of runs[index]) keys.push(key);
    return isWrapped ? keys.slice(1) : keys;
  };
  const refuse = (code: string, what: string) => failureIn(spellPath(keysHere()), code, what);
  const skipEntry = (key: unknown, reason: string) => onSkip?.(spellPath([...keysHere(), key]), shortened(reason));
  const blockOf = blockMaker(refuse, unsupported === "skip" ? skipEntry : undefined);

  const leaveOut = (reason: string) => {
    const keys = keysHere();
    if (unsupported !== "skip" || keys.length === 0) throw refuse("unsupported-value", `cannot save ${reason}`);
    onSkip?.(spellPath(keys), shortened(reason));
  };

  const open = (label: string, block: Block, table?: object) => {
    putThree(writer, indents[margin + height], label, openings[margin + height]);
    if (table !== undefined) offsets.set(table, writer.size);
    const note = block.note;
    if (note !== undefined) {
      put(writer, line(layout, margin + height + 1, note[0], note[1]));
      if (KEYS_OF_FORMAT_2.includes(note[0])) version = VERSION;
    }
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
    else if (typeof value === "boolean") token = remember(writer, value, value ? "true" : "false");
    else if (value === undefined) token = "=nil";
    else if (offsets.has(value)) token = referTo(value);
    else {
      const block = blockOf(value);
      if (typeof block === "string") {
        leaveOut(block);
        // A list keeps the places of its other items.
        if (blocks[height - 1].fields !== undefined) return;
        token = "=nil";
      } else if (height < MAX_NESTING) return open(label, block, value);
      else {
        offsets.set(value, NOT_YET_WRITTEN);
        deep.push({ table: value, block, trail: { keys: openKeys(), before: trail } });
        token = referTo(value);
      }
    }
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
    open(`"${deepWritten}"`, next.block, next.table);
  };

  const headOf = (format: number) => `"${ROOT}"` + openings[0] + line(layout, 1, "version", `${format}`);

  const conclude = () => {
    if (deepWritten > 0) put(writer, closings[1]);
    // No line end follows, so that the text cannot lose a single byte unnoticed.
    put(writer, line(layout, 1, END_KEY, END_VALUE) + "}");
    const definitions = tablesById.map((table, index) => ({ id: index + 1, offset: offsets.get(table) ?? 0 }));
    const text = withIds(finish(writer), definitions, layout);
    return version === 1 ? text : headOf(version) + sliceFrom(text, FIRST + headOf(1).length);
  };

  put(writer, headOf(1));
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
        } else if (block.annex !== undefined && index === count) {
          cursors[height - 1] = index + 1;
          if (block.annex.name === "@keyed") version = VERSION;
          open(`"${block.annex.name}"`, listBlock(block.annex.pairs));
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

/** Without the advice, which someone who skips has taken. */
function shortened(reason: string): string {
  return split(split(reason, ";")[0], " unless")[0];
}

function keyAt(block: Block, cursor: number): unknown {
  if (cursor > block.count) return block.annex?.name;
  return block.fields === undefined ? cursor : block.fields[cursor - 1].userKey;
}
