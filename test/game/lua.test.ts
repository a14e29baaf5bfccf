import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { createGame } from "dotakv/testing";
import { transpileVirtualProject } from "typescript-to-lua";
import { expect, test, vi } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";
import { runOnLuajit } from "../support/luas";
import { NO_LUAJIT, hasLuajit } from "../support/skips";
import { randomNumber, seeded } from "../support/random";

function printedInGame(source: string): string {
  const game = gameWith();
  game.run(source);
  return game.output.join("\n") + "\n";
}

test("a script prints what it prints on LuaJIT", (context) => {
  context.skip(!hasLuajit, NO_LUAJIT);
  const script = "test/game/fixtures/lua51.lua";
  expect(printedInGame(readFileSync(script, "utf8"))).toBe(runOnLuajit(script, []));
});

test("random numbers are spelt as LuaJIT spells them", (context) => {
  context.skip(!hasLuajit, NO_LUAJIT);
  const random = seeded(3);
  const formats = ["%g", "%.3f", "%.14g", "%12.4e", "%-+9.2f", "%.17g"];
  const lines = Array.from({ length: 500 }, () => {
    const number = randomNumber(random);
    return `print(${number}, (${number}) % 7, math.floor(${number}), ("${random.pick(formats)}"):format(${number}))`;
  });
  const script = join(folderWith({ "numbers.lua": lines.join("\n") }), "numbers.lua");
  expect(printedInGame(lines.join("\n"))).toBe(runOnLuajit(script, []));
});

test("every number is a double", () => {
  const source = 'return { "x" .. 10/2, 100000 * 100000, ("%d"):format(2.5), ("%.0f"):format(2^53) }';
  expect(gameWith().run(source)).toEqual(["x5", 1e10, "2", "9007199254740992"]);
});

test("values cross in both directions", () => {
  const game = gameWith();
  const data = { name: "Axe 斧", list: [1, 2.5, { deep: true }], ["__proto__"]: "plain" };
  expect(game.run("return ...", data)).toEqual(data);
  expect(game.run("return nil")).toBeUndefined();
  expect(game.run("return (...)[0]", game.run("return { [0] = 'by id' }"))).toBe("by id");
  const cycle = game.run("local t = {} t.me = t return t");
  expect(cycle.me).toBe(cycle);
  expect(game.run("return (...)(2, 3)", (a: number, b: number) => a * b)).toBe(6);
});

test("require takes dots, slashes and any letter case, and a module's functions can be called", () => {
  const module = `local M = { count = 0 }
    function M.sum(a, b) return { total = a + b } end
    function M:add(amount) self.count = self.count + amount return self.count end
    return M`;
  const game = gameWith({ "scripts/vscripts/Lib/Maths.lua": "\ufeff" + module.replaceAll("\n", "\r\n") });
  const maths = game.require("lib.maths");
  expect([maths.sum(1, 2), maths.add(2), maths.add(3), maths.count]).toEqual([{ total: 3 }, 2, 5, 5]);
  expect(game.run('return require("LIB/maths").sum(2, 2).total')).toBe(4);
  expect(() => game.require("nowhere")).toThrow("module 'nowhere' not found");
});

test("modules that require each other are an error", () => {
  const game = gameWith({ "scripts/vscripts/a.lua": "require('b')", "scripts/vscripts/b.lua": "require('a')" });
  expect(() => game.require("a")).toThrow("loop or previous error loading module 'a'");
});

test("games share nothing", () => {
  gameWith().run("Leak = 1 string.leak = 1 CDOTA_BaseNPC.leak = 1");
  expect(gameWith().run("return Leak or string.leak or CDOTA_BaseNPC.leak")).toBeUndefined();
});

test("a live game has no io; the tools write to an overlay", () => {
  expect(gameWith().run("return { io == nil, os == nil, IsInToolsMode() }")).toEqual([true, true, false]);
  const addon = folderWith({ "notes.txt": "one\ntwo\n" });
  const game = createGame({ addon, mode: "tools" });
  const read = game.run(`
    local file = io.open("../../dota_addons/mine/notes.txt", "a") file:write("three ", 3, "\\n") file:close()
    file = io.open("new.txt", "w") file:write('"root" { "a" "1" }') file:close()
    local lines = {}
    for line in io.lines("notes.txt") do lines[#lines + 1] = line end
    return { lines = lines, kv = LoadKeyValues("new.txt"), missing = io.open("none.txt") == nil }`);
  expect(read).toEqual({ lines: ["one", "two", "three 3"], kv: { a: 1 }, missing: true });
  expect(Object.keys(game.files)).toEqual(["notes.txt", "new.txt"]);
  expect([readdirSync(addon), readFileSync(join(addon, "notes.txt"), "utf8")]).toEqual([["notes.txt"], "one\ntwo\n"]);
});

test("an error has a Lua traceback", () => {
  const game = gameWith({ "scripts/vscripts/bad.lua": "local function inner()\n  return nil + 1\nend\ninner()" });
  expect(() => game.require("bad")).toThrow(
    /bad\.lua:2: attempt to perform arithmetic[^]*stack traceback[^]*bad\.lua:4/,
  );
  expect(() => game.run("return +")).toThrow(/game\.run:1:/);
});

