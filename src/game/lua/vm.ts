// A Lua state, and the passing of values and calls between it and the engine's code.
import { toLuaString } from "../../addon/lua-strings";
import { flagLeftOn, namesLeftUnset, standInOf, standInOfCondition, standInOfMessage } from "./blame";
import { MAX_STRING_MEGABYTES, MemoryWatch, type Spender, Stopwatch, chargeTo, spend } from "./budget";
import { compileOnce } from "./compile";
import { CClosure, LClosure, TString, TValue, ThreadClass, Udata, lauxlib, lua, standardLibraries } from "./fengari";
import { Angles, Vec } from "./geometry";
import { type Meter, type Native, NilOrigin, type Slot, Tag, type Thread, assign, copy } from "./internals";
import { installInterpreter } from "./interpreter/loop";
import { LuaError } from "./lua-error";
import { originOf } from "./nil-origins";
import { RandomStream } from "./random";
import { MadeUp, type StandIn } from "./stand-ins";
import { LuaTable } from "./table";
import { callsOf, levelOfScript } from "./traceback";
import { type Handled, Refusal, Stopped, isHandled, luaString, markAsMadeUp, read, stringSlot } from "./values";

export { LuaError };

export interface Limits {
  maxSteps: number;
  maxSeconds: number;
  maxMegabytes?: number;
}

const DEFAULT_MEGABYTES = 1024;
const CHECK_INTERVAL = 10_000;
/** A guess at what one instruction takes, which decides only how often memory is looked at. */
const BYTES_A_STEP = 200;
const REGISTRY_GLOBALS = 2;

installInterpreter();

export const vmOf = (thread: Thread): Vm => thread.l_G.meter as Vm;

