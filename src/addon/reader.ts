// The engine's KV reader with its losses, as docs/engine.md lists them.
import { evaluate, symbolsOf } from "../kv/conditions";
import { pathBeside } from "../kv/includes";
import { Kind, directiveName, newScanner, scan, tokenValue } from "../kv/scanner";
import { Block, type Entry } from "./block";
import { fromLuaString, toLuaString } from "./lua-strings";

export interface Loaded {
  root: Block;
  /** What the engine would print. */
  complaints: string[];
  /** From the outline of Dota's data, which lacks much that the real file has. */
  isOutline?: boolean;
}

const TOKEN_BYTES = 4095;
const MAX_DEPTH = 100;
const SYMBOLS = symbolsOf(undefined);

/** One file by itself, with the paths of its #base lines. */
interface Parsed extends Loaded {
  bases: string[];
}

function parseFile(text: string, file: string): Parsed {
  const scanner = newScanner(text, false);
  const complaints: string[] = [];
  const next = () => {
    while (scan(scanner) === Kind.Comment);
    return scanner.kind;
  };
  const isText = () => scanner.kind === Kind.Quoted || scanner.kind === Kind.Bare;
  const token = () => {
    const value = tokenValue(scanner);
    return value.length * 3 <= TOKEN_BYTES ? value : fromLuaString(toLuaString(value).subarray(0, TOKEN_BYTES));
  };
  /** Moves on, past a condition, and says whether that held. */
  const advance = () => {
    if (next() !== Kind.Condition) return true;
    const holds = evaluate(tokenValue(scanner), SYMBOLS) === true;
    next();
    return holds;
  };
  const complain = (what: string) => complaints.push(`KeyValues Error: ${what} in file ${file}`);

  const readEntries = (entries: Entry[], depth: number): unknown => {
    if (depth > MAX_DEPTH) return complain("recursion overflow");
    for (next(); scanner.kind !== Kind.Close;) {
      if (!isText() || token() === "") return complain(isText() ? "got empty keyname" : "got no key");
      const key = token();
      const { start: at, end: keyEnd } = scanner;
      const isOn = advance();
      if (!isText() && scanner.kind !== Kind.Open) return complain(`got no value for ${key}`);
      const valueAt = scanner.start;
      const value = isText() ? token() : new Block();
      if (typeof value === "object") readEntries(value.entries, depth + 1);
      const valueEnd = scanner.end;
      if (advance() && isOn) entries.push({ key, value, file, at, valueAt, keyEnd, valueEnd });
    }
  };

  const paths: string[] = [];
  const readDirectives = () => {
    for (advance(); isText(); advance()) {
      const name = directiveName(token());
      if (name !== undefined) advance();
      if (name === "#base" && isText()) paths.push(pathBeside(file, token()));
    }
  };
  const root = new Block();
  readDirectives();
  if (scanner.kind === Kind.Open) readEntries(root.entries, 1);
  readDirectives();
  return { root, complaints, bases: paths };
}

const MAX_KEPT_CHARACTERS = 30_000_000;
const kept = new Map<string, { text: string; parsed: Parsed }>();
let keptCharacters = 0;

/** Each test makes an addon anew, and so does an editor at each key. Blocks never change, so they can all share them. */
function parseOnce(text: string, file: string): Parsed {
  const known = kept.get(file);
  if (known?.text === text) return known.parsed;
  keptCharacters += text.length - (known?.text.length ?? 0);
  if (keptCharacters > MAX_KEPT_CHARACTERS) {
    kept.clear();
    keptCharacters = text.length;
  }
  const parsed = parseFile(text, file);
  kept.set(file, { text, parsed });
  return parsed;
}

/** The first root of `text`, over those that `loadBase` gives for its #base lines. */
export function readAsEngine(text: string, file: string, loadBase: (path: string) => Loaded | undefined): Loaded {
  const parsed = parseOnce(text, file);
  const complaints = [...parsed.complaints];
  const bases: Block[] = [];
  for (const path of parsed.bases) {
    const loaded = loadBase(path);
    if (loaded === undefined) {
      complaints.push(`KeyValues Error: cannot load #base ${path} in file ${file}`);
    } else {
      complaints.push(...loaded.complaints.slice(0, 10));
      bases.push(loaded.root);
    }
  }
  return { root: bases.length === 0 ? parsed.root : parsed.root.over(bases, true), complaints };
}

/** Reads each file once. A file that is being read counts as missing, which ends a cycle. */
export function cachingLoader(textOf: (path: string) => string | undefined) {
  const cache = new Map<string, Loaded | undefined>();
  const load = (path: string): Loaded | undefined => {
    const name = path.replaceAll("\\", "/").toLowerCase();
    if (cache.has(name)) return cache.get(name);
    cache.set(name, undefined);
    const text = textOf(path);
    const loaded = text === undefined ? undefined : readAsEngine(text, path, load);
    cache.set(name, loaded);
    return loaded;
  };
  return load;
}
