import { messageOf } from "#host/error";
import { createTwoFilesPatch } from "diff";
import { isBinary } from "../kv3/parse";
import { failure } from "../host/failure";
import { isBinaryKv } from "../text/sniff";
import { storeLike } from "../text/source";
import { kindOfFile } from "../addon/file-kinds";
import { type InputOptions, readKeepingBytes } from "../addon/input-file";
import { STDIN, expandPaths, nativePath, readInput } from "./input";
import { writeOutput } from "./output";
import { layOut } from "../kv/format";

interface Options extends InputOptions {
  check?: boolean;
}

async function formatOne(path: string, isNamed: boolean, options: Options): Promise<boolean> {
  const input = await readInput(path);
  const { source } = readKeepingBytes(input, options);
  const kind = isBinary(input.bytes) || isBinaryKv(input.bytes) ? "other" : kindOfFile(input.name, source.text);
  if (kind === "other" && isNamed) throw failure("wrong-format", `${input.name}: this is not KV, so it was left alone`);
  const text = kind === "kv" ? layOut(source) : source.text;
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
      isFine = (await formatOne(path, paths.map(nativePath).includes(path), options)) && isFine;
    } catch (thrown) {
      console.error(`error: ${messageOf(thrown)}`);
      isFine = false;
    }
  }
  return isFine;
}
