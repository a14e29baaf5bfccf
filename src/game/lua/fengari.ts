// A private copy of fengari, with the changes in patches/fengari applied as each of its modules loads.
import { readFileSync, readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { applyPatch, parsePatch } from "diff";
import type * as Fengari from "fengari";
import { PACKAGE_ROOT } from "../../addon/package";
import { spend, spendOnString } from "./budget";
import { type Closure, type LuaString, type Native, type Slot, type Tag, type Thread, latin1 } from "./internals";
import type { StandIn } from "./stand-ins";
import { numberToString, unusualNumber } from "./numbers";
import { type LuaTable, tableModule } from "./table";

export interface Userdata {
  metatable: LuaTable | null;
  data: unknown;
  standIn?: StandIn;
}

interface Objects {
  TValue: new (type: Tag, value: unknown) => Slot;
  Udata: new (thread: Thread, size: number) => Userdata;
  LClosure: new (thread: Thread, upvalueCount: number) => Closure;
  CClosure: new () => object;
  luaO_nilobject: Slot;
}

const PATCH_FOLDER = join(PACKAGE_ROOT, "patches/fengari");

/** Git may have given it CRLF on Windows. */
const readPatch = (name: string) => readFileSync(join(PATCH_FOLDER, name), "utf8").replaceAll("\r\n", "\n");

const PATCHES = readdirSync(PATCH_FOLDER)
  .sort()
  .flatMap((name) => parsePatch(readPatch(name)));

const require = createRequire(createRequire(join(PACKAGE_ROOT, "package.json")).resolve("fengari"));

function patchedSource(name: string, filename: string): string {
  let source = readFileSync(filename, "utf8");
  for (const patch of PATCHES.filter(({ newFileName }) => newFileName === `b/src/${name}.js`)) {
    const changed = applyPatch(source, patch);
    if (changed === false) throw new Error(`dotakv needs fengari 0.1.5: a patch does not fit its ${name}.js`);
    source = changed;
  }
  return source;
}

export const newSlot = (type: Tag, value: unknown): Slot => new TValue(type, value);

/** Throws in Lua, at the running line. */
export function fail(thread: Thread, message: string): never {
  const { luaG_runerror } = fengariModule<{ luaG_runerror: (thread: Thread, message: Uint8Array) => never }>("ldebug");
  return luaG_runerror(thread, Buffer.from(message));
}

/** Those that have loaded, beginning with the two that are ours. */
const modules = new Map<string, { exports: object }>([
  ["dotakv", { exports: { latin1, numberToString, unusualNumber, spend, spendOnString } }],
  ["ltable", { exports: tableModule({ slot: newSlot, nil: () => luaO_nilobject, fail }) }],
]);

/** What fengari's modules get for `require`: one another, and nothing of Node's. */
function requireWithin(request: string): unknown {
  if (request === "sprintf-js") return require(request);
  const name = /^\.\/(\w+)\.js$/.exec(request)?.[1];
  if (name === undefined) throw new Error(`fengari must not load ${request}`);
  return fengariModule(name);
}

export function fengariModule<Exports>(name: string): Exports {
  let module = modules.get(name);
  if (module === undefined) {
    module = { exports: {} };
    modules.set(name, module);
    const filename = require.resolve(`./${name}.js`);
    // The last three stay undefined, and hide the globals through which fengari would reach the machine.
    const parameters = ["module", "require", "process", "window", "XMLHttpRequest"];
    compileFunction(patchedSource(name, filename), parameters, { filename }).call(undefined, module, requireWithin);
  }
  return module.exports as Exports;
}

export const { lua, lauxlib } = fengariModule<typeof Fengari>("fengari");
export const { TValue, Udata, LClosure, CClosure, luaO_nilobject } = fengariModule<Objects>("lobject");
export const { TString } = fengariModule<{ TString: new (thread: null, bytes: Uint8Array) => LuaString }>("lstring");
export const { lua_State: ThreadClass } = fengariModule<{ lua_State: new () => Thread }>("lstate");

/** By their globals. There is no `os`, `io` or `package` among them. */
export function standardLibraries(): Record<string, Native> {
  const openers = fengariModule<Record<string, Native>>("lualib");
  const names = ["coroutine", "table", "string", "math", "debug"];
  return { _G: openers.luaopen_base, ...Object.fromEntries(names.map((name) => [name, openers[`luaopen_${name}`]])) };
}
