// A Lua state, and the passing of values and calls between it and the engine's code.
import { toLuaString } from "../../addon/lua-strings";
import { CClosure, LClosure, TString, TValue, ThreadClass, Udata, lauxlib, lua, lualib } from "./fengari";
import { Angles, Vec } from "./geometry";
import { type Meter, type Native, type Slot, Tag, type Thread } from "./internals";
import { MadeUp } from "./stand-ins";
import { LuaTable } from "./table";
import { type Call, callsOf } from "./traceback";
import { type Handled, Refusal, Unsupported, isHandled, luaString, read } from "./values";

export interface Limits {
  maxSteps: number;
  maxSeconds: number;
}

/** An error on its way up through Lua. */
export class LuaError extends Error {
  override name = "LuaError";
  calls: Call[] = [];
  /** What a native function threw. */
  thrown?: unknown;
  isOnClient = false;

  /** Whether it shows a gap of the desktop game's, and not a mistake in a script. */
  get isGap(): boolean {
    return this.thrown instanceof Unsupported || this.thrown instanceof TypeError;
  }
}

const CHECK_INTERVAL = 10_000;
const REGISTRY_GLOBALS = 2;

export const vmOf = (thread: Thread): Vm => thread.l_G.meter as Vm;

/** Throws in Lua, at the line that called the running function. */
export function raise(thread: Thread, thrown: unknown, level = 1): never {
  // fengari unwinds with objects of its own.
  if (typeof thrown === "object" && thrown !== null && "previous" in thrown && "status" in thrown) throw thrown;
  lua.lua_checkstack(thread, 4);
  lauxlib.luaL_where(thread, level);
  const place = thrown instanceof LuaError ? "" : (read(thread.stack[thread.top - 1]) as string);
  const vm = vmOf(thread);
  vm.push(thread, place + (thrown instanceof Error ? thrown.message : String(thrown)));
  vm.thrown = thrown;
  return lua.lua_error(thread);
}

export function argumentsOf(thread: Thread): unknown[] {
  const values: unknown[] = [];
  for (let at = thread.ci.funcOff + 1; at < thread.top; at++) values.push(read(thread.stack[at]));
  return values;
}

/** Makes a Lua function, which any state can hold, of one that takes and gives the engine's values. */
export function native(code: (vm: Vm, ...values: never[]) => unknown): Native {
  return (thread) => {
    const vm = vmOf(thread);
    try {
      const result = code(vm, ...(argumentsOf(thread) as never[]));
      return result === undefined ? 0 : vm.push(thread, result);
    } catch (thrown) {
      return raise(thread, thrown);
    }
  };
}

export class Vm implements Meter {
  left = Infinity;
  countsOf: Meter["countsOf"] = undefined;
  readonly thread = lauxlib.luaL_newstate() as Thread;
  /** The coroutine whose call the engine is answering. */
  running = this.thread;
  readonly globals: LuaTable;
  /** The newest error, whether or not a script has caught it. */
  lastError?: LuaError;
  thrown: unknown;
  /** Set while a test calls an engine function itself. */
  isTestCalling = false;
  /** What the state belongs to. */
  host: unknown;
  makeHandle!: (object: Handled) => LuaTable;
  metatableOf!: (vector: Vec) => LuaTable;
  depth = 0;
  private steps = 0;
  private deadline = 0;

  /** `side` tells the states of one game apart. */
  constructor(
    private readonly limits: Limits,
    readonly side: number,
  ) {
    this.thread.l_G.meter = this;
    // Such as JavaScript's own stack running out inside the library.
    this.thread.l_G.atnativeerror = (thread) =>
      this.push(thread, String((this.thrown = thread.stack[thread.top - 1].value)));
    lualib.luaL_openlibs(this.thread);
    lua.lua_rawgeti(this.thread, lua.LUA_REGISTRYINDEX, REGISTRY_GLOBALS);
    this.globals = this.thread.stack[this.thread.top - 1].value as LuaTable;
  }

  check(thread: Thread): void {
    const { maxSteps, maxSeconds } = this.limits;
    this.steps += CHECK_INTERVAL;
    this.deadline ||= performance.now() + 1000 * maxSeconds;
    if (this.steps <= maxSteps && performance.now() <= this.deadline) return void (this.left = CHECK_INTERVAL);
    // `left` stays used up, so every instruction fails and no pcall can keep the loop alive.
    this.steps -= this.steps > maxSteps ? 0 : CHECK_INTERVAL;
    const limit =
      this.steps > maxSteps
        ? `${maxSteps} instructions (the option maxSteps)`
        : `${maxSeconds} s (the option maxSeconds)`;
    raise(thread, new Refusal(`stopped an endless loop after ${limit}`), 0);
  }

