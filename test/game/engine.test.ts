import { serialize } from "dotakv";
import { expect, test, vi } from "vitest";
import { gameWith } from "../support/games";

const NPC = {
  "scripts/npc/npc_units_custom.txt": '"DOTAUnits" { "wolf" { "StatusHealth" "250" "Level" "3" "Ability1" "bite" } }',
  "scripts/npc/npc_abilities_custom.txt": '#base "more/bite.txt"\n"DOTAAbilities" {}',
  "scripts/npc/more/bite.txt": `"DOTAAbilities" { "bite" {
    "BaseClass" "ability_lua" "ScriptFile" "bite.lua" "AbilityCooldown" "8 6"
    "AbilityValues" { "damage" "10 20 30" "radius" { "value" "300" } }
    "AbilitySpecial" { "01" { "var_type" "FIELD_INTEGER" "slow" "5 15" } } } }`,
  "scripts/npc/npc_items_custom.txt":
    '"DOTAAbilities" { "item_fang" { "ItemCost" "450" "AbilityValues" { "bonus" "7" } } }',
  "scripts/vscripts/bite.lua": "bite = class({}) function bite:Hurt() return self:GetSpecialValueFor('damage') end",
};

test("LoadKeyValues has the engine's losses", () => {
  const text = `"Root" { "code" "007" "rate" "0.1" "path" "a\\nb" "Name" "x" "inner" { "NAME" "y" "1" "z" }
    "long" "${"a".repeat(5000)}" "cut" { "before" "1" "" "empty" "after" "2" } }`;
  const game = gameWith({ "scripts/A.txt": text });
  const { long, ...rest } = game.run("return LoadKeyValues('scripts/a.txt')");
  expect(rest).toMatchObject({
    code: 7,
    rate: Math.fround(0.1),
    path: "a\\nb",
    Name: "x",
    inner: { Name: "y", 1: "z" },
  });
  expect([long.length, rest.cut]).toEqual([4095, { before: 1 }]);
  expect(game.run("return LoadKeyValues('scripts/a.txt').inner[1]")).toBeUndefined();
  expect(game.run("return LoadKeyValues('none.txt')")).toBeUndefined();
  expect(game.run("return LoadKeyValuesFromString(...)", '"r" { "a" "1" "b" { "c" "2"')).toEqual({ a: 1, b: { c: 2 } });
  expect(game.output.at(-1)).toMatch(/KeyValues Error/);
});

test("a save loads exactly in a live game, and vectors come back as vectors", () => {
  const data = { code: "007", rate: 0.1, Name: 1, name: 2, "": "a\\\n", long: "é".repeat(5000), list: [1, "1"] };
  const game = gameWith({ "save.kv": serialize(data) });
  expect(game.require("dotakv").load("save.kv")).toEqual(data);
  const source = `local dotakv = require("dotakv")
    local back = dotakv.deserialize(LoadKeyValuesFromString(dotakv.serialize({ Vector(3, 4, 0), QAngle(1, 2, 3) })))
    return { back[1]:Length(), back[2] == QAngle(1, 2, 3) }`;
  expect(game.run(source)).toEqual([5, true]);
  expect(() => game.run("require('dotakv').serialize({ hero = GameRules:GetGameModeEntity() })")).toThrow(
    "hero: cannot save an entity handle",
  );
});

test("class, Dynamic_Wrap and Vector", () => {
  const source = `
    local Base = class({ constructor = function(self, name) self.name = name end })
    function Base:Greet() return "I am " .. self.name end
    local Child = class({}, nil, Base)
    local greet = Dynamic_Wrap(Child, "Greet")
    local at = (Vector(1, 2, 3) + Vector(2, 2, -3)) * 2
    return { greet(Child("Axe")), instanceof(Child("x"), Base), at.x, #at, at:Normalized().y, QAngle(0, 90, 0):Forward().y }`;
  expect(gameWith().run(source)).toEqual(["I am Axe", true, 6, 10, 0.8, 1]);
});

