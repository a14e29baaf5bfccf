// An error is the addon's only if nothing that we may have left out could have prevented it.
import { join } from "node:path";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { withoutKnown } from "../../src/play/baseline";
import type { Outcome } from "../../src/play/outcome";
import { folderWith } from "../support/folders";
import { MAIN, cast, messagesOf, mode, on, play, playIn, withAbilities } from "../support/play";
import { AT_ENEMY, NO_TARGET, PASSIVE, afflicting, casting, passive } from "../support/spells";

const AT_ONCE = { minutes: 0, players: 2 };
const PLAIN = { situation: "plain" } as const;

/** Each body is a listener of its own, which runs once the match has begun. Nothing calls OnVote. */
const addonWith = (bodies: string[]) => ({
  "game/scripts/vscripts/timers.lua": "Timers = class({})",
  [MAIN]: `local leader, prices = nil, { sword = 5 } Mode = { seats = {}, options = {}, kits = {} }
    function OnVote(event) Mode.rounds = 3 Mode.target = {} Difficulty = 1 leader = {} local victim = {} Mode.options = { speed = 1 } end
    local function Score(points) return points * 2 end local function Tally() Mode.kills = Mode.kills + 1 end
    local function Nearest(list) for _, each in pairs(list) do return each end end local function Nothing() end
    local function Later(work) ListenToGameEvent("game_rules_state_change", function(keys)
      if GameRules:State_Get() == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS then work(keys, HeroList:GetHero(0)) end end, nil) end
    function Activate() Mode.lives = 3 Mode.kits[0] = {}
${bodies.map((body) => `Later(function(keys, hero) ${body} end)`).join("\n")}
    end -- function Old() Mode.gold = 1 end`,
});

const FIRST_BODY_LINE = 8;

/** The rule that each case gets, under its name. */
async function rulesOf(cases: Record<string, string>): Promise<Record<string, string | undefined>> {
  const { findings } = await play(addonWith(Object.values(cases)), AT_ONCE);
  const ruleAt = (line: number) => findings.find(({ traceback }) => new RegExp(`:${line}\\b`).test(traceback))?.rule;
  return Object.fromEntries(Object.keys(cases).map((name, index) => [name, ruleAt(FIRST_BODY_LINE + index)]));
}

const all = (cases: object, rule: string) => Object.fromEntries(Object.keys(cases).map((name) => [name, rule]));
const rulesIn = ({ findings }: Outcome) => findings.map(({ rule }) => rule);

test("a nil that other code could have filled is in doubt", async () => {
  const cases = {
    "a field": "print(Mode.rounds + 1)",
    "a global": "print(Difficulty * 2)",
    "a local of the script": "print(leader.name)",
    "a local that took a field": "local count = Mode.rounds for round = 1, count do end",
    "a local that a loop may set": "local best for _, each in pairs(Mode.seats) do best = each end print(best.name)",
    "a key that another function was given": "print(Score(({ 5 })[Difficulty]))",
    "an argument of the engine's": "GameRules:SetPreGameTime(Mode.rounds)",
    "an operand of a vector": "print(Vector() - Mode.target)",
    "a field of a table that a function replaces": "print(Mode.options.speed + 1)",
    "a key that is worked out": "print(Mode.seats[hero:GetPlayerID()].name)",
    "a place in a list": "print(Mode.seats[1].name)",
    "a list that a loop may fill":
      "local all = {} for _, each in pairs(Mode.seats) do table.insert(all, each) end print(all[1].name)",
    "an error that is thrown again as it was": "error(select(2, pcall(function() return Mode.rounds + 2 end)), 0)",
    "a search that found nothing": "print(Nearest(Mode.seats).name)",
    "a search of the engine's": "hero:GetMoveParent():GetTeam()",
    "a data-driven method on an ability that no KV has":
      'hero:AddAbility("lost"):ApplyDataDrivenModifier(hero, hero, "m", {})',
    "a hero's method on its owner": "hero:GetOwner():GetStrength()",
  };
  expect(await rulesOf(cases)).toEqual(all(cases, "unsupported"));
});

test("a nil that nothing could have filled is the addon's error", async () => {
  const cases = {
    "a library that nothing has required": "Timers:CreateTimer(print)",
    "a name that nothing sets, and only a comment would": "print(Mode.gold + 1)",
    "a field that is left out of a new table": "print(({ wood = 1 }).lives + 1)",
    "a field that is set after it is read": "print(Mode.waves + 1) Mode.waves = 1",
    "a field that is only ever added to": "Mode.kills = Mode.kills + 2",
    "a field of the event": "print(keys.target.name)",
    "another function's local": "print(victim.name)",
    "a local that never gets a value": "local lost print(lost.name)",
    "a list that nothing fills": "local all = {} print(all[1].name)",
    "an argument that is left out": "print(Score())",
    "a function that never gives anything": "print(Nothing().name)",
    "a gap in a table of constants": 'local ware = "shield" print(prices[ware] * 2)',
    "the kit of no player": "print(Mode.kits[PlayerResource:GetNthPlayerIDOnTeam(DOTA_TEAM_NEUTRALS, 1)].name)",
    "a player who is not there": "PlayerResource:GetPlayer(20):GetTeam()",
    "a player's method on a hero": "hero:GetAssignedHero()",
  };
  expect(await rulesOf(cases)).toEqual(all(cases, "script-error"));
});

