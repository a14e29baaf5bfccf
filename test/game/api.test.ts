import { join } from "node:path";
import { expect, test } from "vitest";
import { arena } from "../support/arena";
import { folderWith } from "../support/folders";
import { gameWith } from "../support/games";

const MAIN = "scripts/vscripts/addon_game_mode.lua";

test("a script's call is checked for the number and types of its arguments, and a test's is not", () => {
  const { game, me } = arena();
  expect(() => game.run("(...):SetHealth()", me)).toThrow("SetHealth called with 1 arguments - expected 2");
  expect(() => game.run("(...):SetHealth({})", me)).toThrow("must be a number");
  expect(() => game.run("(...).GetHealth()", me)).toThrow("with a colon");
  game.run("(...):SetHealth('40')", me);
  expect([me.GetHealth(), me.GetPhysicalArmorValue()]).toEqual([40, 0]);
});

test("what only players would notice is recorded", () => {
  const { game, me } = arena();
  expect(
    game.run("local unit = ... unit:SetModelScale(2) unit:EmitSound('howl') return unit:GetModelScale()", me),
  ).toBe(2);
  expect(game.run("return ParticleManager:CreateParticle('fire', 0, nil)")).toBeGreaterThan(0);
  expect([game.calls("EmitSound"), game.calls("ParticleManager:CreateParticle")]).toEqual([
    [["howl"]],
    [["fire", 0, undefined]],
  ]);
});

test("each script has a scope of its own, and a test sees that of addon_game_mode", () => {
  const game = gameWith({
    "scripts/vscripts/addon_init.lua": "First = true",
    [MAIN]: "Own = 1 require('shared') function Activate() end",
    "scripts/vscripts/shared.lua": "Seen = { First, Own == nil }",
    "scripts/vscripts/brain.lua": "function Spawn() print(thisEntity:GetUnitName()) end",
    "scripts/npc/npc_units_custom.txt": '"DOTAUnits" { "wolf" { "vscripts" "brain.lua" } }',
  });
  game.start();
  game.spawn("wolf");
  expect([game.globals.Own, game.run("return Seen"), game.run("return _G.Own"), game.output]).toEqual([
    1,
    [true, true],
    undefined,
    ["wolf"],
  ]);
});

test("Valve's own helpers are there", () => {
  const source =
    "return { Clamp(5, 0, 3), RemapVal(5, 0, 10, 0, 100), vlua.split('a,b', ',')[2], json.decode(json.encode({ a = { 1, 2 } })).a[2], type(Vector()) }";
  expect(gameWith().run(source)).toEqual([3, 50, "b", 2, "userdata"]);
  expect(gameWith({}, { debug: false }).run("return debug")).toBeUndefined();
});

test("class() has Valve's ways, and its instances survive a save", () => {
  const source = `local dotakv = require("dotakv")
    local Base = class({ kills = 0, constructor = function(self, name) self.name = name end })
    function Base:Greet() return self.name end
    local Child = class({}, nil, Base)
    dotakv.register("Child", Child)
    local back = dotakv.deserialize(LoadKeyValuesFromString(dotakv.serialize(Child("Axe"))))
    return { back:Greet(), back.kills, instanceof(back, Base), Base.kills == nil, rawget(Base, "__index") == nil }`;
  expect(gameWith().run(source)).toEqual(["Axe", 0, true, true, true]);
});

test('with errors: "collect" the match goes on, also where a timer library has caught the error', () => {
  const main = `function Activate()
    local mode = GameRules:GetGameModeEntity()
    mode:SetContextThink("a", function() error("first") end, 1)
    mode:SetContextThink("b", function() print(select(2, pcall(function() error("second") end))) end, 2)
    mode:SetContextThink("c", function() pcall(function() error("handled") end) TraceLine({}) end, 3)
  end`;
  const game = gameWith({ [MAIN]: main }, { errors: "collect" });
  game.start();
  game.advance(5);
  expect(game.errors.map(({ rule, line, time }) => [rule, line, time]).slice(0, 3)).toEqual([
    ["script-error", 3, 1],
    ["script-error", 4, 2],
    ["unsupported", 5, 3],
  ]);
});

test("states follow their timers, and bots and replaced heroes take part", () => {
  const game = gameWith(
    { [MAIN]: "function Activate() GameRules:SetHeroSelectionTime(5) GameRules:SetPreGameTime(5) end" },
    { timedStates: true },
  );
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.activate();
  game.advance(75);
  expect(game.run("return GameRules:State_Get() == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS")).toBe(true);
  game.run(
    "PlayerResource:ReplaceHeroWith(0, 'npc_dota_hero_lina', 70, 0) Tutorial:AddBot('npc_dota_hero_sven', '', '', false)",
  );
  expect([player.hero.GetUnitName(), player.hero.GetGold(), game.run("return PlayerResource:IsFakeClient(1)")]).toEqual(
    ["npc_dota_hero_lina", 70, true],
  );
});

test("the map holds what the test lists", () => {
  const game = gameWith({}, { entities: [{ name: "gate", position: { x: 5, y: 6 } }] });
  expect(
    game.run("return { Entities:FindByName(nil, 'gate'):GetAbsOrigin().y, Entities:FindByName(nil, 'other') == nil }"),
  ).toEqual([6, true]);
});

function archiveOf(text: string): Buffer {
  const record = Buffer.alloc(18);
  record.writeUInt16LE(0x7fff, 6);
  record.writeUInt32LE(text.length, 12);
  const tree = Buffer.concat([Buffer.from("txt\0scripts/npc\0npc_units\0"), record, Buffer.alloc(3)]);
  return Buffer.concat([Buffer.from(Uint32Array.of(0x55aa1234, 1, tree.length).buffer), tree, Buffer.from(text)]);
}

test("Dota's own data comes from an archive, a folder, or the outline", () => {
  const units = '"DOTAUnits" { "npc_dota_roshan" { "StatusHealth" "6000" } }';
  const root = folderWith({
    "install/game/dota/pak01_dir.vpk": archiveOf(units),
    "copy/scripts/npc/npc_units.txt": units,
  });
  for (const name of ["install", "copy"])
    expect(
      gameWith({}, { dota: join(root, name) })
        .spawn("npc_dota_roshan")
        .GetHealth(),
    ).toBe(6000);
  expect(gameWith({}, { dota: false }).run("return LoadKeyValues('scripts/npc/items.txt').item_blink.ItemCost")).toBe(
    2250,
  );
});

test("coverage names the lines that never ran", () => {
  const game = gameWith(
    { "scripts/vscripts/a.lua": "local a = 1\nif a == 2 then\n  print(a)\nend" },
    { coverage: true },
  );
  game.require("a");
  expect(game.coverage()).toMatch(/a\.lua\nDA:1,1\nDA:2,1\nDA:3,0\n/);
});

test("vlua gives nil for what is no text, as Valve's does", () => {
  expect(
    gameWith().run("return vlua.split(22, ' ') == nil and vlua.split(nil, ' ') == nil and vlua.find('a', nil) == nil"),
  ).toBe(true);
});
