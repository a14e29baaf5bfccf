import { createHash } from "node:crypto";

/** Numbers from 0 up to 1, the same for the same seed. */
export function seededRandom(seed: number): () => number {
  let count = 0;
  let pool = Buffer.alloc(0);
  return () => {
    if (count % 8 === 0) pool = createHash("sha256").update(`${seed} ${count}`).digest();
    return pool.readUInt32LE(4 * (count++ % 8)) / 2 ** 32;
  };
}

export class Dice {
  readonly next: () => number;

  constructor(seed: number) {
    this.next = seededRandom(seed);
  }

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

const increments = new Map<number, number>();

/** Dota's pseudo-random rolls grow likelier with each miss, by the step that gives this chance in the long run. */
export function pseudoRandomStep(chance: number): number {
  if (!(chance >= 0.01 && chance < 1)) return Math.max(0, chance * Math.min(1, 1.5 * chance));
  if (!increments.has(chance)) {
    let [low, high] = [0, chance];
    for (let round = 0; round < 30; round++) {
      const step = (low + high) / 2;
      let expectedRolls = 0;
      for (let roll = 1, missed = 1; missed > 1e-9; missed *= Math.max(0, 1 - step * roll++)) expectedRolls += missed;
      if (1 / expectedRolls > chance) high = step;
      else low = step;
    }
    increments.set(chance, high);
  }
  return increments.get(chance) ?? 0;
}
