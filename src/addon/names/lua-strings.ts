// What a Lua value may be as a string.
import type { Operation, Value } from "../lua/facts";
import { MAX_STEPS, resolve, textOf } from "../lua/values";

const isSum = (value: Value): value is Operation => value.kind === "operation" && value.operator === "..";

/** The values that `a and b or c` may have, each followed through locals. */
export function alternativesOf(given: Value, steps = MAX_STEPS / 4): Value[] {
  const value = resolve(given);
  if (value.kind !== "operation" || steps === 0) return [value];
  if (value.operator === "and") return alternativesOf(value.operands[1], steps - 1);
  return value.operator === "or" ? value.operands.flatMap((operand) => alternativesOf(operand, steps - 1)) : [value];
}

function piecesOfFormat(value: Value): string[] | undefined {
  if (value.kind !== "call" || value.name !== "format") return undefined;
  return textOf(value.style === "colon" ? value.base : value.args.at(0))?.split(/%[-\d.]*[a-z]/);
}

/** The value and, if it is a sum of strings, all that it is made of, in the order of the text. */
export function partsOfSum(value: Value): Value[] {
  const parts: Value[] = [];
  const pending = [value];
  for (let part = pending.pop(); part; part = pending.pop()) {
    parts.push(part);
    if (isSum(part)) pending.push(...part.operands.toReversed());
  }
  return parts;
}

/** As in `Computed`. A local counts as unknown, since the string that it holds may be renamed. */
export function piecesOf(value: Value): string[] {
  const formatted = piecesOfFormat(value);
  if (formatted) return formatted;
  const pieces = [""];
  for (const part of partsOfSum(value)) {
    if (part.kind === "string") pieces[pieces.length - 1] += part.text;
    else if (!isSum(part)) pieces.push("");
  }
  return pieces;
}
