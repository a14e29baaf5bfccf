// The parts of Lua 5.1's library that differ from 5.3's and are called too often to be written in Lua.
import { markCollectors } from "./collectors";
import { lauxlib, lua, newSlot } from "./fengari";
import { getinfo } from "./getinfo";
import { type Native, Tag, type Thread, copy, standInOfPlain } from "./internals";
import { nextEntry, nextItem, tableAt } from "./interpreter/iterators";
import { BIT } from "./numbers";
import type { LuaTable } from "./table";
import { Refusal, field, keepingMark, toNumber, typeName } from "./values";
import { type Vm, native, vmOf } from "./vm";

const NIL = newSlot(Tag.Nil, null);

const slotAt = (thread: Thread, index: number) => thread.stack[thread.ci.funcOff + index];
const indexSlot = (index: number) => ({ type: Tag.Float, value: index });

function pushItem(thread: Thread, table: LuaTable, index: number): void {
  copy(thread.stack[thread.top++], table.find(index) ?? NIL);
}

const walker =
  (iterator: Native, first: number | undefined): Native =>
  (thread) => {
    const table = tableAt(thread);
    const vm = vmOf(thread);
    if (table.standIn !== undefined) markCollectors(thread, table.standIn, insert);
    vm.push(thread, iterator);
    vm.push(thread, table);
    vm.push(thread, first);
    return 3;
  };

const insert: Native = (thread) => {
  const table = tableAt(thread);
  const count = lua.lua_gettop(thread);
  if (count < 2 || count > 3) lauxlib.luaL_error(thread, Buffer.from("wrong number of arguments to 'insert'"));
  let index = table.length + 1;
  const position = count === 2 ? index : lauxlib.luaL_checkinteger(thread, 2);
  for (; index > position; index--) {
    if (--thread.l_G.meter.left < 0) thread.l_G.meter.check();
    table.put(indexSlot(index), table.find(index - 1) ?? NIL);
  }
  table.put(indexSlot(position), slotAt(thread, count));
  return 0;
};

const remove: Native = (thread) => {
  const table = tableAt(thread);
  const { length } = table;
  const position = lauxlib.luaL_optinteger(thread, 2, length);
  if (position < 1 || position > length) return 0;
  pushItem(thread, table, position);
  for (let index = position; index < length; index++) table.put(indexSlot(index), table.find(index + 1) ?? NIL);
  table.put(indexSlot(length), NIL);
  return 1;
};

const unpack: Native = (thread) => {
  const table = tableAt(thread);
  const first = lauxlib.luaL_optinteger(thread, 2, 1);
  const last = lauxlib.luaL_optinteger(thread, 3, table.length);
  const count = Math.max(0, last - first + 1);
  if (count > 8000 || !lua.lua_checkstack(thread, count))
    lauxlib.luaL_error(thread, Buffer.from("too many results to unpack"));
  for (let index = first; index <= last; index++) pushItem(thread, table, index);
  return count;
};

const extreme =
  (isKept: (best: number, other: number) => boolean): Native =>
  (thread) => {
    let best = lauxlib.luaL_checknumber(thread, 1);
    for (let index = 2; index <= lua.lua_gettop(thread); index++) {
      const other = lauxlib.luaL_checknumber(thread, index);
      if (!isKept(best, other)) best = other;
    }
    return vmOf(thread).push(thread, best);
  };

const running: Native = (thread) => vmOf(thread).push(thread, thread === vmOf(thread).thread ? undefined : thread);

const BIT_NATIVES = Object.fromEntries(
  Object.entries(BIT).map(([name, code]) => {
    const checked = (value: unknown, index: number) => {
      if (typeof value === "number" || typeof value === "string") return toNumber(value);
      throw new Refusal(
        `bad argument #${index + 1} to '${name}' (number expected, got ${typeName(value).replace("a ", "")})`,
      );
    };
    return [name, native((_, ...values: unknown[]) => code(...(values.map(checked) as [number, number])))];
  }),
);

/** The functions that turn their first argument into another form of it. */
const CONVERTERS = {
  _G: ["tonumber", "tostring"],
  string: ["sub", "gsub", "match", "lower", "upper"],
  math: ["floor", "ceil", "abs"],
};

const markOfFirst = (thread: Thread) => (lua.lua_gettop(thread) > 0 ? standInOfPlain(slotAt(thread, 1)) : undefined);

export function installLibrary(vm: Vm): void {
  for (const [name, converters] of Object.entries(CONVERTERS)) {
    const library = field(vm.globals, name) as LuaTable;
    for (const key of converters) vm.set(library, key, keepingMark(markOfFirst, field(library, key) as Native));
  }
  const parts = {
    _G: { next: nextEntry, pairs: walker(nextEntry, undefined), ipairs: walker(nextItem, 0), unpack, bit: BIT_NATIVES },
    table: { insert, remove },
    math: { max: extreme((best, other) => best > other), min: extreme((best, other) => best < other) },
    coroutine: { running },
    debug: { getinfo },
  };
  for (const [name, members] of Object.entries(parts)) {
    for (const [key, value] of Object.entries(members)) vm.set(field(vm.globals, name) as LuaTable, key, value);
  }
}