  onError(thread: Thread): void {
    const { thrown, lastError: last } = this;
    const value = read(thread.stack[thread.top - 1]);
    const error = new LuaError(typeof value === "string" ? value : "");
    // An error that is thrown again keeps the place where it began.
    const isAgain = last !== undefined && /:\d+: /.test(last.message) && error.message.includes(last.message);
    const earlier =
      thrown instanceof LuaError
        ? thrown
        : isAgain && thrown === undefined && error.message !== last.message
          ? last
          : undefined;
    error.calls = earlier?.calls ?? callsOf(thread);
    error.thrown = earlier ? earlier.thrown : thrown;
    error.isOnClient = this.side !== 0;
    this.thrown = undefined;
    this.lastError = error;
  }

  handleOf(object: Handled): LuaTable {
    return (object.handles[this.side] ??= this.makeHandle(object));
  }

  /** Arrays, maps and plain objects become new tables. */
  slotOf(value: unknown): Slot {
    if (typeof value === "number") return new TValue(Tag.Float, value);
    if (value === undefined || value === null) return new TValue(Tag.Nil, null);
    if (typeof value === "boolean") return new TValue(Tag.Boolean, value);
    if (typeof value === "string") return new TValue(Tag.String, luaString(value));
    if (typeof value === "function") return new TValue(Tag.Native, value);
    if (typeof value !== "object") throw new Refusal(`Lua has nothing like a ${typeof value}`);
    if (value instanceof LuaTable) return new TValue(Tag.Table, value);
    if (value instanceof MadeUp) return this.slotOf(value.value);
    if (value instanceof LClosure) return new TValue(Tag.Closure, value);
    if (value instanceof Vec) {
      const userdata = new Udata(this.thread, 0);
      userdata.data = new (value instanceof Angles ? Angles : Vec)(value.x, value.y, value.z);
      userdata.metatable = this.metatableOf(value);
      return new TValue(Tag.Userdata, userdata);
    }
    if (isHandled(value)) return new TValue(Tag.Table, this.handleOf(value));
    if (value instanceof Udata) return new TValue(Tag.Userdata, value);
    if (value instanceof CClosure) return new TValue(Tag.NativeClosure, value);
    if (value instanceof ThreadClass) return new TValue(Tag.Thread, value);
    if (value instanceof Uint8Array) return new TValue(Tag.String, new TString(null, new Uint8Array(value)));
    return new TValue(Tag.Table, this.table(value));
  }

  table(data: object = {}): LuaTable {
    const table = new LuaTable(this.thread.l_G.id_counter++);
    if (Array.isArray(data)) data.forEach((item, index) => this.set(table, index + 1, item));
    else if (data instanceof Map) for (const [key, item] of data) this.set(table, key, item);
    else for (const key in data) this.set(table, key, (data as Record<string, unknown>)[key]);
    return table;
  }

  set(table: LuaTable, key: unknown, value: unknown): void {
    table.put(this.slotOf(key), this.slotOf(value));
  }

  push(thread: Thread, value: unknown): 1 {
    thread.stack[thread.top] = this.slotOf(value);
    thread.top++;
    return 1;
  }

  /** `name` is "@file" or "=anything". The chunk's globals are `scope`. */
  compile(source: string | Uint8Array, name: string, scope = this.globals): unknown {
    const { thread } = this;
    const bytes = typeof source === "string" ? toLuaString(source) : source;
    lua.lua_checkstack(thread, 4);
    const status = lauxlib.luaL_loadbufferx(thread, bytes, bytes.length, toLuaString(name), toLuaString("t"));
    const result = read(thread.stack[thread.top - 1]);
    lua.lua_pop(thread, 1);
    if (!(result instanceof LClosure) || status !== lua.LUA_OK) throw new LuaError(String(result));
    result.upvals[0] = new TValue(Tag.Table, scope);
    return result;
  }

  /** Gives the first result. */
  call(fn: unknown, ...values: unknown[]): unknown {
    const { thread } = this;
    const top = lua.lua_gettop(thread);
    if (this.depth === 0) {
      this.steps = this.deadline = 0;
      this.left = CHECK_INTERVAL;
    }
    if (!lua.lua_checkstack(thread, values.length + 4)) throw new LuaError("stack overflow");
    this.depth++;
    try {
      this.push(thread, fn);
      for (const value of values) this.push(thread, value);
      if (lua.lua_pcall(thread, values.length, 1, 0) === lua.LUA_OK) return read(thread.stack[thread.top - 1]);
      if (this.thrown !== undefined) this.onError(thread);
      throw this.errorFor(read(thread.stack[thread.top - 1]));
    } finally {
      this.depth--;
      lua.lua_settop(thread, top);
    }
  }

  private errorFor(value: unknown): LuaError {
    const error = this.lastError ?? new LuaError();
    const describe = value instanceof LuaTable ? value.metatable?.find("__tostring") : undefined;
    const text = describe === undefined ? value : this.call(read(describe), value);
    error.message =
      typeof text === "string" || typeof text === "number" ? String(text) : "an error that is not a string";
    return error;
  }
}
