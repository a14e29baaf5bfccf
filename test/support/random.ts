import { character } from "#runtime";

/** @noSelf */
export interface Random {
  /** A whole number from 0 up to, not including, `limit`. */
  below: (limit: number) => number;
  pick: <T>(items: readonly T[]) => T;
}

/** The same numbers on every runtime: all its products stay below 2^31, where fengari's integers wrap. */
export function seeded(seed: number): Random {
  let state = seed;
  const below = (limit: number) => {
    state = 16807 * (state % 127773) - 2836 * Math.floor(state / 127773);
    if (state <= 0) state += 2147483647;
    return Math.floor(state / 8) % limit;
  };
  return { below, pick: (items) => items[below(items.length)] };
}

const FRAGMENTS = [
  "a",
  "B",
  "n",
  "t",
  "r",
  "x",
  "0",
  "7",
  "007",
  "1e5",
  "0x0110000100000001",
  "inf",
  "NaN",
  "true",
  "-",
  ".",
  "..",
  " ",
  "\t",
  "\n",
  "\r",
  "\r\n",
  '"',
  "\\",
  "\\\\",
  "{",
  "}",
  "[",
  "]",
  "(",
  ")",
  "//",
  "/",
  "#base",
  "$",
  "~",
  "^",
  "'",
  "=",
  "@",
  "`",
  "%",
  "&",
  "+",
  "models",
  ".vmdl",
  "C:",
  "x{41}",
  "é",
  "Я",
  "日本",
  "😀",
  "\uffff",
  "\ufeff",
  "__proto__",
];

/** Keys that mean something to a class system. */
const CLASS_KEYS = "constructor prototype __index __self __class__ ____super name kv3 toString".split(" ");

export function randomText(random: Random): string {
  let text = "";
  for (let count = random.below(7); count > 0; count--) {
    text += random.below(40) === 0 ? character(random.pick([0, 27, 127])) : random.pick(FRAGMENTS);
  }
  return text;
}

export function randomNumber(random: Random): number {
  const sign = random.pick([1, -1]);
  const kind = random.below(5);
  if (kind === 0) return sign * (1 + random.below(1000));
  if (kind === 1) return (sign * (1 + random.below(1000000))) / random.pick([10, 100, 7, 1024]);
  const mantissa = 2 ** 52 + random.below(67108864) * 2 ** 26 + (kind === 2 ? 0 : random.below(67108864));
  return sign * (mantissa / 2 ** 52) * 2 ** (kind === 3 ? random.below(2044) - 1022 : random.below(90) - 25);
}

/** Nested tables with text keys, and lists if `hasLists`; `leaf` makes the scalars. */
export function randomTable(random: Random, leaf: (random: Random) => unknown, hasLists: boolean, depth = 0): object {
  const value = () =>
    depth < 3 && random.below(4) === 0 ? randomTable(random, leaf, hasLists, depth + 1) : leaf(random);
  const size = random.below(6);
  if (hasLists && size > 0 && random.below(3) === 0) {
    const list: unknown[] = [];
    for (let index = 0; index < size; index++) list.push(value());
    return list;
  }
  const table: Record<string, unknown> = {};
  for (let index = 0; index < size; index++) {
    const key = random.below(8) === 0 ? random.pick(CLASS_KEYS) : randomText(random);
    table[key === "__proto__" ? "proto" : key] = value();
  }
  return table;
}