test("a doubt names the line that may prevent the error, and a short match does not settle it", async () => {
  const outcome = await play(addonWith(["print(Mode.rounds + 1)"]), { ...AT_ONCE, situation: undefined });
  expect(outcome.findings).toMatchObject([
    {
      rule: "unsupported",
      message: expect.stringContaining("rounds is set at scripts/vscripts/addon_game_mode.lua:2"),
    },
  ]);
});

test("what only a latecomer lacks is the addon's error", async () => {
  const seating = `if GameRules:State_Get() ~= DOTA_GAMERULES_STATE_CUSTOM_GAME_SETUP then return end
    for id = 0, 9 do if PlayerResource:GetPlayer(id) then seats[id] = {} end end`;
  const greeting =
    "if GameRules:State_Get() > DOTA_GAMERULES_STATE_CUSTOM_GAME_SETUP then seats[event.PlayerID].isHere = true end";
  const files = mode("local seats = {}", on("game_rules_state_change", seating), on("player_connect_full", greeting));
  expect((await play(files, { situation: undefined })).findings).toMatchObject([
    { rule: "script-error", situation: "joins-late" },
  ]);
});

test("a field of a modifier is in doubt if that modifier sets it, but not if only its ability does", async () => {
  const reading = (name: string) =>
    `function modifier_${name}:OnCreated() if IsServer() then print(self.radius * 2) end end `;
  const outcome = await cast(
    withAbilities({
      own: [PASSIVE, `${passive("own") + reading("own")}\nfunction modifier_own:OnRefresh() self.radius = 1 end`],
      mixed: [PASSIVE, `${passive("mixed") + reading("mixed")}\nfunction mixed:OnUpgrade() self.radius = 1 end`],
    }),
    PLAIN,
  );
  expect(outcome.abilities).toEqual({ own: "unsupported", mixed: "failed" });
});

test("a method that a library gives to any ability is in doubt", async () => {
  const files = withAbilities({ sweep: [NO_TARGET, casting("sweep", "self:GetDirection()")] });
  files["game/scripts/vscripts/aiming.lua"] = "function Wrap(abil) local one = 1 function abil:GetDirection() end end";
  expect((await cast(files, PLAIN)).abilities).toEqual({ sweep: "unsupported" });
});

test("a hero that we have lent an ability to may be of the wrong kind, and have the wrong ones beside it", async () => {
  const files = withAbilities({
    slot: [NO_TARGET, casting("slot", 'caster:GetAbilityByIndex(0):ApplyDataDrivenModifier(caster, caster, "m", {})')],
    grow: [NO_TARGET, casting("grow", "caster:CreatureLevelUp(1)")],
    own: [NO_TARGET, casting("own", 'self:ApplyDataDrivenModifier(caster, caster, "m", {})')],
  });
  expect((await cast(files, PLAIN)).abilities).toEqual({ slot: "unsupported", grow: "unsupported", own: "failed" });
});

test("a table of constants need not have a hero that nobody can pick, nor a row for each of our placeholders", async () => {
  const files = withAbilities({
    rank: [NO_TARGET, casting("rank", "print(({ npc_dota_hero_puck = 1 })[caster:GetUnitName()] + 1)")],
  });
  files["game/scripts/npc/herolist.txt"] = "CustomHeroList { npc_dota_hero_puck 1 }";
  expect((await cast(files, PLAIN)).abilities).toEqual({ rank: "unsupported" });
  const spawning = `local kinds, camps = { "npc_dota_hero_puck" }, {}
    while Entities:FindByName(nil, "camp_" .. #camps + 1) do table.insert(camps, true) end
    for at in ipairs(camps) do CreateUnitByName(kinds[at], Vector(), true, nil, nil, 4) end`;
  expect(messagesOf(await play(mode(spawning), AT_ONCE), "unsupported")).toEqual([
    expect.stringContaining("fewer places"),
  ]);
});

