// See bytes.lua.ts for the contract.
import { decodeUtf8, encodeUtf8, isUint8Array, joinBytes, newBytes } from "#host/platform";

export type Bytes = Uint8Array;

export const isBytes = (value: unknown): value is Bytes => isUint8Array(value);
export const byteAt = (bytes: Bytes, index: number): number => bytes[index];
export const bytesOf = (values: number[]): Bytes => newBytes(values);

export function fromUtf8(bytes: Bytes, index: number, end: number): string | undefined {
  return decodeUtf8(bytes.subarray(index, end));
}

/** A byte that is not UTF-8 stands in text as U+DC00 plus the byte. */
export function toUtf8(text: string): Bytes {
  const parts = text.split(/([\udc80-\udcff])/u);
  return joinBytes(
    parts.map((part, at) => (at % 2 === 0 ? encodeUtf8(part) : newBytes([part.charCodeAt(0) - 0xdc00]))),
  );
}

export const asString: (text: string, toBytes: () => Bytes) => string = (text) => text;
