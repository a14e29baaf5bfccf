import { expect, test } from "vitest";
import { arena, arenaFiles, declaring } from "../support/arena";
import { gameWith } from "../support/games";
import { MAIN, messagesOf, play } from "../support/play";

/** The errors of a game whose Activate is `source`, and whose first tick runs `later`. */
function errorsOf(source: string, later = "") {
  const main = `function Activate()
    GameRules:GetGameModeEntity():SetThink(function() ${later} end)
    local hero = CreateUnitByName("npc_dota_hero_axe", Vector(), true, nil, nil, DOTA_TEAM_GOODGUYS)
    local heroes = LoadKeyValues("scripts/npc/npc_heroes.txt")
    ${source}
  end`;
  const game = gameWith({ "scripts/vscripts/addon_game_mode.lua": main }, { errors: "collect", dota: false });
  game.activate();
  game.advance(1);
  return game.errors;
}

const OURS = {
  "the index of an ability that a modifier lacks, in its filter": [
    "GameRules:GetGameModeEntity():SetModifierGainedFilter(function(_, event) EntIndexToHScript(event.entindex_ability_const) end, {}) " +
      "hero:AddNewModifier(hero, nil, 'modifier_stunned', {})",
    "no index",
  ],
  "a field that a loop over the outline might have set": [
    "for name in pairs(heroes) do if name == 'new' then hero.rival = name end end print(#hero.rival)",
    "outline",
  ],
  "a tree that the map would have": ["GridNav:GetAllTreesAroundPoint(Vector(), 900, true)[1]:CutDown(2)", "trees"],
  "a key that the outline lacks": ["print('x' .. heroes.npc_dota_hero_axe.VoiceFile)", "--dota"],
  "a nil that went through a field and a call": [
    "local kept = { unit = heroes.npc_dota_hero_unheard_of } local function use(unit) return unit.Model end use(kept.unit)",
    "outline",
  ],
  "a key that a copy of the outline lacks": [
    "local all = {} for name, each in pairs(heroes) do all[name] = each end print(all.none.x)",
    "outline",
  ],
  "an item that a loop over the outline might have added": [
    "Mode = { picks = {} } for name in pairs(heroes) do if name == 'new' then table.insert(Mode.picks, {}) end end print(Mode.picks[1].x)",
    "outline",
  ],
  "a key that such a loop might have set in another function's table": [
    "local all = {} local function fill() for name, each in pairs(heroes) do if each == 1 then all[name] = {} end end end fill() print(all.none.x)",
    "outline",
  ],
  "the nothing that the engine finds for a made-up name": [
    "CreateItem(heroes.npc_dota_hero_axe.FirstItem, nil, nil):GetCost()",
    "outline",
  ],
  "a made-up nil that has been converted": ["print(1 + tonumber(heroes.npc_dota_hero_axe.Complexity))", "outline"],
  "a nil given to the library": ["for _ in pairs(heroes.npc_dota_hero_axe.Facets) do end", "outline"],
  "a nil given to the engine": ["hero:SetBaseMoveSpeed(heroes.npc_dota_hero_axe.Unheard)", "outline"],
  "a nil that is compared": ["print(1 < heroes.npc_dota_hero_axe.Complexity)", "outline"],
  "a nil as a loop's limit": ["for i = 1, heroes.npc_dota_hero_axe.Complexity do end", "outline"],
  "a nil that the script refuses itself": [
    "if not heroes.npc_dota_hero_axe.Facets then error('no facets for ' .. 'axe') end",
    "outline",
  ],
  "a missing key that a helper names": [
    "local function get(key) if heroes[key] == nil then return false end end local has = get('npc_none') assert(has, 'no key npc_none')",
    "outline",
  ],
  "a nil that is asserted": ["assert(heroes.npc_dota_hero_axe.Facets, 'no facets')", "outline"],
  "an error that is caught and thrown again": [
    "local _, why = pcall(function() return heroes.none.Model end) error(why, 0)",
    "outline",
  ],
  "a recorded number as a key": [
    "print(({ { 1 } })[GameRules:GetCustomGameDifficulty() * 2][1])",
    "GameRules:GetCustomGameDifficulty",
  ],
  "a recorded string in a key": [
    "print(({})['icon_' .. GetAbilityTextureNameForAbility('zap')].size)",
    "GetAbilityTextureNameForAbility",
  ],
  "a modifier of Dota's own ability": [
    "hero:FindModifierByName('modifier_axe_counter_helix'):Destroy()",
    "axe_counter_helix",
  ],
  "a file of Dota's that is not here": [
    "print(LoadKeyValues('resource/localization/abilities_english.txt').Tokens)",
    "abilities_english",
  ],
};

