// Lua's bytes as JavaScript strings and back, by the same rule as saves: a stray byte is U+DC00 + byte.
import { fromUtf8, toUtf8 } from "#host/bytes";

export function toLuaString(text: string): Uint8Array {
  const bytes = /\p{Cs}/u.test(text) ? toUtf8(text) : Buffer.from(text);
  return new Uint8Array(bytes);
}

export function fromLuaString(bytes: Uint8Array): string {
  const whole = fromUtf8(bytes, 0, bytes.length);
  if (whole !== undefined) return whole;
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const size = bytes[at] < 0xc0 ? 1 : bytes[at] < 0xe0 ? 2 : bytes[at] < 0xf0 ? 3 : 4;
    const character = fromUtf8(bytes, at, Math.min(at + size, bytes.length));
    text += character ?? String.fromCharCode(0xdc00 + bytes[at]);
    at += character === undefined ? 1 : size;
  }
  return text;
}
