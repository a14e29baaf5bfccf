import { join } from "node:path";
import { expect, test } from "vitest";
import { Addon } from "../../src/addon/addon";
import { mapsOf, playableMapsOf } from "../../src/addon/addon-info";
import { findInstall } from "../../src/addon/install";
import { openArchive } from "../../src/addon/vpk";
import { folderWith } from "../support/folders";

const KV3_HEADER =
  "<!-- kv3 encoding:text:version{e21c7f3c-8a33-41c5-9977-a76d3a32aa0d} format:generic:version{7412167c-06e9-4698-aff2-e63eb59037e7} -->\n";
const KV3_INFO = '{ maps = ["duel", "arena"] DefaultMap = "arena" map_options = [{ map = "test" }] }';

test.for([KV3_INFO, KV3_HEADER + KV3_INFO, '"AddonInfo" { "maps" "duel arena test" "DefaultMap" "arena" }'])(
  "addoninfo.txt names the maps (%#)",
  (text) => {
    expect(mapsOf(new Addon(folderWith({ "addoninfo.txt": text }), { dota: false }))).toEqual([
      "arena",
      "duel",
      "test",
    ]);
  },
);

test("an unsaved text takes a file's place, until it is taken away", () => {
  const path = "scripts/npc/npc_units_custom.txt";
  const addon = new Addon(folderWith({ [path]: "units { wolf { Level 1 } }" }), { dota: false });
  const level = () => addon.unit("wolf")?.number("Level");
  expect(level()).toBe(1);
  addon.setText(path, "units { wolf { Level 2 } }");
  addon.setText("scripts/npc/new.txt", "");
  expect([level(), addon.files.list("scripts/**/*.txt")]).toEqual([2, ["scripts/npc/new.txt", path]]);
  addon.setText(path, undefined);
  expect(level()).toBe(1);
});

test("in the outline, each hero says where its talents begin", () => {
  const addon = new Addon(folderWith(), { dota: false });
  for (const name of ["npc_dota_hero_axe", "npc_dota_hero_invoker"]) {
    const hero = addon.stock("npc_heroes").block(name);
    expect(hero?.text(`Ability${hero.number("AbilityTalentStart")}`)).toMatch(/^special_bonus_/);
  }
  expect(addon.stock("npc_heroes").block("npc_dota_hero_base")?.text("AbilityTalentStart")).toBe("10");
});

const SMASH = "smash { AbilityCooldown 7 }";
const LAYOUTS = {
  "one file of abilities": {
    "npc_heroes.txt": "DOTAHeroes { npc_dota_hero_ogre { Ability1 smash } }",
    "npc_abilities.txt": `DOTAAbilities { ${SMASH} }`,
  },
  "a file for each hero": {
    "npc_heroes.txt": "DOTAHeroes { npc_dota_hero_ogre { Ability1 smash } }",
    "heroes/npc_dota_hero_ogre.txt": `DOTAAbilities { ${SMASH} }`,
  },
  "each hero's own block": {
    "npc_heroes.txt": '#base "heroes/npc_dota_hero_ogre.txt"\nDOTAHeroes { Version 1 }',
    "heroes/npc_dota_hero_ogre.txt": `DOTAHeroes { npc_dota_hero_ogre { Ability1 smash AbilityDefinitions { ${SMASH} } } }`,
  },
};

test.for(Object.entries(LAYOUTS))("Dota's abilities are read from %s", ([, files]) => {
  const dota = folderWith(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`scripts/npc/${name}`, text])),
  );
  const addon = new Addon(folderWith(), { dota });
  expect([
    addon.unit("npc_dota_hero_ogre")?.text("Ability1"),
    addon.ability("smash")?.number("AbilityCooldown"),
  ]).toEqual(["smash", 7]);
});

const DOTA = "steamapps/common/dota 2 beta";

test.for([
  "home/.var/app/com.valvesoftware.Steam/.local/share/Steam",
  "home/snap/steam/common/.local/share/Steam",
  "d/SteamLibrary",
  "registered",
  "listed",
  "listed long ago",
])("Dota is found in %s", (library) => {
  const root = folderWith({ [`${library}/${DOTA}/game/dota/pak01_dir.vpk`]: "" });
  const list = `libraryfolders { 0 { path "${join(root, "listed")}" } 1 "${join(root, "listed long ago")}" }`;
  const steam = folderWith({ "steamapps/libraryfolders.vdf": list });
  const machine = {
    home: join(root, "home"),
    drives: [join(root, "d")],
    steamFolders: [steam, join(root, "registered")],
  };
  expect(findInstall(machine)).toBe(join(root, library, DOTA));
});

test("a missing part of the archive is named, with what to do", () => {
  const record = Buffer.alloc(18);
  record.writeUInt16LE(7, 6);
  record.writeUInt32LE(10, 12);
  const tree = Buffer.concat([Buffer.from("txt\0scripts/npc\0items\0"), record, Buffer.alloc(3)]);
  const header = Buffer.from(new Uint32Array([0x55aa1234, 1, tree.length]).buffer);
  const read = openArchive(join(folderWith({ "pak01_dir.vpk": Buffer.concat([header, tree]) }), "pak01_dir.vpk"));
  expect(() => read("scripts/npc/items.txt")).toThrow(
    /pak01_007\.vpk, a part of Dota's archive, is missing\. Have Steam verify/,
  );
});

test.for<[Record<string, string>, string[]]>([
  [{ "addoninfo.txt": "AddonInfo { maps listed duel { MaxPlayers 2 } }" }, ["listed"]],
  [
    { "addoninfo.txt": "AddonInfo { duel { MaxPlayers 2 } Default_Keys { } brawl { MaxPlayers 4 } }" },
    ["duel", "brawl"],
  ],
  [{ "addoninfo.txt": "AddonInfo { }", "maps/hunt.vpk": "", "maps/prefabs/tower.vpk": "" }, ["hunt"]],
])("an addon is played on the maps that it lists, gives players, or has built (%#)", ([files, maps]) => {
  expect(playableMapsOf(new Addon(folderWith(files), { dota: false }))).toEqual(maps);
});
