// Whether a script stands in a loop that goes on until it finds a reason to stop.
import { type Frame, type Instruction, Op, Tag, type Thread } from "./internals";

const targetOf = (code: Instruction[], at: number) => at + 1 + code[at].sBx;

/** A `while`, a `repeat` or a `goto` backwards; or a `for` that has a `break`. */
function hasOpenLoopAt(code: Instruction[], place: number): boolean {
  for (let end = place; end < code.length; end++) {
    const { opcode } = code[end];
    const isFor = opcode === Op.ForLoop || opcode === Op.IteratorLoop;
    if ((!isFor && opcode !== Op.Jump) || targetOf(code, end) >= place) continue;
    if (!isFor) return true;
    for (let at = targetOf(code, end); at < end; at++) {
      if (code[at].opcode === Op.Jump && targetOf(code, at) > end) return true;
    }
  }
  return false;
}

/** Looks at the script's function that has called the engine, and at that one's caller. */
export function isInOpenLoop(thread: Thread): boolean {
  const frames: (Frame | null | undefined)[] = [thread.ci.previous, thread.ci.previous?.previous];
  return frames.some((frame) => frame?.func?.type === Tag.Closure && hasOpenLoopAt(frame.l_code, frame.l_savedpc));
}
