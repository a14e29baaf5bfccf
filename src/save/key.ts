import { spellNumber } from "#host/number";
import { byteLength } from "#host/text";
import { failure } from "../host/failure";
import { MAX_SAFE_INTEGER, isInteger } from "../text/numbers";

const MAX_KEY_BYTES = 256;

/** A slot's name or a player's key as text. A 64-bit id must come as a string, since a number has lost its last digits. */
export function keyText(key: unknown, what: string): string {
  if (typeof key === "string" && key !== "" && byteLength(key) <= MAX_KEY_BYTES) return key;
  if (isInteger(key) && Math.abs(key) <= MAX_SAFE_INTEGER) return spellNumber(key + 0);
  throw failure(
    "bad-argument",
    `${what} must be a string of 1 to ${MAX_KEY_BYTES} bytes, or a whole number below 2^53`,
  );
}
