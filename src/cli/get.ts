import { failure } from "../host/failure";
import { type Data, Losses, entriesOf } from "../convert/data";
import { detectFormat } from "../convert/detect";
import { writeJson } from "../convert/json";
import { readAs } from "../convert/formats";
import { writeKvData } from "../convert/kv";
import type { InputOptions } from "../addon/input-file";
import { readInput } from "./input";
import { joinPath, splitPath } from "../convert/key-path";

interface Match {
  keys: string[];
  value: Data;
}

function step({ keys, value }: Match, wanted: string): Match[] {
  const entries = entriesOf(value) ?? [];
  let found = entries.filter(([key]) => wanted === "*" || key === wanted);
  if (found.length === 0) found = entries.filter(([key]) => key.toLowerCase() === wanted.toLowerCase());
  return found.map(([key, child]) => ({ keys: [...keys, key], value: child }));
}

export async function run(file: string, path: string, options: InputOptions & { json?: boolean }): Promise<boolean> {
  const input = await readInput(file);
  const ignored = new Losses();
  const data = await readAs(detectFormat(input, options) ?? "kv", input, options, ignored);
  const wanted = splitPath(path);
  const matches = wanted.reduce((found, key) => found.flatMap((match) => step(match, key)), [
    { keys: [], value: data },
  ] as Match[]);
  if (matches.length === 0) throw failure("no-match", `${input.name}: nothing at ${path}`);
  const asText = ({ keys, value }: Match) => {
    if (entriesOf(value)) return writeKvData(new Map([[joinPath(keys), value]]), ignored);
    const spelling = typeof value === "string" ? value + "\n" : writeJson(value, ignored);
    return wanted.includes("*") ? `${joinPath(keys)}\t${spelling}` : spelling;
  };
  const byPath = () => new Map(matches.map(({ keys, value }) => [joinPath(keys), value]));
  process.stdout.write(options.json ? writeJson(byPath(), ignored) : matches.map(asText).join(""));
  return true;
}
