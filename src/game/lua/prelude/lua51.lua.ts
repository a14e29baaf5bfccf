// The library of Lua 5.1, made from that of 5.3.
import { type Fn, type Native, type Table, globals } from "./native.lua";

/** @noSelf */
interface Lua53 {
  load: (source: unknown, name: unknown, mode: string, ...scope: unknown[]) => LuaMultiReturn<[Fn | undefined, string]>;
  debug: typeof debug & {
    upvaluejoin: (this: void, fn: unknown, index: number, other: unknown, otherIndex: number) => void;
  };
}

const lua53 = { load: globals.load, debug } as unknown as Lua53;
const strings = string as unknown as Table;
const tables = table as unknown as Table;
const maths = math as unknown as Table;

function installEnvironments(native: Native): void {
  const environments = setmetatable(new LuaMap<object, unknown>(), { __mode: "k" });
  // Levels count from the caller: past this function, getfenv or setfenv, and their shield.
  const functionAt = (target: unknown) => {
    if (type(target) === "function") return target as Fn;
    const info = lua53.debug.getinfo(((target ?? 1) as number) + 3, "f");
    if (info === undefined) error("invalid level", 4);
    return info.func as Fn;
  };
  const slotOf = (fn: Fn) => {
    for (let index = 1; ; index++) {
      const [name] = lua53.debug.getupvalue(fn, index);
      if (name === undefined || name === "_ENV") return name === undefined ? undefined : index;
    }
  };
  globals.getfenv = native.shield((target: unknown) => {
    if (target === 0) return _G;
    const fn = functionAt(target);
    const slot = slotOf(fn);
    const scope = slot === undefined ? (environments.get(fn) ?? _G) : (lua53.debug.getupvalue(fn, slot)[1] as unknown);
    // What a test runs has a view of the globals.
    return (getmetatable(scope) as Table | undefined)?.__standsFor ?? scope;
  });
  globals.setfenv = native.shield((target: unknown, environment: object) => {
    const fn = functionAt(target);
    const slot = slotOf(fn);
    if (slot === undefined) environments.set(fn, environment);
    else lua53.debug.upvaluejoin(fn, slot, () => environment, 1);
    return fn;
  });
}

function installFormat(native: Native): void {
  const format = string.format;
  strings.format = (pattern: unknown, ...values: unknown[]) => {
    const count = select("#", ...values);
    const given = [...values];
    let used = 0;
    const replace = (flags: string, width: string, precision: string, letter: string) => {
      if (letter === "%") return "%";
      used++;
      const value = given[used - 1];
      if (used > count) error(`bad argument #${used + 1} to 'format' (value expected)`, 4);
      if (string.find("diuoxXeEfFgG", letter, 1, true)[0] === undefined || letter === "") {
        return format("%" + flags + width + precision + letter, letter === "c" ? value : tostring(value));
      }
      const number = tonumber(value);
      if (number === undefined) error(`bad argument #${used + 1} to 'format' (number expected, got ${type(value)})`, 4);
      return native.formatNumber(
        number,
        flags,
        tonumber(width) ?? 0,
        precision === "" ? undefined : tonumber("0" + string.sub(precision, 2)),
        letter,
      );
    };
    const [text] = string.gsub(pattern as string, "%%([-+ #0]*)(%d*)(%.?%d*)(.?)", replace);
    return text;
  };
  strings.gfind = string.gmatch;
}

function installTables(): void {
  tables.getn = (list: unknown[]) => list.length;
  tables.maxn = (list: Table) => {
    let most = 0;
    for (const [key] of pairs(list)) if (typeof key === "number" && key > most) most = key;
    return most;
  };
  for (const name of ["foreach", "foreachi"]) {
    tables[name] = (list: Table, visit: Fn) => {
      for (const [key, value] of ((name === "foreach" ? pairs : ipairs) as typeof pairs)(list)) {
        const result = visit(key, value);
        if (result !== undefined) return result;
      }
    };
  }
}

