import { engine } from "#host/engine";
import { hasFiles, readFile } from "#host/files";
import { type Key, getKey, newLookup, setKey } from "#host/table";
import { lowerAscii } from "#host/text";
import { failure } from "../host/failure";
import { noteKey, readOrder } from "../text/order";
import { keysOf } from "../text/shapes";
import { failureAt } from "../text/position";
import { type Input, readSource } from "../text/source";
import { excerpt } from "../text/strings";
import { loadThroughEngine } from "./engine";
import { checkChain, findOnDisk, missingInclude, pathBeside } from "./includes";
import { parseSource } from "./parse";
import type { KvTable, KvValue, LoadOptions } from "./types";
import type { Parsed } from "./values";

/** Decides between the including file's value and the other's: keep ours, take theirs, or merge two blocks. */
type Rule = (key: Key, areBlocks: boolean) => "ours" | "theirs" | "merge";

const BASE_RULE: Rule = (_, areBlocks) => (areBlocks ? "merge" : "ours");

/** Copies from `from`, which stays as it is because other files may include it too. */
function merge(into: KvTable, from: KvTable, rule: Rule): void {
  const jobs = [{ into, from }];
  for (let job = jobs.pop(); job !== undefined; job = jobs.pop()) {
    // The engine matches keys without regard to case.
    const spellings = newLookup<string, Key>();
    for (const key in job.into) spellings.set(lowerAscii(`${key}`), key);
    const order = readOrder.get(job.from);
    for (const theirKey of order ?? keysOf(job.from)) {
      const isExact = getKey(job.into, theirKey) !== undefined;
      const key = isExact ? theirKey : (spellings.get(lowerAscii(`${theirKey}`)) ?? theirKey);
      const ours = getKey(job.into, key);
      const theirs = job.from[theirKey];
      const choice = ours === undefined ? "theirs" : rule(key, typeof ours === "object" && typeof theirs === "object");
      if (choice !== "ours") {
        const value: KvValue = typeof theirs !== "object" ? theirs : choice === "merge" ? (ours as KvTable) : {};
        if (typeof theirs === "object") jobs.push({ into: value as KvTable, from: theirs });
        if (ours === undefined && order !== undefined) noteKey(job.into, `${key}`);
        setKey(job.into, key, value);
      }
    }
  }
}

function rootOf({ table, root }: Parsed): KvTable {
  const block = root === undefined ? undefined : getKey(table, root);
  return typeof block === "object" ? block : table;
}

/** Puts the other file's first root into ours, whatever their names; any further roots keep theirs. */
function mergeFiles(ours: Parsed, theirs: Parsed, rule: Rule): void {
  if (ours.root === undefined && theirs.root !== undefined && keysOf(ours.table).length === 0) {
    ours.root = theirs.root;
    setKey(ours.table, ours.root, {});
  }
  const theirRoot = rootOf(theirs);
  merge(rootOf(ours), theirRoot, rule);
  if (theirRoot === theirs.table) return;
  const others: KvTable = {};
  for (const key in theirs.table) if (key !== theirs.root) setKey(others, key, theirs.table[key]);
  merge(ours.table, others, rule);
}

export function loadWithIncludes(
  file: string,
  content: Input,
  options: LoadOptions,
  parseFile: typeof parseSource,
): KvTable {
  const read = options.readFile ?? readFile;
  const loaded = newLookup<string, Parsed>();
  const duplicates = options.duplicates ?? "last";

  const loadOne = (path: string, input: Input, chain: string[]): Parsed => {
    const source = readSource(input, {
      file: chain.length === 1 ? (options.file ?? path) : path,
      encoding: options.encoding,
    });
    const parsed = parseFile(source, options);
    for (const name of ["#include", "#base"]) {
      for (const directive of parsed.directives.filter((each) => each.name === name)) {
        const named = pathBeside(path, directive.path);
        const target = options.readFile === undefined ? (findOnDisk(named, path) ?? named) : named;
        checkChain(source, directive, target, chain);
        let other = loaded.get(target);
        if (other === undefined) {
          const otherInput = read(target);
          if (otherInput === undefined) throw missingInclude(source, directive, target, chain);
          other = loadOne(target, otherInput, [...chain, target]);
          loaded.set(target, other);
        }
        const appendRule: Rule = (key, areBlocks) => {
          if (duplicates !== "error") {
            return duplicates === "first" ? "ours" : duplicates === "merge" && areBlocks ? "merge" : "theirs";
          }
          throw failureAt(source, directive.at, "duplicate-key", `${target} repeats the key ${excerpt(`${key}`)}`);
        };
        mergeFiles(parsed, other, name === "#base" ? BASE_RULE : appendRule);
      }
    }
    return parsed;
  };
  return loadOne(file, content, [file]).table;
}

/** Reads a KV file with all that it names by `#base` and `#include`. */
export function load<Table = KvTable>(path: string, options?: LoadOptions): NoInfer<Table> {
  if (typeof path !== "string") throw failure("bad-argument", "the path must be a string");
  const settings = options ?? {};
  const read = settings.readFile ?? (hasFiles() ? readFile : undefined);
  const content = read?.(path);
  if (content !== undefined) return loadWithIncludes(path, content, settings, parseSource) as Table;
  // The tools have both readers, and only the engine's knows the addon's folder.
  const table = settings.readFile === undefined ? loadThroughEngine(path, settings) : undefined;
  if (table !== undefined) return table as Table;
  if (read === undefined && engine().LoadKeyValues === undefined) {
    throw failure("no-files", `${path}: there is neither io nor LoadKeyValues here; pass the option readFile`);
  }
  throw failure("missing-file", `${path}: no such file`);
}
