import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import * as library from "dotakv";
import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";

test("init names the addon after its folder, and gives each its own secret", () => {
  const cwd = folderWith();
  const secrets = ["Wolf Hunt", "other"].map((name) => {
    expect(dotakv(["init", name], { cwd }).status).toBe(0);
    return dotakv(["get", `${name}/game/scripts/settings.txt`, "Settings/CodeSecret"], { cwd }).stdout;
  });
  expect(secrets[0]).not.toBe(secrets[1]);
  expect(dotakv(["get", "Wolf Hunt/game/addoninfo.txt", "AddonInfo/maps"], { cwd }).stdout).toBe("wolf_hunt\n");
  expect(dotakv(["fmt", "--check", "other/game"], { cwd }).status).toBe(0);
  expect(readdirSync(join(cwd, "other"))).toEqual(expect.arrayContaining([".gitignore", "content", "src", "vendor"]));
});

test("init never overwrites, and then writes nothing", () => {
  const cwd = folderWith({ "game/addoninfo.txt": "mine" });
  const { status, stderr } = dotakv(["init", ".", "--lua"], { cwd });
  expect([status, readdirSync(cwd), readFileSync(join(cwd, "game/addoninfo.txt"), "utf8")]).toEqual([
    1,
    ["game"],
    "mine",
  ]);
  expect(stderr).toContain("game/addoninfo.txt");
});

test("a Lua addon has Dota's definitions, and a dotakv_selftest that fails on an engine that differs", () => {
  const cwd = folderWith();
  dotakv(["init", ".", "--lua"], { cwd });
  expect(readdirSync(join(cwd, "types/dota"))).toContain("api.lua");
  const files = { "scripts/vscripts/dotakv.lua": readFileSync("lua-out/dotakv.lua", "utf8") };
  const game = createGame({ addon: join(cwd, "game"), files });
  game.activate();
  game.command("dotakv_selftest");
  expect(game.output.at(-1)).toMatch(/^dotakv_selftest passed/);
  game.run("local read = LoadKeyValuesFromString function LoadKeyValuesFromString(text) return read(text:lower()) end");
  game.command("dotakv_selftest");
  expect(game.output).toContain("FAIL    UTF-8 and spaces are kept");
  expect(game.output.at(-1)).toMatch(/^dotakv_selftest FAILED/);
});

test("the LuaLS annotations name just what dotakv exports", () => {
  const classes = readFileSync("addon-template/lua/types/dotakv.lua", "utf8").split("---@class ");
  const namespaces = Object.entries(library).filter(([, value]) => typeof value === "object");
  for (const [name, value] of [["", library] as const, ...namespaces]) {
    const text = classes.find((block) => block.startsWith(name === "" ? "dotakv\n" : `dotakv.${name}\n`)) ?? "";
    expect(Array.from(text.matchAll(/@field (\w+)/g), ([, field]) => field).sort()).toEqual(Object.keys(value).sort());
  }
});
