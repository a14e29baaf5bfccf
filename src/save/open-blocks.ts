// The blocks that a save's writer is inside, and so its place in the user's data.
import type { Table } from "#host/table";
import type { Block } from "./blocks";

/** The keys that lead to a value. A table that is too deep to write in place starts a new run of them. */
export interface Place {
  keys: unknown[];
  before?: Place;
}

export interface OpenBlocks {
  /** From the outermost: the blocks, what holds their values, and how many entries of each are begun. */
  blocks: Block[];
  tables: Table[];
  cursors: number[];
  height: number;
  /** Of the outermost block, if that is a deep table. */
  start?: Place;
}

function keyAt(block: Block, cursor: number): unknown {
  if (cursor > block.count) return block.annex?.name;
  return block.fields === undefined ? cursor : block.fields[cursor - 1].userKey;
}

export function placeOf({ blocks, cursors, height, start }: OpenBlocks): Place {
  const keys: unknown[] = [];
  for (let level = 0; level < height; level++) keys.push(keyAt(blocks[level], cursors[level]));
  return { keys, before: start };
}

export function keysTo(place: Place): unknown[] {
  const runs: unknown[][] = [];
  for (let run: Place | undefined = place; run !== undefined; run = run.before) runs.push(run.keys);
  const keys: unknown[] = [];
  for (let index = runs.length - 1; index >= 0; index--) {
    for (const key of runs[index]) keys.push(key);
  }
  return keys;
}
