// Runs the instructions that fengari has compiled, in place of its own loop: with doubles only, counting its steps,
// and carrying the marks of stand-ins. A switch this long is the fastest form that V8 knows.
import { excuseSkipped } from "../blame";
import {
  CallStatus,
  type Closure,
  type Code,
  FIRST_CONSTANT,
  Op,
  type Slot,
  Tag,
  type Thread,
  assign,
  copy,
  standInOfPlain,
} from "../internals";
import { Written } from "../nil-origins";
import { LuaTable } from "../table";
import {
  ALL,
  capturedRegisters,
  closeUpvalues,
  enter,
  leave,
  newClosure,
  replaceCaller,
  spreadArguments,
} from "./calls";
import { ldebug, lvm } from "./fengari-parts";
import { iterate } from "./iterators";
import {
  areEqual,
  arithmetic,
  concatenate,
  getField,
  isFalse,
  isLess,
  prepareLoop,
  setField,
  takeLength,
} from "./operations";

/** The bits of `hookmask` for lines and for counts. */
const HOOKS_ON_INSTRUCTIONS = 12;
const ITEMS_IN_A_BATCH = 50;

function operand(stack: Slot[], base: number, constants: Slot[], index: number): Slot {
  return index >= FIRST_CONSTANT ? constants[index - FIRST_CONSTANT] : stack[base + index];
}

/** So that `if not found then error(...) end` can be laid on the stand-in that gave `found`. */
function noteCondition(thread: Thread, code: Code, slot: Slot): void {
  const standIn = standInOfPlain(slot);
  if (standIn !== undefined) thread.l_G.meter.decided = { code, at: thread.ci.l_savedpc, standIn };
}

function setList(thread: Thread, at: number, count: number, batch: number): void {
  const table = thread.stack[at].value as LuaTable;
  const before = (batch - 1) * ITEMS_IN_A_BATCH;
  table.reserve(before + count);
  for (let index = 1; index <= count; index++) copy(table.list[before + index], thread.stack[at + index]);
}

