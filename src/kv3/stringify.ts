import { spellNumber } from "#host/number";
import { NULL, type Table, describeValue, isPlain, listLength } from "#host/table";
import { FIRST, allBut, charSet, codeAt, findAny, repeat, replaceAny, slice, upperAscii } from "#host/text";
import { CAPITALS, DIGITS, SMALL_LETTERS, isDigit } from "../text/chars";
import { MAX_DEPTH } from "../host/limits";
import { MAX_SAFE_INTEGER, isFiniteNumber, isInteger } from "../text/numbers";
import { orderedKeys } from "../text/order";
import { contains, endOf } from "../text/strings";
import { type Writer, enter, finish, newWriter, put, refusal } from "../text/writer";
import { GENERIC_HEADER, type Special, asSpecial, floatKeys, headers, isFlagName, isHex, tidyInt64 } from "./values";

const NOT_IN_KEYS = allBut(charSet(CAPITALS, SMALL_LETTERS, DIGITS, "_."));
const ESCAPED = charSet('"\\\n\r\t');
const BYTES_A_LINE = 32;
const ITEMS_INLINE = 4;

function quote(text: string): string {
  return `"${replaceAny(text, ESCAPED, escapeOf)}"`;
}

function escapeOf(character: string): string {
  if (character === "\n") return "\\n";
  return character === "\t" ? "\\t" : "\\" + character;
}

function spellString(text: string): string {
  const suitsLines = contains(text, "\n") && !contains(text, '"""') && !contains(text, "\r");
  return suitsLines ? `"""\n${text}\n"""` : quote(text);
}

function spellKv3Number(value: number, isFloat: boolean): string {
  if (value !== value) return "nan";
  if (!isFiniteNumber(value)) return value > 0 ? "inf" : "-inf";
  const spelling = spellNumber(value);
  const needsPoint = isFloat || spelling === "-0" || Math.abs(value) > MAX_SAFE_INTEGER;
  return needsPoint && isInteger(value) && !contains(spelling, "e") ? spelling + ".0" : spelling;
}

function writeBlob(writer: Writer, hex: string, indent: string): void {
  const digits = upperAscii(hex);
  const isLong = digits.length > 2 * BYTES_A_LINE;
  put(writer, "#[");
  for (let at = FIRST; at < endOf(digits); at += 2) {
    const startsLine = isLong && (at - FIRST) % (2 * BYTES_A_LINE) === 0;
    put(writer, (startsLine ? `\n${indent}\t` : " ") + slice(digits, at, at + 1));
  }
  put(writer, isLong ? `\n${indent}]` : " ]");
}

function writeSpecial(writer: Writer, value: Special, depth: number, lead: string): void {
  const inner = asSpecial(value.value);
  if (
    value.kv3 === "flagged" &&
    inner?.kv3 !== "flagged" &&
    value.flags.length > 0 &&
    value.flags.every((flag) => isFlagName(flag))
  ) {
    put(writer, lead + value.flags.join("|") + ":");
    writeValue(writer, value.value, depth, "", false);
  } else if (value.kv3 === "blob" && isHex(value.value)) {
    put(writer, lead);
    writeBlob(writer, value.value, repeat("\t", depth));
  } else if (value.kv3 === "int64" && tidyInt64(value.value) !== undefined) put(writer, lead + value.value);
  else if (value.kv3 === "float" && typeof value.value === "number")
    put(writer, lead + spellKv3Number(value.value, true));
  else throw refusal(writer, depth, "unsupported-value", `this is not a well-formed KV3 ${value.kv3} value`);
}

function writeList(writer: Writer, list: unknown[], depth: number, lead: string, opening: string): void {
  const indent = repeat("\t", depth);
  const floats = floatKeys.get(list);
  const isInline =
    list.length <= ITEMS_INLINE && list.every((item) => typeof item === "number" || typeof item === "boolean");
  put(writer, (isInline ? lead : opening) + "[");
  for (let index = 0; index < list.length; index++) {
    writer.keys[depth] = index + 1;
    if (isInline) put(writer, index === 0 ? " " : ", ");
    else put(writer, `\n${indent}\t`);
    writeValue(writer, list[index], depth + 1, "", floats !== undefined && floats.has(index + 1));
    if (!isInline) put(writer, ",");
  }
  put(writer, isInline ? " ]" : `\n${indent}]`);
}

function writeObject(writer: Writer, table: Table, depth: number, opening: string): void {
  const indent = repeat("\t", depth);
  const floats = floatKeys.get(table);
  const keys = orderedKeys(table);
  if (keys === undefined) {
    throw refusal(
      writer,
      depth,
      "unsupported-key",
      "KV3 has lists from 1 with no gaps, and string keys; this table is neither",
    );
  }
  put(writer, opening + "{");
  for (const key of keys) {
    const isBare = key !== "" && !isDigit(codeAt(key, FIRST)) && findAny(key, NOT_IN_KEYS, FIRST) === undefined;
    writer.keys[depth] = key;
    put(writer, `\n${indent}\t${isBare ? key : quote(key)} =`);
    writeValue(writer, table[key], depth + 1, " ", floats !== undefined && floats.has(key));
  }
  put(writer, `\n${indent}}`);
}

/** `lead` is the space after a key's `=`, where a value of several lines starts a new line instead. */
function writeValue(writer: Writer, value: unknown, depth: number, lead: string, isFloat: boolean): void {
  const wrapped = asSpecial(value);
  if (wrapped !== undefined) writeSpecial(writer, wrapped, depth, lead);
  else if (typeof value === "string") put(writer, lead + spellString(value));
  else if (typeof value === "number") put(writer, lead + spellKv3Number(value, isFloat));
  else if (typeof value === "boolean") put(writer, lead + (value ? "true" : "false"));
  else if (value === NULL) put(writer, lead + "null");
  else if (isPlain(value)) {
    enter(writer, value, depth, MAX_DEPTH);
    const opening = lead === "" ? "" : "\n" + repeat("\t", depth);
    if (listLength(value) === undefined) writeObject(writer, value, depth, opening);
    else writeList(writer, value as unknown as unknown[], depth, lead, opening);
  } else throw refusal(writer, depth, "unsupported-value", `KV3 cannot hold ${describeValue(value)}`);
}

/** Writes text KV3, under the header that `value` was read with, or else the generic one. */
export function stringify(value: unknown): string {
  const writer = newWriter();
  const wrapped = asSpecial(value);
  const remembered = typeof value === "object" && value !== NULL ? headers.get(value) : undefined;
  put(writer, (wrapped?.kv3 === "root" ? wrapped.header : (remembered ?? GENERIC_HEADER)) + "\n");
  writeValue(writer, wrapped?.kv3 === "root" ? wrapped.value : value, 0, "", false);
  put(writer, "\n");
  return finish(writer);
}