test("random numbers follow the seed", () => {
  const roll = (seed: number) =>
    gameWith({}, { seed }).run("return { RandomInt(1, 1e6), RandomFloat(0, 1), math.random(1e6) }");
  expect(roll(5)).toEqual(roll(5));
  expect(roll(5)).not.toEqual(roll(6));
});

test("thinkers run on the virtual clock", () => {
  const game = gameWith();
  game.run(`Times = {}
    local mode = GameRules:GetGameModeEntity()
    mode:SetContextThink("a", function() table.insert(Times, GameRules:GetGameTime()) return #Times < 3 and 1 or nil end, 0.5)
    Owner = { count = 0, Think = function(self) self.count = self.count + 1 return 2 end }
    mode:SetThink("Think", Owner, "owner", 2)`);
  for (let step = 0; step < 100; step++) game.advance(0.1);
  expect(game.run("return { Times, Owner.count, Time() }")).toEqual([[0.5, 1.5, 2.5], 5, 10]);
  expect(game.run("return GetSystemDate() .. ' ' .. GetSystemTime()")).toBe("01/31/26 12:00:10");
  game.run("GameRules:GetGameModeEntity():SetContextThink('b', function() error('late') end, 1)");
  expect(() => game.advance(2)).toThrow("late");
});

test("a match goes through its states, with players, heroes and events", () => {
  const main = `Log = {}
    function Precache(context) PrecacheResource("model", "a", context) end
    function Activate()
      GameRules:SetStartingGold(600)
      ListenToGameEvent("game_rules_state_change", function() table.insert(Log, GameRules:State_Get()) end, nil)
      ListenToGameEvent("player_chat", function(self, event) self.said = event.text end, _G)
      CustomGameEventManager:RegisterListener("buy", function(_, event)
        CustomGameEventManager:Send_ServerToPlayer(PlayerResource:GetPlayer(event.PlayerID), "bought", { event.sure, { true } })
      end)
    end`;
  const game = gameWith({ "scripts/vscripts/addon_game_mode.lua": main });
  const player = game.addPlayer({ name: "Ann", steamId: "76561198000000001", hero: "npc_dota_hero_axe" });
  game.start();
  player.say("hello");
  player.send("buy", { sure: true });
  expect(game.run("return Log[#Log] == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS and said")).toBe("hello");
  expect(game.sentEvents).toEqual([{ name: "bought", player: 0, data: { 1: 1, 2: { 1: 1 } } }]);
  expect([player.hero.GetUnitName(), player.hero.GetGold(), game.settings.SetStartingGold]).toEqual([
    "npc_dota_hero_axe",
    600,
    [600],
  ]);
  const identity =
    "return { PlayerResource:GetPlayerName(0), tostring(PlayerResource:GetSteamID(0)), PlayerResource:GetSteamAccountID(0) }";
  expect(game.run(identity)).toEqual(["Ann", "76561198000000001", 39734273]);
  player.disconnect();
  expect(game.run("return PlayerResource:GetConnectionState(0) == DOTA_CONNECTION_STATE_DISCONNECTED")).toBe(true);
});

test("units, abilities and items take their values from the addon's KV", () => {
  const game = gameWith(NPC);
  const killed = vi.fn();
  game.run("ListenToGameEvent('entity_killed', ..., nil)", killed);
  const wolf = game.run("return CreateUnitByName('wolf', Vector(1, 2, 3), true, nil, nil, DOTA_TEAM_BADGUYS)");
  const bite = wolf.FindAbilityByName("bite");
  bite.SetLevel(2);
  expect([wolf.GetHealth(), wolf.GetLevel(), wolf.GetAbsOrigin().y]).toEqual([250, 3, 2]);
  expect([
    bite.Hurt(),
    bite.GetSpecialValueFor("radius"),
    bite.GetSpecialValueFor("slow"),
    bite.GetCooldown(0),
  ]).toEqual([20, 300, 15, 8]);
  const fang = wolf.AddItemByName("item_fang");
  expect([fang.GetCost(), fang.GetSpecialValueFor("bonus"), wolf.GetItemInSlot(0) === fang]).toEqual([450, 7, true]);
  expect(game.run("local wolf = ... return ApplyDamage({ victim = wolf, attacker = wolf, damage = 999 })", wolf)).toBe(
    250,
  );
  expect([wolf.IsAlive(), killed.mock.calls[0][0].entindex_killed]).toEqual([false, wolf.entindex()]);
  wolf.RemoveSelf();
  expect(wolf.IsNull()).toBe(true);
  expect(() => wolf.GetHealth()).toThrow("removed");
  expect(() => game.run("CreateUnitByName('wolff', Vector())")).toThrow("wolff is not in the addon's KV");
});

