import { type InputOptions, expandPaths, readInput } from "../input";
import { Checker } from "./checker";
import { PRINTERS } from "../report/print";

interface Options extends InputOptions {
  format: keyof typeof PRINTERS;
  disable?: string[];
  strict?: boolean;
}

export async function run(paths: string[], options: Options): Promise<boolean> {
  const checker = new Checker(options);
  for (const path of expandPaths(paths)) checker.add(await readInput(path));
  const findings = checker.findings().filter(({ rule }) => !options.disable?.includes(rule));
  process.stdout.write(PRINTERS[options.format](findings, checker.fileCount));
  return !findings.some(({ severity }) => options.strict || severity === "error");
}
