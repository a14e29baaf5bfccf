// The insides of fengari that the desktop game reaches into, for speed and for Lua 5.1's ways.
import type { State } from "fengari";

export const enum Tag {
  Nil = 0,
  Boolean = 1,
  Float = 3,
  Table = 5,
  Closure = 6,
  Userdata = 7,
  Thread = 8,
  Integer = 19,
  String = 20,
  Native = 22,
  NativeClosure = 38,
}

/** A place that holds a Lua value. */
export interface Slot {
  type: Tag;
  value: unknown;
}

export interface LuaString {
  realstring: Uint8Array;
  hash: string | null;
  /** Its JavaScript spelling, once that was asked for. */
  text?: string;
}

export interface Code {
  source: LuaString | null;
  numparams: number;
  linedefined: number;
  lastlinedefined: number;
  is_vararg: boolean;
  lineinfo: number[];
  locvars: { varname: LuaString }[];
  p: Code[];
}

export interface Closure {
  p: Code;
  upvals: Slot[];
}

export interface Frame {
  /** Absent at the bottom of the stack. */
  func?: Slot;
  funcOff: number;
  previous: Frame | null;
  l_savedpc: number;
}

/** What the changed interpreter calls. */
export interface Meter {
  /** Instructions until `check` is called. */
  left: number;
  check(thread: Thread): void;
  /** Where to count how often each instruction of a function runs. */
  countsOf?: (code: Code) => Uint32Array;
  onError(thread: Thread): void;
}

export interface Thread extends State {
  stack: Slot[];
  top: number;
  ci: Frame;
  l_G: { id_counter: number; meter: Meter; atnativeerror: Native };
}

export type Native = (thread: Thread) => number;

/** A string's key in a table: one character for each byte. */
export function hashOf(text: LuaString): string {
  const bytes = text.realstring;
  return (text.hash ??=
    bytes.length < 64
      ? String.fromCharCode.apply(null, bytes as unknown as number[])
      : Buffer.from(bytes).toString("latin1"));
}

export const isCalledByLua = (thread: Thread): boolean => thread.ci.previous?.func?.type === Tag.Closure;