test.for(Object.entries(OURS))("%s is unsupported, and the message names its cause", ([, [source, cause]]) => {
  const [error, ...others] = errorsOf(source);
  expect([error.rule, error.line, others]).toEqual(["unsupported", 5, []]);
  expect(error.message.split("This follows from")[1]).toContain(cause);
});

const THEIRS = {
  "a nil of its own, beside one of ours": "local ours, own = heroes.none, nil print(own.x)",
  "a variable that was set again": "local value = heroes.none value = nil print(value.x)",
  "a field that was set again": "local kept = { value = heroes.none } kept.value = nil print(kept.value.x)",
  "its own condition, after one of ours":
    "if not heroes.none then print(1) end if hero:IsAlive() then error('alive') end",
  "an error after one of ours was caught": "pcall(function() return heroes.none.x end) print(missing.x)",
  "a wrong count of arguments": "hero:SetBaseMoveSpeed(heroes.none, 1, 2)",
  "a file of its own that is missing": "print(LoadKeyValues('scripts/kv/waves.txt').first)",
  "nil for a recorded function": "ParticleManager:DestroyParticle(nil, false)",
};

test.for(Object.entries(THEIRS))("%s is the addon's error", ([, source]) => {
  expect(errorsOf(source).map(({ rule }) => rule)).toEqual(["script-error"]);
});

test("what a gap left unset is not laid on the addon, and other errors still are", () => {
  const game = gameWith({}, { errors: "collect", dota: false });
  const later = (source: string) =>
    game.run(`GameRules:GetGameModeEntity():SetContextThink(DoUniqueString(""), function() ${source} end, 0)`);
  game.run("State = {}");
  for (const source of [
    "print(LoadKeyValues('scripts/npc/items.txt').none.x) State.waves = {}",
    "local kept = State.waves print(math.min(1, kept))",
    "print(#State.other)",
  ]) {
    later(source);
    game.advance(0.1);
  }
  expect(game.errors.map(({ rule }) => rule)).toEqual(["unsupported", "unsupported", "script-error"]);
});

test("after a gap has ended Activate, any nil may be owed to it", () => {
  for (const later of ["print(Waves[1])", "for wave = 1, WaveCount do end"]) {
    expect(errorsOf("print(heroes.none.x) SetUp()", later).map(({ rule }) => rule)).toEqual([
      "unsupported",
      "unsupported",
    ]);
  }
});

test("but not after one that has ended only a listener", () => {
  const errors = errorsOf(
    "ListenToGameEvent('x', function() print(heroes.none.x) end, nil) FireGameEvent('x', {})",
    "print(Waves[1])",
  );
  expect(errors.map(({ rule }) => rule)).toEqual(["unsupported", "script-error"]);
});

test("a filter that replaces another is a warning, once; the same one again is none", () => {
  const game = gameWith();
  game.run(`Mode, Own = GameRules:GetGameModeEntity(), { Filter = function() return true end }
    for i = 1, 2 do Mode:SetDamageFilter(Dynamic_Wrap(Own, "Filter"), Own) end`);
  expect(game.warnings).toEqual([]);
  game.run("Mode:SetDamageFilter(function() end, {}) Mode:SetDamageFilter(function() end, {})");
  expect(game.warnings).toMatchObject([{ kind: "replaced-filter", subject: "SetDamageFilter", line: 1 }]);
});

test("an echo that doubles at each level ends at once, at the line that recurs", () => {
  const echo = `ListenToGameEvent("echo", function()
    FireGameEvent("echo", {}) FireGameEvent("echo", {})
  end, nil)`;
  const game = gameWith({ "scripts/vscripts/echo.lua": echo }, { errors: "collect" });
  game.require("echo");
  game.fireEvent("echo");
  expect(game.errors).toMatchObject([{ rule: "script-error", file: "scripts/vscripts/echo.lua", line: 2 }]);
});

test("TypeScript that has not been compiled is called that", () => {
  const game = gameWith({ "scripts/vscripts/addon_game_mode.ts": "", "scripts/vscripts/waves.ts": "" });
  expect(() => game.activate()).toThrow("compile the TypeScript");
  expect(() => game.require("waves")).toThrow("compile the TypeScript");
});

test("in play, one argument too many is a warning and the call goes on; two are an error", async () => {
  const { findings } = await play(
    { [MAIN]: "function Activate()\n assert(Time(false) == 0)\n Time(1, 2)\n end" },
    { minutes: 0.05 },
  );
  expect(
    findings
      .filter(({ message }) => message.startsWith("Time"))
      .map(({ rule, line }) => [rule, line])
      .sort(),
  ).toEqual([
    ["extra-argument", 2],
    ["script-error", 3],
  ]);
});

