const { byte, format, match, rep, sub } = string;
const { floor, huge } = math;

/** The double nearest to a well-formed decimal. */
export function toNumber(decimal: string): number {
  const value = tonumber(decimal);
  // Lua 5.3 reads "-0" as an integer. LuaJIT gives up on exponents of seven digits.
  if (value === 0 && sub(decimal, 1, 1) === "-") return -1 / huge;
  if (value !== undefined) return value;
  const vanishes = match(decimal, "[eE]%-")[0] !== undefined || match(decimal, "^[^eE]*[1-9]")[0] === undefined;
  return (sub(decimal, 1, 1) === "-" ? -1 : 1) * (vanishes ? 1 / huge : huge);
}

/** Adds one to a run of digits; all nines come back one digit longer. */
function increment(digits: string): string {
  const [head, nines] = match(digits, "^(.-)(9*)$");
  const raised = head === "" ? "1" : sub(head, 1, -2) + string.char(byte(head, -1) + 1);
  return raised + rep("0", nines.length);
}

/** Lays out 0.`digits` × 10^`point` as JavaScript does. */
function layOut(paddedDigits: string, point: number): string {
  const [digits] = match(paddedDigits, "^(.-)0*$");
  const count = digits.length;
  if (point > 21 || point < -5) {
    return sub(digits, 1, 1) + (count > 1 ? "." + sub(digits, 2) : "") + format("e%+d", point - 1);
  }
  if (point >= count) return digits + rep("0", point - count);
  return point > 0 ? sub(digits, 1, point) + "." + sub(digits, point + 1) : "0." + rep("0", -point) + digits;
}

/** Rounds the exact digits itself, because runtimes break ties in different ways. */
function spellByDigits(size: number): string {
  const [first, rest, exponent] = match(format("%.40e", size), "^(%d)%.(%d+)e(.+)$");
  const exact = first + rest;
  const point = toNumber(exponent) + 1;
  for (const count of $range(size < 2.3e-308 ? 1 : 15, 17)) {
    const lower = sub(exact, 1, count);
    const upper = increment(lower);
    const down = layOut(lower, point);
    const up = layOut(upper, point + upper.length - count);
    const tail = sub(exact, count + 1);
    const half = "5" + rep("0", tail.length - 1);
    const isUpNearer = tail > half || (tail === half && byte(lower, -1) % 2 === 1);
    const nearer = isUpNearer ? up : down;
    const farther = isUpNearer ? down : up;
    if (tonumber(nearer) === size) return nearer;
    if (tonumber(farther) === size) return farther;
  }
  return layOut(exact, point);
}

const isFormatSound = format("%.15g", 0.00012) === "0.00012" && format("%.17g", 0.1) === "0.10000000000000001";

/** 16 or 17 digits. A value halfway between two spellings, as many a 32-bit float is, ends in 25 or 75. */
function spellLong(value: number, size: number, digits: 16 | 17): string {
  let lastPlace = 2 ** (digits + 1);
  if ((size * 16777216) % 1 === 0) {
    for (let power = 2 ** 0; power <= size; power *= 10) lastPlace /= 2;
    for (let power = 0.1; power > size; power /= 10) lastPlace *= 2;
    if ((size * lastPlace) % 2 === 1) {
      const exact = format(digits === 16 ? "%.17g" : "%.18g", value);
      return sub(exact, 1, -3) + (sub(exact, -2) === "25" ? "2" : "8");
    }
  }
  return format(digits === 16 ? "%.16g" : "%.17g", value);
}

const smallIntegers = new LuaMap<number, string>();

function spellSmall(value: number): string {
  const spelling = format("%d", value);
  smallIntegers.set(value, spelling);
  return spelling;
}

/** The shortest decimal that reads back as this finite number: what JavaScript prints, but "-0" for -0. */
export function spellNumber(value: number): string {
  if (value % 1 === 0 && value < 2147483647 && value > -2147483647) {
    // LuaJIT compiles no look-up of a negative or a huge key in a list.
    if (value > 0 && value < 4096) return smallIntegers.get(value) ?? spellSmall(value);
    if (value !== 0) return format("%d", value);
    return 1 / value < 0 ? "-0" : "0";
  }
  const size = value < 0 ? value / -1 : value / 1;
  if (isFormatSound && size >= 1e-4 && size < 1e14) {
    // With four decimals or fewer it is exact, and need not be read back.
    if (size < 1e10 && floor(size * 1e4 + 0.5) / 1e4 === size) return format("%.14g", value);
    const longer = spellLong(value, size, 16);
    if (tonumber(longer) !== value) return spellLong(value, size, 17);
    // A double is within one unit of the 16th digit of any shorter spelling.
    const lastDigit = byte(longer, -1) - 48;
    if (lastDigit !== 1 && lastDigit !== 9) return longer;
    const short = format("%.15g", value);
    return tonumber(short) === value ? short : longer;
  }
  return (value < 0 ? "-" : "") + spellByDigits(size);
}

export function roundToDigits(value: number, digits: number): number {
  return toNumber(format("%." + format("%d", digits - 1) + "e", value));
}

/** The runtime's own reading, which also takes padding and hexadecimal. */
export const tryNumber = tonumber as (text: string) => number | undefined;

/** Every digit of a whole number. */
export const spellWhole = (value: number): string => format("%.0f", value);
