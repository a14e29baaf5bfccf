// The iterators of `pairs` and `ipairs`, which a `for` runs without a call.
import { lauxlib, lua } from "../fengari";
import { type Native, type Slot, Tag, type Thread, assign, copy } from "../internals";
import type { LuaTable } from "../table";
import { ldo } from "./fengari-parts";

export function tableAt(thread: Thread): LuaTable {
  lauxlib.luaL_checktype(thread, 1, lua.LUA_TTABLE);
  return thread.stack[thread.ci.funcOff + 1].value as LuaTable;
}

function readItem(table: LuaTable, index: number, key: Slot, value: Slot): boolean {
  const item = table.find(index);
  if (item === undefined || item.type === Tag.Nil) return false;
  assign(key, Tag.Float, index);
  copy(value, item);
  return true;
}

export const nextItem: Native = (thread) => {
  const table = tableAt(thread);
  const index = lauxlib.luaL_checkinteger(thread, 2) + 1;
  if (!readItem(table, index, thread.stack[thread.top], thread.stack[thread.top + 1])) return 0;
  thread.top += 2;
  return 2;
};

export const nextEntry: Native = (thread) => {
  tableAt(thread);
  lua.lua_settop(thread, 2);
  if (lua.lua_next(thread, 1)) return 2;
  lua.lua_pushnil(thread);
  return 1;
};

/** One step of a generic `for`, whose function, state and key are in the registers from `at` on, and its variables after them. */
export function iterate(thread: Thread, at: number, variables: number): void {
  const { stack } = thread;
  const iterator = stack[at].value;
  const control = stack[at + 2];
  const key = stack[at + 3];
  if (stack[at + 1].type === Tag.Table && variables <= 2) {
    const table = stack[at + 1].value as LuaTable;
    let hasMore: boolean | undefined;
    if (iterator === nextEntry) {
      copy(key, control);
      hasMore = table.advance(key, stack[at + 4]);
    } else if (iterator === nextItem && control.type === Tag.Float) {
      hasMore = readItem(table, (control.value as number) + 1, key, stack[at + 4]);
    }
    if (hasMore === false) assign(key, Tag.Nil, null);
    if (hasMore !== undefined) return;
  }
  for (let index = 0; index < 3; index++) copy(stack[at + 3 + index], stack[at + index]);
  thread.top = at + 6;
  ldo.luaD_call(thread, at + 3, variables);
  thread.top = thread.ci.top;
}
