// What the interpreter leaves to fengari: metamethods, hooks, errors, and whatever is rare.
import { fengariModule } from "../fengari";
import type { Frame, Slot, Thread } from "../internals";

/** As in Lua 5.3's ltm.h. Those from Add to Divide come in the order of their instructions. */
export const enum Event {
  Index = 0,
  NewIndex = 1,
  Add = 6,
  Negate = 18,
}

export const ldo = fengariModule<{
  luaD_precall: (thread: Thread, at: number, wanted: number) => boolean;
  luaD_poscall: (thread: Thread, frame: Frame, first: number, count: number) => boolean;
  luaD_call: (thread: Thread, at: number, wanted: number) => void;
  luaD_checkstack: (thread: Thread, slots: number) => void;
}>("ldo");

export const ltm = fengariModule<{
  luaT_gettmbyobj: (thread: Thread, slot: Slot, event: Event) => Slot;
  luaT_callTM: (thread: Thread, method: Slot, first: Slot, second: Slot, third: Slot, results: number) => void;
  luaT_trybinTM: (thread: Thread, left: Slot, right: Slot, result: Slot, event: Event) => void;
}>("ltm");

export const lvm = fengariModule<{
  luaV_execute: (thread: Thread) => void;
  luaV_equalobj: (thread: Thread, left: Slot, right: Slot) => number;
  luaV_lessthan: (thread: Thread, left: Slot, right: Slot) => number;
  luaV_lessequal: (thread: Thread, left: Slot, right: Slot) => number;
  luaV_objlen: (thread: Thread, result: Slot, slot: Slot) => void;
  luaV_concat: (thread: Thread, count: number) => void;
  settable: (thread: Thread, table: Slot, key: Slot, value: Slot) => void;
  tonumber: (slot: Slot) => number | false;
}>("lvm");

export const ldebug = fengariModule<{
  luaG_traceexec: (thread: Thread) => void;
  luaG_typeerror: (thread: Thread, slot: Slot, operation: Uint8Array) => never;
}>("ldebug");

export const { CallInfo } = fengariModule<{ CallInfo: new () => Frame }>("lstate");
