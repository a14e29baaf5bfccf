// debug.getinfo. Libraries call it from a hook on every call, where fengari's own takes most of an addon's start.
import { lua } from "./fengari";
import {
  CallStatus,
  type Closure,
  type Frame,
  type Instruction,
  type Native,
  Tag,
  type Thread,
  latin1,
} from "./internals";
import { isFunction, read, textOf } from "./values";
import { argumentsOf, vmOf } from "./vm";

const NAME_ONLY = Buffer.from("n");

const namesByCall = new WeakMap<Instruction, { name?: string }>();

function searchName(thread: Thread, frame: Frame): string | undefined {
  const record = Object.assign(new lua.lua_Debug(), { i_ci: frame });
  lua.lua_getinfo(thread, NAME_ONLY, record);
  return record.name === null ? undefined : latin1(record.name);
}

/** fengari finds it by going through the caller's instructions, which gives the same for the same call. */
function calledName(thread: Thread, frame: Frame): string | undefined {
  const caller = frame.previous as Frame;
  const isPlainCall = (caller.callstatus & (CallStatus.Lua | CallStatus.Hooked)) === (CallStatus.Lua as number);
  if (!isPlainCall || (frame.callstatus & CallStatus.Tail) !== 0) return searchName(thread, frame);
  const call = caller.l_code[caller.l_savedpc - 1];
  if (!namesByCall.has(call)) namesByCall.set(call, { name: searchName(thread, frame) });
  return namesByCall.get(call)?.name;
}

export const getinfo: Native = (thread) => {
  const vm = vmOf(thread);
  const [target] = argumentsOf(thread);
  let frame: Frame | null = isFunction(target) ? null : thread.ci;
  for (let level = Number(target); level > 0 && frame !== null; level--) frame = frame.previous;
  if (!isFunction(target) && (typeof target !== "number" || !frame?.previous)) return vm.push(thread, undefined);
  const slot = frame?.func ?? vm.slotOf(target);
  const closure = slot.type === Tag.Closure ? (slot.value as Closure) : undefined;
  const source = closure?.p.source ? textOf(closure.p.source) : "=[C]";
  return vm.push(thread, {
    source,
    short_src: /^[@=]/.test(source) ? source.slice(1) : `[string "${source.slice(0, 40).split("\n")[0]}"]`,
    what: closure === undefined ? "C" : closure.p.linedefined === 0 ? "main" : "Lua",
    currentline: (frame && closure?.p.lineinfo[frame.l_savedpc - 1]) ?? -1,
    linedefined: closure?.p.linedefined ?? -1,
    lastlinedefined: closure?.p.lastlinedefined ?? -1,
    nparams: closure?.p.numparams ?? 0,
    nups: closure?.upvals.length ?? 0,
    name: frame === null ? undefined : calledName(thread, frame),
    func: read(slot),
  });
};
