// The insides of fengari that the desktop game reaches into, for speed and for Lua 5.1's ways.
import type { State } from "fengari";
import { type StandIn, standInWithId } from "./stand-ins";

export const enum Tag {
  Nil = 0,
  Boolean = 1,
  Float = 3,
  Table = 5,
  Closure = 6,
  Userdata = 7,
  Thread = 8,
  String = 20,
  Native = 22,
  NativeClosure = 38,
}

/** A place that holds a Lua value. */
export interface Slot {
  type: Tag;
  /** For nil: null, the stand-in that it came from, or its `NilOrigin`. */
  value: unknown;
}

/** Its kinds are in nil-origins.ts. One `instanceof` tells any of them from a stand-in. */
export abstract class NilOrigin {}

export interface LuaString {
  realstring: Uint8Array;
  hash: string | null;
  /** Its JavaScript spelling, once that was asked for. */
  text?: string;
  standIn?: StandIn;
}

/** As in Lua 5.3's lopcodes.h. */
export const enum Op {
  Move = 0,
  LoadConstant = 1,
  LoadFarConstant = 2,
  LoadBoolean = 3,
  LoadNil = 4,
  GetUpvalue = 5,
  GetGlobal = 6,
  GetField = 7,
  SetGlobal = 8,
  SetUpvalue = 9,
  SetField = 10,
  NewTable = 11,
  Self = 12,
  Add = 13,
  Subtract = 14,
  Multiply = 15,
  Modulo = 16,
  Power = 17,
  Divide = 18,
  Negate = 25,
  Not = 27,
  Length = 28,
  Concatenate = 29,
  Jump = 30,
  Equal = 31,
  Less = 32,
  LessOrEqual = 33,
  Test = 34,
  TestAndSet = 35,
  Call = 36,
  TailCall = 37,
  Return = 38,
  ForLoop = 39,
  ForPrepare = 40,
  IteratorCall = 41,
  IteratorLoop = 42,
  SetList = 43,
  Closure = 44,
  Vararg = 45,
}

export interface Instruction {
  opcode: Op;
  A: number;
  B: number;
  C: number;
  Ax: number;
  Bx: number;
  sBx: number;
}

/** An operand from this one on names a constant, and below it a register. */
export const FIRST_CONSTANT = 256;

export interface Code {
  source: LuaString | null;
  numparams: number;
  linedefined: number;
  lastlinedefined: number;
  is_vararg: boolean;
  maxstacksize: number;
  code: Instruction[];
  k: Slot[];
  lineinfo: number[];
  locvars: { varname: LuaString; startpc: number; endpc: number }[];
  upvalues: { name: LuaString; instack: boolean; idx: number }[];
  p: Code[];
  /** The registers that its inner functions capture, once it has run. */
  captured?: number[];
}

export interface Closure {
  p: Code;
  upvals: Slot[];
}

/** The bits of a frame's `callstatus`. */
export const enum CallStatus {
  Lua = 2,
  Hooked = 4,
  Fresh = 8,
  Tail = 32,
}

export interface Frame {
  /** Absent at the bottom of the stack. */
  func?: Slot;
  funcOff: number;
  top: number;
  previous: Frame | null;
  nresults: number;
  callstatus: number;
  l_base: number;
  l_code: Instruction[];
  l_savedpc: number;
}

/** What the interpreter and the patches call. */
export interface Meter {
  /** Instructions until `check` is called. */
  left: number;
  check(): void;
  /** The coroutine that is running, or else the main thread. */
  running: Thread;
  /** Where to count how often each instruction of a function runs. */
  countsOf?: (code: Code) => Uint32Array;
  /** The last condition that a stand-in's answer decided. */
  decided?: { code: Code; at: number; standIn: StandIn };
  /** The last key that a script found missing because of a stand-in. */
  missed?: { key: unknown; standIn: StandIn };
  /** The fields and globals that are missing because of a stand-in. */
  excusedNames?: Map<unknown, StandIn>;
  /** The error that is about to be raised is about this value. */
  suspect(slot: Slot): void;
  /** The script is about to raise an error of its own. */
  suspectCondition(thread: Thread): void;
  onError(thread: Thread): void;
}

export interface Thread extends State {
  /** Every place holds a slot. Those from `top` on are free to be written. */
  stack: Slot[];
  stack_last: number;
  top: number;
  ci: Frame;
  hookmask: number;
  l_G: { id_counter: number; meter: Meter; atnativeerror: Native };
}

export type Native = (thread: Thread) => number;

/** One character for each byte. */
export function latin1(bytes: Uint8Array): string {
  if (bytes.length < 64) return String.fromCharCode.apply(null, bytes as unknown as number[]);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
}

/** A string's key in a table. */
export function hashOf(text: LuaString): string {
  return (text.hash ??= latin1(text.realstring));
}

/** V8 keeps one copy of a string that has named a property, and a Map then compares it by its address. */
export function internalize(text: LuaString): void {
  const holder = Object.create(null) as Record<string, boolean>;
  holder[hashOf(text)] = true;
  text.hash = Object.keys(holder)[0];
}

export function assign(slot: Slot, type: Tag, value: unknown): void {
  slot.type = type;
  slot.value = value;
}

export function copy(into: Slot, from: Slot): void {
  into.type = from.type;
  into.value = from.value;
}

/** fengari reads only the low byte of a tag. A number keeps the id of its stand-in above that. */
const ID_SHIFT = 8;

export const isNumber = (slot: Slot): boolean => (slot.type & 0xff) === (Tag.Float as number);

export const numberTag = (standIn: StandIn | undefined): Tag => Tag.Float | ((standIn?.id ?? 0) << ID_SHIFT);

/** What made this nil, number or string up, if anything did. */
export function standInOfPlain({ type, value }: Slot): StandIn | undefined {
  if (type === Tag.Nil) return value === null || value instanceof NilOrigin ? undefined : (value as StandIn);
  if (type === Tag.String) return (value as LuaString).standIn;
  return type >> ID_SHIFT === 0 ? undefined : standInWithId(type >> ID_SHIFT);
}

export const isCalledByLua = (thread: Thread): boolean => thread.ci.previous?.func?.type === Tag.Closure;
