// A workbook stores a date or a percentage as a number, and only its format tells them apart.

export type NumberFormat = "plain" | "date" | "percentage" | "padded";

/** The digits that a spreadsheet keeps. */
const DIGITS = 15;
const DAY = 86_400_000;

/** The formats that a workbook need not spell out, by their ids; East Asian dates among them. */
const BUILT_IN: [first: number, last: number, NumberFormat][] = [
  [9, 10, "percentage"],
  [14, 22, "date"],
  [27, 36, "date"],
  [45, 47, "date"],
  [50, 58, "date"],
];

export function formatOf(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) return BUILT_IN.find(([first, last]) => id >= first && id <= last)?.[2] ?? "plain";
  const symbols = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general/gi, "");
  if (symbols.includes("%")) return "percentage";
  if (/[dmyhs]/i.test(symbols)) return "date";
  return /^00+$/.test(symbols) ? "padded" : "plain";
}

export const isTooLong = (stored: string): boolean => Math.abs(Number(stored)) >= 10 ** DIGITS;

/** With its exponent worked in, as in 7.65e+16, and no digit changed. */
function spellDigits(stored: string): string {
  const parts = /^(-?\d+)\.?(\d*)e\+?(\d{1,2})$/i.exec(stored);
  if (parts === null) return stored;
  const [, whole, fraction, exponent] = parts;
  const digits = fraction.padEnd(Number(exponent), "0");
  const rest = digits.slice(Number(exponent));
  return whole + digits.slice(0, Number(exponent)) + (rest === "" ? "" : `.${rest}`);
}

/** A fraction is rounded as a spreadsheet shows it, which stores 0.1 + 0.2 with more digits. */
export function spellNumber(stored: string): string {
  return isTooLong(stored) ? spellDigits(stored) : String(Number(Number(stored).toPrecision(DIGITS)));
}

/** Nothing for a count of days that is past any date. */
export function spellDate(days: number, countsFrom1904: boolean): string | undefined {
  const dayZero = countsFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const date = new Date(dayZero + Math.round(days * DAY));
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}