test("net tables have the game's limits and coercions", () => {
  const declarations =
    "<!-- kv3 encoding:text:version{e21c7f3c-8a33-41c5-9977-a76d3a32aa0d} format:generic:version{7412167c-06e9-4698-aff2-e63eb59037e7} -->\n" +
    '{ custom_net_tables = ["scores"] }';
  const game = gameWith({ "scripts/custom_net_tables.txt": declarations });
  game.run("CustomNetTables:SetTableValue('scores', 'top', { names = { 'a', 'b' }, open = true })");
  expect(game.netTable("scores")).toEqual({ top: { names: { 1: "a", 2: "b" }, open: 1 } });
  expect(game.run("return CustomNetTables:GetTableValue('scores', 'top').names['2']")).toBe("b");
  expect(() => game.run("CustomNetTables:SetTableValue('other', 'k', {})")).toThrow("not declared");
  expect(() => game.run("CustomNetTables:SetTableValue('scores', 'k', { ('x'):rep(17000) })")).toThrow("16384");
  expect(() =>
    game.run("for key = 1, 200 do CustomNetTables:SetTableValue('scores', key, { ('x'):rep(16000) }) end"),
  ).toThrow("2 MB");
});

test("console commands get their arguments", () => {
  const game = gameWith();
  game.run("Convars:RegisterCommand('greet', function(name, a, b) print(name, a, b) end, '', 0)");
  game.command('greet 1 "two words"');
  expect(game.output).toEqual(["greet\t1\ttwo words"]);
  expect(() => game.command("other")).toThrow("no console command other");
});

const REQUEST = `local request = CreateHTTPRequestScriptVM("POST", "https://example.test/x")
  request:SetHTTPRequestHeaderValue("X-Key", "k")
  request:SetHTTPRequestRawPostBody("text/plain", "hi")
  request:SetHTTPRequestAbsoluteTimeoutMS(5000)
  request:Send(function(response) print(Time(), response.StatusCode, response.Body) end)`;

test("HTTP goes to the test's handler, with delay and failure", async () => {
  const http = vi
    .fn()
    .mockReturnValueOnce({ body: "ok", delay: 2 })
    .mockReturnValueOnce({ delay: 60 })
    .mockResolvedValueOnce({ status: 503 });
  const game = gameWith({}, { http });
  for (let count = 0; count < 3; count++) game.run(REQUEST);
  await game.advanceAsync(10);
  expect(game.output).toEqual(["0.033333333333333\t503\t", "2\t200\tok", "5\t0\t"]);
  expect(game.requests[0]).toMatchObject({
    method: "POST",
    url: "https://example.test/x",
    headers: { "x-key": "k" },
    body: "hi",
  });
  expect(() => gameWith().run(REQUEST)).toThrow("the option http");
});

test("the enum constants are there", () => {
  expect(gameWith().run("return { DOTA_TEAM_BADGUYS, DAMAGE_TYPE_PURE, DOTA_MAX_TEAM_PLAYERS }")).toEqual([3, 4, 24]);
});

test("a net table takes a handle, for the fields that scripts have put on it", () => {
  const game = gameWith({ "scripts/custom_net_tables.txt": '{ custom_net_tables = ["units"] }' });
  const hero = game.spawn("npc_dota_hero_axe");
  game.run('local hero = ... hero.wood = 5 CustomNetTables:SetTableValue("units", "axe", hero)', hero);
  expect(game.netTable("units")).toEqual({ axe: { wood: 5 } });
});
