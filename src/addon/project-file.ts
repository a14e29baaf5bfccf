// Finds a project's dotakv.json and reads its values, each of which can say where in the file it is wrong.
import { existsSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { readFile } from "#host/files";
import { closest, distance } from "fastest-levenshtein";
import { findNodeAtLocation, parseTree } from "jsonc-parser";
import { failure } from "../host/failure";
import { parse } from "../json/parse";
import { readSource } from "../text/source";

export const PROJECT_FILE = "dotakv.json";

type Path = (string | number)[];

/** "; did you mean x?", or nothing where no name is near. */
export function suggestion(name: string, known: readonly string[]): string {
  const nearest = closest(name, known);
  return distance(name.toLowerCase(), nearest.toLowerCase()) <= 2 ? `; did you mean ${nearest}?` : "";
}

/** One value of the file, or the absence of one. */
export class Setting {
  constructor(
    private readonly source: { file: string; text: string },
    private readonly path: Path,
    readonly value: unknown,
  ) {}

  get isGiven(): boolean {
    return this.value !== undefined;
  }

  get file(): string {
    return this.source.file;
  }

  refuse(problem: string): never {
    const { file, text } = this.source;
    const tree = parseTree(text);
    const node = tree && findNodeAtLocation(tree, this.path);
    const start = node?.parent?.type === "property" ? node.parent.offset : (node?.offset ?? 0);
    const lines = text.slice(0, start).split("\n");
    const place = { line: lines.length, column: [...lines[lines.length - 1]].length + 1 };
    const name = this.path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
    const subject = name === "" ? "it" : `"${name.slice(1)}"`;
    throw Object.assign(failure("bad-argument", `${file}:${place.line}:${place.column}: ${subject} ${problem}`), place);
  }

  text(): string {
    return typeof this.value === "string" ? this.value : this.refuse("must be a string");
  }

  number(least = -Infinity, most = Infinity): number {
    if (typeof this.value !== "number") this.refuse("must be a number");
    if (this.value < least || this.value > most) this.refuse(`must be from ${least} to ${most}`);
    return this.value;
  }

  /** A path from the file's folder. */
  filePath(): string {
    const path = resolve(dirname(this.file), this.text().replaceAll("\\", "/"));
    if (!existsSync(path) || !statSync(path).isFile()) this.refuse(`names ${this.text()}, and there is no such file`);
    return path;
  }

  /** An absent list is empty. */
  items(): Setting[] {
    if (!this.isGiven) return [];
    if (!Array.isArray(this.value)) this.refuse("must be a list");
    return this.value.map((item, index) => new Setting(this.source, [...this.path, index], item));
  }

  /** An absent object is empty. */
  entries(): [string, Setting][] {
    if (!this.isGiven) return [];
    if (typeof this.value !== "object" || this.value === null || Array.isArray(this.value))
      this.refuse("must be an object");
    return Object.entries(this.value).map(([key, item]) => [key, new Setting(this.source, [...this.path, key], item)]);
  }

  field(key: string): Setting {
    return new Map(this.entries()).get(key) ?? new Setting(this.source, this.path, undefined);
  }

  /** Refuses any other key. */
  fields<Key extends string>(keys: readonly Key[]): Record<Key, Setting> {
    for (const [key, setting] of this.entries()) {
      if (keys.includes(key as Key)) continue;
      setting.refuse(
        `is not known${suggestion(key, keys) || `; it can hold ${keys.map((known) => `"${known}"`).join(", ")}`}`,
      );
    }
    return Object.fromEntries(keys.map((key) => [key, this.field(key)])) as Record<Key, Setting>;
  }

  ifGiven<Value>(read: (setting: Setting) => Value): Value | undefined {
    return this.isGiven ? read(this) : undefined;
  }
}

function findProjectFile(folder: string): string | undefined {
  const file = join(folder, PROJECT_FILE);
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : findProjectFile(dirname(folder));
}

/** The nearest one at or above `path`. */
export function readProjectFile(path: string): Setting | undefined {
  const file = findProjectFile(existsSync(path) ? resolve(path) : resolve("."));
  if (file === undefined) return undefined;
  const { text } = readSource(readFile(file) ?? "", { file });
  return new Setting({ file, text }, [], parse<unknown>(text, { file }));
}