/** Runs the top frame until it calls a Lua function or returns. Says whether it has returned to native code. */
function runFrame(thread: Thread): boolean {
  const { stack, ci: frame } = thread;
  const { meter } = thread.l_G;
  const closure = stack[frame.funcOff].value as Closure;
  const code = closure.p;
  const { k: constants, code: instructions } = code;
  const captured = capturedRegisters(code);
  const counts = meter.countsOf?.(code);
  const base = frame.l_base;
  let next = frame.l_savedpc;
  for (;;) {
    if (counts !== undefined) counts[next]++;
    const instruction = instructions[next++];
    frame.l_savedpc = next;
    if (--meter.left < 0) meter.check();
    if ((thread.hookmask & HOOKS_ON_INSTRUCTIONS) !== 0) ldebug.luaG_traceexec(thread);
    const { opcode, A, B, C } = instruction;
    const at = base + A;
    // A test leaves this true where the jump that follows it is to be taken.
    let jumps: boolean;
    switch (opcode) {
      case Op.Move:
        copy(stack[at], stack[base + B]);
        continue;
      case Op.LoadConstant:
        copy(stack[at], constants[instruction.Bx]);
        continue;
      case Op.LoadFarConstant:
        copy(stack[at], constants[instructions[next++].Ax]);
        continue;
      case Op.LoadBoolean:
        assign(stack[at], Tag.Boolean, B !== 0);
        if (C !== 0) next++;
        continue;
      case Op.LoadNil:
        for (let index = 0; index <= B; index++)
          assign(stack[at + index], Tag.Nil, new Written(code, next - 1, A + index));
        continue;
      case Op.GetUpvalue:
        copy(stack[at], closure.upvals[B]);
        continue;
      case Op.SetUpvalue:
        copy(closure.upvals[B], stack[at]);
        continue;
      case Op.GetGlobal:
        getField(thread, closure.upvals[B], operand(stack, base, constants, C), stack[at]);
        continue;
      case Op.GetField:
        getField(thread, stack[base + B], operand(stack, base, constants, C), stack[at]);
        continue;
      case Op.SetGlobal:
      case Op.SetField: {
        const subject = opcode === Op.SetField ? stack[at] : closure.upvals[A];
        setField(thread, subject, operand(stack, base, constants, B), operand(stack, base, constants, C));
        continue;
      }
      case Op.Self:
        copy(stack[at + 1], stack[base + B]);
        getField(thread, stack[base + B], operand(stack, base, constants, C), stack[at]);
        continue;
      case Op.NewTable: {
        const table = new LuaTable(thread.l_G.id_counter++);
        table.madeIn = code;
        table.isWrittenOut = B !== 0 || C !== 0;
        assign(stack[at], Tag.Table, table);
        continue;
      }
      case Op.SetList:
        setList(thread, at, B === 0 ? thread.top - at - 1 : B, C === 0 ? instructions[next++].Ax : C);
        thread.top = frame.top;
        continue;
      case Op.Add:
      case Op.Subtract:
      case Op.Multiply:
      case Op.Modulo:
      case Op.Power:
      case Op.Divide:
        arithmetic(thread, opcode, operand(stack, base, constants, B), operand(stack, base, constants, C), stack[at]);
        continue;
      case Op.Negate:
        arithmetic(thread, opcode, stack[base + B], stack[base + B], stack[at]);
        continue;
      case Op.Not:
        assign(stack[at], Tag.Boolean, isFalse(stack[base + B]));
        continue;
      case Op.Length:
        takeLength(thread, stack[base + B], stack[at]);
        continue;
      case Op.Concatenate:
        concatenate(thread, base + B, base + C);
        copy(stack[at], stack[base + B]);
        thread.top = frame.top;
        continue;
      case Op.Jump:
        if (A !== 0) closeUpvalues(thread, base, captured, A - 1);
        next += instruction.sBx;
        continue;
      case Op.Equal:
      case Op.Less:
      case Op.LessOrEqual: {
        const left = operand(stack, base, constants, B);
        const right = operand(stack, base, constants, C);
        noteCondition(thread, code, B < FIRST_CONSTANT ? left : right);
        const holds =
          opcode === Op.Equal ? areEqual(thread, left, right) : isLess(thread, left, right, opcode === Op.LessOrEqual);
        jumps = holds === (A !== 0);
        const mayBeMadeUp = opcode === Op.Equal ? left.type === Tag.String : left.type !== right.type;
        if (jumps && mayBeMadeUp) excuseSkipped(meter, code, next, left, right);
        break;
      }
      case Op.Test:
        noteCondition(thread, code, stack[at]);
        jumps = isFalse(stack[at]) === (C === 0);
        break;
      case Op.TestAndSet:
        jumps = isFalse(stack[base + B]) === (C === 0);
        if (jumps) copy(stack[at], stack[base + B]);
        break;
      case Op.Call:
        if (B !== 0) thread.top = at + B;
        if (!enter(thread, at, C - 1)) return false;
        if (C !== 0) thread.top = frame.top;
        continue;
      case Op.TailCall:
        if (B !== 0) thread.top = at + B;
        if (enter(thread, at, ALL)) continue;
        replaceCaller(thread, captured);
        return false;
      case Op.Return:
        if (captured.length > 0) closeUpvalues(thread, base, captured, 0);
        leave(thread, frame, at, B === 0 ? thread.top - at : B - 1);
        if ((frame.callstatus & CallStatus.Fresh) !== 0) return true;
        if (frame.nresults !== ALL) thread.top = thread.ci.top;
        return false;
      case Op.ForPrepare:
        prepareLoop(thread, at);
        next += instruction.sBx;
        continue;
      case Op.ForLoop: {
        const step = stack[at + 2].value as number;
        const limit = stack[at + 1].value as number;
        const index = (stack[at].value as number) + step;
        if (step > 0 ? index <= limit : limit <= index) {
          stack[at].value = index;
          assign(stack[at + 3], Tag.Float, index);
          next += instruction.sBx;
        }
        continue;
      }
      case Op.IteratorCall:
        iterate(thread, at, C);
        continue;
      case Op.IteratorLoop:
        if (stack[at + 1].type !== Tag.Nil) {
          copy(stack[at], stack[at + 1]);
          next += instruction.sBx;
        }
        continue;
      case Op.Closure:
        assign(stack[at], Tag.Closure, newClosure(thread, code.p[instruction.Bx], closure, base));
        continue;
      case Op.Vararg:
        spreadArguments(thread, code, at, B - 1);
        continue;
    }
    const jump = instructions[next++];
    if (jumps) {
      if (jump.A !== 0) closeUpvalues(thread, base, captured, jump.A - 1);
      next += jump.sBx;
    }
  }
}

function execute(thread: Thread): void {
  thread.ci.callstatus |= CallStatus.Fresh;
  let hasReturned = false;
  while (!hasReturned) hasReturned = runFrame(thread);
}

export function installInterpreter(): void {
  lvm.luaV_execute = execute;
}
