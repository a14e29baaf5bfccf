// A step is all the text of a save from the end of one entry to the start of the next value, in the writer's layout.
import { type Lookup, newCache } from "#host/table";
import { FIRST, codeAt, detached, find, repeat, slice } from "#host/text";
import { Char } from "../text/chars";
import { hasAt } from "../text/strings";
import { ROOT } from "./format";
import { MALFORMED, readKey } from "./spelling";

/** Steps are kept for later calls, up to these bounds; then they start anew. */
export const MAX_STEPS = 4096;
const MAX_KEY = 200;

export interface Step {
  text: string;
  /** Nothing for the step that ends a block. */
  key: unknown;
  opens: boolean;
  next: Step | undefined;
}

export interface Level {
  /** Up to a key's first character, and from its closing quote to a block's brace. */
  lead: string;
  opening: string;
  /** By their text up to where a value would start, which tells a pair from a block. */
  steps: Lookup<string, Step>;
  closing: Step;
  /** Stands before a block's first entry. */
  start: Step;
  /** The step that opened the block that is open here. */
  opener: Step;
}

/** The steps of one layout. */
export interface Steps {
  lineEnd: string;
  /** From a key's closing quote to its value's opening quote. */
  gap: string;
  levels: Level[];
  count: number;
}

const byLineEnd: Record<string, Steps | undefined> = {};

export function stepsFor(text: string): Steps {
  let lineEnd = "\n";
  if (hasAt(text, FIRST, `"${ROOT}" `)) lineEnd = " ";
  else if (hasAt(text, FIRST, `"${ROOT}"\r\n`)) lineEnd = "\r\n";
  let known = byLineEnd[lineEnd];
  if (known === undefined || known.count >= MAX_STEPS) {
    known = { lineEnd, gap: lineEnd === " " ? '" "' : '"\t\t"', levels: [], count: 0 };
    byLineEnd[lineEnd] = known;
  }
  return known;
}

const keyless = (text: string): Step => ({ text, key: undefined, opens: false, next: undefined });

export function newLevel({ lineEnd, levels }: Steps, depth: number): Level {
  const lineStart = (tabs: number) => lineEnd + repeat("\t", lineEnd === " " ? 0 : tabs);
  const start = keyless("");
  levels[depth] = {
    lead: lineStart(depth) + '"',
    opening: '"' + lineStart(depth) + "{",
    steps: newCache(),
    closing: keyless(lineStart(depth - 1) + "}"),
    start,
    opener: start,
  };
  return levels[depth];
}

function learn(known: Steps, { lead, opening, steps }: Level, name: string): Step | undefined {
  const quote = FIRST + name.length - known.gap.length;
  const token = slice(name, FIRST + lead.length, quote - 1);
  if (!hasAt(name, FIRST, lead) || codeAt(token, FIRST) === Char.At) return undefined;
  const key = readKey(token);
  if (key === MALFORMED) return undefined;
  const opens = !hasAt(name, quote, known.gap);
  const step: Step = { text: opens ? lead + token + opening : name, key, opens, next: undefined };
  if (known.count < MAX_STEPS) {
    steps.set(name, step);
    known.count++;
  }
  return step;
}

export function stepAt(known: Steps, level: Level, text: string, at: number): Step | undefined {
  const keyStart = at + level.lead.length;
  let step: Step | undefined = level.closing;
  if (codeAt(text, keyStart - 1) === Char.Quote) {
    const quote = find(text, '"', keyStart, true);
    if (quote === undefined || quote - keyStart > MAX_KEY) return undefined;
    const last = quote + known.gap.length - 1;
    if (last - FIRST >= text.length) return undefined;
    const name = slice(text, at, last);
    step = level.steps.get(name) ?? learn(known, level, detached(name));
    if (step === undefined || !step.opens) return step;
  }
  return hasAt(text, at, step.text) ? step : undefined;
}
