// fengari ships no types. These cover the part that we call.
declare module "fengari" {
  export type LuaString = Uint8Array;
  export interface State {
    readonly luaState: unique symbol;
  }
  export type NativeFunction = (state: State) => number;

  export function to_luastring(text: string): LuaString;

  export const lua: {
    LUA_OK: number;
    LUA_MULTRET: number;
    LUA_REGISTRYINDEX: number;
    LUA_MASKCOUNT: number;
    LUA_TNIL: number;
    LUA_TBOOLEAN: number;
    LUA_TNUMBER: number;
    LUA_TSTRING: number;
    LUA_TTABLE: number;
    LUA_TFUNCTION: number;
    lua_absindex(state: State, index: number): number;
    lua_call(state: State, argumentCount: number, resultCount: number): void;
    lua_checkstack(state: State, slots: number): boolean;
    lua_error(state: State): never;
    lua_getmetatable(state: State, index: number): boolean;
    lua_gettable(state: State, index: number): number;
    lua_gettop(state: State): number;
    lua_insert(state: State, index: number): void;
    lua_newtable(state: State): void;
    lua_next(state: State, index: number): number;
    lua_pcall(state: State, argumentCount: number, resultCount: number, handler: number): number;
    lua_pop(state: State, count: number): void;
    lua_pushboolean(state: State, value: boolean): void;
    lua_pushjsfunction(state: State, value: NativeFunction): void;
    lua_pushnil(state: State): void;
    lua_pushnumber(state: State, value: number): void;
    lua_pushstring(state: State, value: LuaString): void;
    lua_pushvalue(state: State, index: number): void;
    lua_rawset(state: State, index: number): void;
    lua_setglobal(state: State, name: LuaString): void;
    lua_settable(state: State, index: number): void;
    lua_sethook(state: State, hook: (state: State) => void, mask: number, count: number): void;
    lua_settop(state: State, index: number): void;
    lua_toboolean(state: State, index: number): boolean;
    lua_tojsstring(state: State, index: number): string;
    lua_tolstring(state: State, index: number): LuaString;
    lua_tonumber(state: State, index: number): number;
    lua_topointer(state: State, index: number): object;
    lua_toproxy(state: State, index: number): (state: State) => void;
    lua_type(state: State, index: number): number;
  };

  export const lauxlib: {
    luaL_newstate(): State;
    luaL_loadbuffer(state: State, source: LuaString, size: number, name: LuaString): number;
    luaL_traceback(state: State, traced: State, message: LuaString, level: number): void;
    luaL_where(state: State, level: number): void;
    luaL_tolstring(state: State, index: number): LuaString;
  };

  export const lualib: { luaL_openlibs(state: State): void };
}
