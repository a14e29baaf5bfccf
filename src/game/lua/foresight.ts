// Reads code that has not run, and may never, for the tables and functions that it would use.
import { type Closure, FIRST_CONSTANT, type Instruction, Op, type Slot, Tag } from "./internals";
import { LuaTable, hashOfKey } from "./table";

/** What each register would hold, where that can be told. */
export type Registers = (Slot | undefined)[];

export const tableIn = (slot: Slot | undefined): LuaTable | undefined =>
  slot?.value instanceof LuaTable ? slot.value : undefined;

/** Without running a metamethod. A script's scope falls back on the globals, and an instance on its class. */
function fieldOf(owner: Slot | undefined, key: Slot): Slot | undefined {
  const table = tableIn(owner);
  const own = table?.find(hashOfKey(key));
  return own === undefined || own.type === Tag.Nil ? tableIn(table?.metatable?.indexSlot)?.find(hashOfKey(key)) : own;
}

/** Gives each instruction in turn, through all branches, with `registers` as they are before it. Those given at the start stay. */
export function* foresee({ p, upvals }: Closure, code: Instruction[], registers: Registers): Generator<Instruction> {
  const firstTemporary = registers.length;
  const read = (owner: Slot | undefined, key: number) =>
    key < FIRST_CONSTANT ? undefined : fieldOf(owner, p.k[key - FIRST_CONSTANT]);
  for (const instruction of code) {
    yield instruction;
    const { opcode, A, B, C } = instruction;
    if (opcode === Op.Move) registers[A] = registers[B];
    else if (opcode === Op.GetUpvalue) registers[A] = upvals[B];
    else if (opcode === Op.GetGlobal) registers[A] = read(upvals[B], C);
    else if (opcode === Op.GetField) registers[A] = read(registers[B], C);
    else if (opcode === Op.Self) [registers[A], registers[A + 1]] = [read(registers[B], C), registers[B]];
    else if (opcode !== Op.SetField && opcode !== Op.SetGlobal && A >= firstTemporary) registers[A] = undefined;
  }
}
