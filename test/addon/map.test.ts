import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { contentFolder } from "../../src/addon/content";
import { covers } from "../../src/addon/map/outline";
import { readMap } from "../../src/addon/map/vmap";
import { CORPUS, describeCorpus } from "../support/corpus";
import { folderWith } from "../support/folders";
import { Node, entity, prefab, vmap } from "../support/vmap";

function read(bytes: Uint8Array | string, others: Record<string, Uint8Array> = {}) {
  const folder = folderWith({ "game/addoninfo.txt": "", "content/maps/arena.vmap": bytes, ...others });
  return readMap(join(folder, "game"), "arena");
}

const near = (x: number, y: number, z: number) => ({
  x: expect.closeTo(x, 0),
  y: expect.closeTo(y, 0),
  z: expect.closeTo(z, 0),
});

test.each([
  ["game", "Content/Maps"],
  ["game/dota_addons/hunt", "content/dota_addons/hunt/maps"],
  ["game/hunt", "content/hunt/maps"],
  ["hunt", "hunt/maps"],
])("the addon in %s has its maps in %s", (game, maps) => {
  const folder = folderWith({ [`${game}/addoninfo.txt`]: "", [`${maps}/a.vmap`]: "" }).replaceAll("\\", "/");
  expect(contentFolder(join(folder, game), "maps")?.toLowerCase()).toBe(`${folder}/${maps}/`.toLowerCase());
});

test("an entity has its keys, place and outputs, inside a group too", () => {
  const gate = entity(
    { classname: "logic_relay", targetname: "gate", StartDisabled: "1" },
    { at: [1, 2, 3], outputs: [["OnTrigger", "door", "Kill", "", 0.5, 1]] },
  );
  const map = read(
    vmap([new Node("CMapGroup", { children: [gate] }), new Node("CMapGroup", { editorOnly: true, children: [gate] })]),
  );
  expect(map).toMatchObject({
    missing: [],
    entities: [
      {
        name: "gate",
        position: { x: 1, y: 2, z: 3 },
        connections: [{ output: "OnTrigger", target: "door", input: "Kill", delay: 0.5, times: 1 }],
      },
    ],
  });
  expect(map?.entities[0].keys.get("startdisabled")).toBe("1");
});

test("a prefab is moved and turned, with its triggers; one that is absent makes the map partial", () => {
  const camp = vmap([entity({ classname: "trigger_dota" }, { at: [100, 0, 0], reach: 10 })]);
  const placed = [
    prefab("maps/prefabs/Camp.vmap", { at: [1000, 0, 0], angles: [0, 90, 0] }),
    prefab("maps/prefabs/valves.vmap"),
  ];
  const map = read(vmap(placed), { "content/maps/prefabs/camp.vmap": camp });
  expect(map).toMatchObject({
    missing: ["maps/prefabs/valves.vmap"],
    entities: [{ position: near(1000, 100, 0), angles: near(0, 90, 0) }],
  });
  const outline = map?.entities[0].outlines[0] ?? [];
  expect([109, 111].map((y) => covers(outline, { x: 1005, y, z: 0 }))).toEqual([true, false]);
});

test("a prefab outside the folder of maps is not read", () => {
  const map = read(vmap([prefab("maps/../other.vmap")]), {
    "content/other.vmap": vmap([entity({ classname: "info_target" })]),
  });
  expect(map).toMatchObject({ entities: [], missing: ["maps/../other.vmap"] });
});

test("a checkout's stand-in for a large file counts as no map", () => {
  expect(read("")).toBeUndefined();
  expect(read("version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n")).toBeUndefined();
});

test("another format, another encoding and a prefab in itself are refused by name", () => {
  expect(() => read("hello")).toThrow(/arena\.vmap: this is not a map/);
  expect(() => read("<!-- dmx encoding keyvalues2 4 format vmap 29 -->\n")).toThrow(/encoding "keyvalues2 4"/);
  expect(() => read(vmap([prefab("maps/arena.vmap")]))).toThrow(/contains itself/);
});

test("a map that is cut short or overwritten is read, or refused with its name", () => {
  const whole = vmap([entity({ classname: "trigger_dota" }, { reach: 10, outputs: [["OnStartTouch", "a", "Kill"]] })]);
  for (let at = 50; at < whole.length; at += 41) {
    expect(() => read(whole.subarray(0, at))).toThrow(/arena\.vmap: the map is damaged at byte \d+/);
    try {
      read(Buffer.from(whole).fill(0xf1, at, at + 1));
    } catch (thrown) {
      expect(thrown).toMatchObject({ code: "bad-map" });
    }
  }
});

describeCorpus("maps that Hammer saved", () => {
  test("a whole map", () => {
    const entities = read(readFileSync(join(CORPUS, "maps/invokation/cottage.vmap")))?.entities ?? [];
    const counts = ["prop_static", "prop_dynamic", "logic_relay", "info_target"].map(
      (kind) => entities.filter(({ classname }) => classname === kind).length,
    );
    expect(counts).toEqual([636, 17, 2, 1]);
    expect(entities.find(({ name }) => name === "library_trigger")?.position).toEqual(near(-502, 1044, 286));
  });

  test("a camp's trigger lies around its spawner, by its mesh and not by its own origin", () => {
    const [spawner, trigger] =
      read(readFileSync(join(CORPUS, "maps/ancient_battle/neutral_camp.vmap")))?.entities ?? [];
    expect(trigger.position).toEqual(near(1116.5, -702.5, 168.4));
    expect([spawner, trigger].map(({ position }) => covers(trigger.outlines[0], position))).toEqual([true, false]);
  });
});
