// A project's dotakv.json, and the comments that turn a rule off for one line.
import { existsSync, statSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { readFile } from "#host/files";
import picomatch from "picomatch";
import { failure } from "../../host/failure";
import { parse } from "../../json/parse";
import { type Finding, OFF_BY_DEFAULT, RULES } from "../report/finding";
import { lineOfFile } from "../report/source-line";

export const CONFIG_FILE = "dotakv.json";

export interface Config {
  /** Where the file is, or else the current folder. */
  folder: string;
  disable: string[];
  enable: string[];
  ignore: string[];
}

function findConfig(start: string): string | undefined {
  const file = join(start, CONFIG_FILE);
  return existsSync(file) ? file : dirname(start) === start ? undefined : findConfig(dirname(start));
}

/** The nearest one at or above `path`. */
export function readConfig(path: string): Config {
  const start = statSync(path, { throwIfNoEntry: false }) ? resolve(path) : resolve(".");
  const file = findConfig(start);
  const config: Config = { folder: file ? dirname(file) : resolve("."), disable: [], enable: [], ignore: [] };
  const given = file === undefined ? {} : parse<object | null>(readFile(file) ?? "", { file });
  for (const [key, list] of Object.entries(given ?? { "": 0 }) as [string, unknown][]) {
    const isList = Array.isArray(list) && list.every((item) => typeof item === "string");
    if (!isList || (key !== "disable" && key !== "enable" && key !== "ignore"))
      throw failure("bad-argument", `${file}: it can hold "disable", "enable" and "ignore", each a list of strings`);
    const unknown = key === "ignore" ? undefined : list.find((rule) => !Object.hasOwn(RULES, rule));
    if (unknown !== undefined) throw failure("bad-argument", `${file}: there is no rule ${unknown}`);
    config[key] = list;
  }
  return config;
}

export const pathIn = (folder: string, file: string): string => relative(folder, file).replaceAll("\\", "/");

function isExcused({ file, line, rule, sourceLine }: Finding): boolean {
  const above = line > 1 ? lineOfFile(file, line - 1) : "";
  return [sourceLine, /^\s*(--|\/\/)/.test(above) ? above : ""].some((text) => {
    const rules = /(?:--|\/\/)\s*dotakv-ignore\b([\w ,-]*)/
      .exec(text)?.[1]
      .match(/[\w-]+/g)
      ?.filter((word) => Object.hasOwn(RULES, word));
    return /(--|\/\/)\s*dotakv-ignore\b/.test(text) && (!rules?.length || rules.includes(rule));
  });
}

export function wantedBy({ folder, disable, enable, ignore }: Config): (finding: Finding) => boolean {
  const off = new Set([...OFF_BY_DEFAULT.filter((rule) => !enable.includes(rule)), ...disable]);
  const patterns = ignore
    .map((pattern) => pattern.replaceAll("\\", "/").replace(/^\.\/|\/$/g, ""))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
  const isIgnored = picomatch(patterns, { nocase: true, dot: true });
  return (finding) => !off.has(finding.rule) && !isIgnored(pathIn(folder, finding.file)) && !isExcused(finding);
}
