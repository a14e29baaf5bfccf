// What a function's compiled code says of a nil that it has read, written or returned.
import { type Code, FIRST_CONSTANT, type Instruction, type LuaString, Op, Tag } from "../../game/lua/internals";
import type { Missing, Written } from "../../game/lua/nil-origins";
import { textOf } from "../../game/lua/values";

/** Of these, the operand A is read and not written. */
const ONLY_READING = [
  ...[Op.SetGlobal, Op.SetUpvalue, Op.SetField, Op.SetList, Op.Jump, Op.Return],
  ...[Op.Equal, Op.Less, Op.LessOrEqual, Op.Test, Op.LoadNil],
];

/** Nothing for our own Lua, and for a text that a script has compiled. */
export function fileOf({ source }: Code): string | undefined {
  const name = source === null ? "" : textOf(source);
  return name.startsWith("@") ? name.slice(1) : undefined;
}

/** Whether the key stands in the script's text. A function with very many constants loads it into a register first. */
export function hasLiteralKey({ code: { code }, at }: Missing): boolean {
  const { C } = code[at];
  return C >= FIRST_CONSTANT || (at > 0 && code[at - 1].opcode === Op.LoadConstant && code[at - 1].A === C);
}

export function isGlobalRead({ code: { code, upvalues }, at }: Missing): boolean {
  const { opcode, B } = code[at];
  return opcode === Op.GetGlobal && textOf(upvalues[B].name) === "_ENV";
}

export const mentions = ({ k: constants }: Code, word: string): boolean =>
  constants.some(({ type, value }) => type === Tag.String && textOf(value as LuaString) === word);

export const hasLoop = ({ code }: Code): boolean =>
  code.some(({ opcode }) => opcode === Op.ForLoop || opcode === Op.IteratorLoop);

export function givesValues({ code }: Code): boolean {
  const isNil = (at: number, { A, B }: Instruction) =>
    B === 2 && code[at - 1].opcode === Op.LoadNil && code[at - 1].A === A;
  return code.some((each, at) => each.opcode === Op.Return && each.B !== 1 && (at === 0 || !isNil(at, each)));
}

/** Whether the function, or one within it, assigns to the variable that it has captured as its upvalue `index`. */
function setsUpvalue(code: Code, index: number): boolean {
  const isSet = code.code.some(({ opcode, B }) => opcode === Op.SetUpvalue && B === index);
  return isSet || code.p.some((inner) => setsCaptured(inner, false, index));
}

function setsCaptured(inner: Code, isRegister: boolean, index: number): boolean {
  return inner.upvalues.some(
    ({ instack, idx }, at) => Boolean(instack) === isRegister && idx === index && setsUpvalue(inner, at),
  );
}

/** One that is in scope, or one that begins once the rest of `local a, b = nil, {}` is worked out. */
function localTaking({ code: { code, locvars }, at, register }: Written): Code["locvars"][number] | undefined {
  const localAt = (place: number) =>
    locvars.filter(({ startpc, endpc }) => startpc <= place && place < endpc).at(register);
  const start = locvars.find(({ startpc }) => startpc > at)?.startpc ?? at + 1;
  const isUsedUp = code.slice(at + 1, start).some(({ opcode, A }) => A <= register && opcode !== Op.Jump);
  return localAt(at + 1) ?? (isUsedUp ? undefined : localAt(start));
}

/** The name of the variable that took the nil, if other code gives that variable a value. */
export function variableSetElsewhere(written: Written): string | undefined {
  const { code, at, register } = written;
  const next = code.code[at + 1];
  if (next.opcode === Op.SetUpvalue && next.A === register) return textOf(code.upvalues[next.B].name);
  const local = localTaking(written);
  if (local === undefined) return undefined;
  const isSet = code.code.slice(local.startpc, local.endpc).some(({ opcode, A, Bx }) => {
    if (opcode === Op.Closure && setsCaptured(code.p[Bx], true, register)) return true;
    return A === register && !ONLY_READING.includes(opcode);
  });
  return isSet ? textOf(local.varname) : undefined;
}

export const isReturned = ({ code: { code }, at }: Written): boolean => code[at + 1].opcode === Op.Return;
