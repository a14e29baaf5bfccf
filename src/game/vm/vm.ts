// A Lua state, and the passing of values and calls between it and JavaScript.
import type { State } from "fengari";
import { lauxlib, lua, lualib } from "./fengari";
import { fromLuaString, toLuaString } from "../../addon/lua-strings";

export type Callable = (...parts: unknown[]) => unknown;

/** A view of a Lua table: reading and writing it reads and writes the table. */
export type LiveTable = Record<string | number, unknown>;

/** What fengari knows of a Lua function. */
interface Closure {
  p?: { numparams: number; locvars: { varname: { getstr(): Uint8Array } }[] };
}

const HOOK_INTERVAL = 10_000;

export class Vm {
  /** Rewrites the places in an error's text. */
  mapPlaces = (text: string): string => text;

  private readonly state = lauxlib.luaL_newstate();
  /** The JavaScript side of each Lua table and function, and how to push the Lua side back. */
  private readonly views = new WeakMap<object, object>();
  private readonly pushers = new WeakMap<object, (state: State) => void>();
  private readonly methods = new WeakSet<object>();
  private readonly engineFunctions = new WeakSet<object>();
  private depth = 0;
  private steps = 0;
  private deadline = 0;
  private cause?: { message: string; thrown: unknown };

  constructor(
    private readonly maxSteps: number,
    private readonly maxSeconds: number,
  ) {
    lualib.luaL_openlibs(this.state);
  }

  /** Marks a function whose first argument is `self`, which a call from JavaScript fills in. */
  method<Fn extends object>(fn: Fn): Fn {
    this.methods.add(fn);
    return fn;
  }

  /** Marks a function that gets views of its tables, not copies, and so can keep or change them. */
  engine<Fn extends object>(fn: Fn): Fn {
    this.engineFunctions.add(fn);
    return fn;
  }

  isView(value: unknown): value is LiveTable {
    return typeof value === "object" && value !== null && this.pushers.has(value);
  }

  /** Has `object` stand for the table of `view` in both directions. */
  bind(object: object, view: LiveTable): void {
    this.pushers.set(object, this.pushers.get(view) as (state: State) => void);
  }

  compile(source: Uint8Array, name: string): Callable {
    return this.onStack((state) => {
      if (lauxlib.luaL_loadbuffer(state, source, source.length, toLuaString(name)) !== lua.LUA_OK) {
        throw Object.assign(new Error(this.mapPlaces(this.textAt(state, -1))), { name: "LuaError" });
      }
      return this.pull(state, -1, true) as Callable;
    });
  }

  /** Gives views of the tables that come back. */
  call(fn: unknown, ...parts: unknown[]): unknown {
    return this.invoke(fn, parts, true);
  }

  /** Plain data as a copy; a table with functions or a metatable stays a view. */
  copy(value: unknown): unknown {
    return this.isView(value) ? this.onStack((state) => (this.push(state, value), this.pull(state, -1, false))) : value;
  }

  /** A table's own entries, whatever the keys. */
  entries(view: LiveTable): [unknown, unknown][] {
    return this.onStack(
      (state) => (this.push(state, view), this.entriesAt(state, -1, (index) => this.pull(state, index, true))),
    );
  }

  /** A native function that calls `fn`, so that a tail call to it leaves the caller on the stack. */
  shield(fn: unknown): Callable {
    return this.onStack((state) => {
      lua.lua_pushjsfunction(state, (caller) => {
        this.push(caller, fn);
        lua.lua_insert(caller, 1);
        lua.lua_call(caller, lua.lua_gettop(caller) - 1, lua.LUA_MULTRET);
        return lua.lua_gettop(caller);
      });
      return this.pull(state, -1, true) as Callable;
    });
  }

  private onStack<Result>(work: (state: State) => Result): Result {
    const top = lua.lua_gettop(this.state);
    try {
      lua.lua_checkstack(this.state, 20);
      return work(this.state);
    } finally {
      lua.lua_settop(this.state, top);
    }
  }

  private textAt(state: State, index: number): string {
    const text = fromLuaString(lauxlib.luaL_tolstring(state, index));
    lua.lua_pop(state, 1);
    return text;
  }

  private raise(state: State, message: string, level: number): never {
    lua.lua_checkstack(state, 4);
    lauxlib.luaL_where(state, level);
    lua.lua_pushstring(state, toLuaString(this.textAt(state, -1) + message));
    return lua.lua_error(state);
  }

