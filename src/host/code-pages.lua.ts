// Encodings beyond those that the core has itself. Lua keeps a file's bytes as they are, and needs none.
import type { Bytes } from "./bytes.lua";

/** The usual name of the encoding with this label; nothing if it is not known. */
export const encodingNamed: (label: string) => string | undefined = () => undefined;

/** The text up to the first bytes that are not in the encoding. */
export const decodeCodePage: (bytes: Bytes, encoding: string) => { text: string; isWhole: boolean } = (bytes) => ({
  text: bytes,
  isWhole: true,
});

/** Nothing if the encoding lacks the character. */
export const bytesInCodePage: (point: number, encoding: string) => number[] | undefined = () => undefined;