test("in play, what follows from a request that nothing answers says how to answer it", async () => {
  const main = `function Activate()
    CreateHTTPRequestScriptVM("GET", "https://scores.test/top?n=3"):Send(function(reply) print(json.decode(reply.Body).best) end)
    CreateHTTPRequestScriptVM("GET", "https://scores.test/rules"):Send(function(reply) if reply.StatusCode == 200 then _G.Rules = {} end end)
    GameRules:GetGameModeEntity():SetThink(function() print(Rules.limit) end, "later", 1)
  end`;
  const outcome = await play({ [MAIN]: main }, { minutes: 0.05 });
  expect(messagesOf(outcome)).toEqual([]);
  expect(messagesOf(outcome, "unsupported")).toEqual([
    expect.stringContaining("scores.test/top, which nothing answers"),
    expect.stringContaining('under "http"'),
  ]);
});

test("in play, a list that was picked from all units of an absent map may be short", async () => {
  const main = `function Activate()
    local camps = {}
    for _, unit in pairs(FindUnitsInRadius(2, Vector(), nil, FIND_UNITS_EVERYWHERE, 3, 55, 0, 0, false)) do table.insert(camps, unit) end
    camps[1]:ForceKill(false)
  end`;
  expect(messagesOf(await play({ [MAIN]: main }, { minutes: 0.05 }), "unsupported")).toEqual([
    expect.stringContaining("a search for units"),
  ]);
});

/** The errors of a game in which `foe` has had the modifier of this script for a moment. */
function errorsOfModifier(lua: string, meanwhile?: (fight: ReturnType<typeof arena>) => void) {
  const fight = arena("", lua, { errors: "collect" });
  fight.afflict();
  meanwhile?.(fight);
  fight.game.advance(0.1);
  return fight.game.errors;
}

test.for([
  ["MOVESPEED_BONUS_CONSTANT", "GetModifierMoveSpeedBonus_Constant", "script-error"],
  ["HEALTH_REGEN_CONSTANT", "GetModifierConstantHealthRegen", "unsupported"],
])("a server's function in %s, on a client", ([property, getter, rule]) => {
  const lua = declaring(`PROPERTY_${property}`, getter, "return #self:GetParent():FindAllModifiers()");
  expect(errorsOfModifier(lua)).toMatchObject([{ rule }]);
});

test("an ability that has gone before a client hears of its modifier is not laid on the addon", () => {
  const lua = "function mod:OnCreated() self.level = self:GetAbility():GetLevel() end";
  expect(errorsOfModifier(lua, ({ me }) => me.RemoveAbility("spell"))).toMatchObject([
    { rule: "unsupported", message: expect.stringContaining("when a client learns") },
  ]);
});

test("a wrong count of arguments reads alike on both sides, since IsServer() would not mend it", () => {
  const errors = errorsOfModifier("function mod:OnCreated() self:GetParent():HasModifier() end");
  const message = "HasModifier called with 1 arguments - expected 2";
  expect(errors).toMatchObject([{ message }, { message }]);
});

test.for([
  ["self:GetParent():ForceKill(false)", "unsupported"],
  ["self:Destroy()", "script-error"],
])("an OnDestroy that %s sets off within OnCreated fails as %s", ([ending, rule]) => {
  const lua = `function mod:OnCreated() ${ending} self.kept = {} end function mod:OnDestroy() print(#self.kept) end`;
  expect(errorsOfModifier(lua)).toMatchObject([{ rule }]);
});

test.for([
  ["PASSIVE", "item_rifle", [], ["without-effect"]],
  ["PASSIVE", "item_bulet", ["script-error"], []],
  ["PASSIVE", "local item_bullet", ["script-error"], []],
  ["NO_TARGET", "item_rifle", ["script-error"], []],
] as const)("a %s item without a class, whose script has %s", ([behavior, defined, rules, kinds]) => {
  const kv = `{ BaseClass item_lua ScriptFile guns AbilityBehavior DOTA_ABILITY_BEHAVIOR_${behavior} }`;
  const files = {
    "scripts/npc/npc_items_custom.txt": `DOTAAbilities { item_rifle ${kv} item_bullet ${kv} }`,
    "scripts/vscripts/guns.lua": `${defined} = class({})`,
  };
  const game = gameWith(files, { errors: "collect" });
  game.give(game.spawn("npc_dota_hero_axe"), "item_bullet");
  expect([game.errors.map(({ rule }) => rule), game.warnings.map(({ kind }) => kind)]).toEqual([rules, kinds]);
});

