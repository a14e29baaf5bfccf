import { existsSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { messageOf } from "#host/error";
import { locateAddon } from "../../addon/locate";
import type { InputOptions } from "../../addon/input-file";
import { expandPaths, nativePath, readInput } from "../input";
import type { Finding } from "../report/finding";
import { PRINTERS, counted } from "../report/print";
import { forgetLines } from "../report/source-line";
import { BASELINE_FILE, beyondBaseline, writeBaseline } from "./baseline";
import { Checker } from "./checker";
import { readConfig, wantedBy } from "./config";

interface Options extends InputOptions {
  format: keyof typeof PRINTERS;
  disable?: string[];
  enable?: string[];
  strict?: boolean;
  dota?: string;
  baseline?: string;
  updateBaseline?: boolean;
  watch?: boolean;
}

const QUIET_MILLISECONDS = 150;

async function findAll(paths: string[], options: Options): Promise<{ findings: Finding[]; fileCount: number }> {
  const checker = new Checker(options);
  for (const path of expandPaths(paths)) checker.add(await readInput(path), paths.map(nativePath).includes(path));
  let [findings, fileCount] = [checker.findings(), checker.fileCount];
  for (const folder of new Set(paths.flatMap((path) => locateAddon(nativePath(path)) ?? []))) {
    const found = (await import("./addon/index")).checkAddon(folder, options.dota && nativePath(options.dota));
    findings = findings.concat(found.findings.sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line));
    fileCount += found.scriptCount;
  }
  // Files that share two bases each find the clash between them.
  return {
    findings: [
      ...new Map(
        findings.map((each) => [[resolve(each.file), each.line, each.column, each.message].join(), each]),
      ).values(),
    ],
    fileCount,
  };
}

async function checkOnce(paths: string[], options: Options): Promise<boolean> {
  forgetLines();
  const config = readConfig(nativePath(paths[0]));
  const { findings: all, fileCount } = await findAll(paths, options);
  const wanted = all.filter(
    wantedBy({
      ...config,
      disable: [...config.disable, ...(options.disable ?? [])],
      enable: [...config.enable, ...(options.enable ?? [])],
    }),
  );
  const baseline = resolve(options.baseline ?? join(config.folder, BASELINE_FILE));
  if (options.updateBaseline) {
    writeBaseline(baseline, wanted);
    console.log(`recorded ${counted(wanted.length, "finding")} in ${relative(".", baseline)}`);
    return true;
  }
  const hasBaseline = options.baseline !== undefined || existsSync(baseline);
  const findings = hasBaseline ? beyondBaseline(baseline, wanted) : wanted;
  process.stdout.write(PRINTERS[options.format](findings, fileCount));
  return !findings.some(({ severity }) => options.strict || hasBaseline || severity === "error");
}

export async function run(paths: string[], options: Options): Promise<boolean> {
  if (!options.watch) return checkOnce(paths, options);
  const { watch } = await import("chokidar");
  const watched = paths.flatMap((path) => (existsSync(nativePath(path)) ? [nativePath(path)] : expandPaths([path])));
  const again = () =>
    void checkOnce(paths, { ...options, updateBaseline: false }).catch((thrown) =>
      console.error(`error: ${messageOf(thrown)}`),
    );
  let timer: NodeJS.Timeout | undefined;
  watch(watched, { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)([\\/]|$)/ })
    .on("ready", again)
    .on("all", () => {
      // A build or a save touches several files at once.
      clearTimeout(timer);
      timer = setTimeout(again, QUIET_MILLISECONDS);
    });
  return true;
}
