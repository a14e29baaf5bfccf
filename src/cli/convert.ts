import { mkdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { failure } from "../host/failure";
import type { InputOptions } from "../addon/input-file";
import { STDIN, expandPaths, nativePath, readInput } from "./input";
import { writeOutput } from "./output";
import { type Data, Losses } from "../convert/data";
import { detectFormat } from "../convert/detect";
import { REWRITERS, isTextOnly, readAs, readNative, writeAs } from "../convert/formats";
import type { InputFormat, OutputFormat } from "../convert/names";
import { addRepeatable } from "../convert/repeats";
import { checkReturn } from "../convert/return";
import { fileOf, languagesOf } from "../convert/sheets/localisation";

interface Options extends InputOptions {
  to: OutputFormat;
  from?: InputFormat;
  output?: string;
  strict?: boolean;
}

type Outputs = Map<string, string | Uint8Array>;

async function open(file: string, options: Options) {
  const input = await readInput(file);
  const from = options.from ?? detectFormat(input, options);
  if (from === undefined) throw failure("unknown-format", `${input.name}: cannot tell the format; name it with --from`);
  return { input, from };
}

/** Several files are the languages of one localisation. */
async function readAll(files: string[], options: Options, losses: Losses): Promise<Data> {
  const all = new Map<string, Data>();
  for (const file of files) {
    const { input, from } = await open(file, options);
    const data = await readAs(
      from,
      input,
      { ...options, keepsSpelling: isTextOnly(options.to), keepsRepeats: true },
      losses,
    );
    if (files.length === 1) return data;
    const languages = languagesOf(data);
    if (languages === undefined)
      throw failure("bad-argument", `${file}: only localisation files can be converted together`);
    for (const language of languages) addRepeatable(all, "lang", fileOf(language).get("lang") as Data);
  }
  return all;
}

/** Languages go into a folder, a file for each. */
function partsOf(data: Data, { to, output }: Options): Map<string, Data> {
  const languages = to === "kv" ? (languagesOf(data) ?? []) : [];
  const isFolder = output !== undefined && statSync(nativePath(output), { throwIfNoEntry: false })?.isDirectory();
  if (languages.length === 0 || (languages.length === 1 && !isFolder)) return new Map([[output ?? STDIN, data]]);
  if (output === undefined || (!isFolder && extname(output) !== ""))
    throw failure("bad-argument", "there are several languages; name a folder for their files with -o");
  const parts = new Map(
    languages.map((language) => [
      join(nativePath(output), `addon_${language.name.toLowerCase().replace(/[^\p{L}\d]+/gu, "_")}.txt`),
      fileOf(language),
    ]),
  );
  if (parts.size < languages.length) throw failure("duplicate-key", "two columns have the same language");
  mkdirSync(nativePath(output), { recursive: true });
  return parts;
}

async function convert(files: string[], options: Options, losses: Losses): Promise<Outputs> {
  const outputs: Outputs = new Map();
  const rewrite = REWRITERS[options.to];
  const only = rewrite && files.length === 1 ? await open(files[0], options) : undefined;
  if (rewrite && only?.from === options.to)
    return outputs.set(options.output ?? STDIN, rewrite(await readNative(only.from, only.input, options, losses)));
  const data = only
    ? await readAs(only.from, only.input, { ...options, keepsRepeats: true }, losses)
    : await readAll(files, options, losses);
  for (const [path, part] of partsOf(data, options)) {
    const output = await writeAs(options.to, part, losses);
    if (options.strict && losses.list().length === 0) await checkReturn(part, options.to, output, losses);
    outputs.set(path, output);
  }
  return outputs;
}

export async function run(given: string[], options: Options): Promise<boolean> {
  const losses = new Losses();
  const outputs = await convert(
    given.flatMap((path) => (path.includes("*") ? expandPaths([path]) : [path])),
    options,
    losses,
  );
  const lost = losses.list();
  for (const note of losses.notes()) console.error(`warning: ${note}`);
  for (const loss of lost) console.error(`${options.strict ? "error" : "warning"}: ${loss}`);
  if (options.strict && lost.length > 0) return false;
  for (const [path, output] of outputs) writeOutput(path, output);
  return true;
}