test.for<[string, Record<string, string>, string]>([
  ["nothing loads", { bushes: "Bushes = {}" }, "script-error"],
  ["a function requires", { bushes: "Bushes = {}", filter: 'function Filter() require("bushes") end' }, "unsupported"],
  [
    "a trigger of the absent map may load",
    { bushes: '_G["Bushes"] = {} function Enter(trigger) print(trigger.activator) end' },
    "unsupported",
  ],
])("a global of a script that %s", async ([, scripts, rule]) => {
  const files: Record<string, string> = mode("print(#Bushes)");
  for (const [name, text] of Object.entries(scripts)) files[`game/scripts/vscripts/${name}.lua`] = text;
  expect(rulesIn(await play(files, AT_ONCE))).toEqual([rule]);
});

test("a client that calls a server's method is at fault, whoever the caster is", async () => {
  const sounding = 'function modifier_hum:OnCreated() self:GetParent():EmitSound("hum") end';
  expect((await cast(withAbilities({ hum: [PASSIVE, passive("hum") + sounding] }), PLAIN)).abilities).toEqual({
    hum: "failed",
  });
});

test("a local that a function forgets is not excused by another script's global", async () => {
  const outcome = await cast(
    withAbilities({
      forgets: [NO_TARGET, `function Helper(victim) end function forgets:OnSpellStart() victim:Stop() end`],
      leaks: [NO_TARGET, "function leaks:OnSpellStart() victim = self:GetCaster() end"],
    }),
    PLAIN,
  );
  expect(outcome.abilities).toEqual({ forgets: "failed", leaks: "ok" });
});

test("an ability whose script is empty does nothing, and one whose class is misnamed is an error", async () => {
  const files = withAbilities({ badge: [PASSIVE, ""], zap: [NO_TARGET, ""] });
  files["game/scripts/vscripts/badge.lua"] = "-- Only its icon matters.\n";
  files["game/scripts/vscripts/zap.lua"] = "zpa = class({})";
  expect(rulesIn(await cast(files, PLAIN))).toEqual(["without-effect", "script-error"]);
});

test("a nil that a handle has stored keeps its origin", async () => {
  const keeping = `function modifier_slow:OnCreated(keys) if IsServer() then self.amount = keys.amount end end
    function modifier_slow:OnDestroy() if IsServer() then print(self.amount * 2) end end`;
  const outcome = await cast(
    withAbilities({ slow: [AT_ENEMY, afflicting("slow", "{ duration = 1 }") + keeping] }),
    PLAIN,
  );
  expect(outcome.abilities).toEqual({ slow: "failed" });
});

test("a search that fails only for an unusual target is the addon's error", async () => {
  const marking = 'if target:IsRealHero() then target:AddNewModifier(caster, self, "modifier_mark", {}) end ';
  const outcome = await cast(
    withAbilities({
      mark: [AT_ENEMY, casting("mark", `${marking} target:FindModifierByName("modifier_mark"):ForceRefresh()`)],
      reap: [AT_ENEMY, casting("reap", 'target:FindModifierByName("modifier_reap"):Destroy()')],
    }),
  );
  expect(outcome.abilities).toEqual({ mark: "failed", reap: "unsupported" });
});

test("what a client's start would have defined after its error is not missed again", async () => {
  const using = "function modifier_glow:OnCreated() self:Shine() end";
  const outcome = await cast(
    {
      ...withAbilities({ glow: [PASSIVE, passive("glow") + using] }),
      "game/scripts/vscripts/addon_init.lua":
        "if IsClient() then Absent.x = 1 end\nfunction CDOTA_Modifier_Lua:Shine() end",
    },
    PLAIN,
  );
  expect(messagesOf(outcome)).toEqual([expect.stringContaining("global 'Absent'")]);
  expect(messagesOf(outcome, "unsupported")).toEqual([
    expect.stringContaining("addon_init.lua:1 may have kept from loading"),
  ]);
});

test.for<[string, Record<string, string>, string]>([
  ["only the server loads", {}, "failed"],
  ["a script for clients sets too", { client: "Shop = {}", loader: 'require("client")' }, "unsupported"],
  ["the addon's copy of Valve's start loads", { "utils/class": 'require("shop")' }, "unsupported"],
])("a client misses a global that %s", async ([, scripts, verdict]) => {
  const files = withAbilities({ buy: [NO_TARGET, `Shop.count = 1 ${casting("buy", "")}`] });
  for (const [name, text] of Object.entries({ ...scripts, shop: "Shop = {}" }))
    files[`game/scripts/vscripts/${name}.lua`] = text;
  files[MAIN] = 'require("shop") function Activate() end';
  expect((await cast(files, PLAIN)).abilities).toEqual({ buy: verdict });
});

test("after a failed start, a call may be meant for the addon's own version of an engine function", async () => {
  const outcome = await cast(
    {
      ...withAbilities({
        own: [NO_TARGET, casting("own", "PlayerResource:ModifyGold(0, 5)")],
        engine: [NO_TARGET, casting("engine", "PlayerResource:SetGold(0)")],
      }),
      [MAIN]: 'require("absent")\nfunction CDOTA_PlayerResource:ModifyGold(id, amount) end',
    },
    PLAIN,
  );
  expect(outcome.abilities).toEqual({ own: "unsupported", engine: "failed" });
});

