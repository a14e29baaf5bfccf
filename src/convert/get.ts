// The values at a path, in a file of any format.
import type { InputFile } from "../addon/input-file";
import { failure } from "../host/failure";
import { type Data, Losses, entriesOf } from "./data";
import { detectFormat } from "./detect";
import { readAs } from "./formats";
import { splitPath } from "./key-path";
import type { ReadingOptions } from "./names";

export interface Match {
  keys: string[];
  value: Data;
}

/** A key matches in another case only if none matches exactly. */
function step({ keys, value }: Match, wanted: string): Match[] {
  const entries = entriesOf(value) ?? [];
  let found = entries.filter(([key]) => wanted === "*" || key === wanted);
  if (found.length === 0) found = entries.filter(([key]) => key.toLowerCase() === wanted.toLowerCase());
  return found.map(([key, child]) => ({ keys: [...keys, key], value: child }));
}

export async function valuesAt(input: InputFile, path: string, options: ReadingOptions): Promise<Match[]> {
  const data = await readAs(detectFormat(input, options) ?? "kv", input, options, new Losses());
  let matches: Match[] = [{ keys: [], value: data }];
  for (const key of splitPath(path)) matches = matches.flatMap((match) => step(match, key));
  if (matches.length === 0) throw failure("no-match", `${input.name}: nothing at ${path}`);
  return matches;
}
