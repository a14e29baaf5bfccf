import { distance } from "fastest-levenshtein";

const withoutDigits = (name: string) => name.replace(/\d+/g, "");

/** The known name that `name` is a slip of the hand from, if there is one. Case does not count. */
export function nearMiss(name: string, known: Iterable<string>, most = name.length < 9 ? 1 : 2): string | undefined {
  const lower = name.toLowerCase();
  const swaps = new Set(
    Array.from(
      { length: Math.min(lower.length - 1, 100) },
      (_, at) => lower.slice(0, at) + lower[at + 1] + lower[at] + lower.slice(at + 2),
    ),
  );
  let best: string | undefined;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > most) continue;
    const apart = swaps.has(candidate.toLowerCase()) ? 1 : distance(lower, candidate.toLowerCase());
    if (apart > most || (apart > 0 && withoutDigits(lower) === withoutDigits(candidate.toLowerCase()))) continue;
    [best, most] = [candidate, apart - 1];
  }
  return best;
}

export function didYouMean(name: string, known: Iterable<string>): string {
  const nearest = nearMiss(name, known, Math.max(2, Math.floor(name.length / 3)));
  return nearest === undefined ? "" : `; did you mean ${nearest}?`;
}