test("a corpse that has gone is in doubt if the unit may never die", async () => {
  const touching = (name: string) =>
    casting(
      name,
      `local made = CreateUnitByName("${name}_unit", Vector(), true, nil, nil, 2) made:ForceKill(false)
      caster:AddNewModifier(caster, self, "modifier_${name}", { duration = 5.5 }).made = made`,
    ) + `function modifier_${name}:OnDestroy() if IsServer() then self.made:GetAbsOrigin() end end`;
  const fighter = "AttackCapabilities DOTA_UNIT_CAP_MELEE_ATTACK MovementCapabilities DOTA_UNIT_CAP_MOVE_GROUND";
  const outcome = await cast(
    {
      ...withAbilities({ post: [NO_TARGET, touching("post")], wolf: [NO_TARGET, touching("wolf")] }),
      "game/scripts/npc/npc_units_custom.txt": `DOTAUnits {
        post_unit { BaseClass npc_dota_creature AttackCapabilities DOTA_UNIT_CAP_NO_ATTACK }
        wolf_unit { BaseClass npc_dota_creature ${fighter} } }`,
    },
    PLAIN,
  );
  expect(outcome.abilities).toEqual({ post: "unsupported", wolf: "failed" });
});

test("a modifier that outlives the illusion that gave it is in doubt", async () => {
  const lending = `local copy = CreateIllusions(caster, caster, {}, 1, 0, false, false)[1]
    caster:AddNewModifier(copy, copy:FindAbilityByName("lend"), "modifier_lend", { duration = 1 }) UTIL_Remove(copy)`;
  const ending = "function modifier_lend:OnDestroy() if IsServer() then self:GetAbility():GetLevel() end end";
  const outcome = await cast(withAbilities({ lend: [NO_TARGET, casting("lend", lending) + ending] }), PLAIN);
  expect(messagesOf(outcome, "unsupported")).toEqual([expect.stringContaining("an illusion that has gone")]);
});

test("a modifier that a second creature has refreshed may not lose its ability with the first", async () => {
  const passing = (name: string, times: number) =>
    casting(
      name,
      `local made = CreateUnitByName("wolf", Vector(), true, nil, nil, 2)
      for turn = 1, ${times} do caster:SetContextThink("turn" .. turn, function()
        caster:AddNewModifier(made, made:AddAbility("${name}"), "modifier_${name}", { duration = 1 })
        if turn == ${times} then UTIL_Remove(made) end
      end, turn / 10) end`,
    ) + `function modifier_${name}:OnDestroy() if IsServer() then self:GetAbility():GetLevel() end end`;
  const files = withAbilities({ once: [NO_TARGET, passing("once", 1)], twice: [NO_TARGET, passing("twice", 2)] });
  files["game/scripts/npc/npc_units_custom.txt"] = "DOTAUnits { wolf { BaseClass npc_dota_creature } }";
  expect((await cast(files, PLAIN)).abilities).toEqual({ once: "failed", twice: "unsupported" });
});

test("the unit that we name in a chat command is ours, and the one that the script names is not", async () => {
  const chat = `local function spawn(name) CreateUnitByName(name, Vector(), true, nil, nil, 2) end
    if event.text:sub(1, 5) == "-call" then spawn(event.text:sub(7)) end
    if event.text == "-wolf" then spawn("wolf") end`;
  const outcome = await play(mode(on("player_chat", chat)), { minutes: 1, players: 2 });
  expect(messagesOf(outcome)).toEqual(["the unit wolf is not in the addon's KV"]);
});

test("a script's own reader may refuse the empty answer to a request that we failed", async () => {
  const asking =
    'CreateHTTPRequestScriptVM("GET", "https://scores.test"):Send(function(reply) assert(#reply.Body > 0) end)';
  expect(rulesIn(await play(mode(asking), AT_ONCE))).toEqual(["unsupported"]);
});

test("a baseline that holds an error holds it in doubt too", async () => {
  const folder = folderWith(addonWith(["print(Mode.rounds + 1)"]));
  const known = `${MAIN} [play:script-error] attempt to perform arithmetic on a nil value (field 'rounds')`;
  const file = join(folder, "baseline.json");
  writeFileSync(file, JSON.stringify({ version: 2, rules: [], findings: [known] }));
  const outcome = await playIn(folder, { ...AT_ONCE, situation: "match" });
  expect(rulesIn(outcome)).toEqual(["unsupported"]);
  expect(withoutKnown(outcome, "match", file)).toMatchObject({ findings: [], known: 1 });
});
