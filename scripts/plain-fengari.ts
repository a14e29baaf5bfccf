import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { type State, lauxlib, lua, lualib, to_luastring } from "fengari";

// fengari has no io.open; this one reads and writes whole files.
const PRELUDE = `
local read_file, write_file = ...
function io.open(path, mode)
  local content = mode:find("w") and "" or read_file(path)
  if not content then return nil, path .. ": No such file or directory", 2 end
  return {
    seek = function() return #content end,
    read = function() return content end,
    write = function(file, text) content = content .. text return file end,
    close = function() if mode:find("w") then write_file(path, content) end return true end,
  }
end`;

function load(state: State, source: Uint8Array, name: string): void {
  if (lauxlib.luaL_loadbuffer(state, source, source.length, to_luastring(`@${name}`)) !== lua.LUA_OK) {
    throw new Error(lua.lua_tojsstring(state, -1));
  }
}

function call(state: State, argumentCount: number): void {
  if (lua.lua_pcall(state, argumentCount, 0, 0) !== lua.LUA_OK) {
    throw new Error(Buffer.from(lauxlib.luaL_tolstring(state, -1)).toString());
  }
}

/** Runs a script on fengari as it comes, Lua 5.3 with 32-bit integers, and gives what it printed. */
export function runOnFengari(script: string, parameters: string[]): string {
  const state = lauxlib.luaL_newstate();
  const lines: string[] = [];
  lualib.luaL_openlibs(state);
  lua.lua_pushjsfunction(state, (caller) => {
    const values = Array.from({ length: lua.lua_gettop(caller) }, (_, index) =>
      lauxlib.luaL_tolstring(caller, index + 1),
    );
    lines.push(values.map((value) => Buffer.from(value).toString()).join("\t") + "\n");
    return 0;
  });
  lua.lua_setglobal(state, to_luastring("print"));

  load(state, Buffer.from(PRELUDE), "prelude");
  lua.lua_pushjsfunction(state, (caller) => {
    const path = lua.lua_tojsstring(caller, 1);
    if (existsSync(path)) lua.lua_pushstring(caller, readFileSync(path));
    else lua.lua_pushnil(caller);
    return 1;
  });
  lua.lua_pushjsfunction(state, (caller) => {
    writeFileSync(lua.lua_tojsstring(caller, 1), lua.lua_tolstring(caller, 2));
    return 0;
  });
  call(state, 2);

  load(state, readFileSync(script), script);
  lua.lua_checkstack(state, parameters.length);
  for (const parameter of parameters) lua.lua_pushstring(state, Buffer.from(parameter));
  call(state, parameters.length);
  return lines.join("");
}
