import { type Lookup, newLookup } from "#host/table";
import { FIRST, codeAt, slice, upperAscii } from "#host/text";
import { Char, isBlank, isDigit, isWordChar } from "../text/chars";
import { endOf, hasAt, skipWhile, sliceFrom } from "../text/strings";

export type Symbols = Lookup<string, boolean>;

/** What holds on a player's PC. */
const DEFAULT_SYMBOLS = ["WIN32", "WIN64", "WINDOWS"];

export function symbolsOf(names: readonly string[] | undefined): Symbols {
  const symbols = newLookup<string, boolean>();
  for (const name of names ?? DEFAULT_SYMBOLS) {
    symbols.set(upperAscii(hasAt(name, FIRST, "$") ? sliceFrom(name, FIRST + 1) : name), true);
  }
  return symbols;
}

interface Group {
  value: boolean;
  isAnd: boolean;
  isNegated: boolean;
}

function newGroup(): Group {
  return { value: true, isAnd: true, isNegated: false };
}

function combine(group: Group, operand: boolean): void {
  const value = operand !== group.isNegated;
  group.value = group.isAnd ? group.value && value : group.value || value;
  group.isNegated = false;
}

/** The truth of `[...]`, or nothing if it is malformed. As in Valve's reader, && and || rank alike. */
export function evaluate(condition: string, symbols: Symbols): boolean | undefined {
  const last = endOf(condition) - 1;
  if (codeAt(condition, last) !== Char.CloseBracket) return undefined;
  const outer: Group[] = [];
  let group = newGroup();
  let wantsOperand = true;
  let at = skipWhile(condition, FIRST + 1, isBlank);
  while (at < last) {
    const code = codeAt(condition, at);
    let next = at + 1;
    if (!wantsOperand) {
      if (hasAt(condition, at, "&&") || hasAt(condition, at, "||")) {
        group.isAnd = code === Char.Ampersand;
        wantsOperand = true;
        next++;
      } else {
        const parent = outer.pop();
        if (code !== Char.CloseParen || parent === undefined) return undefined;
        combine(parent, group.value);
        group = parent;
      }
    } else if (code === Char.Bang) group.isNegated = !group.isNegated;
    else if (code === Char.OpenParen) {
      outer.push(group);
      group = newGroup();
    } else if (code === Char.Dollar) {
      next = skipWhile(condition, next, isWordChar);
      combine(group, symbols.has(upperAscii(slice(condition, at + 1, next - 1))));
      wantsOperand = false;
    } else if (isDigit(code)) {
      next = skipWhile(condition, next, isDigit);
      combine(group, skipWhile(condition, at, (digit) => digit === Char.Zero) < next);
      wantsOperand = false;
    } else return undefined;
    at = skipWhile(condition, next, isBlank);
  }
  return wantsOperand || outer.length > 0 ? undefined : group.value;
}

const NO_SYMBOLS = symbolsOf([]);

export function isWellFormed(condition: string): boolean {
  return evaluate(condition, NO_SYMBOLS) !== undefined;
}
