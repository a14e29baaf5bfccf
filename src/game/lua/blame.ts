// Whether an error follows from something that we made up.
import { LClosure } from "./fengari";
import { type Registers, foresee } from "./foresight";
import {
  type Closure,
  type Code,
  FIRST_CONSTANT,
  type Frame,
  type LuaString,
  type Meter,
  Op,
  type Slot,
  Tag,
  type Thread,
  standInOfPlain,
} from "./internals";
import type { StandIn } from "./stand-ins";
import type { LuaTable } from "./table";
import { textOf } from "./values";

/** How many instructions may build an error's message after the condition that led to it. */
const NEAR = 16;
/** How many calls below an error a guard is looked for. A stack that has overflowed has thousands. */
const DEEPEST_GUARD = 30;
/** How many calls deep the work that an error has kept from being done is followed. */
const DEEPEST_CALL = 2;

interface Foreseen {
  names: Set<string>;
  codes: Set<Code>;
}

export function standInOf(slot: Slot): StandIn | undefined {
  return slot.type === Tag.Table ? (slot.value as LuaTable).madeUpBy : standInOfPlain(slot);
}

const codeOf = (frame: Frame | null) =>
  frame?.func?.type === Tag.Closure ? (frame.func.value as Closure).p : undefined;

/** The stand-in whose answer the calling script has only just tested. */
export function standInOfCondition(thread: Thread, decided: Meter["decided"]): StandIn | undefined {
  const caller = thread.ci.previous;
  if (caller === null || decided === undefined || decided.code !== codeOf(caller)) return undefined;
  const since = caller.l_savedpc - decided.at;
  if (since < 0 || since > NEAR) return undefined;
  const isAnotherTest = (opcode: Op) => opcode >= Op.Equal && opcode <= Op.Test;
  return caller.l_code.slice(decided.at, caller.l_savedpc).some(({ opcode }) => isAnotherTest(opcode))
    ? undefined
    : decided.standIn;
}

/** The stand-in that lacked the key which the message of `error` or `assert` names. A helper may have lost the nil itself. */
export function standInOfMessage(thread: Thread, missed: Meter["missed"]): StandIn | undefined {
  const message = thread.stack[thread.ci.funcOff + 1];
  if (typeof missed?.key !== "string" || thread.top === thread.ci.funcOff + 1 || message.type !== Tag.String)
    return undefined;
  const words = textOf(message.value as LuaString).split(/\W+/);
  return words.includes(missed.key) ? missed.standIn : undefined;
}

function namesSetIn({ code, k: constants }: Code, from: number, end?: number): string[] {
  const names: string[] = [];
  for (const { opcode, B } of code.slice(from, end)) {
    if ((opcode !== Op.SetField && opcode !== Op.SetGlobal) || B < FIRST_CONSTANT) continue;
    const key = constants[B - FIRST_CONSTANT];
    if (key.type === Tag.String) names.push(textOf(key.value as LuaString));
  }
  return names;
}

/** The stand-in decides whether the code runs that the jump at `at` passes over, and so whether its fields are set. */
export function excuseSetIn(meter: Meter, code: Code, at: number, standIn: StandIn): void {
  for (const name of namesSetIn(code, at + 1, at + 1 + code.code[at].sBx)) {
    (meter.excusedNames ??= new Map()).set(name, standIn);
  }
}

/** For a comparison that is about to take the jump at `at`. */
export function excuseSkipped(meter: Meter, code: Code, at: number, left: Slot, right: Slot): void {
  const standIn = standInOfPlain(left) ?? standInOfPlain(right);
  if (standIn !== undefined) excuseSetIn(meter, code, at, standIn);
}

/** Adds what the function sets from the instruction `from` on, itself and through the functions that it calls. */
function addNamesSet(found: Foreseen, closure: Closure, from: number, registers: Registers, depth: number): void {
  if (found.codes.has(closure.p)) return;
  found.codes.add(closure.p);
  for (const name of namesSetIn(closure.p, from)) found.names.add(name);
  if (depth === 0) return;
  for (const { opcode, A } of foresee(closure, closure.p.code.slice(from), registers)) {
    const callee = opcode === Op.Call || opcode === Op.TailCall ? registers[A]?.value : undefined;
    if (callee instanceof LClosure) addNamesSet(found, callee, 0, [registers[A + 1]], depth - 1);
  }
}

/** The fields and globals that the functions in progress would still set, if no error ended them. */
export function namesLeftUnset(thread: Thread): string[] {
  const found: Foreseen = { names: new Set(), codes: new Set() };
  for (let frame: Frame | null = thread.ci; frame !== null; frame = frame.previous) {
    if (frame.func?.type !== Tag.Closure) continue;
    const self = thread.stack[frame.l_base];
    addNamesSet(found, frame.func.value as Closure, frame.l_savedpc, [self], DEEPEST_CALL);
  }
  return [...found.names];
}

function namesSetTo({ code, k: constants }: Code, value: boolean, from: number, end?: number): string[] {
  const constantOf = (operand: number) => (operand < FIRST_CONSTANT ? undefined : constants[operand - FIRST_CONSTANT]);
  return code.slice(from, end).flatMap(({ opcode, B, C }) => {
    const key = opcode === Op.SetField || opcode === Op.SetGlobal ? constantOf(B) : undefined;
    return key?.type === Tag.String && constantOf(C)?.value === value ? [textOf(key.value as LuaString)] : [];
  });
}

/** The name in `busy = true work() busy = false`, if an error in `work` ends that. Barebones then drops every later event. */
export function flagLeftOn(thread: Thread): string | undefined {
  let frame: Frame | null = thread.ci;
  for (let depth = 0; frame !== null && depth < DEEPEST_GUARD; depth++, frame = frame.previous) {
    const code = codeOf(frame);
    if (code === undefined) continue;
    const at = frame.l_savedpc;
    const raised = namesSetTo(code, true, Math.max(0, at - NEAR), at);
    const flag = namesSetTo(code, false, at, at + NEAR).find((name) => raised.includes(name));
    if (flag !== undefined) return flag;
  }
  return undefined;
}

/** The fields and globals that a callback sets, itself or through the callbacks that it has captured. */
export function namesSetBy(callback: unknown, depth = 2): string[] {
  if (!(callback instanceof LClosure)) return [];
  const captured = depth === 0 ? [] : callback.upvals.flatMap(({ value }) => namesSetBy(value, depth - 1));
  return [...namesSetIn(callback.p, 0), ...captured];
}
