// The save reader's short cut. Records of one shape take the same steps in the same order, so one comparison with
// the step that came next last time mostly stands for the spaces, the key and the brace.
import { type Draft, finishTable } from "#host/objects";
import { type Lookup, newCache, newLookup } from "#host/table";
import { FIRST, codeAt, find, slice } from "#host/text";
import { Char } from "../text/chars";
import { hasAt } from "../text/strings";
import { MAX_NESTING } from "./format";
import { MALFORMED, readScalar } from "./spelling";
import { MAX_STEPS, newLevel, stepAt, stepsFor } from "./steps";

const MAX_VALUES = 8192;

/** The blocks that are open, each by its depth. */
export interface Nest {
  depth: number;
  /** How many more entries may be read before a pause. */
  budget: number;
  drafts: Draft[];
  counts: number[];
  /** Of the block that is open inside the one at this depth: its key, and where that stands. */
  keys: unknown[];
  starts: number[];
  /** Whether a block needs more at its end than being stored under its key. */
  isOdd: Lookup<number, boolean>;
}

/** The function reads from `from` for as long as nothing is odd, and gives where it stopped. */
export function repeatsReader(text: string, nest: Nest): (from: number) => number {
  const { drafts, counts, keys, starts, isOdd } = nest;
  const known = stepsFor(text);
  const levels = known.levels;
  const values = newCache<string, unknown>();
  let valueCount = 0;

  /** Nothing for a token that is left to the long way. */
  const newValue = (token: string): unknown => {
    const value = readScalar(token);
    if (value === MALFORMED || codeAt(token, FIRST) === Char.At) return undefined;
    // Fractions seldom come twice.
    if (valueCount < MAX_VALUES && (typeof value !== "number" || value % 1 === 0)) {
      values.set(token, value);
      valueCount++;
    }
    return value;
  };

  return (from) => {
    let { depth, budget } = nest;
    let level = levels[depth] ?? newLevel(known, depth);
    let draft = drafts[depth];
    let count = counts[depth];
    let last = level.start;
    let at = from;
    while (budget > 0) {
      let step = last.next;
      if (step === undefined || !hasAt(text, at, step.text)) {
        step = stepAt(known, level, text, at);
        if (step === undefined) break;
        if (known.count < MAX_STEPS) last.next = step;
      }
      const key = step.key as string | undefined;
      const start = at + step.text.length;
      if (key === undefined) {
        const ownKey = keys[depth - 1] as string;
        if (isOdd.get(depth) === true || drafts[depth - 1].has(ownKey)) break;
        const table = finishTable(draft, undefined);
        depth--;
        level = levels[depth] ?? newLevel(known, depth);
        draft = drafts[depth];
        draft.set(ownKey, table);
        count = counts[depth] + 1;
        last = level.opener;
        at = start;
      } else if (step.opens) {
        if (depth > MAX_NESTING + 4) break;
        keys[depth] = key;
        starts[depth] = at + level.lead.length - 1;
        counts[depth] = count;
        level.opener = step;
        depth++;
        level = levels[depth] ?? newLevel(known, depth);
        draft = drafts[depth] = newLookup();
        isOdd.set(depth, false);
        count = 0;
        last = level.start;
        at = start;
        budget--;
      } else {
        const quote = find(text, '"', start, true);
        if (quote === undefined || draft.has(key)) break;
        const token = slice(text, start, quote - 1);
        let value = values.get(token);
        if (value === undefined) value = newValue(token);
        if (value === undefined) break;
        draft.set(key, value);
        count++;
        last = step;
        at = quote + 1;
        budget--;
      }
    }
    counts[depth] = count;
    nest.depth = depth;
    nest.budget = budget;
    return at;
  };
}
