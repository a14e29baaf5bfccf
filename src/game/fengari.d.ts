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
    LUA_TTABLE: number;
    lua_Debug: new () => { i_ci: unknown; name: LuaString | null };
    lua_getinfo(state: State, what: LuaString, record: object): number;
    lua_rawgeti(state: State, index: number, key: number): number;
    lua_call(state: State, argumentCount: number, resultCount: number): void;
    lua_checkstack(state: State, slots: number): boolean;
    lua_error(state: State): never;
    lua_gettop(state: State): number;
    lua_insert(state: State, index: number): void;
    lua_next(state: State, index: number): number;
    lua_pcall(state: State, argumentCount: number, resultCount: number, handler: number): number;
    lua_pop(state: State, count: number): void;
    lua_pushjsfunction(state: State, value: NativeFunction): void;
    lua_pushnil(state: State): void;
    lua_pushnumber(state: State, value: number): void;
    lua_pushstring(state: State, value: LuaString): void;
    lua_setglobal(state: State, name: LuaString): void;
    lua_settop(state: State, index: number): void;
    lua_tojsstring(state: State, index: number): string;
    lua_tolstring(state: State, index: number): LuaString;
  };

  export const lauxlib: {
    luaL_newstate(): State;
    luaL_loadbuffer(state: State, source: LuaString, size: number, name: LuaString): number;
    luaL_loadbufferx(state: State, source: LuaString, size: number, name: LuaString, mode: LuaString): number;
    luaL_checktype(state: State, index: number, type: number): void;
    luaL_checkinteger(state: State, index: number): number;
    luaL_checknumber(state: State, index: number): number;
    luaL_optinteger(state: State, index: number, absent: number): number;
    luaL_error(state: State, message: LuaString): never;
    luaL_requiref(state: State, name: LuaString, open: (state: never) => number, isGlobal: number): void;
    luaL_where(state: State, level: number): void;
    luaL_tolstring(state: State, index: number): LuaString;
  };

  export const lualib: { luaL_openlibs(state: State): void };
}
