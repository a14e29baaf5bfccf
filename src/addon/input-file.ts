// A file that a user has named, before its encoding and its format are known.
import { isFailure } from "#host/error";
import { type Failure, attempt } from "../host/failure";
import { MAX_BYTES } from "../host/limits";
import type { Encoding } from "../text/encodings";
import { type Source, readSource } from "../text/source";
import { remembered } from "./remembered";

export interface InputOptions {
  encoding?: Encoding;
}

export interface InputFile {
  /** For messages. */
  name: string;
  bytes: Uint8Array;
}

/** Most localisation is saved so, in files of megabytes, and Node decodes it many times faster than the portable reader. */
export const utf16Text = remembered((bytes: Uint8Array) => {
  if (bytes[0] !== 0xff || bytes[1] !== 0xfe || bytes.length > MAX_BYTES) return undefined;
  return attempt("bad-encoding", () => new TextDecoder("utf-16le", { fatal: true }).decode(bytes)).value;
});

/**
 * For commands that write back the bytes they read: text that is not UTF-8 is taken as Windows-1252,
 * which keeps every byte whatever the real code page is. `notUtf8` then says where that showed.
 */
export function readKeepingBytes(
  { name, bytes }: InputFile,
  { encoding }: InputOptions,
): { source: Source; notUtf8?: Failure } {
  const text = utf16Text(bytes);
  if (text !== undefined) return { source: { text, file: name, encoding: "utf-16le", hasMark: true } };
  try {
    return { source: readSource(bytes, { file: name, encoding }) };
  } catch (thrown) {
    if (!isFailure(thrown) || thrown.code !== "bad-encoding") throw thrown;
    const source: Source = readSource(bytes, { file: name, encoding: "windows-1252" });
    return { source, notUtf8: thrown };
  }
}
