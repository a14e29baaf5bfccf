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

export function randomFunctions(random: () => number) {
  const RandomInt = (low: number, high: number) =>
    Math.trunc(low) + Math.floor(random() * (Math.trunc(high) - Math.trunc(low) + 1));
  const RandomFloat = (low: number, high: number) => low + random() * (high - low);
  return { RandomInt, RandomFloat, RollPercentage: (chance: number) => RandomInt(1, 100) <= chance };
}
