// Links the compiled modules into one file. TypeScriptToLua's own bundle would fall back on the global
// `require`, load every format at once, and be taken apart again by a project that compiles against it.
import { readFileSync, writeFileSync } from "node:fs";
import { compileLua } from "./compile-lua";

const LOADER = `local unpack = unpack or table.unpack
local getmetatable, rawget, tonumber, type = getmetatable, rawget, tonumber, type
local modules, loaded = {}, {}

local function import(name)
    if loaded[name] == nil then
        loaded[name] = modules[name]()
    end
    return loaded[name]
end
`;

const NAMESPACE = /^____exports\.(\w+) = (import\("[\w.-]+"\))\n/gm;

function indent(lua: string): string {
  return lua.trimEnd().replace(/^(?=.)/gm, "    ");
}

/** Tabs for the compiler's four spaces make the file a fifth smaller. */
function withTabs(lua: string): string {
  return lua.replace(/^( {4})+/gm, (spaces) => "\t".repeat(spaces.length / 4));
}

function withLazyNamespaces(entry: string): string {
  const loaders = [...entry.matchAll(NAMESPACE)].map(
    ([, name, load]) => `    ${name} = function() return ${load} end,`,
  );
  return entry.replace(NAMESPACE, "").replace(
    "return ____exports",
    `local namespaces = {
${loaders.join("\n")}
}
return setmetatable(____exports, {__index = function(exports, name)
    local namespace = namespaces[name] and namespaces[name]()
    exports[name] = namespace
    return namespace
end})`,
  );
}

/** The loader, each module that `entry` needs, and `entry` itself. */
function link(compiled: Map<string, string>, entry: string, finishEntry = (lua: string) => lua): string {
  const luaOf = (name: string) => (compiled.get(name) ?? "").replace(/\brequire\("/g, 'import("');
  const used = new Set([entry]);
  for (const name of used) {
    if (!compiled.has(name)) throw new Error(`no module ${name} was compiled`);
    for (const [, imported] of luaOf(name).matchAll(/\bimport\("([\w.-]+)"\)/g)) used.add(imported);
  }
  used.delete(entry);
  const modules = [...used].sort().map((name) => `modules["${name}"] = function()\n${indent(luaOf(name))}\nend\n`);
  return [LOADER, ...modules, finishEntry(luaOf(entry))].join("\n");
}

/** An addon may replace `table.concat` and its like, which in the game would not change `print`. */
function withOwnLibrary(lua: string): string {
  const call = /\b(table|string|math)\.(\w+)(?=\()/g;
  const locals = new Set(
    Array.from(lua.matchAll(call), ([whole, owner, name]) => `local ${owner}_${name} = ${whole}\n`),
  );
  return [...locals].join("") + lua.replace(call, "$1_$2");
}

export function buildLua(): void {
  const { version } = JSON.parse(readFileSync("package.json", "utf8")) as { version: string };
  const compiled = compileLua("tsconfig.lua.json");
  const banner =
    `-- dotakv ${version}: KeyValues, saves and more for Dota 2 custom games. MIT licence.\n` +
    "-- Generated from the TypeScript in src/ by `npm run build`; do not edit.\n";
  writeFileSync("lua-out/dotakv.lua", withTabs(`${banner}\n${link(compiled, "index", withLazyNamespaces)}`));
  writeFileSync("dist/prelude.lua", withOwnLibrary(link(compiled, "game.lua.prelude.prelude.lua")));
}
