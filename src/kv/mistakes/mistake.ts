import { excerpt } from "../../text/strings";

export interface Mistake {
  at: number;
  code: string;
  what: string;
}

export function missingValue(at: number, key: string): Mistake {
  return { at, code: "missing-value", what: `the key ${excerpt(key)} has no value` };
}

export function missingQuote(at: number): Mistake {
  return { at, code: "missing-quote", what: "a quote is missing on this line" };
}

export function missingBrace(at: number, brace: string, purpose: string): Mistake {
  return { at, code: "missing-brace", what: `a "${brace}" is missing here, to ${purpose}` };
}

export function unexpectedBrace(at: number, brace: string): Mistake {
  return { at, code: "unexpected-brace", what: `this "${brace}" is one too many` };
}

export function badCondition(at: number, condition: string): Mistake {
  return { at, code: "bad-condition", what: `${excerpt(condition)} is not a condition such as [$WIN32 && !$X360]` };
}

export function misplacedCondition(at: number): Mistake {
  return { at, code: "bad-condition", what: "a condition must follow a value, or stand between a key and its block" };
}
