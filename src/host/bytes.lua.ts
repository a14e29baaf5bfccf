/** Raw bytes: a string in Lua, a Uint8Array in Node. */
export type Bytes = string;

const { byte, char, sub } = string;

export function isBytes(value: unknown): value is Bytes {
  return type(value) === "string";
}

/** `index` counts from 0. */
export function byteAt(bytes: Bytes, index: number): number {
  return byte(bytes, index + 1);
}

export function bytesOf(values: number[]): Bytes {
  const parts: string[] = [];
  for (const first of $range(1, values.length, 4096)) {
    parts.push(char(...unpack(values, first, math.min(first + 4095, values.length))));
  }
  return parts.join("");
}

/** The text of `bytes` from `index` up to `end`; nothing if this runtime's strings cannot hold them. */
export function fromUtf8(bytes: Bytes, index: number, end: number): string | undefined {
  return index === 0 && end === bytes.length ? bytes : sub(bytes, index + 1, end);
}

export function toUtf8(text: string): Bytes {
  return text;
}

/** What a string is to the user, given its text and how to get the bytes it was read from. */
export function asString(_text: string, toBytes: () => Bytes): string {
  return toBytes();
}
