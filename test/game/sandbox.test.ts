import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";
import { dotaApi } from "../../src/addon/api";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";

/** Every native function outside Dota's API. Read what a new one does before you list it. */
const HARMLESS = {
  base: "assert error getfenv getmetatable ipairs load module next pairs pcall rawequal rawget rawset require select setfenv setmetatable",
  values: "tostring type unpack xpcall tonumber read",
  coroutine: "create isyieldable resume running status wrap yield",
  string: "byte char find format gfind gmatch gsub len lower match rep reverse sub upper",
  table: "concat insert move remove sort",
  math: "abs acos asin atan atan2 ceil cos deg exp floor fmod log max min mod modf rad random randomseed sin sqrt tan",
  bit: "arshift band bnot bor bswap bxor lshift rol ror rshift tobit tohex",
  debug:
    "gethook getinfo getlocal getregistry getupvalue getuservalue sethook setlocal setupvalue setuservalue traceback upvalueid upvaluejoin",
  vectors:
    "__add __call __div __eq __index __len __mul __newindex __sub __tostring __unm Cross Dot Forward Left Length Length2D Lerp Normalized Up",
  json: "decode encode",
  lentToThePrelude: "formatNumber loadScript print seed shield whyMissing",
};

test.for(["live", "tools"] as const)("in %s mode, a script can reach no function but those listed", (mode) => {
  const { functions, classes } = dotaApi();
  const api = new Set([functions, ...Object.values(classes).map(({ methods }) => methods)].flatMap(Object.keys));
  const expected = Object.values(HARMLESS).join(" ").split(" ");
  if (mode === "tools") expected.push("readFile", "writeFile");
  const game = gameWith({}, { mode });
  const reached = game.run<string[][]>(
    readFileSync("test/game/fixtures/reachable.lua", "utf8"),
    game.spawn("npc_dota_hero_axe"),
  );
  expect(reached.filter((aliases) => !aliases.some((name) => api.has(name) || expected.includes(name)))).toEqual([]);
  // Some of these are met only as upvalues, or in metatables.
  expect(reached.flat()).toEqual(expect.arrayContaining(expected));
});

test("the registry has no library that reaches the machine, and nothing loads a binary chunk", () => {
  const game = gameWith();
  const loaded = game.run<string[]>(
    "local names = {} for name in pairs(debug.getregistry()._LOADED) do names[#names + 1] = name end return names",
  );
  expect(loaded.sort()).toEqual(["_G", "coroutine", "debug", "math", "string", "table"]);
  const viaUpvalue = String.raw`local _, lua53 = debug.getupvalue(load, 2) return select(2, lua53.load("\27Lua", "x", "b"))`;
  expect(game.run(viaUpvalue)).toContain("attempt to load a binary chunk");
});

function linkedProject() {
  const folder = folderWith({
    "outside/secret.lua": "return 'secret'",
    "outside/secret.txt": "a { key secret }",
    "project/package.json": "{}",
    "project/.env": "a { key secret }",
    "project/shared/near.lua": "return 'near'",
    "dota_addons/mine/scripts/vscripts/own.lua": "return 'own'",
  });
  const link = (target: string, name: string) => symlinkSync(join(folder, target), join(folder, name));
  link("dota_addons/mine", "project/game");
  link("project/shared", "project/game/scripts/vscripts/shared");
  link("outside", "project/game/scripts/vscripts/far");
  link("outside/secret.txt", "project/game/scripts/far.txt");
  link("project/.env", "project/game/scripts/hidden.txt");
  return createGame({ addon: join(folder, "project/game"), mode: "tools", errors: "collect" });
}

test("the addon's folder may be a link, and may link to the project's other files", () => {
  const game = linkedProject();
  expect([game.require("own"), game.require("shared.near")]).toEqual(["own", "near"]);
});

test("no read follows a link out of the project, or to its hidden files", () => {
  const game = linkedProject();
  expect(() => game.require("far.secret")).toThrow("behind a link that leads out of the project");
  for (const path of ["scripts/far.txt", "scripts/vscripts/far/secret.txt", "scripts/hidden.txt", "../.env"]) {
    expect(game.run("return LoadKeyValues(...) or io.open(...)", path)).toBeUndefined();
  }
  expect(game.run(`return LoadKeyValuesFromString('#base "scripts/far.txt" a {}').key`)).toBeUndefined();
});

test("a source map cannot have a finding quote a file outside the project", () => {
  const map = JSON.stringify({ version: 3, sources: ["../../../../outside/secret.lua"], names: [], mappings: "AAAA" });
  const folder = folderWith({
    "outside/secret.lua": "secret",
    "project/game/scripts/vscripts/addon_game_mode.lua": "error('x')",
    "project/game/scripts/vscripts/addon_game_mode.lua.map": map,
  });
  const game = createGame({ addon: join(folder, "project/game"), errors: "collect" });
  game.activate();
  expect(game.errors.map(({ file }) => file)).toEqual(["scripts/vscripts/addon_game_mode.lua"]);
});

test("nor can an error", () => {
  const game = linkedProject();
  game.run(
    `GameRules:GetGameModeEntity():SetThink(loadstring("error('scripts/../../../outside/secret.txt:1: x', 0)", "@scripts/far.txt"))`,
  );
  game.advance(1);
  expect(game.errors.map(({ file }) => file)).toEqual([undefined]);
});

// test/soak/memory.test.ts tries the other ways.
test.for(["local all = {} while true do pcall(function() all = { all, 2, 3 } end) end", "return ('x'):rep(1e9)"])(
  "a script that eats memory is stopped: %s",
  (source) => {
    const game = gameWith({}, { maxMegabytes: 8 });
    expect(() => game.run(source)).toThrow(/game\.run:1: stopped a script that ate memory/);
    expect(game.run("return 1 + 1")).toBe(2);
  },
);

test("a pattern that backtracks without end is stopped", () => {
  expect(() => gameWith({}, { maxSeconds: 0.05 }).run("return ('a'):rep(40):find(('a*'):rep(40) .. 'b')")).toThrow(
    "endless loop",
  );
});
