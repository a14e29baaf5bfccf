// What Node does faster than the language alone. platform.browser.ts has the same without Node.
import { isUtf8 } from "node:buffer";

export { randomUUID as randomId } from "node:crypto";
export { isMap, isUint8Array } from "node:util/types";

export const newBytes = (values: number[]): Uint8Array => Buffer.from(values);
export const joinBytes = (parts: Uint8Array[]): Uint8Array => Buffer.concat(parts);

/** Half a surrogate pair counts as U+FFFD, here and in `encodeUtf8`. */
export const utf8Length = (text: string): number => Buffer.byteLength(text);
export const encodeUtf8 = (text: string): Uint8Array => Buffer.from(text);

/** Nothing if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  return isUtf8(bytes) ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString() : undefined;
}
