// Makes a Lua state into the game's: Lua 5.1, with what Valve's own scripts add and the addon's scripts to load.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Addon } from "../../addon/addon";
import { toLuaString } from "../../addon/lua-strings";
import { whyMissing } from "../../addon/missing-script";
import { PACKAGE_ROOT } from "../../addon/package";
import { RandomStream } from "./random";
import { lua } from "./fengari";
import type { Native } from "./internals";
import { JSON_MODULE } from "./json";
import { installLibrary } from "./library";
import { formatNumber } from "./numbers";
import type { LuaTable } from "./table";
import { Refusal, Unsupported, field } from "./values";
import { installVectors } from "./vectors";
import { type Vm, native, vmOf } from "./vm";

export interface Surroundings {
  addon: Addon;
  print: (line: string) => void;
  seed: number;
  hasIo: boolean;
  hasDebug: boolean;
}

let prelude: Buffer | undefined;

/** Nothing if there is no such script. */
export function loadScript(vm: Vm, { files }: Addon, name: string, scope?: LuaTable): unknown {
  const path = files.findScript(name);
  const bytes = path === undefined ? undefined : files.bytes(path);
  if (bytes === undefined) return undefined;
  const isPlain = bytes[0] < 0x80 && bytes[0] !== 0 && bytes[1] !== 0;
  return vm.compile(isPlain ? bytes : toLuaString(files.text(path ?? "") ?? ""), `@${path}`, scope);
}

/** What to throw for a script that `loadScript` has not found. */
export function missingScript({ files }: Addon, name: string): Error {
  const reason = whyMissing(files, name);
  return reason === undefined
    ? new Refusal(`module '${name}' not found under scripts/vscripts`)
    : new Unsupported(reason);
}

/** A table of globals that falls back on `_G`. */
export function newScope(vm: Vm): LuaTable {
  const scope = vm.table();
  scope.metatable = vm.table({ __index: vm.globals });
  return scope;
}

/** A native function that calls `fn`, so that a tail call to it leaves the caller on the stack. */
function shield(fn: unknown): Native {
  return (thread) => {
    vmOf(thread).push(thread, fn);
    lua.lua_insert(thread, 1);
    lua.lua_call(thread, lua.lua_gettop(thread) - 1, lua.LUA_MULTRET);
    return lua.lua_gettop(thread);
  };
}

/** Reads stay inside the project, and writes in memory. */
function fileAccess({ files }: Addon): Record<string, Native> {
  return {
    readFile: native((_, path: string) => files.bytes(path)),
    writeFile: native((_, path: string, content: string) => files.write(path, content)),
  };
}

export function prepareState(vm: Vm, { addon, print, seed, hasIo, hasDebug }: Surroundings): void {
  vm.random = new RandomStream(-seed);
  const lent = {
    print: native((_, line: string) => print(line)),
    formatNumber: native((_, ...parts: Parameters<typeof formatNumber>) => formatNumber(...parts)),
    loadScript: native((_, name: string) => loadScript(vm, addon, String(name))),
    shield: native((_, fn: unknown) => shield(fn)),
    whyMissing: native((_, name: string) => missingScript(addon, String(name)).message),
    ...(hasIo && fileAccess(addon)),
    random: native(() => vm.random.next()),
    seed: native((_, value: number) => {
      vm.random = new RandomStream(value);
    }),
  };
  installLibrary(vm);
  installVectors(vm);
  vm.set(vm.globals, "json", JSON_MODULE);
  prelude ??= readFileSync(join(PACKAGE_ROOT, "dist/prelude.lua"));
  vm.call(field(vm.call(vm.compile(prelude, "=dotakv")), "install"), lent, hasIo, hasDebug);
}
