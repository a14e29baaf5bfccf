// What a Lua value may be as a string.
import type { Value } from "../lua/facts";
import { MAX_STEPS, resolve, textOf } from "../lua/values";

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

/** As in `Computed`. The parts of a sum that were gone through are added to `seen`. */
export function piecesOf(value: Value, seen = new Set<Value>()): string[] {
  const formatted = piecesOfFormat(value);
  if (formatted) return formatted;
  const pieces = [""];
  const pending = [value];
  for (let part = pending.pop(); part; part = pending.pop()) {
    if (part.kind === "operation" && part.operator === "..") {
      seen.add(part);
      pending.push(...part.operands.toReversed());
    } else if (textOf(part) === undefined) pieces.push("");
    else pieces[pieces.length - 1] += textOf(part);
  }
  return pieces;
}
