import { join } from "node:path";
import { createGame } from "dotakv/testing";
import { expect, test } from "vitest";
import { folderWith } from "../support/folders";
import { entity, vmap } from "../support/vmap";

test('entities: "map" reads the named map, or else the first in addoninfo.txt', () => {
  const folder = folderWith({
    "game/addoninfo.txt": '{ maps = ["duel", "arena"] }',
    "content/maps/duel.vmap": vmap([entity({ classname: "info_target", targetname: "ring" })]),
    "content/maps/arena.vmap": vmap([entity({ classname: "info_target", targetname: "gate" })]),
  });
  const seenOn = (map?: string) =>
    createGame({ addon: join(folder, "game"), map, entities: "map" }).run<string>(
      'return GetMapName() .. " " .. Entities:FindByClassname(nil, "info_target"):GetName()',
    );
  expect([seenOn(), seenOn("arena")]).toEqual(["duel ring", "arena gate"]);
  expect(() => seenOn("none")).toThrow("content/maps/none.vmap");
});

test("a folder above the addon's is refused with the right one", () => {
  const addon = folderWith({ "game/dota_addons/hunt/scripts/vscripts/addon_game_mode.lua": "function Activate() end" });
  expect(() => createGame({ addon }).activate()).toThrow(/holds scripts: ".*game\/dota_addons\/hunt"/);
});
