import { fromCodePoint } from "#host/text";
import { utf8Values } from "../../text/bytes";
import { Char, isDigit, isLower } from "../../text/chars";
import { spellInBase } from "../../text/numbers";
import { sha256 } from "../code/sha256";

const MAX_PART = 80;

/** Safe as part of a file's name on any system, also one that ignores case. */
function safePart(text: string): string {
  const bytes = utf8Values(text);
  const isSafe = (byte: number) => isLower(byte) || isDigit(byte) || byte === Char.Underscore || byte === Char.Minus;
  const spelling = bytes.map((byte) => (isSafe(byte) ? fromCodePoint(byte) : "%" + spellInBase(byte, 16, 2))).join("");
  if (spelling.length <= MAX_PART) return spelling;
  return (
    "=" +
    sha256(bytes)
      .map((byte) => spellInBase(byte, 16, 2))
      .join("")
  );
}

/** A different name for each slot and key, and never a path. */
export function nameOfSave(slot: string, key: string): string {
  return `${safePart(slot)}@${safePart(key)}`;
}
