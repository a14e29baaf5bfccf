import { createHash } from "node:crypto";

/** Numbers from 0 up to 1, the same for the same seed. */
export class RandomStream {
  private count = 0;
  private pool = Buffer.alloc(0);

  constructor(private readonly seed: number) {}

  next(): number {
    if (this.count % 8 === 0) this.pool = createHash("sha256").update(`${this.seed} ${this.count}`).digest();
    return this.pool.readUInt32LE(4 * (this.count++ % 8)) / 2 ** 32;
  }
}