function installNumbers(native: Native): void {
  const { exp, floor, log } = math;
  const read = tonumber;
  Object.assign(maths, {
    pow: (base: number, power: number) => base ** power,
    atan2: maths.atan,
    mod: maths.fmod,
    log10: (value: number) => (log as Fn)(value, 10),
    ldexp: (mantissa: number, exponent: number) => mantissa * 2 ** exponent,
    sinh: (value: number) => (exp(value) - exp(-value)) / 2,
    cosh: (value: number) => (exp(value) + exp(-value)) / 2,
    tanh: (value: number) => 1 - 2 / (exp(2 * value) + 1),
    randomseed: native.seed,
  });
  maths.frexp = (value: number) => {
    let mantissa = value;
    let exponent = 0;
    for (; mantissa - mantissa === 0 && math.abs(mantissa) >= 1; exponent++) mantissa /= 2;
    for (; mantissa !== 0 && math.abs(mantissa) < 0.5; exponent--) mantissa *= 2;
    return $multi(mantissa, exponent);
  };
  maths.random = (first?: number, second?: number) => {
    if (first === undefined) return native.random();
    return second === undefined
      ? floor(native.random() * first) + 1
      : floor(native.random() * (second - first + 1)) + first;
  };
  globals.tonumber = (value: unknown, base?: number) => {
    if (base === undefined || base === 10) return read(value);
    const [digits] = string.match(tostring(value), base === 16 ? "^%s*0?[xX]?(%w*)%s*$" : "^%s*(%w+)%s*$");
    if (
      digits === undefined ||
      read("0" + digits, base) === undefined ||
      string.find(tostring(value), "%w")[0] === undefined
    )
      return undefined;
    let total = 0;
    for (const [digit] of string.gmatch(digits, ".")) total = total * base + (read(digit, base) as number);
    return total;
  };
}

/** There is no bytecode: `string.dump` gives a ticket in its place, for which `load` gives the function back. */
function installLoading(): void {
  const dumped = new LuaMap<string, Fn>();
  let count = 0;
  strings.dump = (fn: Fn) => {
    if (type(fn) !== "function") error(`bad argument #1 to 'dump' (function expected, got ${type(fn)})`, 2);
    const ticket = `\x1bLJ${++count}`;
    dumped.set(ticket, fn);
    return ticket;
  };
  const load = (source: unknown, name: unknown, _?: unknown, ...scope: unknown[]): LuaMultiReturn<unknown[]> => {
    const known = dumped.get(source as string);
    if (known !== undefined) return $multi(known);
    return lua53.load(source, name, "t", ...scope);
  };
  globals.load = load;
  globals.loadstring = (source: string, name?: string) => load(source, name ?? source);
}

function installModules(native: Native): void {
  const modules = {
    loaded: { _G, bit: globals.bit, coroutine, debug, math, string, table } as Table,
    preload: {} as Table,
  };
  // Valve's own modules have run already.
  for (const name of ["game.dkjson", "game/dkjson"]) modules.loaded[name] = globals.json;
  for (const name of ["class", "library", "vscriptinit", "utilsinit", "deepprint"])
    modules.loaded["utils." + name] = true;
  const compile = (name: string) => native.loadScript(name) ?? error(native.whyMissing(name), 4);
  const loading: Table = {};
  globals.package = { loaded: modules.loaded, preload: modules.preload, path: "scripts/vscripts/?.lua" };
  globals.dofile = (name: string) => compile(name)();
  globals.loadfile = (name: string) => {
    const chunk = native.loadScript(name);
    if (chunk === undefined) return $multi(undefined, `cannot open ${name}`);
    return $multi(chunk);
  };
  // Behind a shield, so that an error has the line of a tail call too.
  globals.require = native.shield((name: string) => {
    if (modules.loaded[name] === undefined) {
      if (loading[name] !== undefined) error(`loop or previous error loading module '${name}'`, 3);
      const chunk = (modules.preload[name] as Fn | undefined) ?? compile(name);
      loading[name] = true;
      const value = chunk(name);
      loading[name] = undefined;
      if (value !== undefined) modules.loaded[name] = value;
      else if (modules.loaded[name] === undefined) modules.loaded[name] = true;
    }
    return modules.loaded[name];
  });
  globals.module = native.shield((name: string, ...options: Fn[]) => {
    const module = (modules.loaded[name] ?? globals[name] ?? {}) as Table;
    globals[name] = modules.loaded[name] = module._M = module;
    module._NAME = name;
    setfenv(3, module);
    for (const option of [...options]) option(module);
  });
  (globals.package as Table).seeall = (module: Table) => setmetatable(module, { __index: globals });
}

export function installLua51(native: Native): void {
  installEnvironments(native);
  installFormat(native);
  installTables();
  installNumbers(native);
  installLoading();
  installModules(native);
  globals._VERSION = "Lua 5.1";
  globals.collectgarbage = () => 0;
  globals.print = (...values: unknown[]) => {
    const texts: string[] = [];
    for (const index of $range(1, select("#", ...values))) texts.push(tostring(select(index, ...values)[0]));
    native.print(texts.join("\t"));
  };
  globals.rawlen = undefined;
  for (const name of ["pack", "packsize", "unpack"]) strings[name] = tables[name] = undefined;
  for (const name of ["maxinteger", "mininteger", "tointeger", "type", "ult"]) maths[name] = undefined;
}
