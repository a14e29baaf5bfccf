// What makes fengari, which is Lua 5.3, behave as the game's Lua does.
import type { State } from "fengari";
import { type LuaString, hashOf } from "./internals";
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
    state: State,
    input: { buffer: Uint8Array | null; data: unknown },
    ...rest: [unknown, unknown, Uint8Array, number]
  ) => { p: object };
}

const END_OF_TEXT = -1;

const latin1 = (realstring: Uint8Array) => hashOf({ realstring, hash: null });

/** Replaces what must be there already. */
function replace(target: object, fields: Record<string, unknown>): void {
  for (const name of Object.keys(fields)) if (!(name in target)) throw new Error(`fengari has no ${name} to change`);
  Object.assign(target, fields);
}

function makeEveryNumberADouble(objects: Objects): void {
  const { luaO_str2num, TValue } = objects;
  replace(TValue.prototype, { ttisinteger: () => false, ttisfloat: Reflect.get(TValue.prototype, "ttisnumber") });
  replace(objects, {
    luaO_str2num: (bytes: Uint8Array, into: Value) => {
      const text = latin1(bytes).replace(/\0$/, "");
      const [, sign, word] = /^\s*([+-]?)(0x[\da-f]+|0+|inf|infinity|nan)\s*$/i.exec(text) ?? [];
      if (word === undefined) return luaO_str2num(bytes, into);
      into.setfltvalue((sign === "-" ? -1 : 1) * (/^i/i.test(word) ? Infinity : Number(word)));
      return text.length + 1;
    },
  });
}

/** Where a library wants an integer, Lua 5.1 cuts off the fraction. */
function truncateArguments(api: { lua_tonumberx: (state: State, index: number) => number | false }): void {
  const lua_tointegerx = (state: State, index: number) => {
    const value = api.lua_tonumberx(state, index);
    return value === false ? false : Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, value)) | 0;
  };
  replace(api, { lua_tointegerx });
}

function refuseNewOperators(lexing: Lexing): void {
  const { luaX_next, RESERVED } = lexing;
  const operators = new Set([RESERVED.TK_IDIV, RESERVED.TK_SHL, RESERVED.TK_SHR, ...Buffer.from("&|~")]);
  replace(lexing, {
    luaX_next: (lexer: Lexer) => {
      luaX_next(lexer);
      if (operators.has(lexer.t.token)) lexing.luaX_syntaxerror(lexer, Buffer.from("Lua 5.1 has no such operator"));
    },
  });
}

/** Compiling takes most of a game's start, and compiled code belongs to no state, so games share that of a file. */
function compileFilesOnce(parsing: Parsing): void {
  const { luaY_parser } = parsing;
  const compiled = new Map<string, { source: Uint8Array; code: object }>();
  const parseOnce: Parsing["luaY_parser"] = (state, input, buffer, scopes, name, first) => {
    const [file, source] = [latin1(name), input.buffer];
    const parse = (from: number) => luaY_parser(state, input, buffer, scopes, name, from);
    // With no data, the text comes in pieces from a Lua function.
    if (source === null || input.data === null || source.length < 200) return parse(first);
    const known = compiled.get(file);
    if (known && Buffer.compare(known.source, source) === 0)
      return Object.assign(parse(END_OF_TEXT), { p: known.code });
    const closure = parse(first);
    compiled.set(file, { source, code: closure.p });
    return closure;
  };
  replace(parsing, { luaY_parser: parseOnce });
}

/** What to do to each module's exports. */
export const CHANGES: Record<string, ((exports: never) => unknown) | undefined> = {
  // A script's name stays whole in errors, so that its file can be found.
  luaconf: (settings: object) =>
    replace(settings, { LUA_COMPAT_FLOATSTRING: true, lua_number2str: numberToString, LUA_IDSIZE: 400 }),
  llimits: (limits: object) =>
    replace(limits, { luai_nummod: (_: unknown, a: number, b: number) => a - Math.floor(a / b) * b }),
  // fengari's own hash drops leading zeros, so that "\1\17" and "\17\1" are one key, and "\n" sorts after "A".
  lstring: (strings: object) =>
    replace(strings, {
      luaS_hash: latin1,
      luaS_hashlongstr: hashOf,
      luaS_eqlngstr: (a: LuaString, b: LuaString) =>
        a.realstring.length === b.realstring.length && hashOf(a) === hashOf(b),
    }),
  lobject: makeEveryNumberADouble,
  lapi: truncateArguments,
  llex: refuseNewOperators,
  lparser: compileFilesOnce,
  // Lua 5.3 hands out an earlier closure again where it can; in 5.1 each is new.
  lfunc: ({ Proto }: { Proto: { prototype: object } }) =>
    Object.defineProperty(Proto.prototype, "cache", { get: () => null, set: () => undefined }),
};

type Edit = [old: string | RegExp, replacement: string];

/** V8 is far slower to delete an array's item than to clear it. */
const CLEAR_SLOTS: Edit = [/delete (L\.stack\[[^\]]+\]);/g, "$1 = undefined;"];

/** What no export reaches is replaced in the module's text. */
export const EDITS: Record<string, Edit[] | undefined> = {
  lapi: [CLEAR_SLOTS],
  ldo: [CLEAR_SLOTS],
  lvm: [
    CLEAR_SLOTS,
    // `#` ignores a table's __len.
    ["if (tm !== null) break;", ""],
    [
      "let i = ci.l_code[ci.l_savedpc++];",
      `$& const meter = L.l_G.meter;
      if (--meter.left < 0) meter.check(L);
      if (meter.countsOf !== undefined) meter.countsOf(cl.p)[ci.l_savedpc - 1]++;`,
    ],
    ["for (; n > 0; n--) {", "h.reserve(last); $&"],
  ],
  llex: [["ls.h.strong.get(", "ls.h.strong?.get("]],
  ldebug: [["const luaG_errormsg = function(L) {", "$& L.l_G.meter.onError(L);"]],
  // Searching all globals for a function's name takes longer than the rest of a traceback.
  lauxlib: [["const pushglobalfuncname = function(L, ar) {", "$& return 0;"]],
  lmathlib: [["if (n !== false)  /* does", "if (false)  /* does"]],
  lstrlib: [
    // An empty match may follow straight after another match.
    ["gm.src = gm.lastmatch = e;", "gm.src = e === src ? e + 1 : e;"],
    ["src = lastmatch = e;", "lastmatch = e === src ? e : null; src = e;"],
    // In a replacement, % before any other character stands for that character.
    ["if (news[i] !== L_ESC)\n                    luaL_error", "if (false) luaL_error"],
  ],
};
