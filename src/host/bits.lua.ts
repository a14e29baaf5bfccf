// Words are doubles from 0 to 2^32 - 1.

/** @noSelf */
interface BitLibrary {
  bxor: (a: number, b: number) => number;
}

// The compiler reserves the name `bit`, and a sandbox may have no `_G`.
declare const _G: { bit?: BitLibrary } | undefined;
const library = _G?.bit;

const WORD = 2 ** 32;

/** The exclusive or of every two digits in base 16. */
const DIGITS: number[] = [];
for (let pair = 0; pair < 256; pair++) {
  const a = Math.floor(pair / 16);
  const b = pair % 16;
  DIGITS[pair] = pair === 0 ? 0 : 2 * DIGITS[Math.floor(a / 2) * 16 + Math.floor(b / 2)] + ((a + b) % 2);
}

export function xor(a: number, b: number): number {
  if (library !== undefined) return library.bxor(a, b) % WORD;
  let result = 0;
  let restOfA = a;
  let restOfB = b;
  // A power is a float in fengari too, whose integers would wrap.
  for (let place = 2 ** 0; place < WORD; place *= 16) {
    const digitOfA = restOfA % 16;
    const digitOfB = restOfB % 16;
    result += DIGITS[digitOfA * 16 + digitOfB] * place;
    restOfA = (restOfA - digitOfA) / 16;
    restOfB = (restOfB - digitOfB) / 16;
  }
  return result;
}
