// Entering and leaving functions. While a script has set a hook, fengari does that, and calls the hook.
import { LClosure, newSlot } from "../fengari";
import {
  CallStatus,
  type Closure,
  type Code,
  type Frame,
  type LuaString,
  type Native,
  Tag,
  type Thread,
  assign,
  copy,
  internalize,
} from "../internals";
import { Returned } from "../nil-origins";
import { CallInfo, ldo } from "./fengari-parts";

/** As the number of results that a caller wants. */
export const ALL = -1;
/** How many slots a native function may push without asking. */
const NATIVE_ROOM = 20;

/** Works out once what the loop needs to know of a function. */
export function capturedRegisters(code: Code): number[] {
  if (code.captured !== undefined) return code.captured;
  for (const { type, value } of code.k) {
    if (type === Tag.String) internalize(value as LuaString);
  }
  const upvalues = code.p.flatMap((inner) => inner.upvalues);
  code.captured = [...new Set(upvalues.filter(({ instack }) => instack).map(({ idx }) => idx))];
  return code.captured;
}

/** A closure holds the very slot of a variable, so a register whose variable ends gets a new one. */
export function closeUpvalues({ stack }: Thread, base: number, captured: number[], first: number): void {
  for (const register of captured) {
    if (register >= first) stack[base + register] = newSlot(stack[base + register].type, stack[base + register].value);
  }
}

export function newClosure(thread: Thread, code: Code, outer: Closure, base: number): Closure {
  const { upvalues } = code;
  const closure = new LClosure(thread, upvalues.length);
  closure.p = code;
  for (let index = 0; index < upvalues.length; index++) {
    const { instack, idx } = upvalues[index];
    closure.upvals[index] = instack ? thread.stack[base + idx] : outer.upvals[idx];
  }
  return closure;
}

function pushFrame(thread: Thread, at: number, wanted: number, top: number): Frame {
  const frame = new CallInfo();
  frame.previous = thread.ci;
  frame.func = thread.stack[at];
  frame.funcOff = at;
  frame.nresults = wanted;
  frame.top = top;
  thread.ci = frame;
  return frame;
}

/** Ends the running function, and moves its results to where it stood. */
export function leave(thread: Thread, frame: Frame, first: number, count: number): void {
  if (thread.hookmask !== 0) {
    ldo.luaD_poscall(thread, frame, first, count);
    return;
  }
  const { stack } = thread;
  const { funcOff } = frame;
  const wanted = frame.nresults === ALL ? count : frame.nresults;
  const isShort = count < wanted && stack[funcOff].type === Tag.Closure;
  const origin = isShort ? new Returned((stack[funcOff].value as Closure).p) : null;
  for (let index = 0; index < wanted; index++) {
    if (index < count) copy(stack[funcOff + index], stack[first + index]);
    else assign(stack[funcOff + index], Tag.Nil, origin);
  }
  thread.ci = frame.previous as Frame;
  thread.top = funcOff + wanted;
}

/** Begins a call of the function at `at`, whose arguments reach to the top. Says whether it has ended too, as a native one has. */
export function enter(thread: Thread, at: number, wanted: number): boolean {
  const { stack, top } = thread;
  const { type, value } = stack[at];
  if (type === Tag.Native && thread.hookmask === 0 && top + NATIVE_ROOM < thread.stack_last) {
    const frame = pushFrame(thread, at, wanted, top + NATIVE_ROOM);
    const count = (value as Native)(thread);
    leave(thread, frame, thread.top - count, count);
    return true;
  }
  if (type !== Tag.Closure || thread.hookmask !== 0) return ldo.luaD_precall(thread, at, wanted);
  const code = (value as Closure).p;
  if (code.is_vararg || top + code.maxstacksize >= thread.stack_last) return ldo.luaD_precall(thread, at, wanted);
  const base = at + 1;
  for (let missing = top; missing < base + code.numparams; missing++) assign(stack[missing], Tag.Nil, null);
  const frame = pushFrame(thread, at, wanted, base + code.maxstacksize);
  frame.l_base = base;
  frame.l_code = code.code;
  frame.callstatus = CallStatus.Lua;
  thread.top = frame.top;
  return false;
}

/** For a tail call: the Lua function that has just been entered takes its caller's frame. */
export function replaceCaller(thread: Thread, captured: number[]): void {
  const { stack, ci: called } = thread;
  const caller = called.previous as Frame;
  const distance = called.funcOff - caller.funcOff;
  const end = called.l_base + (stack[called.funcOff].value as Closure).p.numparams;
  closeUpvalues(thread, caller.l_base, captured, 0);
  for (let from = called.funcOff; from < end; from++) copy(stack[from - distance], stack[from]);
  caller.l_base = called.l_base - distance;
  caller.top = called.top - distance;
  caller.l_code = called.l_code;
  caller.l_savedpc = 0;
  caller.callstatus |= CallStatus.Tail;
  thread.ci = caller;
  thread.top = caller.top;
}

/** Copies `...` to the registers from `at` on. */
export function spreadArguments(thread: Thread, code: Code, at: number, wanted: number): void {
  const { stack, ci: frame } = thread;
  const count = Math.max(0, frame.l_base - frame.funcOff - code.numparams - 1);
  if (wanted === ALL) {
    ldo.luaD_checkstack(thread, count);
    thread.top = at + count;
  }
  for (let index = 0; index < (wanted === ALL ? count : wanted); index++) {
    if (index < count) copy(stack[at + index], stack[frame.l_base - count + index]);
    else assign(stack[at + index], Tag.Nil, null);
  }
}
