// A private copy of fengari. Its modules take what they need from one another as they load,
// so each is changed as soon as it has loaded.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import type * as Fengari from "fengari";
import { PACKAGE_ROOT } from "../../addon/package";
import type { Closure, LuaString, Slot, Tag, Thread } from "./internals";
import { CHANGES, EDITS } from "./patches";
import { type LuaTable, tableModule } from "./table";

export interface Userdata {
  metatable: LuaTable | null;
  data: unknown;
}

interface Objects {
  TValue: new (type: Tag, value: unknown) => Slot;
  Udata: new (thread: Thread, size: number) => Userdata;
  LClosure: new () => Closure;
  CClosure: new () => object;
  luaO_nilobject: Slot;
}

const require = createRequire(createRequire(join(PACKAGE_ROOT, "package.json")).resolve("fengari"));
const modules = new Map<string, { exports: object }>();

function patched(name: string, original: string): string {
  return (EDITS[name] ?? []).reduce((text, [old, replacement]) => {
    const changed = text.replace(old, replacement);
    if (changed === text) throw new Error(`dotakv needs fengari 0.1.5: its ${name}.js has no ${String(old)}`);
    return changed;
  }, original);
}

function load(request: string): unknown {
  const name = /^\.\/(\w+)\.js$/.exec(request)?.[1];
  if (name === undefined) return require(request);
  if (modules.has(name)) return modules.get(name)?.exports;
  const module = { exports: {} };
  modules.set(name, module);
  const filename = require.resolve(request);
  const source = patched(name, readFileSync(filename, "utf8"));
  compileFunction(source, ["module", "require"], { filename }).call(undefined, module, load);
  CHANGES[name]?.(module.exports as never);
  return module.exports;
}

export const newSlot = (type: Tag, value: unknown): Slot => new TValue(type, value);

function fail(thread: Thread, message: string): never {
  const { luaG_runerror } = load("./ldebug.js") as { luaG_runerror: (thread: Thread, message: Uint8Array) => never };
  return luaG_runerror(thread, Buffer.from(message));
}

modules.set("ltable", { exports: tableModule({ slot: newSlot, nil: () => luaO_nilobject, fail }) });

export const { lua, lauxlib, lualib } = load("./fengari.js") as typeof Fengari;
export const { TValue, Udata, LClosure, CClosure, luaO_nilobject } = load("./lobject.js") as Objects;
export const { TString } = load("./lstring.js") as { TString: new (thread: null, bytes: Uint8Array) => LuaString };
export const { lua_State: ThreadClass } = load("./lstate.js") as { lua_State: new () => Thread };
