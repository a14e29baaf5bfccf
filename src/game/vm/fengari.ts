// A private copy of fengari, changed to behave as Lua 5.1 does. Its modules take what they need from one
// another as they load, so each is changed as soon as it has loaded.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import type * as Fengari from "fengari";
import { PACKAGE_ROOT } from "../../addon/package";
import { numberToString } from "./numbers";

interface Value {
  ttisnumber(): boolean;
  setfltvalue(value: number): void;
}

interface Lexer {
  t: { token: number };
}

interface Objects {
  TValue: { prototype: Value };
  luaO_str2num: (text: Uint8Array, into: Value) => number;
}

interface Lexing {
  RESERVED: Record<string, number>;
  luaX_next: (lexer: Lexer) => void;
  luaX_syntaxerror: (lexer: Lexer, message: Uint8Array) => never;
}

interface Parsing {
  luaY_parser: (
    state: Fengari.State,
    input: { buffer: Uint8Array | null; data: unknown },
    ...rest: [unknown, unknown, Uint8Array, number]
  ) => Closure;
}

interface Closure {
  p: object;
}

const VERSION = "0.1.5";
const END_OF_TEXT = -1;

const latin1 = (bytes: Uint8Array) =>
  bytes.length < 64
    ? String.fromCharCode.apply(null, bytes as unknown as number[])
    : Buffer.from(bytes).toString("latin1");

/** fengari's own hash drops leading zeros, so that "\1\17" and "\17\1" are one key, and "\n" sorts after "A". */
function keepStringsApart(strings: object): void {
  const luaS_hash = (bytes: Uint8Array) => "|" + latin1(bytes);
  const luaS_hashlongstr = (text: { hash: string | null; realstring: Uint8Array }) =>
    (text.hash ??= luaS_hash(text.realstring));
  Object.assign(strings, { luaS_hash, luaS_hashlongstr });
}

function makeEveryNumberADouble(objects: Objects): void {
  const { luaO_str2num, TValue } = objects;
  Object.assign(TValue.prototype, { ttisinteger: () => false, ttisfloat: Reflect.get(TValue.prototype, "ttisnumber") });
  objects.luaO_str2num = (bytes, into) => {
    const text = latin1(bytes).replace(/\0$/, "");
    const [, sign, word] = /^\s*([+-]?)(0x[\da-f]+|0+|inf|infinity|nan)\s*$/i.exec(text) ?? [];
    if (word === undefined) return luaO_str2num(bytes, into);
    into.setfltvalue((sign === "-" ? -1 : 1) * (/^i/i.test(word) ? Infinity : Number(word)));
    return text.length + 1;
  };
}

/** Where a library wants an integer, Lua 5.1 cuts off the fraction. */
function truncateArguments(api: { lua_tonumberx: (state: Fengari.State, index: number) => number | false }): void {
  const lua_tointegerx = (state: Fengari.State, index: number) => {
    const value = api.lua_tonumberx(state, index);
    return value === false ? false : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
  };
  Object.assign(api, { lua_tointegerx });
}

function refuseNewOperators(lexing: Lexing): void {
  const { luaX_next, RESERVED } = lexing;
  const operators = new Set([RESERVED.TK_IDIV, RESERVED.TK_SHL, RESERVED.TK_SHR, ...Buffer.from("&|~")]);
  lexing.luaX_next = (lexer) => {
    luaX_next(lexer);
    if (operators.has(lexer.t.token)) lexing.luaX_syntaxerror(lexer, Buffer.from("Lua 5.1 has no such operator"));
  };
}

/** Compiling takes most of a game's start, and compiled code belongs to no state, so games share that of a file. */
function compileFilesOnce(parsing: Parsing): void {
  const { luaY_parser } = parsing;
  const compiled = new Map<string, { source: Uint8Array; code: object }>();
  parsing.luaY_parser = (state, input, buffer, scopes, name, first) => {
    const [file, source] = [latin1(name), input.buffer];
    // With no data, the text comes in pieces from a Lua function.
    if (source === null || input.data === null || source.length < 1000)
      return luaY_parser(state, input, buffer, scopes, name, first);
    const known = compiled.get(file);
    if (known && Buffer.compare(known.source, source) === 0) {
      return Object.assign(luaY_parser(state, input, buffer, scopes, name, END_OF_TEXT), { p: known.code });
    }
    const closure = luaY_parser(state, input, buffer, scopes, name, first);
    compiled.set(file, { source, code: closure.p });
    return closure;
  };
}

/** What to do to each module's exports. */
const CHANGES: Record<string, ((exports: never) => unknown) | undefined> = {
  luaconf: (settings: object) =>
    Object.assign(settings, { LUA_COMPAT_FLOATSTRING: true, lua_number2str: numberToString }),
  llimits: (limits: object) =>
    Object.assign(limits, { luai_nummod: (_: unknown, a: number, b: number) => a - Math.floor(a / b) * b }),
  lstring: keepStringsApart,
  lobject: makeEveryNumberADouble,
  lapi: truncateArguments,
  llex: refuseNewOperators,
  lparser: compileFilesOnce,
  // Lua 5.3 hands out an earlier closure again where it can; in 5.1 each is new.
  lfunc: ({ Proto }: { Proto: { prototype: object } }) =>
    Object.defineProperty(Proto.prototype, "cache", { get: () => null, set: () => undefined }),
};

/** What no export reaches is replaced in the module's text. */
const EDITS: Record<string, [old: string, replacement: string][] | undefined> = {
  // `#` ignores a table's __len; a native one is the desktop's stand-in for userdata.
  lvm: [["if (tm !== null) break;", "if (tm !== null && tm.ttislcf()) break;"]],
  lmathlib: [["if (n !== false)  /* does", "if (false)  /* does"]],
  lstrlib: [
    // An empty match may follow straight after another match.
    ["gm.src = gm.lastmatch = e;", "gm.src = e === src ? e + 1 : e;"],
    ["src = lastmatch = e;", "lastmatch = e === src ? e : null; src = e;"],
    // In a replacement, % before any other character stands for that character.
    ["if (news[i] !== L_ESC)\n                    luaL_error", "if (false) luaL_error"],
  ],
};

function findFengari(): NodeJS.Require {
  for (const base of [PACKAGE_ROOT, process.cwd()]) {
    try {
      const require = createRequire(createRequire(join(base, "package.json")).resolve("fengari"));
      if ((require("../package.json") as { version: string }).version === VERSION) return require;
    } catch {
      // A linked checkout does not see the project's packages.
    }
  }
  throw new Error(`dotakv/testing runs Lua on fengari: npm install --save-dev --save-exact fengari@${VERSION}`);
}

function loadChanged(): typeof Fengari {
  const require = findFengari();
  const modules = new Map<string, { exports: object }>();
  const load = (request: string): unknown => {
    const name = /^\.\/(\w+)\.js$/.exec(request)?.[1];
    if (name === undefined) return require(request);
    if (modules.has(name)) return modules.get(name)?.exports;
    const module = { exports: {} };
    modules.set(name, module);
    const filename = require.resolve(request);
    // V8 is far slower to delete an array's item than to clear it.
    const original = readFileSync(filename, "utf8").replace(/delete (L\.stack\[[^\]]+\]);/g, "$1 = undefined;");
    const source = (EDITS[name] ?? []).reduce((text, [old, replacement]) => text.replace(old, replacement), original);
    compileFunction(source, ["module", "require"], { filename }).call(undefined, module, load);
    CHANGES[name]?.(module.exports as never);
    return module.exports;
  };
  return load("./fengari.js") as typeof Fengari;
}

export const { lua, lauxlib, lualib } = loadChanged();
