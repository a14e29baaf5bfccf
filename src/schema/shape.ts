// What every builder of a schema uses.
import { spellNumber } from "#host/number";
import { addStandard } from "#host/standard";
import { type Key, describeValue, isPlain } from "#host/table";
import { FIRST, codeAt, lowerAscii } from "#host/text";
import type { Described } from "../host/standard";
import { isFiniteNumber } from "../text/numbers";
import { type Reading, type Schema, type Shape, type Step, shapeOf, tryShape } from "../text/schema";
import { excerpt } from "../text/strings";

export interface Part extends Shape, Described {
  /** As in "expected a whole number". */
  expected: string;
  takesRepeats?: boolean;
}

export interface Bounds {
  min?: number;
  max?: number;
}

const MAX_OBJECTIONS = 100;

export const partOf = (schema: Schema): Part => shapeOf(schema) as Part;
export const asItIs = (value: unknown): unknown => value;
export const isText = ({ mode }: Reading): boolean => mode === "text" || mode === "jevko";

export function define<Value>(part: Part): Schema<Value> {
  addStandard(part, (value) => tryShape(part, value, { mode: "typed" }));
  return part as unknown as Schema<Value>;
}

export function describe(value: unknown): string {
  if (typeof value === "string") return excerpt(value);
  if (typeof value === "number" && isFiniteNumber(value)) return spellNumber(value);
  if (typeof value === "boolean") return value ? "true" : "false";
  if (value === undefined) return "nothing";
  return isPlain(value) ? "a table" : describeValue(value);
}

export function refuse(reading: Reading, expected: string, found: string, isAboutKey?: boolean): undefined {
  if (reading.objections.length < MAX_OBJECTIONS)
    reading.objections.push({ expected, found, keys: [], steps: [], isAboutKey });
  return undefined;
}

/** Adds a step to the paths of the objections after the first `known`. Paths are made only for what is wrong. */
export function blame({ objections }: Reading, known: number, key: Key | undefined, step: Step | undefined): void {
  for (let index = known; index < objections.length; index++) {
    if (key !== undefined) objections[index].keys.push(key);
    if (step !== undefined) objections[index].steps.push(step);
  }
}

export function withBounds(what: string, { min, max }: Bounds, unit = ""): string {
  if (min !== undefined && max !== undefined)
    return `${what} ${unit === "" ? "from" : "of"} ${spellNumber(min)} to ${spellNumber(max)}${unit}`;
  if (min !== undefined) return `${what} of at least ${spellNumber(min)}${unit}`;
  return max === undefined ? what : `${what} of at most ${spellNumber(max)}${unit}`;
}

function editDistance(a: string, b: string): number {
  let previous: number[] = [];
  for (let column = 0; column <= b.length; column++) previous.push(column);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const change = codeAt(a, FIRST + row - 1) === codeAt(b, FIRST + column - 1) ? 0 : 1;
      current.push(Math.min(previous[column] + 1, current[column - 1] + 1, previous[column - 1] + change));
    }
    previous = current;
  }
  return previous[b.length];
}

/** The text as found, and the nearest of `names` if one is near. */
export function withNearest(text: string, names: readonly unknown[]): string {
  let hint = "";
  let best = text.length > 100 ? 0 : Math.max(3, Math.floor(text.length / 2) + 1);
  for (const name of names) {
    const distance = typeof name === "string" && best > 0 ? editDistance(lowerAscii(text), lowerAscii(name)) : best;
    if (distance < best) hint = `; did you mean ${excerpt(name as string)}?`;
    best = Math.min(best, distance);
  }
  return excerpt(text) + hint;
}
