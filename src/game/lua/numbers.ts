// Numbers as C's printf spells them, which is how Lua 5.1 does.
import { latin1 } from "./internals";

/** LuaJIT rounds a tie away from zero, as JavaScript does. */
function exponential(size: number, precision: number): string {
  return size.toExponential(precision).replace(/e([+-])(\d)$/, (_, sign: string, digit: string) => `e${sign}0${digit}`);
}

function fixed(size: number, precision: number): string {
  return size < 1e21
    ? size.toFixed(precision)
    : BigInt(size).toString() + (precision > 0 ? "." + "0".repeat(precision) : "");
}

function general(size: number, precision: number, keepsZeros: boolean): string {
  const scientific = exponential(size, Math.max(precision, 1) - 1);
  const exponent = Number(scientific.split("e")[1]);
  const spelling =
    exponent < -4 || exponent >= Math.max(precision, 1)
      ? scientific
      : fixed(size, Math.max(precision, 1) - 1 - exponent);
  return keepsZeros
    ? spelling
    : spelling.replace(/(\.\d*?)0*(e|$)/, (_, kept: string, rest: string) => (kept === "." ? "" : kept) + rest);
}

const BASES: Record<string, number | undefined> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };

/** One directive such as `%5.2f`, taken apart. */
export function formatNumber(
  value: number,
  flags: string,
  width: number,
  precision: number | undefined,
  letter: string,
): string {
  const base = BASES[letter];
  let isNegative = value < 0 || (Object.is(value, -0) && base === undefined);
  let digits: string;
  let prefix = "";
  if (base !== undefined) {
    const whole = Math.abs(value) < 2 ** 64 ? BigInt(Math.trunc(value)) : -(2n ** 63n);
    const shown = "di".includes(letter) ? BigInt.asIntN(64, whole) : BigInt.asUintN(64, whole);
    isNegative = shown < 0n;
    digits = (isNegative ? -shown : shown).toString(base).padStart(precision ?? 1, "0");
    if (flags.includes("#") && shown !== 0n) prefix = base === 16 ? "0x" : base === 8 ? "0" : "";
  } else if (!Number.isFinite(value)) digits = Number.isNaN(value) ? "nan" : "inf";
  else if (/e/i.test(letter)) digits = exponential(Math.abs(value), precision ?? 6);
  else
    digits = /f/i.test(letter)
      ? fixed(Math.abs(value), precision ?? 6)
      : general(Math.abs(value), precision ?? 6, flags.includes("#"));
  prefix = (isNegative ? "-" : flags.includes("+") ? "+" : flags.includes(" ") ? " " : "") + prefix;
  const padsWithZeros =
    flags.includes("0") &&
    !flags.includes("-") &&
    Number.isFinite(value) &&
    (base === undefined || precision === undefined);
  const text = prefix + (padsWithZeros ? digits.padStart(width - prefix.length, "0") : digits);
  const padded = flags.includes("-") ? text.padEnd(width) : text.padStart(width);
  return /[A-Z]/.test(letter) ? padded.toUpperCase() : padded;
}

export function numberToString(value: number): string {
  return (value | 0) === value && value !== 0 ? String(value) : formatNumber(value, "", 0, 14, "g");
}

/** The spellings that Lua 5.1 reads otherwise than 5.3 does. */
export function unusualNumber(bytes: Uint8Array): { value: number; length: number } | undefined {
  const text = latin1(bytes).replace(/\0$/, "");
  const found = /^\s*([+-]?)(0x[\da-f]+|0+|inf|infinity|nan)\s*$/i.exec(text);
  if (found === null) return undefined;
  const size = /^i/i.test(found[2]) ? Infinity : Number(found[2]);
  return { value: found[1] === "-" ? -size : size, length: text.length };
}

const toBits = (value: number) => (Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value)) | 0;
const folded =
  (combine: (a: number, b: number) => number) =>
  (...values: number[]) =>
    values.map(toBits).reduce(combine);
const rotateLeft = (value: number, places: number) => (toBits(value) << places) | (toBits(value) >>> -places);

/** LuaJIT's `bit`. */
export const BIT = {
  tobit: toBits,
  bnot: (value: number) => ~toBits(value),
  band: folded((a, b) => a & b),
  bor: folded((a, b) => a | b),
  bxor: folded((a, b) => a ^ b),
  lshift: (value: number, places: number) => toBits(value) << places,
  rshift: (value: number, places: number) => (toBits(value) >>> places) | 0,
  arshift: (value: number, places: number) => toBits(value) >> places,
  rol: rotateLeft,
  ror: (value: number, places: number) => rotateLeft(value, -places),
  bswap: (value: number) => (rotateLeft(value, 8) & 0x00ff00ff) | (rotateLeft(value, 24) & 0xff00ff00),
  tohex: (value: number, count = 8) => {
    const digits = (toBits(value) >>> 0)
      .toString(16)
      .padStart(8, "0")
      .slice(8 - Math.min(8, Math.abs(count)));
    return count < 0 ? digits.toUpperCase() : digits;
  },
};
