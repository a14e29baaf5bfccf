// See code-pages.lua.ts for the contract.
import type { Bytes } from "./bytes.node";

export function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export function decodeCodePage(bytes: Bytes, encoding: string): { text: string; isWhole: boolean } {
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isWhole: true };
  } catch {
    return { text: new TextDecoder(encoding).decode(bytes).split("\ufffd")[0], isWhole: false };
  }
}

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);
const pairs = (first: number[], second: number[]) => first.flatMap((lead) => second.map((trail) => [lead, trail]));

function sequencesOf(encoding: string): number[][] {
  const short = [...range(0, 0xff).map((byte) => [byte]), ...pairs(range(0x81, 0xfe), range(0x40, 0xfe))];
  if (encoding === "euc-jp")
    return [...short, ...pairs(range(0xa1, 0xfe), range(0xa1, 0xfe)).map((pair) => [0x8f, ...pair])];
  if (encoding !== "gb18030") return short;
  // Those of four bytes, for the first three planes.
  const heads = pairs([...range(0x81, 0x84), ...range(0x90, 0x9a)], range(0x30, 0x39));
  const tails = pairs(range(0x81, 0xfe), range(0x30, 0x39));
  return [...short, ...heads.flatMap((head) => tails.map((tail) => [...head, ...tail]))];
}

const tables = new Map<string, Map<number, number[]>>();

/** Node has only decoders, so an encoder is made by decoding every sequence once. */
function tableOf(encoding: string): Map<number, number[]> {
  const table = new Map<number, number[]>();
  const decoder = new TextDecoder(encoding);
  for (const sequence of sequencesOf(encoding)) {
    const [character, more] = decoder.decode(Uint8Array.from(sequence));
    const point = more === undefined ? character?.codePointAt(0) : undefined;
    if (point !== undefined && point !== 0xfffd && !table.has(point)) table.set(point, sequence);
  }
  return table;
}

export function bytesInCodePage(point: number, encoding: string): number[] | undefined {
  if (!tables.has(encoding)) tables.set(encoding, tableOf(encoding));
  return tables.get(encoding)?.get(point);
}
