// What the portable tests need of their runtime.

/** Sizes shrink on fengari, which is a hundred times slower. */
export const SCALE: number = _VERSION === "Lua 5.1" ? (tonumber(os.getenv("DOTAKV_TEST_SCALE")) ?? 1) : 0.02;

type Table = LuaTable<AnyNotNil, unknown>;

/** Deep equality that tells -0 from 0, takes NaN for NaN, and follows cycles. */
export function isSame(a: unknown, b: unknown, met = new LuaMap<object, unknown>()): boolean {
  if (typeof a === "number" && typeof b === "number") return a === b ? 1 / a === 1 / b : a !== a && b !== b;
  if (a === b || type(a) !== "table" || type(b) !== "table") return a === b;
  if (met.get(a as object) === b) return true;
  met.set(a as object, b);
  for (const [key, value] of pairs(a as Table)) if (!isSame(value, rawget(b as never, key as never), met)) return false;
  for (const [key] of pairs(b as Table)) if (rawget(a as never, key as never) === undefined) return false;
  return true;
}

export function show(value: unknown, depth = 0): string {
  if (type(value) !== "table" || depth > 5)
    return typeof value === "string" ? string.format("%q", value) : tostring(value);
  const entries: string[] = [];
  for (const [key, item] of pairs(value as Table)) entries.push(`[${show(key)}]=${show(item, depth + 1)}`);
  return `{${entries.join(", ")}}`;
}

export const bytes = (values: number[]): string | Uint8Array => values.map((value) => string.char(value)).join("");
export const strayByte = (byte: number): string => string.char(byte);
export const character = (code: number): string => string.char(code);
export const asText = (thrown: unknown): string => tostring(thrown);

export function float32(value: number): number {
  if (value === 0 || value !== value) return value;
  if (math.abs(value) > 3.4e38) return value * math.huge;
  let step = 2 ** -149;
  while (step * 2 ** 24 <= math.abs(value)) step *= 2;
  return math.floor(value / step + 0.5) * step;
}
