import { MAX_DEPTH } from "./limits";

function isWithinLimits(value: unknown, depth: number): boolean {
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || value === null) return true;
  return depth < MAX_DEPTH && Object.values(value).every((item) => isWithinLimits(item, depth + 1));
}

export function parseNatively(text: string): { value: unknown } | undefined {
  // JSON.parse would build all of an absurdly deep text before we could refuse it.
  if (/^[\s[]{4000}/.test(text)) return undefined;
  try {
    const value: unknown = JSON.parse(text);
    return isWithinLimits(value, 0) ? { value } : undefined;
  } catch {
    return undefined;
  }
}
