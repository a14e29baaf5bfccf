// platform.node.ts with the language's own globals, which are all that a game's Panorama scripts have.

/** By the tag, so that the values of another frame count too. */
const tagOf = (value: unknown) => Object.prototype.toString.call(value);

export const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === "[object Map]";
export const isUint8Array = (value: unknown): value is Uint8Array => tagOf(value) === "[object Uint8Array]";

export function randomId(): string {
  const parts = [Date.now(), Math.random() * 2 ** 52, Math.random() * 2 ** 52];
  return parts.map((part) => Math.floor(part).toString(36)).join("-");
}

export const newBytes = (values: number[]): Uint8Array => Uint8Array.from(values);

export function joinBytes(parts: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let at = 0;
  for (const part of parts) {
    joined.set(part, at);
    at += part.length;
  }
  return joined;
}

/** By a sequence's length: the bits that mark its first byte, and the least code point that needs so many bytes. */
const LEAD_MARKS = [0, 0, 0xc0, 0xe0, 0xf0];
const LEAST_POINTS = [0, 0, 0x80, 0x800, 0x10000];

const isSurrogate = (point: number) => point >= 0xd800 && point <= 0xdfff;

function lengthOfPoint(point: number): number {
  if (point < 0x80) return 1;
  if (point < 0x800) return 2;
  return point < 0x10000 ? 3 : 4;
}

/** 0 for a byte that starts no sequence. */
function lengthAfterLead(lead: number): number {
  if (lead < 0x80) return 1;
  if (lead < 0xc0 || lead >= 0xf8) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : 4;
}

export function utf8Length(text: string): number {
  let length = 0;
  for (const character of text) length += lengthOfPoint(character.codePointAt(0) as number);
  return length;
}

export function encodeUtf8(text: string): Uint8Array {
  const bytes = new Uint8Array(utf8Length(text));
  let at = 0;
  for (const character of text) {
    const given = character.codePointAt(0) as number;
    const point = isSurrogate(given) ? 0xfffd : given;
    const length = lengthOfPoint(point);
    bytes[at++] = LEAD_MARKS[length] | (point >> (6 * (length - 1)));
    for (let left = length - 2; left >= 0; left--) bytes[at++] = 0x80 | ((point >> (6 * left)) & 0x3f);
  }
  return bytes;
}

/** A call takes only so many arguments. */
const POINTS_PER_CALL = 4096;

export function decodeUtf8(bytes: Uint8Array): string | undefined {
  let text = "";
  let points: number[] = [];
  let at = 0;
  while (at < bytes.length) {
    const length = lengthAfterLead(bytes[at]);
    if (length === 0 || at + length > bytes.length) return undefined;
    const end = at + length;
    let point = bytes[at] - LEAD_MARKS[length];
    for (at++; at < end; at++) {
      if ((bytes[at] & 0xc0) !== 0x80) return undefined;
      point = (point << 6) | (bytes[at] & 0x3f);
    }
    if (point < LEAST_POINTS[length] || point > 0x10ffff || isSurrogate(point)) return undefined;
    if (points.push(point) === POINTS_PER_CALL) {
      text += String.fromCodePoint(...points);
      points = [];
    }
  }
  return text + String.fromCodePoint(...points);
}