  private readonly countSteps = (state: State): void => {
    this.steps += HOOK_INTERVAL;
    if (this.steps <= this.maxSteps && performance.now() <= this.deadline) return;
    const limit =
      this.steps > this.maxSteps
        ? `${this.maxSteps} instructions (the option maxSteps)`
        : `${this.maxSeconds} s (the option maxSeconds)`;
    // From now on every instruction fails, so that no pcall can keep the loop alive.
    lua.lua_sethook(state, this.countSteps, lua.LUA_MASKCOUNT, 1);
    this.raise(state, `stopped an endless loop after ${limit}`, 0);
  };

  private readonly addTraceback = (state: State): number => {
    const message = this.textAt(state, 1);
    if (message.includes("\nstack traceback:")) lua.lua_pushstring(state, toLuaString(message));
    else lauxlib.luaL_traceback(state, state, toLuaString(message), 1);
    return 1;
  };

  private invoke(fn: unknown, parts: unknown[], isLive: boolean): unknown {
    return this.onStack((state) => {
      if (this.depth === 0) {
        this.steps = 0;
        this.deadline = performance.now() + 1000 * this.maxSeconds;
        lua.lua_sethook(state, this.countSteps, lua.LUA_MASKCOUNT, HOOK_INTERVAL);
      }
      lua.lua_pushjsfunction(state, this.addTraceback);
      const handler = lua.lua_gettop(state);
      for (const value of [fn, ...parts]) this.push(state, value);
      this.depth++;
      const status = lua.lua_pcall(state, parts.length, 1, handler);
      this.depth--;
      if (status === lua.LUA_OK) return this.pull(state, -1, isLive);
      const message = this.textAt(state, -1);
      const options = this.cause && message.includes(this.cause.message) ? { cause: this.cause.thrown } : {};
      throw Object.assign(new Error(this.depth === 0 ? this.mapPlaces(message) : message, options), {
        name: "LuaError",
      });
    });
  }

  private entriesAt(state: State, index: number, read: (index: number) => unknown): [unknown, unknown][] {
    const table = lua.lua_absindex(state, index);
    const entries: [unknown, unknown][] = [];
    lua.lua_checkstack(state, 8);
    for (lua.lua_pushnil(state); lua.lua_next(state, table); lua.lua_pop(state, 1))
      entries.push([this.pull(state, -2, true), read(-1)]);
    return entries;
  }

  private remember<View extends object>(state: State, index: number, view: View): View {
    this.views.set(lua.lua_topointer(state, index), view);
    this.pushers.set(view, lua.lua_toproxy(state, index));
    return view;
  }

  private pull(state: State, index: number, isLive: boolean, copies?: Map<object, unknown>): unknown {
    const type = lua.lua_type(state, index);
    if (type === lua.LUA_TNIL) return undefined;
    if (type === lua.LUA_TBOOLEAN) return lua.lua_toboolean(state, index);
    if (type === lua.LUA_TNUMBER) return lua.lua_tonumber(state, index);
    if (type === lua.LUA_TSTRING) return fromLuaString(lua.lua_tolstring(state, index));
    const pointer = lua.lua_topointer(state, index);
    const copy =
      type === lua.LUA_TTABLE && !isLive ? this.copyAt(state, index, copies ?? new Map<object, unknown>()) : undefined;
    if (copy) return copy;
    const make = () =>
      type === lua.LUA_TFUNCTION ? this.callableOf(pointer) : type === lua.LUA_TTABLE ? this.newView() : {};
    return this.views.get(pointer) ?? this.remember(state, index, make());
  }

