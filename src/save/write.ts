// The frame of a save: its head, the tables that were too deep to write in place, and its end.
import { FIRST } from "#host/text";
import { failure, failureIn } from "../host/failure";
import { spellPath } from "../text/path";
import { sliceFrom, split } from "../text/strings";
import { finish, newWriter, put } from "../text/writer";
import { blockMaker } from "./blocks";
import { findRing, newConversions } from "./codec-cycles";
import { END_KEY, END_VALUE, ROOT } from "./format";
import type { Machine } from "./job";
import { type Layout, layoutFor, line, newHead } from "./layout";
import { type Place, keysTo, placeOf } from "./open-blocks";
import { newSharedTables, withIds } from "./shared-tables";
import { type Saving, openBlock, tokenOf, writeEntries } from "./write-entries";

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

/** Gives the keys of a place as the user knows them. */
type PathFinder = (place: Place) => unknown[];

const RING =
  "cannot save a converted value inside its own data, since its codec could not load that link; " +
  "let the codec save a name or an id here, or register the class";

/** Without the advice, which someone who skips has taken. */
function shortened(reason: string): string {
  return split(split(reason, ";")[0], " unless")[0];
}

function newSaving({ unsupported = "error", onSkip, pretty }: SerializeOptions, pathTo: PathFinder): Saving {
  if (unsupported !== "error" && unsupported !== "skip") {
    throw failure("bad-argument", 'unsupported is "error" or "skip"');
  }
  const keysHere = () => pathTo(placeOf(saving));
  const refuse = (code: string, what: string) => failureIn(spellPath(keysHere()), code, what);
  const skipEntry = (key: unknown, reason: string) => onSkip?.(spellPath([...keysHere(), key]), shortened(reason));
  const leaveOut = (reason: string) => {
    const keys = keysHere();
    if (unsupported !== "skip" || keys.length === 0) throw refuse("unsupported-value", `cannot save ${reason}`);
    onSkip?.(spellPath(keys), shortened(reason));
  };
  const saving: Saving = {
    writer: newWriter(),
    layout: layoutFor(pretty !== false),
    margin: 1,
    version: 1,
    blocks: [],
    tables: [],
    cursors: [],
    owners: [],
    height: 0,
    shared: newSharedTables(),
    deep: [],
    conversions: newConversions(),
    blockOf: blockMaker(refuse, unsupported === "skip" ? skipEntry : undefined),
    leaveOut,
  };
  return saving;
}

function headOf(layout: Layout, version: number): string {
  return `"${ROOT}"` + layout.levels[0].opening + line(layout, 1, "version", `${version}`);
}

function startDeepTable(saving: Saving, index: number): void {
  const { writer, layout } = saving;
  if (index === 0) put(writer, newHead(layout, layout.levels[1], '"deep"', true));
  const { table, block, place, owner } = saving.deep[index];
  saving.start = place;
  saving.margin = 2;
  openBlock(saving, `"${index + 1}"`, block, table, owner);
}

function conclude({ writer, layout, deep, shared, version, conversions }: Saving, pathTo: PathFinder): string {
  const ring = findRing(conversions);
  if (ring !== undefined) throw failureIn(spellPath(pathTo(ring)), "cycle", RING);
  if (deep.length > 0) put(writer, layout.levels[1].closing);
  // No line end follows, so that the text cannot lose a single byte unnoticed.
  put(writer, line(layout, 1, END_KEY, END_VALUE) + "}");
  const text = withIds(finish(writer), shared, layout);
  return version === 1 ? text : headOf(layout, version) + sliceFrom(text, FIRST + headOf(layout, 1).length);
}

/** With `isWrapped`, the user's value is an entry of `data`, and their paths start below it. */
export function saveWriter(data: unknown, options: SerializeOptions = {}, isWrapped = false): Machine<string> {
  const pathTo: PathFinder = (place) => keysTo(place).slice(isWrapped ? 1 : 0);
  const saving = newSaving(options, pathTo);
  const { writer, layout, deep } = saving;
  put(writer, headOf(layout, 1));
  const rootToken = tokenOf(saving, '"value"', data);
  if (rootToken !== undefined) put(writer, line(layout, 1, "value", rootToken));
  let deepWritten = 0;
  return (budget) => {
    for (let left = writeEntries(saving, budget); left > 0; left = writeEntries(saving, left - 1)) {
      if (deepWritten === deep.length) return { value: conclude(saving, pathTo) };
      startDeepTable(saving, deepWritten);
      deepWritten++;
    }
    return undefined;
  };
}
