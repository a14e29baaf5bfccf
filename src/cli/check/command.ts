import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { messageOf } from "#host/error";
import { contentFolder } from "../../addon/content";
import { locateAddons } from "../../addon/locate";
import { arrange } from "../../check/arrange";
import { Checker, type CheckerOptions, type CheckRequest } from "../../check/checker";
import { type Fixed, applyFixes } from "../../check/fixing";
import { BASELINE_RULES, RULES, isRuleName } from "../../check/rules";
import { broughtInSince } from "../../check/since";
import {
  BASELINE_FILE,
  baselineOf,
  baselineText,
  beyondBaseline,
  isOfNewerRule,
  readBaseline,
  withEntriesOfPlay,
} from "../../findings/baseline";
import { type Project, readProject } from "../../findings/project";
import { failure } from "../../host/failure";
import { STDIN, expandPaths, nativePath, readInput } from "../input";
import { writeOutput } from "../output";
import { type PRINTERS, counted } from "../report/print";
import { printResult } from "./print";

interface Options extends CheckerOptions {
  format: keyof typeof PRINTERS;
  disable?: string[];
  enable?: string[];
  strict?: boolean;
  dota?: string;
  baseline?: string;
  updateBaseline?: boolean;
  since?: string;
  fix?: boolean;
  includeUnloaded?: boolean;
  showAll?: boolean;
  watch?: boolean;
}

const MAX_FIX_PASSES = 5;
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

function writeFixed({ editCount, files }: Fixed): void {
  for (const [file, bytes] of files) writeOutput(file, bytes);
  console.error(`made ${counted(editCount, "change")} in ${counted(files.size, "file")}`);
}

async function checkOnce(checker: Checker, paths: string[], options: Options): Promise<boolean> {
  const project = projectOf(nativePath(paths[0]), options);
  const request = { ...(await requestOf(checker, paths)), project, includesUnloaded: options.includeUnloaded };
  const baselineFile = resolve(options.baseline ?? join(project.folder, BASELINE_FILE));
  if (options.updateBaseline) {
    const { findings } = checker.check(request);
    const recorded = baselineOf(dirname(baselineFile), findings, BASELINE_RULES);
    writeOutput(baselineFile, baselineText(withEntriesOfPlay(recorded, baselineFile)));
    console.log(`recorded ${counted(findings.length, "finding")} in ${relative(".", baselineFile)}`);
    return true;
  }

  const baseline = options.baseline !== undefined || existsSync(baselineFile) ? readBaseline(baselineFile) : undefined;
  const find = () => {
    const result = checker.check(request);
    let findings = baseline ? beyondBaseline(baseline, result.findings) : result.findings;
    if (options.since !== undefined) {
      const brought = new Set(broughtInSince(options.since, checker, request, result.findings));
      findings = findings.filter((finding) => brought.has(finding));
    }
    return { ...result, findings };
  };
  let result = find();
  // One fix may have to wait for another, or bring a further finding to light.
  for (let pass = 0; options.fix && pass < MAX_FIX_PASSES; pass++) {
    const fixed = applyFixes(result.findings, checker.disk, options);
    if (fixed.editCount === 0) break;
    writeFixed(fixed);
    checker.disk.forget();
    result = find();
  }

  const findings = arrange(result.findings);
  const newer = baseline ? findings.filter((finding) => isOfNewerRule(baseline, finding)) : [];
  printResult({ ...result, findings, newer }, options.format, process.stdout.isTTY && !options.showAll);
  if (baseline) return findings.length === newer.length;
  return !findings.some(({ severity }) => options.strict || severity === "error");
}

/** The paths, and the interface of an addon among them, which may lie beside its folder. */
function watchedBy(paths: string[]): string[] {
  return paths.flatMap((given) => {
    const path = nativePath(given);
    if (!existsSync(path)) return expandPaths([given]);
    return [path, ...locateAddons(path).flatMap((addon) => contentFolder(addon, "panorama") ?? [])];
  });
}

async function watch(checker: Checker, paths: string[], options: Options): Promise<void> {
  const chokidar = await import("chokidar");
  const again = () => {
    const once = checkOnce(checker, paths, { ...options, updateBaseline: false });
    once.catch((thrown) => console.error(`error: ${messageOf(thrown)}`));
  };
  let timer: NodeJS.Timeout | undefined;
  chokidar
    .watch(watchedBy(paths), { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)([\\/]|$)/ })
    .on("ready", again)
    .on("all", () => {
      checker.disk.forget();
      // A build or a save touches several files at once.
      clearTimeout(timer);
      timer = setTimeout(again, QUIET_MILLISECONDS);
    });
}

export async function run(paths: string[], options: Options): Promise<boolean> {
  if (options.fix && (options.watch || options.updateBaseline || paths.includes(STDIN))) {
    throw failure("bad-argument", "--fix does not go with --watch, --update-baseline or standard input");
  }
  if (options.since !== undefined && options.updateBaseline) {
    throw failure("bad-argument", "--since does not go with --update-baseline, which records every finding");
  }
  const checker = new Checker({ encoding: options.encoding, dota: options.dota && nativePath(options.dota) });
  if (!options.watch) return checkOnce(checker, paths, options);
  await watch(checker, paths, options);
  return true;
}
