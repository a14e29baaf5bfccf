import { readFile } from "#host/files";
import { textOfFile } from "../addon/files";

const lines = new Map<string, string[]>();

/** Empty where the file is not there, as when a source map names one that was not shipped. */
export function lineOfFile(path: string, line: number): string {
  if (!lines.has(path)) lines.set(path, textOfFile(readFile(path) ?? new Uint8Array(), path).split(/\r\n?|\n/));
  return lines.get(path)?.[line - 1] ?? "";
}

export function forgetLines(): void {
  lines.clear();
}
