// A loop over a stack of its own, so that it can pause, and so that no depth of data overflows anything.
import { NULL, type Table, newLookup, sortBy } from "#host/table";
import { BYTES_PER_UNIT, FIRST, byteLength, slice } from "#host/text";
import { Char } from "../text/chars";
import { failure, failureIn } from "../host/failure";
import { spellPath } from "../text/path";
import { skipBackWhile, sliceFrom, split } from "../text/strings";
import { type Scalar, checkSize, finish, newWriter, put, putThree, remember } from "../text/writer";
import { type Block, blockMaker, listBlock, longTextBlock } from "./blocks";
import { END_KEY, END_VALUE, KEYS_OF_FORMAT_2, MAX_NESTING, MAX_TOKEN, ROOT, VERSION } from "./format";
import type { Machine } from "./job";
import { type Label, type Layout, layoutFor, line, newHead } from "./layout";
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
  const layout = layoutFor(options.pretty !== false);
  const { levels, tokenEnd } = layout;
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

  const open = (label: Label, block: Block, table?: object) => {
    const level = levels[margin + height];
    put(writer, level.blockHeads.get(label) ?? newHead(layout, level, label, true));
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

  /** Gives a table's token, or nothing where it opens a block or is left out. */
  const tableToken = (label: Label, value: object): string | undefined => {
    if (offsets.has(value)) return referTo(value);
    const block = blockOf(value);
    if (typeof block === "string") {
      leaveOut(block);
      // A list keeps the places of its other items.
      return blocks[height - 1].fields === undefined ? "=nil" : undefined;
    }
    if (height < MAX_NESTING) {
      open(label, block, value);
      return undefined;
    }
    offsets.set(value, NOT_YET_WRITTEN);
    deep.push({ table: value, block, trail: { keys: openKeys(), before: trail } });
    return referTo(value);
  };

  const tokenOf = (label: Label, value: unknown): string | undefined => {
    if (typeof value === "string") {
      const token = spellString(value);
      if (token.length * BYTES_PER_UNIT <= MAX_TOKEN || byteLength(token) <= MAX_TOKEN)
        return remember(writer, value, token);
      open(label, longTextBlock(value));
      return undefined;
    }
    if (typeof value === "number") return spellAnyNumber(value);
    if (value === NULL) return "=null";
    if (value === undefined) return "=nil";
    if (value === true || value === false) return remember(writer, value, value ? "true" : "false");
    return tableToken(label, value);
  };

  /** After the innermost block's entries comes its annex, if it has one, and then its end. */
  const finishBlock = ({ annex, count }: Block) => {
    if (annex === undefined || cursors[height - 1] > count) {
      height--;
      put(writer, levels[margin + height].closing);
      return;
    }
    cursors[height - 1] = count + 1;
    if (annex.name === "@keyed") version = VERSION;
    open(`"${annex.name}"`, listBlock(annex.pairs));
  };

  /** Writes entries for as long as blocks are open and the budget lasts. Gives what is left of it. */
  const writeEntries = (budget: number): number => {
    let left = budget;
    while (height > 0 && left > 0) {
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
          if (typeof value === "object" && value !== NULL) token = tableToken(label, value);
          else token = tokenOf(label, value);
        }
        if (token !== undefined) {
          putThree(writer, heads.get(label) ?? newHead(layout, level, label, false), token, tokenEnd);
        } else if (height > top + 1) break;
      }
      cursors[top] = index;
      if (index >= count && height === top + 1) finishBlock(block);
    }
    return left;
  };

  const startNextDeepTable = () => {
    if (deepWritten === 0) put(writer, newHead(layout, levels[1], '"deep"', true));
    const next = deep[deepWritten];
    deepWritten++;
    trail = next.trail;
    margin = 2;
    open(`"${deepWritten}"`, next.block, next.table);
  };

  const headOf = (format: number) => `"${ROOT}"` + levels[0].opening + line(layout, 1, "version", `${format}`);

  const conclude = () => {
    if (deepWritten > 0) put(writer, levels[1].closing);
    // No line end follows, so that the text cannot lose a single byte unnoticed.
    put(writer, line(layout, 1, END_KEY, END_VALUE) + "}");
    const definitions = tablesById.map((table, index) => ({ id: index + 1, offset: offsets.get(table) ?? 0 }));
    const text = withIds(finish(writer), definitions, layout);
    return version === 1 ? text : headOf(version) + sliceFrom(text, FIRST + headOf(1).length);
  };

  put(writer, headOf(1));
  const rootToken = tokenOf('"value"', data);
  if (rootToken !== undefined) put(writer, line(layout, 1, "value", rootToken));
  return (budget) => {
    for (let left = writeEntries(budget); left > 0; left = writeEntries(left - 1)) {
      if (deepWritten === deep.length) return { value: conclude() };
      startNextDeepTable();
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
