import { FIRST } from "#host/text";
import { failureAt } from "../text/position";
import { isBinaryKv } from "../text/sniff";
import { type ReadOptions, type Source, readSource } from "../text/source";

export function refuseBinaryKv(input: unknown, file: string | undefined): void {
  if (isBinaryKv(input))
    throw failureAt(
      { text: "", file: file ?? "<text>" },
      FIRST,
      "wrong-format",
      "this is binary KV; only text KV can be read",
    );
}

/** Binary KV would pass for UTF-16. */
export function readKvSource(input: unknown, options: ReadOptions | undefined): Source {
  refuseBinaryKv(input, options?.file);
  return readSource(input, options);
}
