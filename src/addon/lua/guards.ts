// What a condition tells of the code behind it.
import { Guard, type Operation, type Value } from "./facts";
import { MAX_STEPS, resolve } from "./values";

export interface Outcomes {
  whenTrue: number;
  whenFalse: number;
}

const NOTHING: Outcomes = { whenTrue: Guard.None, whenFalse: Guard.None };
const PRESENCE: Outcomes = { whenTrue: Guard.Presence, whenFalse: Guard.None };
const OF_CALLS = new Map<string, Outcomes>([
  ["IsServer", { whenTrue: Guard.Server, whenFalse: Guard.Client }],
  ["IsClient", { whenTrue: Guard.Client, whenFalse: Guard.Server }],
  ["IsDedicatedServer", { whenTrue: Guard.Server, whenFalse: Guard.None }],
  ["IsInToolsMode", { whenTrue: Guard.Tools, whenFalse: Guard.None }],
]);

function negated({ whenTrue, whenFalse }: Outcomes): Outcomes {
  return { whenTrue: whenFalse, whenFalse: whenTrue };
}

function ofComparison({ operands: [left, right] }: Operation, steps: number): Outcomes {
  const outcomes = outcomesOf(left, steps);
  if (right.kind === "nil" || (right.kind === "boolean" && right.text === "false")) return negated(outcomes);
  // A field that equals something is there.
  return right.kind === "boolean" ? outcomes : { whenTrue: outcomes.whenTrue & Guard.Presence, whenFalse: Guard.None };
}

function ofOperation(operation: Operation, steps: number): Outcomes {
  const { operator, operands } = operation;
  if (operator === "not") return negated(outcomesOf(operands[0], steps));
  if (operator === "==") return ofComparison(operation, steps);
  if (operator === "~=") return negated(ofComparison(operation, steps));
  if (operator !== "and" && operator !== "or") return NOTHING;
  const left = outcomesOf(operands[0], steps);
  const right = outcomesOf(operands[1], steps);
  if (operator === "and")
    return { whenTrue: left.whenTrue | right.whenTrue, whenFalse: left.whenFalse & right.whenFalse };
  return { whenTrue: left.whenTrue & right.whenTrue, whenFalse: left.whenFalse | right.whenFalse };
}

export function outcomesOf(condition: Value, steps = MAX_STEPS): Outcomes {
  if (steps === 0) return PRESENCE;
  const value = resolve(condition);
  if (value.kind === "operation") return ofOperation(value, steps - 1);
  if (value.kind === "field" || value.kind === "global") return PRESENCE;
  return (value.kind === "call" && OF_CALLS.get(value.name)) || NOTHING;
}
