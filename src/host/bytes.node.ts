// See bytes.lua.ts for the contract.
import { isUtf8 } from "node:buffer";
import { isUint8Array } from "node:util/types";

export type Bytes = Uint8Array;

export const isBytes = (value: unknown): value is Bytes => isUint8Array(value);
export const byteAt = (bytes: Bytes, index: number): number => bytes[index];
export const bytesOf = (values: number[]): Bytes => Buffer.from(values);

export function fromUtf8(bytes: Bytes, index: number, end: number): string | undefined {
  const part = Buffer.from(bytes.buffer, bytes.byteOffset + index, end - index);
  return isUtf8(part) ? part.toString() : undefined;
}

export function toUtf8(text: string): Bytes {
  const parts = text.split(/([\udc80-\udcff])/u);
  return Buffer.concat(
    parts.map((part, at) => (at % 2 === 0 ? Buffer.from(part) : Buffer.of(part.charCodeAt(0) - 0xdc00))),
  );
}

export const asString: (text: string, toBytes: () => Bytes) => string = (text) => text;
