import { Losses, entriesOf } from "../convert/data";
import { type Match, valuesAt } from "../convert/get";
import { writeJson } from "../convert/json";
import { joinPath, splitPath } from "../convert/key-path";
import { writeKvData } from "../convert/kv";
import type { ReadingOptions } from "../convert/names";
import { readInput } from "./input";

function spell({ keys, value }: Match, showsPath: boolean): string {
  if (entriesOf(value)) return writeKvData(new Map([[joinPath(keys), value]]), new Losses());
  const spelling = typeof value === "string" ? value + "\n" : writeJson(value, new Losses());
  return showsPath ? `${joinPath(keys)}\t${spelling}` : spelling;
}

export async function run(file: string, path: string, options: ReadingOptions & { json?: boolean }): Promise<boolean> {
  const matches = await valuesAt(await readInput(file), path, options);
  if (options.json) {
    const byPath = new Map(matches.map(({ keys, value }) => [joinPath(keys), value]));
    process.stdout.write(writeJson(byPath, new Losses()));
  } else {
    const isPattern = splitPath(path).includes("*");
    process.stdout.write(matches.map((match) => spell(match, isPattern)).join(""));
  }
  return true;
}
