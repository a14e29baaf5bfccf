// A loop over something that we made up fills other tables, or would have with the real thing.
// What those then lack is owed to the stand-in too. The loop's code shows them, also in branches that it never takes.
import { excuseSetIn } from "./blame";
import { type Registers, foresee, tableIn } from "./foresight";
import { type Closure, FIRST_CONSTANT, type Frame, type Native, Op, Tag, type Thread } from "./internals";
import type { StandIn } from "./stand-ins";

/** Where the body ends of the loop that `frame` is about to enter. Nothing if it is about to enter none. */
function endOfLoop({ l_code: code, l_savedpc: at }: Frame): number | undefined {
  const end = at + 1 + code[at].sBx;
  return code[at].opcode === Op.Jump && code.at(end)?.opcode === Op.IteratorCall ? end : undefined;
}

/** The tables that the loop's body adds to, as far as they exist by now. */
function filledByLoop(thread: Thread, frame: Frame, end: number, insert: Native): Registers {
  const closure = frame.func?.value as Closure;
  const { p, upvals } = closure;
  const registers: Registers = thread.stack.slice(frame.l_base, frame.l_base + p.code[end].A);
  const filled: Registers = [];
  for (const { opcode, A, B } of foresee(closure, p.code.slice(frame.l_savedpc + 1, end), registers)) {
    if (opcode === Op.SetField && B < FIRST_CONSTANT) filled.push(registers[A]);
    else if (opcode === Op.SetGlobal && B < FIRST_CONSTANT) filled.push(upvals[A]);
    else if (opcode === Op.Call && registers[A]?.value === insert) filled.push(registers[A + 1]);
  }
  return filled;
}

/** For `pairs` and `ipairs`, as they are given a made-up table. `insert` is `table.insert`. */
export function markCollectors(thread: Thread, standIn: StandIn, insert: Native): void {
  const frame = thread.ci.previous;
  if (frame?.func?.type !== Tag.Closure) return;
  const end = endOfLoop(frame);
  if (end === undefined) return;
  excuseSetIn(thread.l_G.meter, (frame.func.value as Closure).p, frame.l_savedpc, standIn);
  for (const table of filledByLoop(thread, frame, end, insert).map(tableIn)) {
    // Not a class, a handle or the globals: what they lack is most often a misspelt name.
    const isPlain = table?.metatable === null && !table.isGlobals;
    if (isPlain) table.standIn ??= standIn;
  }
}
