// SHA-256 (FIPS 180-4) and its HMAC (RFC 2104), in arithmetic that is exact in doubles.
import { xor } from "#host/bits";

const WORD = 2 ** 32;
const BLOCK_BYTES = 64;

function fractionOfRoot(prime: number, degree: number): number {
  const scaled = (prime ** (1 / degree) % 1) * WORD;
  return scaled - (scaled % 1);
}

const INITIAL: number[] = [];
const ROUND_CONSTANTS: number[] = [];

/** From the first 64 primes. Not at loading, which every `require` of dotakv would pay for. */
function workOutConstants(): void {
  const primes: number[] = [];
  for (let candidate = 2; primes.length < 64; candidate++) {
    const number = candidate;
    if (primes.every((prime) => number % prime !== 0)) primes.push(number);
  }
  for (const prime of primes) {
    if (INITIAL.length < 8) INITIAL.push(fractionOfRoot(prime, 2));
    ROUND_CONSTANTS.push(fractionOfRoot(prime, 3));
  }
}

function shift(word: number, places: number): number {
  return (word - (word % 2 ** places)) / 2 ** places;
}

function rotate(word: number, places: number): number {
  return shift(word, places) + (word % 2 ** places) * 2 ** (32 - places);
}

function and(a: number, b: number): number {
  return (a + b - xor(a, b)) / 2;
}

function compress(state: number[], bytes: number[], offset: number): void {
  const schedule: number[] = [];
  for (let round = 0; round < 16; round++) {
    const at = offset + 4 * round;
    schedule[round] = bytes[at] * 2 ** 24 + bytes[at + 1] * 65536 + bytes[at + 2] * 256 + bytes[at + 3];
  }
  for (let round = 16; round < 64; round++) {
    const far = schedule[round - 15];
    const near = schedule[round - 2];
    const first = xor(xor(rotate(far, 7), rotate(far, 18)), shift(far, 3));
    const second = xor(xor(rotate(near, 17), rotate(near, 19)), shift(near, 10));
    schedule[round] = (schedule[round - 16] + first + schedule[round - 7] + second) % WORD;
  }
  let working = state;
  for (let round = 0; round < 64; round++) {
    const [a, b, c, d, e, f, g, h] = working;
    const choice = xor(g, and(e, xor(f, g)));
    const majority = xor(and(a, xor(b, c)), and(b, c));
    const first =
      h + xor(xor(rotate(e, 6), rotate(e, 11)), rotate(e, 25)) + choice + ROUND_CONSTANTS[round] + schedule[round];
    const second = xor(xor(rotate(a, 2), rotate(a, 13)), rotate(a, 22)) + majority;
    working = [(first + second) % WORD, a, b, c, (d + first) % WORD, e, f, g];
  }
  for (let index = 0; index < 8; index++) state[index] = (state[index] + working[index]) % WORD;
}

function pushBytes(bytes: number[], value: number, count: number): void {
  for (let index = count - 1; index >= 0; index--) bytes.push(Math.floor(shift(value, 8 * index) % 256));
}

export function sha256(message: number[]): number[] {
  if (INITIAL.length === 0) workOutConstants();
  const bytes = message.concat([0x80]);
  while (bytes.length % BLOCK_BYTES !== BLOCK_BYTES - 8) bytes.push(0);
  pushBytes(bytes, message.length * 2 ** 3, 8);
  const state = INITIAL.slice();
  for (let offset = 0; offset < bytes.length; offset += BLOCK_BYTES) compress(state, bytes, offset);
  const digest: number[] = [];
  for (const word of state) pushBytes(digest, word, 4);
  return digest;
}

export function hmac(key: number[], message: number[]): number[] {
  const short = key.length > BLOCK_BYTES ? sha256(key) : key;
  const padded = (mask: number) => {
    const block: number[] = [];
    for (let index = 0; index < BLOCK_BYTES; index++) block[index] = xor(index < short.length ? short[index] : 0, mask);
    return block;
  };
  return sha256(padded(0x5c).concat(sha256(padded(0x36).concat(message))));
}
