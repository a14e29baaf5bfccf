import { type Bytes, bytesOf } from "#host/bytes";
import { FIRST, codePointAt, fromCodePoint, upperAscii, widthOf } from "#host/text";
import { utf8Values } from "./bytes";
import { Char, isSurrogate, isWordChar } from "./chars";
import { failure } from "../host/failure";
import { readHex, spellInBase } from "./numbers";
import { type NamedText, failureAt } from "./position";
import { contains, endOf, replacePoints } from "./strings";

/** Leaves only what no part of a URL gives a meaning or changes: letters, digits and `_-.~()`. */
export function percentEncode(text: string): string {
  return replacePoints(text, (point) => {
    if (isWordChar(point) || (point < Char.Delete && contains("-.~()", fromCodePoint(point)))) return undefined;
    if (isSurrogate(point)) throw failure("bad-encoding", "a URL can hold only valid UTF-8");
    return utf8Values(fromCodePoint(point))
      .map((byte) => "%" + upperAscii(spellInBase(byte, 16, 2)))
      .join("");
  });
}

/** Takes a plus for a space, as forms write it. */
export function percentDecode(source: NamedText): Bytes {
  const text = source.text;
  const values: number[] = [];
  let at = FIRST;
  while (at < endOf(text)) {
    const point = codePointAt(text, at);
    if (point === Char.Percent) {
      const byte = readHex(text, at + 1, 2);
      if (byte === undefined) throw failureAt(source, at, "bad-escape", "two hexadecimal digits must follow %");
      values.push(byte);
      at += 2;
    } else if (point < Char.Delete) values.push(point === Char.Plus ? Char.Space : point);
    else for (const byte of utf8Values(fromCodePoint(point))) values.push(byte);
    at += widthOf(point);
  }
  return bytesOf(values);
}
