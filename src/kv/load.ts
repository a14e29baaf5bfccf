import { engine } from "#host/engine";
import { hasFiles, readFile } from "#host/files";
import { type Key, type Lookup, getKey, newLookup, newNotes, setKey } from "#host/table";
import { lowerAscii } from "#host/text";
import { failure } from "../host/failure";
import { noteKey, readOrder } from "../text/order";
import { keysOf } from "../text/shapes";
import { type NamedText, failureAt } from "../text/position";
import type { WithSchema } from "../text/schema";
import type { Input } from "../text/source";
import { excerpt } from "../text/strings";
import { loadThroughEngine } from "./engine";
import { checkChain, findOnDisk, missingInclude, pathBeside } from "./includes";
import { parseSource, parseSourceInOrder } from "./parse";
import { addRepeatable, entriesInOrder, isRepeat, repeats } from "./repeats";
import { readKvSource } from "./source";
import { typedKv } from "./typed";
import type { KvTable, KvValue, LoadOptions, TypedOptions } from "./types";
import type { Parsed } from "./values";

/** Decides between the including file's value and the other's: keep ours, take theirs, merge two blocks, or keep both. */
type Rule = (key: Key, areBlocks: boolean) => "ours" | "theirs" | "merge" | "both";

const BASE_RULE: Rule = (_, areBlocks) => (areBlocks ? "merge" : "ours");

/** The engine matches keys without regard to case. Kept from one merge to the next, since a file may have thousands. */
const spellingsByTable = newNotes<Lookup<string, Key>>();

function spellingsOf(table: KvTable): Lookup<string, Key> {
  let spellings = spellingsByTable.get(table);
  if (spellings !== undefined) return spellings;
  spellings = newLookup();
  for (const key in table) spellings.set(lowerAscii(`${key}`), key);
  spellingsByTable.set(table, spellings);
  return spellings;
}

const isBlock = (value: unknown): value is KvTable => typeof value === "object" && !isRepeat(value);

/** Copies from `from`, which stays as it is because other files may include it too. */
function merge(into: KvTable, from: KvTable, rule: Rule): void {
  const jobs = [{ into, from, isCopy: false }];
  for (let job = jobs.pop(); job !== undefined; job = jobs.pop()) {
    const spellings = job.isCopy ? undefined : spellingsOf(job.into);
    const order = readOrder.get(job.from);
    const keepsRepeats = repeats.areInUse && repeats.orders.has(job.from);
    const added = newLookup<Key, boolean>();
    const newKeys: Key[] = [];
    for (const entry of entriesInOrder(job.from, order ?? keysOf(job.from), isRepeat)) {
      const isExact = getKey(job.into, entry.key) !== undefined;
      const key = isExact ? entry.key : (spellings?.get(lowerAscii(`${entry.key}`)) ?? entry.key);
      const ours = getKey(job.into, key);
      const theirs = entry.value as KvValue;
      const choice = ours === undefined || added.has(key) ? "both" : rule(key, isBlock(ours) && isBlock(theirs));
      if (choice !== "ours") {
        let value = theirs;
        if (typeof theirs === "object") {
          value = choice === "merge" ? (ours as KvTable) : {};
          jobs.push({ into: value, from: theirs, isCopy: choice !== "merge" });
        }
        if (ours === undefined) {
          if (order !== undefined) noteKey(job.into, `${key}`);
          newKeys.push(key);
          added.set(key, true);
        }
        if (choice === "both" && (keepsRepeats || ours !== undefined)) addRepeatable(job.into, key, value);
        else setKey(job.into, key, value);
      }
    }
    for (const key of newKeys) spellings?.set(lowerAscii(`${key}`), key);
  }
}

function isEmpty(table: KvTable): boolean {
  for (const key in table) return key === undefined;
  return true;
}

function rootOf({ table, root }: Parsed): KvTable {
  const block = root === undefined ? undefined : getKey(table, root);
  if (isRepeat(block)) return block[0] as KvTable;
  return typeof block === "object" ? block : table;
}

/** Puts the other file's first root into ours, whatever their names; any further roots keep theirs. */
function mergeFiles(ours: Parsed, theirs: Parsed, rule: Rule): void {
  if (ours.root === undefined && theirs.root !== undefined && isEmpty(ours.table)) {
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
  options: TypedOptions,
  parseFile: typeof parseSource,
): KvTable {
  const read = options.readFile ?? readFile;
  const loaded = newLookup<string, Parsed>();
  const duplicates = options.duplicates ?? (options.schema === undefined ? "last" : "list");

  const loadOne = (path: string, input: Input, chain: string[]): Parsed => {
    const source = readKvSource(input, {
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
          if (duplicates === "list") return "both";
          if (duplicates === "first") return "ours";
          if (duplicates === "merge" && areBlocks) return "merge";
          if (duplicates !== "error") return "theirs";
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
export function load<Value>(path: string, options: LoadOptions & WithSchema<Value>): Value;
export function load<Table = KvTable>(path: string, options?: LoadOptions): NoInfer<Table>;
export function load(path: string, options?: TypedOptions): unknown {
  if (typeof path !== "string") throw failure("bad-argument", "the path must be a string");
  const settings = options ?? {};
  const read = settings.readFile ?? (hasFiles() ? readFile : undefined);
  const content = read?.(path);
  if (content !== undefined) {
    const sources: NamedText[] = [];
    const table = loadWithIncludes(path, content, settings, (source, given) => {
      sources.push(source);
      return parseSource(source, given);
    });
    if (settings.schema === undefined) return table;
    return typedKv(table, sources, settings, () => loadWithIncludes(path, content, settings, parseSourceInOrder));
  }
  // The tools have both readers, and only the engine's knows the addon's folder.
  const table = settings.readFile === undefined ? loadThroughEngine(path, settings) : undefined;
  if (table !== undefined) return table;
  if (read === undefined && engine().LoadKeyValues === undefined) {
    throw failure("no-files", `${path}: there is neither io nor LoadKeyValues here; pass the option readFile`);
  }
  throw failure("missing-file", `${path}: no such file`);
}
