import { failure } from "../../host/failure";
import { type InputOptions, STDIN, readInput } from "../input";
import { writeOutput } from "../output";
import { Losses } from "./data";
import { detectFormat } from "./detect";
import { REWRITERS, readAs, readNative, writeAs } from "./formats";
import type { InputFormat, OutputFormat } from "./names";

interface Options extends InputOptions {
  to: OutputFormat;
  from?: InputFormat;
  output?: string;
  strict?: boolean;
}

export async function run(file: string, options: Options): Promise<boolean> {
  const input = await readInput(file);
  const from = options.from ?? detectFormat(input, options);
  if (from === undefined) throw failure("unknown-format", `${input.name}: cannot tell the format; name it with --from`);
  const losses = new Losses();
  const rewrite = from === options.to ? REWRITERS[from] : undefined;
  const output = rewrite
    ? rewrite(await readNative(from, input, options, losses))
    : await writeAs(options.to, await readAs(from, input, options, losses), losses);
  const lost = losses.list();
  for (const loss of lost) console.error(`${options.strict ? "error" : "warning"}: ${loss}`);
  if (options.strict && lost.length > 0) return false;
  writeOutput(options.output ?? STDIN, output);
  return true;
}
