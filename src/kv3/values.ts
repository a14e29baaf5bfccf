// The KV3 values that Lua and JavaScript have no plain form for.
import { lasting } from "#host/lasting";
import { newNotes } from "#host/table";
import type { Key, Lookup } from "#host/table";
import { FIRST, lowerAscii } from "#host/text";
import { Char, isDigit, isWordChar } from "../text/chars";
import { failure } from "../host/failure";
import { KV3_VALUE, marks } from "../text/marks";
import { digitValue } from "../text/numbers";
import { endOf, hasAt, skipWhile, sliceFrom } from "../text/strings";

export type Special =
  | { kv3: "flagged"; flags: string[]; value: unknown }
  | { kv3: "blob"; value: string }
  | { kv3: "int64"; value: string }
  | { kv3: "float"; value: number }
  | { kv3: "root"; header: string; value: unknown };

export const GENERIC_HEADER =
  "<!-- kv3 encoding:text:version{e21c7f3c-8a33-41c5-9977-a76d3a32aa0d} format:generic:version{7412167c-06e9-4698-aff2-e63eb59037e7} -->";

/** The header of each root that was read. */
export const headers = lasting("KV3 headers", newNotes<string>());

/** The keys of a table, or places of a list, whose whole number was written as a float. */
export const floatKeys = lasting("KV3 floats", newNotes<Lookup<Key, boolean>>());

/** Marked on the side, so that it cannot be mistaken for an object of the user's with the same keys. */
export function special<Fields extends Special>(fields: Fields): Fields {
  marks.set(fields, KV3_VALUE);
  return fields;
}

export function asSpecial(value: unknown): Special | undefined {
  return marks.get(value as object) === KV3_VALUE ? (value as Special) : undefined;
}

function consistsOf(text: unknown, accepts: (code: number) => boolean): text is string {
  return typeof text === "string" && skipWhile(text, FIRST, accepts) === endOf(text);
}

export function isFlagName(name: unknown): boolean {
  return consistsOf(name, isWordChar) && name !== "";
}

export function isHex(digits: unknown): boolean {
  return consistsOf(digits, (code) => digitValue(code) < 16) && digits.length % 2 === 0;
}

/** Without plus sign and leading zeros; nothing if it is no integer of 64 bits, signed or not. */
export function tidyInt64(spelling: unknown): string | undefined {
  if (typeof spelling !== "string") return undefined;
  const isNegative = hasAt(spelling, FIRST, "-");
  const padded = isNegative || hasAt(spelling, FIRST, "+") ? sliceFrom(spelling, FIRST + 1) : spelling;
  if (padded === "" || !consistsOf(padded, isDigit)) return undefined;
  const digits = sliceFrom(
    padded,
    skipWhile(padded, FIRST, (code) => code === Char.Zero),
  );
  const limit = isNegative ? "9223372036854775808" : "18446744073709551615";
  if (digits.length > limit.length || (digits.length === limit.length && digits > limit)) return undefined;
  if (digits === "") return "0";
  return isNegative ? "-" + digits : digits;
}

/** `flagged("resource", "a.vmdl")` is written `resource:"a.vmdl"`. */
export function flagged<Value>(flag: string, value: Value): { kv3: "flagged"; flags: string[]; value: Value } {
  if (!isFlagName(flag)) throw failure("bad-argument", 'a flag is a name such as "resource"');
  return special({ kv3: "flagged", flags: [flag], value });
}

/** Bytes, given as hexadecimal digits. */
export function blob(hex: string): { kv3: "blob"; value: string } {
  if (!isHex(hex)) throw failure("bad-argument", 'a blob is pairs of hexadecimal digits, such as "0aff"');
  return special({ kv3: "blob", value: lowerAscii(hex) });
}

/** An integer too large for a double, given as digits. */
export function int64(digits: string): { kv3: "int64"; value: string } {
  const value = tidyInt64(digits);
  if (value === undefined) throw failure("bad-argument", "an int64 is a string of digits that fits in 64 bits");
  return special({ kv3: "int64", value });
}

/** A number that is written as a float even when it is whole. */
export function float(value: number): { kv3: "float"; value: number } {
  if (typeof value !== "number") throw failure("bad-argument", "a float is a number");
  return special({ kv3: "float", value });
}
