// A loop over something that we made up fills other tables, or would have with the real thing.
// What those then lack is owed to the stand-in too. The loop's code shows them, also in branches that it never takes.
import { type Closure, FIRST_CONSTANT, type Frame, type Native, Op, type Slot, Tag, type Thread } from "./internals";
import type { StandIn } from "./stand-ins";
import { LuaTable, hashOfKey } from "./table";
import { stringSlot } from "./values";

const GLOBALS_KEY = hashOfKey(stringSlot("_G"));

const tableIn = (slot: Slot | undefined) => (slot?.value instanceof LuaTable ? slot.value : undefined);

/** Without running a metamethod. A script's scope falls back on the globals, and an instance on its class. */
function fieldOf(owner: Slot | undefined, key: Slot): Slot | undefined {
  const table = tableIn(owner);
  const own = table?.find(hashOfKey(key));
  return own?.type === undefined || own.type === Tag.Nil
    ? tableIn(table?.metatable?.indexSlot)?.find(hashOfKey(key))
    : own;
}

/** The tables that the body of the loop which `frame` is about to enter adds to, as far as they exist by now. */
function filledByLoop(thread: Thread, frame: Frame, insert: Native): (Slot | undefined)[] {
  const { p, upvals } = frame.func?.value as Closure;
  const entry = p.code[frame.l_savedpc];
  const end = frame.l_savedpc + 1 + entry.sBx;
  if (entry.opcode !== Op.Jump || p.code.at(end)?.opcode !== Op.IteratorCall) return [];
  const registers: (Slot | undefined)[] = thread.stack.slice(frame.l_base, frame.l_base + p.code[end].A);
  const read = (owner: Slot | undefined, key: number) =>
    key < FIRST_CONSTANT ? undefined : fieldOf(owner, p.k[key - FIRST_CONSTANT]);
  const filled: (Slot | undefined)[] = [];
  for (const { opcode, A, B, C } of p.code.slice(frame.l_savedpc + 1, end)) {
    if (opcode === Op.Move) registers[A] = registers[B];
    else if (opcode === Op.GetUpvalue) registers[A] = upvals[B];
    else if (opcode === Op.GetGlobal) registers[A] = read(upvals[B], C);
    else if (opcode === Op.GetField) registers[A] = read(registers[B], C);
    else if (opcode === Op.SetField || opcode === Op.SetGlobal) {
      if (B < FIRST_CONSTANT) filled.push(opcode === Op.SetField ? registers[A] : upvals[A]);
    } else if (A >= p.code[end].A) {
      if (opcode === Op.Call && registers[A]?.value === insert) filled.push(registers[A + 1]);
      registers[A] = undefined;
    }
  }
  return filled;
}

/** For `pairs` and `ipairs`, as they are given a made-up table. `insert` is `table.insert`. */
export function markCollectors(thread: Thread, standIn: StandIn, insert: Native): void {
  const frame = thread.ci.previous;
  if (frame?.func?.type !== Tag.Closure) return;
  for (const table of filledByLoop(thread, frame, insert).map(tableIn)) {
    // Not a class, a handle or the globals: what they lack is most often a misspelt name.
    const isPlain = table?.metatable === null && table.find(GLOBALS_KEY) === undefined;
    if (isPlain) table.standIn ??= standIn;
  }
}
