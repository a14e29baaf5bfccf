import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { AT_ENEMY, arenaFiles } from "../support/arena";
import { dotakv } from "../support/command";
import { folderWith } from "../support/folders";

const MAIN = "game/scripts/vscripts/addon_game_mode.lua";

function play(files: Record<string, string>, ...flags: string[]) {
  const cwd = folderWith(files);
  const { status, stdout } = dotakv(["play", ".", "--minutes", "1", "--format", "json", ...flags], { cwd });
  return { cwd, status, ...JSON.parse(stdout) };
}

test("a match has kills, level-ups, chat and a reconnect, and each error is shown once", () => {
  const events = ["entity_killed", "dota_player_gained_level", "player_chat", "player_reconnected"];
  const main = `function Activate()\n${events.map((name) => `ListenToGameEvent("${name}", function() error("${name}") end, nil)\n`).join("")}end`;
  const { status, started, findings } = play({ [MAIN]: main });
  expect([status, started, findings.map(({ message }: { message: string }) => message).sort()]).toEqual([
    1,
    true,
    events.sort(),
  ]);
  expect(findings.find(({ line }: { line: number }) => line === 2)).toMatchObject({
    file: MAIN,
    rule: "script-error",
    count: 3,
  });
});

test("our own gap is no fault of the addon's; requests fail, and the map is made up", () => {
  const main = `function Activate()
    Entities:FindByName(nil, "gate"):SetEnabled(false, true)
    CreateHTTPRequestScriptVM("GET", "http://127.0.0.1/"):Send(function(response) assert(response.StatusCode == 0) TraceLine({}) end)
  end`;
  expect(play({ [MAIN]: main })).toMatchObject({
    status: 0,
    started: true,
    placeholders: ["gate"],
    findings: [{ rule: "unsupported", line: 3 }],
  });
});

test("an addon that needs debug does not start without it", () => {
  expect(play({ [MAIN]: "debug.traceback() function Activate() end" }, "--no-debug")).toMatchObject({
    status: 1,
    started: false,
  });
});

test("--cast finds what fails only at the highest level, says how to repeat it, and writes coverage", () => {
  const lua = "function spell:OnSpellStart()\n  if self:GetLevel() == 4 then\n    self:Missing()\n  end\nend";
  const { cwd, abilities, findings } = play(arenaFiles(AT_ENEMY, lua), "--cast", "--coverage");
  expect([abilities, findings]).toMatchObject([
    { spell: "failed" },
    [{ line: 4, repeat: "dotakv play . --cast spell" }],
  ]);
  expect(readFileSync(join(cwd, "lcov.info"), "utf8")).toMatch(/spell\.lua\n(DA:\d+,[1-9]\d*\n)+LF/);
});

test("--cast calls an ability ok only if it was used", () => {
  expect(play(arenaFiles(AT_ENEMY, ""), "--cast").abilities).toEqual({ spell: "ok" });
  expect(
    play(arenaFiles(AT_ENEMY, "function spell:OnAbilityPhaseStart() return false end"), "--cast").abilities,
  ).toEqual({ spell: "unsupported" });
});

test("--cast does not blame an ability for a field that only the match sets", () => {
  const lua = "function spell:OnSpellStart() GameRules.boss:ForceKill(false) end";
  const main = "function Activate() end function SpawnBoss(unit) GameRules.boss = unit end";
  const files = arenaFiles(AT_ENEMY, lua);
  expect(play(files, "--cast").abilities).toEqual({ spell: "failed" });
  expect(play({ ...files, "scripts/vscripts/addon_game_mode.lua": main }, "--cast")).toMatchObject({
    abilities: { spell: "unsupported" },
    findings: [{ message: expect.stringContaining("the field boss") }],
  });
});

test("--cast has a summoned unit come from its summoner", () => {
  const ability = (name: string) =>
    `${name} { BaseClass ability_lua ScriptFile ${name} AbilityBehavior DOTA_ABILITY_BEHAVIOR_NO_TARGET }`;
  const files = {
    "scripts/npc/npc_abilities_custom.txt": `DOTAAbilities { ${ability("call")} ${ability("howl")} }`,
    "scripts/npc/npc_units_custom.txt": "DOTAUnits { wolf { Ability1 howl } }",
    "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
    "scripts/vscripts/call.lua": `call = class({}) function call:OnSpellStart()
      CreateUnitByName("wolf", Vector(), true, nil, nil, DOTA_TEAM_GOODGUYS):SetOwner(self:GetCaster():GetPlayerOwner()) end`,
    "scripts/vscripts/howl.lua":
      "howl = class({}) function howl:OnSpellStart() self:GetCaster():GetOwner():GetAssignedHero() end",
  };
  expect(play(files, "--cast", "howl").abilities).toEqual({ howl: "ok" });
});

test("--cast gives a copy of the caster the ability that the caster was lent", () => {
  const lua = `function spell:OnSpellStart()
    local copy = CreateUnitByName(self:GetCaster():GetUnitName(), Vector(), true, nil, nil, DOTA_TEAM_GOODGUYS)
    copy:FindAbilityByName("spell"):SetLevel(1)
  end`;
  expect(play(arenaFiles(AT_ENEMY, lua), "--cast").abilities).toEqual({ spell: "ok" });
});

test("an addon may replace functions of Lua's own library", () => {
  const main = 'table.concat, string.gsub = error, error function Activate() print("a", ("%d"):format(1)) end';
  expect(play({ [MAIN]: main })).toMatchObject({ started: true, findings: [] });
});

test("the made-up map has a fountain for each team, at every search", () => {
  const main = `function Activate() for _ = 1, 2 do
    local fountains = Entities:FindAllByClassname("ent_dota_fountain")
    assert(fountains[1]:GetTeam() == DOTA_TEAM_GOODGUYS and fountains[2]:GetTeam() == DOTA_TEAM_BADGUYS)
  end end`;
  expect(play({ [MAIN]: main })).toMatchObject({ started: true, findings: [] });
});
