// The save reader's short cut. A pair's head is all the text from the end of the entry before it to its value's
// opening quote. Few heads differ, so one look-up mostly stands for the spaces, the key and the spaces.
import type { Draft } from "#host/objects";
import { newCache } from "#host/table";
import { FIRST, codeAt, find, slice } from "#host/text";
import { Char } from "../text/chars";
import { endOf } from "../text/strings";
import { MALFORMED, readScalar } from "./spelling";

const MAX_HEAD = 200;
const MAX_KNOWN = 8192;

/** @noSelf */
export interface Repeats {
  /** Notes a pair that was read the long way, by where its head, its key and its quoted value lie. */
  learn: (depth: number, key: unknown, head: number, keyStart: number, keyEnd: number, value: number) => void;
  /** Reads up to `limit` pairs, for as long as their heads are known and nothing is odd. Gives where it stopped. */
  read: (depth: number, draft: Draft, from: number, limit: number) => number;
  /** How many pairs the last `read` took. */
  count: number;
}

export function newRepeats(text: string): Repeats {
  const end = endOf(text);
  const keys = newCache<string, unknown>();
  const values = newCache<string, unknown>();
  let keyCount = 0;
  let valueCount = 0;
  // How far the last head at each depth had its key from its start, and any head its value from its key.
  const keyOffsets: number[] = [];
  let valueOffset = 0;
  // No head starts before here, so no search needs to cross this stretch again.
  let quoteless = FIRST;

  const repeats: Repeats = {
    count: 0,
    learn: (depth, key, head, keyStart, keyEnd, value) => {
      if (value - head >= MAX_HEAD) return;
      if (keyCount < MAX_KNOWN) keys.set(slice(text, head, value), key);
      keyCount++;
      keyOffsets[depth] = keyStart + 1 - head;
      valueOffset = value + 2 - keyEnd;
    },
    read: (depth, draft, from, limit) => {
      const keyOffset = keyOffsets[depth];
      const mayRead = keyOffset !== undefined && from >= quoteless;
      let at = from;
      let count = 0;
      while (mayRead && count < limit && codeAt(text, at + keyOffset - 1) === Char.Quote) {
        const start = (find(text, '"', at + keyOffset, true) ?? end) + valueOffset;
        if (start - at > MAX_HEAD) {
          quoteless = start - valueOffset;
          break;
        }
        const key = keys.get(slice(text, at, start - 1));
        if (key === undefined || draft.has(key as string)) break;
        const quote = find(text, '"', start, true);
        if (quote === undefined) break;
        const token = slice(text, start, quote - 1);
        let value = values.get(token);
        if (value === undefined) {
          value = readScalar(token);
          if (value === undefined || value === MALFORMED || codeAt(token, FIRST) === Char.At) break;
          // Fractions seldom come twice.
          if (valueCount < MAX_KNOWN && (typeof value !== "number" || value % 1 === 0)) {
            values.set(token, value);
            valueCount++;
          }
        }
        draft.set(key as string, value);
        at = quote + 1;
        count++;
      }
      repeats.count = count;
      return at;
    },
  };
  return repeats;
}
