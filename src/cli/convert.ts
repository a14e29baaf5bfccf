import { mkdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import type { InputFile } from "../addon/input-file";
import { type ConvertOptions, type Output, convert } from "../convert/convert";
import { failure } from "../host/failure";
import { STDIN, expandPaths, nativePath, readInput } from "./input";
import { writeOutput } from "./output";

interface Options extends ConvertOptions {
  output?: string;
}

const statOf = (path: string) => (path === STDIN ? undefined : statSync(nativePath(path), { throwIfNoEntry: false }));

/** Whether `target` is a folder for the files of languages. */
function isFolderFor(outputs: Output[], target: string): boolean {
  if (outputs[0].name === undefined) return false;
  if (statOf(target)?.isDirectory()) return true;
  if (outputs.length === 1) return false;
  if (target !== STDIN && extname(target) === "") return true;
  throw failure("bad-argument", "there are several languages; name a folder for their files with -o");
}

function writeAll(outputs: Output[], target: string): void {
  const isFolder = isFolderFor(outputs, target);
  const pathOf = ({ name = "" }: Output) => (isFolder ? join(nativePath(target), name) : target);
  for (const output of outputs) {
    const existing = statOf(pathOf(output));
    if (output.isEmpty && existing?.isFile() && existing.size > 0) {
      throw failure("empty", `${pathOf(output)}: the input has nothing for this file, so it was left alone`);
    }
  }
  if (isFolder) mkdirSync(nativePath(target), { recursive: true });
  for (const output of outputs) writeOutput(pathOf(output), output.content);
}

export async function run(given: string[], options: Options): Promise<boolean> {
  const paths = given.flatMap((path) => (path.includes("*") ? expandPaths([path]) : [path]));
  const inputs: InputFile[] = [];
  for (const path of paths) inputs.push(await readInput(path));
  const { outputs, losses, notes } = await convert(inputs, options);
  for (const note of notes) console.error(`warning: ${note}`);
  for (const loss of losses) console.error(`${options.strict ? "error" : "warning"}: ${loss}`);
  if (options.strict && losses.length > 0) return false;
  writeAll(outputs, options.output ?? STDIN);
  return true;
}
