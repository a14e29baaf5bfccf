import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";

const HOGS = {
  tables: "local all = {} while true do all[#all + 1] = { 1, 2, 3, name = 4 } end",
  strings: "local all, big = {}, ('x'):rep(1e6) while true do all[#all + 1] = big .. #all end",
  "string.rep": "return ('x'):rep(1e9)",
  concatenation: "local text = 'x' while true do text = text .. text end",
  "table.concat": "local all, big = {}, ('x'):rep(1e6) for i = 1, 2000 do all[i] = big end return table.concat(all)",
  coroutines: "local all = {} while true do all[#all + 1] = coroutine.create(print) end",
  entities: "while true do SpawnEntityFromTableSynchronous('info_target', { targetname = ('x'):rep(1e5) }) end",
  "one call of the engine": "local t = {} for i = 1, 60 do t = { t, t } end FireGameEvent('echo', t)",
  pcall: "local all = {} while true do pcall(function() while true do all[#all + 1] = { 1, 2, 3 } end end) end",
};

test.for(Object.entries(HOGS))(
  "a script that eats memory through %s is stopped, and the game goes on",
  ([, source]) => {
    const game = gameWith({}, { maxMegabytes: 8 });
    expect(() => game.run(source)).toThrow(/game\.run:1: stopped a script that ate memory/);
    expect(game.run("return 1 + 1")).toBe(2);
  },
);

test("so is one that leaks a little at each tick", () => {
  const game = gameWith({}, { maxMegabytes: 8 });
  game.run(
    "Kept = {} GameRules:GetGameModeEntity():SetThink(function() Kept[#Kept + 1] = ('x'):rep(1e4):rep(100) return 0.01 end)",
  );
  expect(() => game.advance(60)).toThrow("stopped a script that ate memory");
});

test("garbage does not count", () => {
  const game = gameWith({}, { maxMegabytes: 32 });
  expect(game.run("local big, last = ('x'):rep(1e3):rep(1e3) for i = 1, 150 do last = big .. i end return #last")).toBe(
    1_000_003,
  );
});

test.for(["tables", "coroutines"] as const)("play reports %s without end, under a small heap too", (route) => {
  const addon = folderWith({
    "scripts/vscripts/addon_game_mode.lua": `function Activate() ${HOGS[route].replace("local all = {}", "all = {}")} end`,
  });
  const { status, stdout } = spawnSync(
    process.execPath,
    ["--max-old-space-size=200", "dist/cli.js", "play", addon, "--minutes", "1"],
    { encoding: "utf8" },
  );
  expect(stdout).toContain("stopped a script that ate memory");
  expect(status).toBe(1);
});
