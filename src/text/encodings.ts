import { type Bytes, byteAt, bytesOf, fromUtf8, toUtf8 } from "#host/bytes";
import { bytesInCodePage, decodeCodePage } from "#host/code-pages";
import { newLookup } from "#host/table";
import { FIRST, codePointAt, fromCodePoint, widthOf } from "#host/text";
import { isSurrogate } from "./chars";
import { failureAt } from "./position";
import { characterAt, endOf } from "./strings";

/** In Node also any other that TextDecoder knows, such as "gbk". */
export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" | (string & {});

export const OWN_ENCODINGS: Encoding[] = ["utf-8", "utf-16le", "utf-16be", "windows-1252"];

/** Windows-1252 from 0x80 to 0x9F; its other bytes equal their code points. */
const WINDOWS_1252 = [
  0x20ac, 0x81, 0x201a, 0x192, 0x201e, 0x2026, 0x2020, 0x2021, 0x2c6, 0x2030, 0x160, 0x2039, 0x152, 0x8d, 0x17d, 0x8f,
  0x90, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014, 0x2dc, 0x2122, 0x161, 0x203a, 0x153, 0x9d, 0x17e, 0x178,
];

function badEncoding(textSoFar: string, file: string, what: string) {
  return failureAt({ text: textSoFar, file }, endOf(textSoFar), "bad-encoding", what);
}

function decodeUtf8(bytes: Bytes, start: number, file: string): string {
  const text = fromUtf8(bytes, start, bytes.length);
  if (text !== undefined) return text;
  // Steps over whole characters, in strides that shrink to the first bad byte.
  let good = start;
  for (let stride = 65536; stride > 0; stride = Math.floor(stride / 16)) {
    let hasMoved = true;
    while (hasMoved) {
      hasMoved = false;
      for (let end = good + stride; !hasMoved && end < good + stride + 4 && end <= bytes.length; end++) {
        hasMoved = fromUtf8(bytes, good, end) !== undefined;
        if (hasMoved) good = end;
      }
    }
  }
  throw badEncoding(
    fromUtf8(bytes, start, good) ?? "",
    file,
    "this is not UTF-8; name its encoding: gbk or big5 for Chinese, windows-1251 for Russian, shift_jis for Japanese, " +
      "euc-kr for Korean, windows-1252 for Western languages",
  );
}

function decodeUnits(bytes: Bytes, start: number, encoding: Encoding, file: string): string {
  const size = bytes.length;
  const high = encoding === "utf-16be" ? 0 : 1;
  const unitAt = (index: number) =>
    index + 1 < size ? byteAt(bytes, index + high) * 256 + byteAt(bytes, index + 1 - high) : 0xd800;
  const chunks: string[] = [];
  let parts: string[] = [];
  let count = 0;
  let index = start;
  while (index < size) {
    let point: number;
    if (encoding === "windows-1252") {
      point = byteAt(bytes, index);
      if (point >= 0x80 && point < 0xa0) point = WINDOWS_1252[point - 0x80];
      index++;
    } else {
      point = unitAt(index);
      index += 2;
      if (isSurrogate(point)) {
        const low = unitAt(index);
        if (point >= 0xdc00 || low < 0xdc00 || low > 0xdfff) {
          throw badEncoding(chunks.join("") + parts.join(""), file, "the UTF-16 text has half a character here");
        }
        point = 0x10000 + (point - 0xd800) * 1024 + low - 0xdc00;
        index += 2;
      }
    }
    parts[count] = fromCodePoint(point);
    count++;
    if (count === 4096) {
      chunks.push(parts.join(""));
      parts = [];
      count = 0;
    }
  }
  return chunks.join("") + parts.join("");
}

export function decode(bytes: Bytes, start: number, encoding: Encoding, file: string): string {
  if (!OWN_ENCODINGS.includes(encoding)) {
    const { text, isWhole } = decodeCodePage(bytes, encoding);
    if (!isWhole) throw badEncoding(text, file, `this is not ${encoding}`);
    return text;
  }
  return encoding === "utf-8" ? decodeUtf8(bytes, start, file) : decodeUnits(bytes, start, encoding, file);
}

export function encode(text: string, encoding: Encoding, file: string): Bytes {
  if (encoding === "utf-8") return toUtf8(text);
  const isOwn = OWN_ENCODINGS.includes(encoding);
  const values: number[] = [];
  const addUnit = (unit: number) => {
    const high = Math.floor(unit / 256);
    values.push(encoding === "utf-16be" ? high : unit % 256);
    values.push(encoding === "utf-16be" ? unit % 256 : high);
  };
  const legacyBytes = newLookup<number, number>();
  for (let byte = 0; byte < 256; byte++) {
    legacyBytes.set(byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252[byte - 0x80] : byte, byte);
  }
  const end = endOf(text);
  let at = FIRST;
  while (at < end) {
    const point = codePointAt(text, at);
    const byte = legacyBytes.get(point);
    // Empty if the code page lacks the character; nothing for UTF-16.
    let sequence: number[] | undefined;
    if (encoding === "windows-1252") sequence = byte === undefined ? [] : [byte];
    else if (!isOwn) sequence = bytesInCodePage(point, encoding) ?? [];
    if (isSurrogate(point) || sequence?.length === 0) {
      throw failureAt({ text, file }, at, "bad-encoding", `${encoding} cannot hold "${characterAt(text, at)}"`);
    } else if (sequence !== undefined) for (const each of sequence) values.push(each);
    else if (point < 0x10000) addUnit(point);
    else {
      addUnit(0xd800 + Math.floor((point - 0x10000) / 1024));
      addUnit(0xdc00 + (point % 1024));
    }
    at += widthOf(point);
  }
  return bytesOf(values);
}
