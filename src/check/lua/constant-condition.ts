import type { Operation, Value } from "../../addon/lua/facts";
import type { TypedScript } from "../../addon/lua/typed-script";
import { spell } from "../../addon/lua/values";
import { GAME_MODE } from "../examples";
import type { ProblemInFile, Rule } from "../rule";

const SIDE_TESTS = /^(IsServer|IsClient|IsInToolsMode|IsDedicatedServer)$/;
const PLAIN_KINDS = /^(number|string|boolean|Vector)$/;

function isOperation(value: Value, ...operators: string[]): value is Operation {
  return value.kind === "operation" && operators.includes(value.operator);
}

function isLiteral(value: Value): value is Extract<Value, { text: string }> {
  return value.kind === "string" || value.kind === "number";
}

function ofComparison(typed: TypedScript, { operator, operands: [left, right] }: Operation): string | undefined {
  const outcome = operator === "~=" ? "always true" : "never true";
  if (
    isOperation(left, "not") &&
    (right.kind === "nil" || isLiteral(right) || typed.typeOf(right)?.match(/^(?!boolean)/))
  ) {
    return `\`not\` binds before ${operator}, so this is ${outcome}; put the comparison in parentheses`;
  }
  if (!["==", "~="].includes(operator)) return undefined;
  if (
    left.kind === "field" &&
    isLiteral(right) &&
    typed.engine.methods.has(left.name ?? "") &&
    typed.engine.isClass(typed.typeOf(left.base))
  ) {
    return `${left.name} is not called, so this is ${outcome}`;
  }
  const [one = "", other = ""] = [left, right].map((each) => typed.typeOf(each));
  const isHandleAndText = typed.engine.isClass(one) && isLiteral(right);
  const arePlainAndDiffer = PLAIN_KINDS.test(one) && left.kind === "call" && isLiteral(right) && one !== other;
  return isHandleAndText || arePlainAndDiffer
    ? `this compares a ${one} with a ${other}, so it is ${outcome}`
    : undefined;
}

/** `a ~= 1 or a ~= 2`, and `a == 1 and a == 2`. */
function ofPair({ operator, operands: [left, right] }: Operation): string | undefined {
  const comparison = operator === "or" ? "~=" : "==";
  if (!isOperation(left, comparison) || !isOperation(right, comparison)) return undefined;
  const subject = spell(left.operands[0]);
  const [one, other] = [left.operands[1], right.operands[1]];
  if (
    subject.includes("?") ||
    subject !== spell(right.operands[0]) ||
    !isLiteral(one) ||
    !isLiteral(other) ||
    one.text === other.text
  )
    return undefined;
  return operator === "or"
    ? "no value equals both, so this is always true; `and` is meant"
    : "no value equals both, so this is never true; `or` is meant";
}

/** `value` is used for its truth alone. */
function checkTruth(typed: TypedScript, value: Value, report: (problem: ProblemInFile) => void): void {
  const { at } = value;
  if (value.kind === "global" && SIDE_TESTS.test(value.name))
    report({ at, message: `${value.name} is not called, so this is always true` });
  if (value.kind !== "operation") return;
  const [left, right] = value.operands;
  let message: string | undefined;
  if (isOperation(value, "and", "or", "not")) {
    for (const operand of value.operands) checkTruth(typed, operand, report);
    if (value.operator !== "not") message = ofPair(value);
    if (value.operator === "or" && isLiteral(right) && isOperation(left, "==", "~=", "or")) {
      message = `${right.text} is compared with nothing, so this is always true`;
    }
  } else if (isOperation(value, "==", "~=", "<", "<=", ">", ">=")) message = ofComparison(typed, value);
  if (message) report({ at, message });
}

export const constantCondition: Rule = {
  name: "constant-condition",
  level: "warning",
  manual: {
    harm: `A condition has the same outcome whatever happens: \`name == "a" or "b"\`, \`not count == 0\`, \`team ~= 2 or team ~= 3\`,
      \`if IsServer then\`, or a comparison of a handle with a text.`,
    example: { [GAME_MODE]: `if GetMapName() == "duel" or "arena" then print("small map") end` },
    fix: "Write out each comparison, add the parentheses, or call the function.",
  },
  checkScript(typed, report) {
    if (typed.script.isCompiled) return;
    for (const condition of typed.script.conditions) checkTruth(typed, condition, report);
  },
};