  private copyAt(state: State, index: number, copies: Map<object, unknown>): unknown {
    const pointer = lua.lua_topointer(state, index);
    if (copies.has(pointer)) return copies.get(pointer);
    lua.lua_checkstack(state, 8);
    const outline = this.entriesAt(state, index, (value) => lua.lua_type(state, value) === lua.LUA_TFUNCTION);
    if (outline.some(([key, isFunction]) => isFunction || (typeof key !== "string" && typeof key !== "number")))
      return undefined;
    if (lua.lua_getmetatable(state, index)) {
      const isMarker = this.entriesAt(state, -1, () => true).length === 0;
      lua.lua_pop(state, 1);
      if (!isMarker || outline.length > 0) return undefined;
      // How dotakv marks an empty list.
      return [];
    }
    const isList =
      outline.length > 0 &&
      outline.every(([key]) => Number.isInteger(key) && (key as number) >= 1 && (key as number) <= outline.length);
    const copy = isList ? [] : {};
    copies.set(pointer, copy);
    for (const [key, value] of this.entriesAt(state, index, (at) => this.pull(state, at, false, copies))) {
      Object.defineProperty(copy, isList ? (key as number) - 1 : (key as string), {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    }
    if (!isList && outline.some(([key]) => typeof key === "number"))
      this.numberKeys.set(copy, new Set(outline.flatMap(([key]) => (typeof key === "number" ? [String(key)] : []))));
    return copy;
  }

  /** The keys of a copy that were numbers in Lua, such as player ids, and go back as numbers. */
  private readonly numberKeys = new WeakMap<object, Set<string>>();

  private callableOf({ p: code }: Closure): Callable {
    const first = code && code.numparams > 0 ? fromLuaString(code.locvars[0].varname.getstr()) : "";
    const callable: Callable = (...parts) => this.invoke(callable, parts, false);
    // TypeScriptToLua names an unused `self` with four underscores.
    return first === "self" || first === "____" ? this.method(callable) : callable;
  }

  private newView(): LiveTable {
    const keyOf = (name: string) => (String(Number(name)) === name && name !== "NaN" ? Number(name) : name);
    const read = (name: string) =>
      this.invoke(this.index, [view, keyOf(name)], false) ?? this.invoke(this.index, [view, name], false);
    const names = () =>
      this.entries(view).flatMap(([key]) => (typeof key === "string" || typeof key === "number" ? [String(key)] : []));
    const view: LiveTable = new Proxy<LiveTable>(
      {},
      {
        get: (_, name) => {
          const value = typeof name === "string" ? read(name) : undefined;
          if (typeof value !== "function") return value;
          if (!this.methods.has(value)) return (...parts: unknown[]) => this.invoke(value, parts, false);
          return (...parts: unknown[]) => this.invoke(value, parts[0] === view ? parts : [view, ...parts], false);
        },
        set: (_, name, value) => (this.invoke(this.assign, [view, keyOf(String(name)), value], true), true),
        has: (_, name) => typeof name === "string" && read(name) !== undefined,
        ownKeys: () => [...new Set(names())],
        getOwnPropertyDescriptor: (_, name) =>
          typeof name === "string" && names().includes(name)
            ? { value: read(name), enumerable: true, writable: true, configurable: true }
            : undefined,
      },
    );
    return view;
  }

  /** `table[key]` and `table[key] = value`, with metamethods. */
  readonly index = this.compile(toLuaString("local table, key = ... return table[key]"), "=dotakv");
  readonly assign = this.compile(toLuaString("local table, key, value = ... table[key] = value"), "=dotakv");

  private push(state: State, value: unknown, copies?: Map<object, (state: State) => void>): void {
    lua.lua_checkstack(state, 8);
    if (value === undefined || value === null) return lua.lua_pushnil(state);
    if (typeof value === "boolean") return lua.lua_pushboolean(state, value);
    if (typeof value === "number") return lua.lua_pushnumber(state, value);
    if (typeof value === "string") return lua.lua_pushstring(state, toLuaString(value));
    if (typeof value !== "object" && typeof value !== "function")
      throw new TypeError(`Lua has nothing like a ${typeof value}`);
    const pusher = this.pushers.get(value) ?? copies?.get(value);
    if (pusher) return pusher(state);
    if (value instanceof Uint8Array) return lua.lua_pushstring(state, new Uint8Array(value));
    if (typeof value === "function") {
      lua.lua_pushjsfunction(state, (caller) => this.answer(caller, value as Callable));
      return void this.remember(state, -1, value);
    }
    lua.lua_newtable(state);
    const known = (copies ?? new Map<object, (state: State) => void>()).set(value, lua.lua_toproxy(state, -1));
    const entries = Array.isArray(value)
      ? value.map((item, at) => [at + 1, item] as unknown[])
      : value instanceof Map
        ? [...value]
        : Object.entries(value);
    for (const [key, item] of entries.filter(Boolean) as [unknown, unknown][]) {
      this.push(state, this.numberKeys.get(value)?.has(key as string) ? Number(key) : key, known);
      this.push(state, item, known);
      lua.lua_rawset(state, -3);
    }
  }

  private answer(state: State, fn: Callable): number {
    try {
      const isLive = this.engineFunctions.has(fn);
      const result = fn(
        ...Array.from({ length: lua.lua_gettop(state) }, (_, index) => this.pull(state, index + 1, isLive)),
      );
      this.push(state, result);
      return result === undefined ? 0 : 1;
    } catch (thrown) {
      this.cause = { message: thrown instanceof Error ? thrown.message : String(thrown), thrown };
      return this.raise(state, this.cause.message, 1);
    }
  }
}
