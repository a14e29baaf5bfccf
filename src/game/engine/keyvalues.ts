// The engine's KV reader with its losses, as docs/engine.md lists them.
import { evaluate, symbolsOf } from "../../kv/conditions";
import { pathBeside } from "../../kv/includes";
import { Kind, directiveName, newScanner, scan, tokenValue } from "../../kv/scanner";
import { decimalKind } from "../../text/numbers";
import { readSource } from "../../text/source";
import { fromLuaString, toLuaString } from "../../addon/lua-strings";
import type { AddonFiles } from "./files";

export type Block = Map<string, string | number | Block>;

const TOKEN_BYTES = 4095;
const MAX_DEPTH = 100;
const SYMBOLS = symbolsOf(undefined);

function typed(token: string): string | number {
  if (/^0x[\da-f]{16}$/i.test(token)) return Number(token);
  const kind = decimalKind(token.trimStart());
  if (kind === undefined) return token;
  return kind === "integer" && Math.abs(Number(token)) < 2 ** 31 ? Number(token) + 0 : Math.fround(Number(token));
}

function mergeBase(into: Block, base: Block): void {
  for (const [key, value] of base) {
    const own = into.get(key);
    if (own === undefined) into.set(key, value);
    else if (own instanceof Map && value instanceof Map) mergeBase(own, value);
  }
}

export class EngineReader {
  private readonly spellings = new Map<string, string>();

  constructor(
    private readonly files: AddonFiles,
    private readonly print: (line: string) => void,
  ) {}

  load(path: string, chain: string[] = []): Block | undefined {
    const bytes = chain.includes(path.toLowerCase()) ? undefined : this.files.bytes(path);
    if (!bytes) return undefined;
    const isUtf16 = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
    const text = isUtf16 ? readSource(bytes, { file: path }).text : fromLuaString(bytes);
    return this.read(text, path, [...chain, path.toLowerCase()]);
  }

  read(text: string, path: string, chain: string[] = []): Block {
    const scanner = newScanner(text.replace(/^\ufeff/, ""), false);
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
    const complain = (what: string) => this.print(`KeyValues Error: ${what} in file ${path}`);

    const readBlock = (depth: number): Block => {
      const block: Block = new Map();
      if (depth > MAX_DEPTH) return (complain("recursion overflow"), block);
      for (next(); scanner.kind !== Kind.Close;) {
        if (!isText() || token() === "") return (complain(isText() ? "got empty keyname" : "got no key"), block);
        const key = this.intern(token());
        const isOn = advance();
        if (!isText() && scanner.kind !== Kind.Open) return (complain(`got no value for ${key}`), block);
        const value = isText() ? typed(token()) : readBlock(depth + 1);
        if (advance() && isOn) block.set(key, value);
      }
      return block;
    };

    const bases: string[] = [];
    for (advance(); isText(); advance()) {
      const name = directiveName(token());
      if (name !== undefined && (advance(), isText()) && name === "#base") bases.push(pathBeside(path, token()));
    }
    const root: Block = scanner.kind === Kind.Open ? readBlock(1) : new Map<string, string>();
    for (const base of bases) {
      const loaded = this.load(base, chain);
      if (loaded) mergeBase(root, loaded);
      else complain(`cannot load #base ${base}`);
    }
    return root;
  }

  /** The spelling in which this game first saw the key. */
  intern(key: string): string {
    const folded = key.replace(/[A-Z]+/g, (run) => run.toLowerCase());
    if (!this.spellings.has(folded)) this.spellings.set(folded, key);
    return this.spellings.get(folded) ?? key;
  }
}

/** In another order than the file's, since the engine promises none. */
export function unordered(block: Block): Block {
  return new Map(
    Array.from(block, ([key, value]) => [key, value instanceof Map ? unordered(value) : value] as const).reverse(),
  );
}

export function find(block: Block | string | number | undefined, key: string): Block | string | number | undefined {
  return block instanceof Map ? [...block].find(([name]) => name.toLowerCase() === key.toLowerCase())?.[1] : undefined;
}

export function findText(block: Block | undefined, key: string): string | undefined {
  const value = find(block, key);
  return typeof value === "object" ? undefined : value?.toString();
}
