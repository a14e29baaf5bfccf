// Which known name a wrong one was meant to be.
import { distance } from "fastest-levenshtein";
import type { Slip } from "./rule";

const MAX_SUGGESTIONS = 3;
const MAX_SWAPS = 100;

const withoutDigits = (name: string) => name.replace(/\d+/g, "");

/** The name with each pair of neighbouring letters swapped. */
function swapsOf(name: string): Set<string> {
  const swaps = new Set<string>();
  for (let at = 0; at < Math.min(name.length - 1, MAX_SWAPS); at++) {
    swaps.add(name.slice(0, at) + name[at + 1] + name[at] + name.slice(at + 2));
  }
  return swaps;
}

/** One bit for each character, which some share. */
function lettersOf(name: string): number {
  let letters = 0;
  for (let at = 0; at < name.length; at++) letters |= 1 << (name.charCodeAt(at) & 31);
  return letters;
}

/** Each letter that only one of two names has takes an edit. That rules out most names at little cost. */
function lacksMoreThan(most: number, letters: number, others: number): boolean {
  let lacking = letters & ~others;
  for (let count = 0; count < most && lacking !== 0; count++) lacking &= lacking - 1;
  return lacking !== 0;
}

/** The nearest of the names within `most` edits. Case does not count, and names that differ in digits alone are not near. */
function nearest(name: string, known: Iterable<string>, most: number): string[] {
  const lower = name.toLowerCase();
  const swaps = swapsOf(lower);
  const letters = lettersOf(lower);
  let best = new Set<string>();
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > most) continue;
    const other = candidate.toLowerCase();
    const others = lettersOf(other);
    if (lacksMoreThan(most, letters, others) || lacksMoreThan(most, others, letters)) continue;
    const apart = swaps.has(other) ? 1 : distance(lower, other);
    if (apart > most || (apart > 0 && withoutDigits(lower) === withoutDigits(other))) continue;
    if (apart < most) best = new Set();
    best.add(candidate);
    most = apart;
  }
  return [...best].slice(0, MAX_SUGGESTIONS);
}

/** For where being near is the evidence: nothing, unless `name` is a slip of the hand from a known one. */
export function nearMiss(name: string, known: Iterable<string>, most = name.length < 9 ? 1 : 2): Slip | undefined {
  const meant = nearest(name, known, most);
  return meant.length === 0 ? undefined : { written: name, meant };
}

const SEARCHES_PER_FILE = 50;

/** Each search goes through all known names, so one file gets only so many: more would make a large one slow, and help nobody. */
export class SearchBudget {
  private left = SEARCHES_PER_FILE;

  search(find: () => Slip | undefined): Slip | undefined {
    return this.left-- > 0 ? find() : undefined;
  }
}

/** For a name that is known to be wrong, where a more distant one is still worth a mention. */
export function didYouMean(name: string, known: Iterable<string>): Slip | undefined {
  const meant = nearest(name, known, Math.max(2, Math.floor(name.length / 3)));
  return meant.length === 0 ? undefined : { written: name, meant, isGuess: nearMiss(name, meant) === undefined };
}
