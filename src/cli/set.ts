import type { InputOptions } from "../addon/input-file";
import { setValue } from "../convert/set";
import { readInput } from "./input";
import { writeOutput } from "./output";

export async function run(file: string, path: string, value: string, options: InputOptions): Promise<boolean> {
  const { bytes, isNew } = setValue(await readInput(file), path, value, options);
  writeOutput(file, bytes);
  if (isNew) console.error(`added ${path}`);
  return true;
}
