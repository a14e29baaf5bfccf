// From the bytes of files in one format to those of files in another. It touches no disk, but for KV's #base.
import type { InputFile } from "../addon/input-file";
import { failure } from "../host/failure";
import { type Data, Losses } from "./data";
import { detectFormat } from "./detect";
import { REWRITERS, isTextOnly, readAs, readNative, writeAs } from "./formats";
import type { InputFormat, OutputFormat, ReadingOptions } from "./names";
import { checkReturn } from "./return";
import { type Language, filesOf, languagesOf } from "./sheets/localisation";

export interface ConvertOptions extends Pick<ReadingOptions, "encoding" | "layout"> {
  to: OutputFormat;
  /** Detected for each file, if it is not given. */
  from?: InputFormat;
  /** Reads each result back, and counts any difference as a loss. */
  strict?: boolean;
}

export interface Output {
  content: string | Uint8Array;
  /** For one language of a localisation: the name that the game looks for. */
  name?: string;
  /** Whether the input had nothing for it, which is more often an accident than a wish. */
  isEmpty: boolean;
}

export interface Conversion {
  /** One, or in KV one for each language. */
  outputs: Output[];
  /** What the target could not hold. */
  losses: string[];
  /** What looks wrong, though nothing is lost. */
  notes: string[];
}

/** Formats in which a file with nothing in it is no mistake of syntax. */
const MAY_BE_BLANK: InputFormat[] = ["kv", "yaml", "easyjevko", "queryjevko"];

function formatOf(input: InputFile, options: ConvertOptions): InputFormat {
  const format = options.from ?? detectFormat(input, options);
  if (format === undefined)
    throw failure("unknown-format", `${input.name}: cannot tell the format; name it with --from`);
  return format;
}

function read(input: InputFile, format: InputFormat, options: ConvertOptions, losses: Losses): Promise<Data> {
  return readAs(format, input, { ...options, keepsSpelling: isTextOnly(options.to), keepsRepeats: true }, losses);
}

async function readLanguages(inputs: InputFile[], options: ConvertOptions, losses: Losses): Promise<Data> {
  const all: Language[] = [];
  for (const input of inputs) {
    const languages = languagesOf(await read(input, formatOf(input, options), options, losses));
    if (languages === undefined)
      throw failure("bad-argument", `${input.name}: only localisation files can be converted together`);
    all.push(...languages);
  }
  return filesOf(all);
}

async function write(data: Data, { to, strict }: ConvertOptions, losses: Losses): Promise<string | Uint8Array> {
  const content = await writeAs(to, data, losses);
  if (strict && losses.list().length === 0) await checkReturn(data, to, content, losses);
  return content;
}

async function writeLanguages(languages: Language[], options: ConvertOptions, losses: Losses): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const language of languages) {
    const name = `addon_${language.name.toLowerCase().replace(/[^\p{L}\d]+/gu, "_")}.txt`;
    if (outputs.some((output) => output.name === name))
      throw failure("duplicate-key", "two columns have the same language");
    outputs.push({
      name,
      content: await write(filesOf([language]), options, losses),
      isEmpty: language.tokens.size === 0,
    });
  }
  return outputs;
}

async function outputsOf(inputs: InputFile[], options: ConvertOptions, losses: Losses): Promise<Output[]> {
  const from = inputs.length === 1 ? formatOf(inputs[0], options) : undefined;
  const rewrite = from === options.to ? REWRITERS[from] : undefined;
  if (from !== undefined && rewrite !== undefined) {
    return [{ content: rewrite(await readNative(from, inputs[0], options, losses)), isEmpty: false }];
  }
  const data =
    from === undefined ? await readLanguages(inputs, options, losses) : await read(inputs[0], from, options, losses);
  const languages = options.to === "kv" ? languagesOf(data) : undefined;
  if (languages !== undefined) return writeLanguages(languages, options, losses);
  const content = await write(data, options, losses);
  const isNothing = data === null || data === "" || (data instanceof Map && data.size === 0);
  return [
    { content, isEmpty: content.length === 0 || (isNothing && from !== undefined && MAY_BE_BLANK.includes(from)) },
  ];
}

/** Several inputs are the languages of one localisation. */
export async function convert(inputs: InputFile[], options: ConvertOptions): Promise<Conversion> {
  const losses = new Losses();
  const outputs = await outputsOf(inputs, options, losses);
  return { outputs, losses: losses.list(), notes: losses.notes() };
}
