// Compiling takes most of a game's start, and compiled code belongs to no state, so a process compiles each file once.
import { toLuaString } from "../../addon/lua-strings";
import { lauxlib, lua } from "./fengari";
import type { Closure, Code, Thread } from "./internals";
import { read } from "./values";

const TEXT_ONLY = toLuaString("t");

const compiled = new Map<string, { source: Uint8Array; code: Code }>();

/** Gives the message of a syntax error in place of the code. */
export function compileOnce(thread: Thread, source: Uint8Array, name: string): Code | string {
  // A file has one text at a time, but many chunks share a name such as "=dotakv".
  const key = name.startsWith("@") ? name : `${name} ${source.length}`;
  const known = compiled.get(key);
  if (known !== undefined && Buffer.compare(known.source, source) === 0) return known.code;
  // A table's address comes from this counter, and must not depend on what an earlier game has compiled.
  const { id_counter } = thread.l_G;
  lua.lua_checkstack(thread, 4);
  const status = lauxlib.luaL_loadbufferx(thread, source, source.length, toLuaString(name), TEXT_ONLY);
  const result = read(thread.stack[--thread.top]);
  thread.l_G.id_counter = id_counter;
  if (status !== lua.LUA_OK) return String(result);
  compiled.set(key, { source, code: (result as Closure).p });
  return (result as Closure).p;
}
