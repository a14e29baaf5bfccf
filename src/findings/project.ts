// A project's dotakv.json.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readFile } from "#host/files";
import { failure } from "../host/failure";
import { parse } from "../json/parse";

export const PROJECT_FILE = "dotakv.json";

export interface Project {
  /** The path of dotakv.json, where there is one. */
  file?: string;
  /** Where the file is, or else the current folder. */
  folder: string;
  /** Names of rules. `check` knows the rules, so it is `check` that refuses an unknown one. */
  disable: string[];
  enable: string[];
  /** Globs, from `folder`, of the files whose findings are not wanted. */
  ignore: string[];
}

function findProjectFile(folder: string): string | undefined {
  const file = join(folder, PROJECT_FILE);
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findProjectFile(dirname(folder));
}

function isListOfStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((item) => typeof item === "string");
}

/** The nearest one at or above `path`. */
export function readProject(path: string): Project {
  const start = statSync(path, { throwIfNoEntry: false }) ? resolve(path) : resolve(".");
  const file = findProjectFile(start);
  const project: Project = { file, folder: file ? dirname(file) : resolve("."), disable: [], enable: [], ignore: [] };
  if (file === undefined) return project;

  const refusal = () =>
    failure("bad-argument", `${file}: it can hold "disable", "enable" and "ignore", each a list of strings`);
  const given = parse<object | null>(readFile(file) ?? "", { file });
  if (given === null) throw refusal();
  for (const [key, value] of Object.entries(given)) {
    if (!isListOfStrings(value) || (key !== "disable" && key !== "enable" && key !== "ignore")) throw refusal();
    project[key] = value;
  }
  return project;
}