test.each([
  ["DOTA_DAMAGE_FLAG_REFLECTION", "unsupported"],
  ["0", "script-error"],
])("an echo between data-driven modifiers, with the flags %s, is %s", (flags, rule) => {
  const thorns = '"Modifiers" { "mod" { "OnTakeDamage" { "RunScript" { "ScriptFile" "thorns" "Function" "Hit" } } } }';
  const script = `function Hit(keys) ApplyDamage({ attacker = keys.unit, victim = keys.attacker, damage = 1,
    damage_type = DAMAGE_TYPE_PURE, damage_flags = ${flags} }) end`;
  const files = { ...arenaFiles(thorns), "scripts/vscripts/thorns.lua": script };
  const { game, me, foe, afflict, hit } = arena(thorns, undefined, { errors: "collect", files });
  afflict(me);
  afflict(foe);
  hit("PURE");
  expect(game.errors).toMatchObject([{ rule, message: expect.stringContaining("without end") as string }]);
});

test("what follows from a placeholder's position is unsupported, and what follows from a known one is not", async () => {
  const cellAt = (position: string) => ({
    [MAIN]: `function Activate()
      local at, grid = ${position} + Vector(64, 0), { {} }
      print(grid[math.floor(at.x / 128)][1])
    end`,
  });
  const madeUp = await play(cellAt("Entities:FindByName(nil, 'corner'):GetAbsOrigin()"));
  expect(messagesOf(madeUp, "unsupported")).toEqual([expect.stringContaining("corner")]);
  expect(messagesOf(await play(cellAt("Vector(1, 2)")))).toHaveLength(1);
});

test("a hero that is missed as the pre-game begins is ours, and so is all that the listener would have set up", () => {
  const main = `Mode = {}
    function Mode:Prepare() self.waves = {} Stock() end
    function Stock() Prices = {} end
    function Mode:OnState()
      if GameRules:State_Get() ~= DOTA_GAMERULES_STATE_PRE_GAME then return end
      PlayerResource:GetSelectedHeroEntity(0).seat = 1
      self:Prepare()
    end
    function Activate()
      ListenToGameEvent("game_rules_state_change", Mode.OnState, Mode)
      ListenToGameEvent("player_chat", function() print(#Prices) end, nil)
      ListenToGameEvent("player_chat", function() print(#Mode.waves) end, nil)
      ListenToGameEvent("player_chat", function() print(#Mode.wavs) end, nil)
    end`;
  const game = gameWith({ "scripts/vscripts/addon_game_mode.lua": main }, { errors: "collect", dota: false });
  const player = game.addPlayer({ hero: "npc_dota_hero_axe" });
  game.activate();
  game.advance(0.1);
  game.start();
  player.say("hello");
  expect(game.errors.map(({ rule, line }) => `${line} ${rule}`).sort()).toEqual([
    "11 unsupported",
    "12 unsupported",
    "13 script-error",
    "6 unsupported",
  ]);
});

test.for([
  [0.1, "unsupported"],
  [2, "script-error"],
] as const)("a corpse that is used %s s after the OnDestroy of its removal fails as %s", ([seconds, rule]) => {
  const lua = `modifier_mail = class({})
    function modifier_mail:RemoveOnDeath() return false end
    function modifier_mail:OnDestroy()
      local parent = self:GetParent()
      if IsServer() then GameRules:GetGameModeEntity():SetContextThink("late", function() parent:GetHealth() end, ${seconds}) end
    end`;
  const game = gameWith({ "scripts/vscripts/mail.lua": lua }, { errors: "collect", dota: false });
  game.run(`LinkLuaModifier("modifier_mail", "mail", LUA_MODIFIER_MOTION_NONE)
    local axe = CreateUnitByName("npc_dota_hero_axe", Vector(), true, nil, nil, DOTA_TEAM_GOODGUYS)
    local illusion = CreateIllusions(axe, axe, {}, 1, 0, false, false)[1]
    illusion:AddNewModifier(illusion, nil, "modifier_mail", {})
    illusion:ForceKill(false)`);
  game.advance(9);
  expect(game.errors.map((error) => error.rule)).toEqual([rule]);
});

test("what only a known map would set is excused where no map is named", async () => {
  const main =
    'function Activate() if GetMapName() == "duel" then GameRules.lanes = 5 end print(GameRules.lanes + 1) end';
  expect(messagesOf(await play({ [MAIN]: main }), "unsupported")).toEqual([expect.stringContaining("addoninfo.txt")]);
  expect(messagesOf(await play({ [MAIN]: main }, { map: "brawl" }))).toHaveLength(1);
});
