// What the instructions do to values. Each hands the mark of a stand-in on to its result.
import { spendOnString } from "../budget";
import { type Userdata, fail } from "../fengari";
import { Vec } from "../geometry";
import {
  type Closure,
  type LuaString,
  type NilOrigin,
  Op,
  type Slot,
  Tag,
  type Thread,
  assign,
  copy,
  hashOf,
  numberTag,
  standInOfPlain,
} from "../internals";
import { Missing, originOf } from "../nil-origins";
import type { StandIn } from "../stand-ins";
import { type LuaTable, hashOfKey } from "../table";
import { markAsMadeUp } from "../values";
import { Event, ldebug, ltm, lvm } from "./fengari-parts";

const MAX_CHAIN = 2000;
const INDEX = Buffer.from("index");

export const isFalse = (slot: Slot): boolean => slot.type === Tag.Nil || slot.value === false;

const isCallable = ({ type }: Slot) => type === Tag.Closure || type === Tag.Native || type === Tag.NativeClosure;

/** `v.x` is read too often to go through a metamethod, unless a script has put one of its own there. */
function axisOf({ data, metatable }: Userdata, hash: unknown): number | undefined {
  if (!(data instanceof Vec) || metatable?.indexSlot?.type !== Tag.Native) return undefined;
  if (hash === "x") return data.x;
  if (hash === "y") return data.y;
  return hash === "z" ? data.z : undefined;
}

function missing({ ci: frame }: Thread, table: LuaTable, key: unknown): Missing {
  return new Missing((frame.func?.value as Closure).p, frame.l_savedpc - 1, table, key);
}

/** `result = subject[key]` */
export function getField(thread: Thread, subject: Slot, key: Slot, result: Slot): void {
  const hash = hashOfKey(key);
  let standIn: StandIn | undefined;
  let origin: NilOrigin | undefined;
  let asked: LuaTable | undefined;
  for (let depth = 0; depth < MAX_CHAIN; depth++) {
    let method: Slot | undefined;
    if (subject.type === Tag.Table) {
      const table = subject.value as LuaTable;
      const found = table.find(hash);
      if (found !== undefined) {
        if (found.type !== Tag.Nil) return copy(result, found);
        standIn ??= standInOfPlain(found);
        origin ??= originOf(found);
      }
      asked ??= table;
      method = table.metatable?.indexSlot;
      standIn ??= table.madeUpBy;
      if (method === undefined || method.type === Tag.Nil) {
        standIn ??= standInOfPlain(key) ?? thread.l_G.meter.excusedNames?.get(hash);
        if (standIn !== undefined) thread.l_G.meter.missed = { key: hash, standIn };
        return assign(result, Tag.Nil, standIn ?? originOf(key) ?? origin ?? missing(thread, asked, hash));
      }
    } else {
      const axis = subject.type === Tag.Userdata ? axisOf(subject.value as Userdata, hash) : undefined;
      if (axis !== undefined) return assign(result, numberTag((subject.value as Userdata).standIn), axis);
      method = ltm.luaT_gettmbyobj(thread, subject, Event.Index);
      if (method.type === Tag.Nil) ldebug.luaG_typeerror(thread, subject, INDEX);
    }
    if (isCallable(method)) return ltm.luaT_callTM(thread, method, subject, key, result, 1);
    subject = method;
  }
  fail(thread, "'__index' chain too long; possible loop");
}

/** `subject[key] = value` */
export function setField(thread: Thread, subject: Slot, key: Slot, value: Slot): void {
  if (subject.type === Tag.Table && key.type !== Tag.Nil && key.value === key.value) {
    const table = subject.value as LuaTable;
    if (table.metatable === null || table.metatable.lacksNewIndex) return table.put(key, value);
  }
  lvm.settable(thread, subject, key, value);
}

function calculate(operation: Op, a: number, b: number): number {
  switch (operation) {
    case Op.Add:
      return a + b;
    case Op.Subtract:
      return a - b;
    case Op.Multiply:
      return a * b;
    case Op.Divide:
      return a / b;
    case Op.Modulo:
      return a - Math.floor(a / b) * b;
    case Op.Power:
      return a ** b;
    default:
      return -a;
  }
}

/** For the one operand of a negation, give it twice. */
export function arithmetic(thread: Thread, operation: Op, left: Slot, right: Slot, result: Slot): void {
  if (left.type === Tag.Float && right.type === Tag.Float) {
    return assign(result, Tag.Float, calculate(operation, left.value as number, right.value as number));
  }
  const a = lvm.tonumber(left);
  const b = lvm.tonumber(right);
  if (a !== false && b !== false) {
    return assign(result, numberTag(standInOfPlain(left) ?? standInOfPlain(right)), calculate(operation, a, b));
  }
  ltm.luaT_trybinTM(
    thread,
    left,
    right,
    result,
    operation === Op.Negate ? Event.Negate : Event.Add + operation - Op.Add,
  );
}

export function areEqual(thread: Thread, left: Slot, right: Slot): boolean {
  if (left.type === right.type) {
    if (left.value === right.value || left.type === Tag.Nil) return true;
    if (left.type === Tag.String) return hashOf(left.value as LuaString) === hashOf(right.value as LuaString);
    if (left.type === Tag.Float) return false;
  }
  return lvm.luaV_equalobj(thread, left, right) === 1;
}

export function isLess(thread: Thread, left: Slot, right: Slot, orEqual: boolean): boolean {
  if (left.type !== Tag.Float || right.type !== Tag.Float) {
    return (orEqual ? lvm.luaV_lessequal(thread, left, right) : lvm.luaV_lessthan(thread, left, right)) === 1;
  }
  return orEqual ? (left.value as number) <= (right.value as number) : (left.value as number) < (right.value as number);
}

export function takeLength(thread: Thread, subject: Slot, result: Slot): void {
  if (subject.type !== Tag.Table) return lvm.luaV_objlen(thread, result, subject);
  const table = subject.value as LuaTable;
  assign(result, numberTag(table.standIn), table.length);
}

/** Joins the registers from `first` to `last`, into `first`. */
export function concatenate(thread: Thread, first: number, last: number): void {
  const { stack } = thread;
  let standIn: StandIn | undefined;
  let length = 0;
  for (let at = first; at <= last; at++) {
    standIn ??= standInOfPlain(stack[at]);
    if (stack[at].type === Tag.String) length += (stack[at].value as LuaString).realstring.length;
  }
  spendOnString(length);
  thread.top = last + 1;
  lvm.luaV_concat(thread, last - first + 1);
  if (standIn !== undefined) markAsMadeUp(stack[first], standIn);
}

/** Makes the three values of a numeric `for` numbers, and takes one step back. */
export function prepareLoop(thread: Thread, at: number): void {
  const numberAt = (offset: number, name: string) => {
    const slot = thread.stack[at + offset];
    const number = lvm.tonumber(slot);
    if (number === false) {
      thread.l_G.meter.suspect(slot);
      fail(thread, `'for' ${name} must be a number`);
    }
    assign(slot, Tag.Float, number);
    return number;
  };
  numberAt(1, "limit");
  const step = numberAt(2, "step");
  thread.stack[at].value = numberAt(0, "initial value") - step;
}
