import { RandomStream } from "../lua/random";

export class Dice extends RandomStream {
  integer(low: number, high: number): number {
    return Math.trunc(low) + Math.floor(this.next() * (Math.trunc(high) - Math.trunc(low) + 1));
  }

  float(low: number, high: number): number {
    return low + this.next() * (high - low);
  }

  roll(percent: number): boolean {
    return this.integer(1, 100) <= percent;
  }

  pick<Item>(items: Item[]): Item | undefined {
    return items[Math.floor(this.next() * items.length)];
  }
}

function expectedRolls(step: number): number {
  let rolls = 0;
  let allMissed = 1;
  for (let roll = 1; allMissed > 1e-9; roll++) {
    rolls += allMissed;
    allMissed *= Math.max(0, 1 - step * roll);
  }
  return rolls;
}

const increments = new Map<number, number>();

/** Dota's pseudo-random rolls grow likelier with each miss, by the step that gives this chance in the long run. */
export function pseudoRandomStep(chance: number): number {
  if (!(chance >= 0.01 && chance < 1)) return Math.max(0, chance * Math.min(1, 1.5 * chance));
  if (!increments.has(chance)) {
    let [low, high] = [0, chance];
    for (let round = 0; round < 30; round++) {
      const step = (low + high) / 2;
      if (1 / expectedRolls(step) > chance) high = step;
      else low = step;
    }
    increments.set(chance, high);
  }
  return increments.get(chance) ?? 0;
}
