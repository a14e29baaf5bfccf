// A file that a user has named, before its encoding and its format are known.
import { isFailure } from "#host/error";
import type { Encoding } from "../text/encodings";
import { type Source, readSource } from "../text/source";

export interface InputOptions {
  encoding?: Encoding;
}

export interface InputFile {
  /** For messages. */
  name: string;
  bytes: Uint8Array;
}

/**
 * For commands that write back the bytes they read: text that is not UTF-8 is taken as Windows-1252,
 * which keeps every byte whatever the real code page is. `notUtf8` then says where that showed.
 */
export function readKeepingBytes({ name, bytes }: InputFile, { encoding }: InputOptions) {
  try {
    return { source: readSource(bytes, { file: name, encoding }) };
  } catch (thrown) {
    if (!isFailure(thrown) || thrown.code !== "bad-encoding") throw thrown;
    const source: Source = readSource(bytes, { file: name, encoding: "windows-1252" });
    return { source, notUtf8: thrown };
  }
}
