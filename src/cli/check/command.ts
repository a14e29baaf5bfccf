import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { messageOf } from "#host/error";
import { Checker, type CheckerOptions, type CheckRequest } from "../../check/checker";
import { RULES, isRuleName } from "../../check/rules";
import {
  BASELINE_FILE,
  baselineOf,
  baselineText,
  beyondBaseline,
  isOfNewerRule,
  readBaseline,
} from "../../findings/baseline";
import { type Project, readProject } from "../../findings/project";
import { failure } from "../../host/failure";
import { STDIN, expandPaths, nativePath, readInput } from "../input";
import { writeOutput } from "../output";
import { PRINTERS, counted } from "../report/print";

interface Options extends CheckerOptions {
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

function projectOf(path: string, { disable = [], enable = [] }: Options): Project {
  const unknown = [...disable, ...enable].find((name) => !isRuleName(name));
  if (unknown !== undefined) {
    throw failure(
      "bad-argument",
      `there is no rule ${unknown}; the rules are ${RULES.map(({ name }) => name).join(", ")}`,
    );
  }
  const project = readProject(path);
  return { ...project, disable: [...project.disable, ...disable], enable: [...project.enable, ...enable] };
}

async function requestOf(checker: Checker, given: string[]): Promise<CheckRequest> {
  const paths: string[] = [];
  let matched: string[] = [];
  for (const path of new Set(given)) {
    if (path === STDIN) {
      const { name, bytes } = await readInput(path);
      checker.disk.lay(name, bytes);
      paths.push(name);
    } else if (existsSync(nativePath(path))) paths.push(nativePath(path));
    else matched = matched.concat(expandPaths([path]));
  }
  return { paths, matched };
}

async function checkOnce(checker: Checker, paths: string[], options: Options): Promise<boolean> {
  const project = projectOf(nativePath(paths[0]), options);
  const { findings: all, fileCount } = checker.check({ ...(await requestOf(checker, paths)), project });
  const baselineFile = resolve(options.baseline ?? join(project.folder, BASELINE_FILE));
  if (options.updateBaseline) {
    const rules = RULES.flatMap(({ name, additions = [] }) => [name, ...additions.map((each) => `${name}/${each}`)]);
    writeOutput(baselineFile, baselineText(baselineOf(dirname(baselineFile), all, rules)));
    console.log(`recorded ${counted(all.length, "finding")} in ${relative(".", baselineFile)}`);
    return true;
  }
  const baseline = options.baseline !== undefined || existsSync(baselineFile) ? readBaseline(baselineFile) : undefined;
  const findings = baseline ? beyondBaseline(baseline, all) : all;
  process.stdout.write(PRINTERS[options.format](findings, fileCount));
  if (baseline) return findings.every((finding) => isOfNewerRule(baseline, finding));
  return !findings.some(({ severity }) => options.strict || severity === "error");
}

async function watch(checker: Checker, paths: string[], options: Options): Promise<void> {
  const chokidar = await import("chokidar");
  const watched = paths.flatMap((path) => (existsSync(nativePath(path)) ? [nativePath(path)] : expandPaths([path])));
  const again = () => {
    checker.disk.forget();
    checkOnce(checker, paths, { ...options, updateBaseline: false }).catch((thrown) =>
      console.error(`error: ${messageOf(thrown)}`),
    );
  };
  let timer: NodeJS.Timeout | undefined;
  chokidar
    .watch(watched, { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)([\\/]|$)/ })
    .on("ready", again)
    .on("all", () => {
      // A build or a save touches several files at once.
      clearTimeout(timer);
      timer = setTimeout(again, QUIET_MILLISECONDS);
    });
}

export async function run(paths: string[], options: Options): Promise<boolean> {
  const checker = new Checker({ encoding: options.encoding, dota: options.dota && nativePath(options.dota) });
  if (!options.watch) return checkOnce(checker, paths, options);
  await watch(checker, paths, options);
  return true;
}