/** Throws in Lua, at the line that called the running function. */
export function raise(thread: Thread, thrown: unknown, level = 1): never {
  // fengari unwinds with objects of its own.
  if (typeof thrown === "object" && thrown !== null && "previous" in thrown && "status" in thrown) throw thrown;
  const vm = vmOf(thread);
  if (thrown instanceof Refusal) vm.suspectArgument(thread, thrown);
  lua.lua_checkstack(thread, 4);
  lauxlib.luaL_where(thread, level);
  const place = thrown instanceof LuaError ? "" : (read(thread.stack[thread.top - 1]) as string);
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

export class Vm implements Meter, Spender {
  left = CHECK_INTERVAL;
  decided: Meter["decided"] = undefined;
  missed: Meter["missed"] = undefined;
  excusedNames: Meter["excusedNames"] = undefined;
  countsOf: Meter["countsOf"] = undefined;
  readonly thread = lauxlib.luaL_newstate() as Thread;
  running = this.thread;
  readonly globals: LuaTable;
  /** The newest error, whether or not a script has caught it. */
  lastError?: LuaError;
  thrown: unknown;
  /** While it is set, every error is owed to it. */
  doubt: StandIn | undefined = undefined;
  /** Set while a test calls an engine function itself. */
  isTestCalling = false;
  /** What the state belongs to. */
  host: unknown;
  makeHandle!: (object: Handled) => LuaTable;
  metatableOf!: (vector: Vec) => LuaTable;
  /** For math.random. */
  random = new RandomStream(0);
  depth = 0;
  private steps = 0;
  private stopwatch: Stopwatch | undefined = undefined;
  private readonly memory: MemoryWatch;
  /** Why the call in progress is being stopped. */
  private stopReason: string | undefined = undefined;
  /** The first error of that stop. Those that follow, in a handler or after a pcall, are at other lines. */
  private stopError: LuaError | undefined = undefined;
  private suspected: StandIn | undefined = undefined;
  private suspectedNil: NilOrigin | undefined = undefined;
  /** The id of the first table that was made since the last call ended. */
  private firstNewTable = 0;

  /** `side` tells the states of one game apart. */
  constructor(
    private readonly limits: Limits,
    readonly side: number,
  ) {
    this.thread.l_G.meter = this;
    this.memory = new MemoryWatch(limits.maxMegabytes ?? DEFAULT_MEGABYTES);
    // Such as JavaScript's own stack running out inside the library.
    this.thread.l_G.atnativeerror = (thread) => {
      this.thrown = thread.stack[thread.top - 1].value;
      return this.push(thread, String(this.thrown));
    };
    for (const [name, open] of Object.entries(standardLibraries())) {
      lauxlib.luaL_requiref(this.thread, toLuaString(name), open, 1);
      lua.lua_pop(this.thread, 1);
    }
    lua.lua_rawgeti(this.thread, lua.LUA_REGISTRYINDEX, REGISTRY_GLOBALS);
    this.globals = this.thread.stack[this.thread.top - 1].value as LuaTable;
  }

  check(): void {
    if (this.stopReason !== undefined) this.stop(this.stopReason);
    const { maxSteps } = this.limits;
    this.steps += CHECK_INTERVAL;
    if (this.steps > maxSteps)
      this.stop(`stopped an endless loop after ${maxSteps} instructions (the option maxSteps)`);
    this.left = CHECK_INTERVAL;
    this.checkTime();
    spend(CHECK_INTERVAL * BYTES_A_STEP);
  }

  checkLimits(comingBytes: number): void {
    if (this.stopReason !== undefined) this.stop(this.stopReason);
    this.checkTime();
    if (this.memory.hasRoomFor(comingBytes)) return;
    this.stop(`stopped a script that ate memory, at ${this.memory.megabytes} MB (the option maxMegabytes)`);
  }

  refuseLongString(): void {
    this.stop(`stopped a script that ate memory, at a string of over ${MAX_STRING_MEGABYTES} MB`);
  }

  private checkTime(): void {
    const { maxSeconds } = this.limits;
    this.stopwatch ??= new Stopwatch();
    if (this.stopwatch.isPast(maxSeconds))
      this.stop(`stopped an endless loop after ${maxSeconds} s (the option maxSeconds)`);
  }

  /** Ends the call in progress. `left` stays used up, so every instruction fails and no pcall can keep the script alive. */
  private stop(reason: string): never {
    this.stopReason = reason;
    this.left = -1;
    return raise(this.running, this.stopError ?? new Stopped(reason), levelOfScript(this.running));
  }

  suspect(slot: Slot): void {
    this.suspected ??= standInOf(slot);
    this.suspectedNil ??= originOf(slot);
  }

  suspectCondition(thread: Thread): void {
    this.suspected ??= standInOfCondition(thread, this.decided) ?? standInOfMessage(thread, this.missed);
  }

  /** For a native function's refusal. Where it does not say which argument is wrong, any nil or name may be. */
  suspectArgument(thread: Thread, { argument: index, message }: Refusal): void {
    const given = thread.stack.slice(thread.ci.funcOff + 1, thread.top);
    for (const [at, slot] of given.entries()) {
      if (index === undefined ? slot.type === Tag.Nil || slot.type === Tag.String : at === index) this.suspect(slot);
    }
    // Many functions take a nil among their later arguments.
    const isAboutNil = index !== undefined || /\bnil\b/.test(message) || given.at(0)?.type === Tag.Nil;
    if (!isAboutNil) this.suspectedNil = undefined;
  }

  onError(thread: Thread): void {
    const value = read(thread.stack[thread.top - 1]);
    const error = new LuaError(typeof value === "string" ? value : "");
    const earlier = this.originOf(error.message);
    error.calls = earlier?.calls ?? callsOf(thread);
    error.thrown = earlier ? earlier.thrown : this.thrown;
    error.standIn = earlier ? earlier.standIn : (this.suspected ?? this.doubt);
    error.nil = earlier ? earlier.nil : this.suspectedNil;
    error.firstNewTable = this.firstNewTable;
    error.isOnClient = this.side !== 0;
    if (error.isGap) error.namesLeftUnset = earlier?.namesLeftUnset ?? namesLeftUnset(thread);
    error.flagLeftOn = flagLeftOn(thread);
    this.thrown = undefined;
    this.suspected = undefined;
    this.suspectedNil = undefined;
    if (this.stopReason !== undefined) this.stopError ??= error;
    this.lastError = this.stopError ?? error;
  }

  /** An error that is thrown again keeps the place where it began. */
  private originOf(message: string): LuaError | undefined {
    const { thrown, lastError: last } = this;
    if (thrown instanceof LuaError) return thrown;
    if (thrown !== undefined || last === undefined || !/:\d+: /.test(last.message)) return undefined;
    const hasLostNil = last.nil !== undefined && this.suspectedNil === undefined;
    const isRethrown = this.running.ci.func?.type !== Tag.Closure && (last.isGap || hasLostNil);
    return message.includes(last.message) && (message !== last.message || isRethrown) ? last : undefined;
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
    if (value instanceof LClosure) return new TValue(Tag.Closure, value);
    if (isHandled(value)) return new TValue(Tag.Table, this.handleOf(value));
    if (value instanceof LuaTable) return new TValue(Tag.Table, value);
    if (value instanceof Vec) {
      const userdata = new Udata(this.thread, 0);
      userdata.data = new (value instanceof Angles ? Angles : Vec)(value.x, value.y, value.z);
      userdata.metatable = this.metatableOf(value);
      return new TValue(Tag.Userdata, userdata);
    }
    if (value instanceof MadeUp) {
      const slot = this.slotOf(value.value);
      markAsMadeUp(slot, value.standIn);
      return slot;
    }
    if (value instanceof NilOrigin) return new TValue(Tag.Nil, value);
    if (value instanceof Udata) return new TValue(Tag.Userdata, value);
    if (value instanceof CClosure) return new TValue(Tag.NativeClosure, value);
    if (value instanceof ThreadClass) return new TValue(Tag.Thread, value);
    if (value instanceof Uint8Array) return new TValue(Tag.String, new TString(null, new Uint8Array(value)));
    return new TValue(Tag.Table, this.table(value));
  }

  table(data: object = {}): LuaTable {
    const table = new LuaTable(this.thread.l_G.id_counter++);
    if (Array.isArray(data)) {
      data.forEach((item, index) => this.set(table, index + 1, item));
    } else if (data instanceof Map) {
      for (const [key, item] of data) this.set(table, key, item);
    } else {
      for (const key in data) table.putNew(stringSlot(key), this.slotOf((data as Record<string, unknown>)[key]));
    }
    return table;
  }

  set(table: LuaTable, key: unknown, value: unknown): void {
    table.put(this.slotOf(key), this.slotOf(value));
  }

  push(thread: Thread, value: unknown): 1 {
    if (typeof value === "number") {
      assign(thread.stack[thread.top++], Tag.Float, value);
    } else {
      // Making a handle may run a script, so the top moves only afterwards.
      const slot = this.slotOf(value);
      copy(thread.stack[thread.top++], slot);
    }
    return 1;
  }

  /** `name` is "@file" or "=anything". The chunk's globals are `scope`. */
  compile(source: string | Uint8Array, name: string, scope = this.globals): unknown {
    const code = compileOnce(this.thread, typeof source === "string" ? toLuaString(source) : source, name);
    if (typeof code === "string") throw new LuaError(code);
    const chunk = new LClosure(this.thread, 1);
    chunk.p = code;
    chunk.upvals[0] = new TValue(Tag.Table, scope);
    return chunk;
  }

  /** Gives the first result. */
  call(fn: unknown, ...values: unknown[]): unknown {
    const { thread, running } = this;
    const { top } = thread;
    if (this.depth === 0) this.resetLimits();
    if (!lua.lua_checkstack(thread, values.length + 4)) throw new LuaError("stack overflow");
    const spender = chargeTo(undefined);
    this.depth++;
    try {
      this.push(thread, fn);
      for (const value of values) this.push(thread, value);
      this.running = thread;
      chargeTo(this);
      const status = lua.lua_pcall(thread, values.length, 1, 0);
      // Outside the protected call, nothing could catch a stop.
      chargeTo(undefined);
      if (status === lua.LUA_OK) return read(thread.stack[thread.top - 1]);
      if (this.thrown !== undefined) this.onError(thread);
      throw this.errorFor(read(thread.stack[thread.top - 1]));
    } finally {
      if (--this.depth === 0) this.firstNewTable = thread.l_G.id_counter;
      this.running = running;
      thread.top = top;
      chargeTo(spender);
    }
  }

  private resetLimits(): void {
    const unspent = CHECK_INTERVAL - Math.max(0, this.left);
    this.steps = 0;
    this.left = CHECK_INTERVAL;
    this.stopwatch = undefined;
    this.stopReason = undefined;
    this.stopError = undefined;
    this.missed = undefined;
    // Memory can also leak through many short calls.
    spend(unspent * BYTES_A_STEP);
  }

  private errorFor(value: unknown): LuaError {
    if (this.stopError !== undefined) return this.stopError;
    const error = this.lastError ?? new LuaError();
    const describe = value instanceof LuaTable ? value.metatable?.find("__tostring") : undefined;
    const text = describe === undefined ? value : this.call(read(describe), value);
    error.message =
      typeof text === "string" || typeof text === "number" ? String(text) : "an error that is not a string";
    return error;
  }
}