test.for([{ sourceMap: true }, { inlineSourceMap: true }, { sourceMapTraceback: true }])(
  "with %o an error names the TypeScript line",
  (options) => {
    const source = "// one\n// two\n\n\n\n\n\n\nexport function boom(x: { y: { z: number } }) {\n\n  return x.y.z;\n}";
    const { transpiledFiles } = transpileVirtualProject(
      { "boom.ts": source },
      { ...options, luaTarget: "JIT" as never, noImplicitSelf: true },
    );
    const files = transpiledFiles.flatMap(({ outPath, lua, luaSourceMap }) => {
      const path = `scripts/vscripts/${outPath.split(/[\\/]/).at(-1)}`;
      return [[path, lua], ...("sourceMap" in options && luaSourceMap ? [[`${path}.map`, luaSourceMap]] : [])];
    });
    expect(() => gameWith(Object.fromEntries(files)).require("boom").boom({})).toThrow(/boom\.ts:11: attempt to index/);
  },
);

test.for([
  "while true do end",
  "while true do pcall(function() while true do end end) end",
  "coroutine.wrap(function() repeat until false end)()",
])("an endless loop is stopped: %s", (source) => {
  const game = gameWith({}, { maxSteps: 200_000 });
  expect(() => game.run(source)).toThrow("endless loop");
  expect(game.run("return 1")).toBe(1);
});

test("loadfile says which file it lacks", () => {
  expect(() => gameWith().run('assert(loadfile("absent"))')).toThrow("cannot open absent");
});

test("an endless loop is reported at its own line, whatever catches the error", () => {
  const game = gameWith({}, { maxSteps: 200_000 });
  const source = "xpcall(function()\nwhile true do end\nend, function(message)\nreturn message\nend)\nprint(1)";
  expect(() => game.run(source)).toThrow(/^[^\n]*:2: stopped an endless loop/);
});

test("a slow endless loop is stopped by the clock", () => {
  const game = gameWith({}, { maxSteps: Infinity, maxSeconds: 1 });
  expect(() => game.run("while true do RandomInt(1, 2) end")).toThrow("maxSeconds");
});

test("recursion goes about as deep as in LuaJIT", () => {
  const depth =
    "local depth = 0 local function down() depth = depth + 1 return 1 + down() end pcall(down) return depth";
  expect(gameWith().run(depth)).toBeGreaterThan(15_000);
  expect(gameWith().run(depth)).toBeLessThan(65_500);
});

test("endless recursion is an error", () => {
  expect(() => gameWith().run("local function down() return 1 + down() end down()")).toThrow(/stack overflow/);
});

test("what the desktop lacks fails with its name and the way to supply it", () => {
  const game = gameWith();
  expect(() => game.run("TraceLine({})")).toThrow('game.supply("TraceLine"');
  expect(() => game.run("VoteSystem:StartVote({})")).toThrow('game.supply("VoteSystem:StartVote"');
  expect(game.run("return NoSuchFunction")).toBeUndefined();
});

test("a test supplies or spies on anything in a line", () => {
  const game = gameWith();
  const create = game.supply(
    "ParticleManager:CreateParticle",
    vi.fn(() => 7),
  );
  const modify = game.supply("CDOTA_BaseNPC:AddNewModifier", vi.fn());
  const random = game.spy("RandomInt", vi.fn());
  const gold = game.spy("PlayerResource:SetGold", vi.fn());
  game.globals.Direct = vi.fn(() => "direct");
  game.addPlayer();
  const results = game.run(`
    CreateUnitByName("npc_dota_hero_axe", Vector()):AddNewModifier(nil, nil, "modifier_stunned", { duration = 2 })
    PlayerResource:SetGold(0, 50, true)
    return { ParticleManager:CreateParticle("fire", 1), RandomInt(4, 4), PlayerResource:GetGold(0), Direct() }`);
  expect(results).toEqual([7, 4, 50, "direct"]);
  expect(create).toHaveBeenCalledWith("fire", 1);
  expect(modify).toHaveBeenCalledWith(undefined, undefined, "modifier_stunned", { duration: 2 });
  expect([random.mock.calls, gold.mock.calls]).toEqual([[[4, 4]], [[0, 50, true]]]);
});

test("printed lines can be asserted", () => {
  const game = gameWith();
  game.run("print('a', 1, nil) Msg('b\\n') DeepPrintTable({ x = { 1 } })");
  expect(game.output.slice(0, 2)).toEqual(["a\t1\tnil", "b"]);
  expect(game.output.join("\n")).toMatch(/x = table[^]*1 = 1 \(number\)/);
});

test("games share compiled code only for the very same text", () => {
  const padding = `--${"x".repeat(2000)}\n`;
  const moduleOf = (result: number) =>
    gameWith({ "scripts/vscripts/a.lua": `${padding}return ${result}` }).require("a");
  expect([1, 2, 2].map(moduleOf)).toEqual([1, 2, 2]);
  const inPieces = "local pieces = { ... } return load(function() return table.remove(pieces, 1) end, 'a')()";
  expect([1, 2].map((result) => gameWith().run(inPieces, padding, `return ${result}`))).toEqual([1, 2]);
});
