import { messageOf } from "#host/error";
import { createTwoFilesPatch } from "diff";
import { isBinary } from "../kv3/parse";
import { storeLike } from "../text/source";
import { kindOfFile } from "./detect";
import { type InputOptions, STDIN, expandPaths, readInput, readKeepingBytes, writeOutput } from "./input";
import { layOut } from "./layout";

interface Options extends InputOptions {
  check?: boolean;
}

async function formatOne(path: string, options: Options): Promise<boolean> {
  const input = await readInput(path);
  const { source } = readKeepingBytes(input, options);
  const isKv = !isBinary(input.bytes) && kindOfFile(input.name, source.text) === "kv";
  const text = isKv ? layOut(source) : source.text;
  const isSame = text === source.text;
  if (options.check) {
    const patch = isSame
      ? ""
      : createTwoFilesPatch(input.name, input.name, source.text, text, "", "", { maxEditLength: 500 });
    process.stdout.write(patch ?? `${input.name}: would change in many lines\n`);
    return isSame;
  }
  if (path === STDIN || !isSame) writeOutput(path, storeLike(source, text));
  if (path !== STDIN && !isSame) console.log(`formatted ${input.name}`);
  return true;
}

export async function run(paths: string[], options: Options): Promise<boolean> {
  let isFine = true;
  for (const path of expandPaths(paths)) {
    try {
      isFine = (await formatOne(path, options)) && isFine;
    } catch (thrown) {
      console.error(`error: ${messageOf(thrown)}`);
      isFine = false;
    }
  }
  return isFine;
}
