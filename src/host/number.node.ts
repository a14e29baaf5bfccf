export const toNumber = (decimal: string): number => Number(decimal);
export const spellNumber = (value: number): string => (Object.is(value, -0) ? "-0" : String(value));
export const spellWhole = (value: number): string => String(BigInt(value));
export const roundToDigits = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function tryNumber(text: string): number | undefined {
  const value = Number(text);
  return Number.isNaN(value) ? undefined : value;
}
