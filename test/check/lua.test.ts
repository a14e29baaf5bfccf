import { describe, expect, test } from "vitest";
import { check } from "../support/check";
import { BITE, MAIN, addon, found, onSpellStart } from "./wolf-addon";

const onCreated = (body: string) => `function bleed:OnCreated(given) ${body} end`;
const castFilter = (body: string) => `function bite:CastFilterResultTarget(target) ${body} end`;
const onDamage = (body: string) =>
  `function bleed:DeclareFunctions() return { MODIFIER_EVENT_ON_TAKEDAMAGE } end function bleed:OnTakeDamage(event) ${body} end`;

/** For each rule, code in which it finds one mistake, and like code in which nothing is wrong. */
const CASES: Record<string, { wrong: string[]; sound: string[] }> = {
  "unset-variable": {
    wrong: [
      onSpellStart("if self:GetLevel() > 9 then caster:Stop() end"),
      onSpellStart("do local gold = 1 end print(gold)"),
      onSpellStart("self:SetHidden(ture)"),
      onSpellStart("for index = 1, 2 do end if index then print(1) end"),
    ],
    sound: [
      onSpellStart("repeat local done = true until done"),
      onSpellStart("if Optional then print(Optional.name) end"),
      "local function again() again() end",
      "for name, value in pairs({ shared = 1 }) do _G[name] = value end print(shared)",
    ],
  },
  "missing-library": {
    wrong: ["print(os.time())", 'io.open("x")'],
    sound: [
      'if io then io.open("x") end',
      'if IsInToolsMode() then io.open("x") end',
      "local os = { time = Time } os.time()",
    ],
  },
  "unknown-method": {
    wrong: [
      onSpellStart("local caster = self:GetCaster() caster:GetCooldownTimeRemaining()"),
      onSpellStart("self:GetStackCount()"),
      onSpellStart(
        "for _, tree in ipairs(GridNav:GetAllTreesAroundPoint(Vector(0, 0, 0), 1, true)) do tree:IsHero() end",
      ),
      castFilter("target:GetHelth()"),
      "function Roar(unit) unit:NobodyHasThis() end",
      "print(math.round(1.5))",
      "PlayerResource:GetGoldd(0)",
      "Waves = class({}) Other = {} function Other:Begin() end Waves:Begin()",
      'Waves = class({}) function Waves:OnSpawn() end print(Dynamic_Wrap(Waves, "OnSpwan"))',
    ],
    sound: [
      onSpellStart("self:GetCaster():GetStrength()"),
      `function CDOTA_BaseNPC:Roar() end ${onSpellStart("self:GetCaster():Roar()")}`,
      `function Teach(unit) unit.Roar = print end ${onSpellStart("self:GetCaster():Roar()")}`,
      onSpellStart("local caster = self:GetCaster() if caster.Roar then caster:Roar() end"),
      onSpellStart("local it = self:GetCaster() it = self it:GetCooldownTimeRemaining()"),
      "function math.round(number) return number end print(math.round(1.5))",
      "Base = class({}) function Base:Begin() end Waves = class({}, nil, Base) Waves:Begin()",
      "mode = nil function Capture() mode = GameRules:GetGameModeEntity() mode:SetBuybackEnabled(true) end",
      "Waves = setmetatable({}, { __index = print }) Waves:Begin()",
    ],
  },
  "dot-for-colon": {
    wrong: [
      onSpellStart("print(self.GetCaster())"),
      "Waves = {} function Waves:Begin(count) self.count = count end Waves.Begin(3)",
    ],
    sound: [onSpellStart("print(self.GetCaster(self))"), "Waves = {} function Waves.Begin(count) end Waves.Begin(3)"],
  },
  "unset-field": {
    wrong: [
      `${onCreated("self.bonus_speed = 1")} function bleed:OnDestroy() print(self.speed_bonus) end`,
      `${onSpellStart("self.radius = 1")} ${onCreated("print(self.radius)")}`,
    ],
    sound: [
      onCreated("print(self.count or 0)"),
      `${onCreated("print(self.radius)")} function Widen(modifier) modifier.radius = 1 end`,
      onCreated("for key, value in pairs(given) do self[key] = value end print(self.radius)"),
      `Base = class({}) function Base:Init() self.radius = 1 end bleed = class(Base) ${onCreated("print(self.radius)")}`,
    ],
  },
  "misspelt-callback": {
    wrong: ["function bleed:IsPurgeable() end", "function bleed:OnSpellStart() end"],
    sound: [
      "function bleed:OnCreate() end function bleed:OnRefresh() self:OnCreate() end",
      "function bleed:Tick() end",
    ],
  },
  "unknown-game-event": {
    wrong: ['ListenToGameEvent("npc_spawn", print, nil)'],
    sound: [
      'ListenToGameEvent("npc_spawned", print, nil)',
      'ListenToGameEvent("howled", print, nil) FireGameEvent("howled", {})',
    ],
  },
  "unknown-unit": {
    wrong: [
      'PrecacheUnitByNameAsync("wolves", print)',
      'PlayerResource:ReplaceHeroWith(0, "npc_dota_hero_wraith_king", 0, 0)',
      onSpellStart('if self:GetCaster():GetUnitName() == "npc_dota_hero_zeus" then print(1) end'),
    ],
    sound: ['PrecacheUnitByNameAsync("wolf", print)', 'PrecacheUnitByNameAsync("npc_dota_neutral_kobold", print)'],
  },
  "unknown-name": {
    wrong: [
      onSpellStart('self:GetCaster():AddAbility("howll")'),
      onSpellStart('self:GetCaster():RemoveModifierByName("bleeed")'),
      onSpellStart('self:GetCaster():AddAbility("growl_custom")'),
      onSpellStart('self:GetCaster():AddNewModifier(nil, nil, "modifier_howl_slow_aura", {})'),
    ],
    sound: [onSpellStart('self:GetCaster():AddAbility("some_new_spell")')],
  },
  "unset-key": {
    wrong: [
      'ListenToGameEvent("npc_spawned", function(event) print(EntIndexToHScript(event.entIndex)) end, nil)',
      'Mode = {} function Mode:OnKill(event) print(event.killer) end ListenToGameEvent("entity_killed", Dynamic_Wrap(Mode, "OnKill"), Mode)',
      onDamage("event.target:GetHealth()"),
    ],
    sound: [
      'ListenToGameEvent("npc_spawned", function(event) print(event.entindex, event.index or 0) end, nil)',
      onDamage("event.unit:GetHealth()"),
    ],
  },
  "missing-argument": {
    wrong: [
      "local function double(gold) return gold * 2 end double()",
      "print(math.fmod(3))",
      "Bank = {} function Bank:Pay(hero) hero:Stop() end Bank:Pay()",
    ],
    sound: [
      "local function double(gold) gold = gold or 1 return gold * 2 end double()",
      "local function pay(isDue, gold) if isDue then return gold * 2 end end pay(false)",
      "local function add(a, b) return a + b end add(unpack({ 1, 2 }))",
    ],
  },
  "wrong-arguments": {
    wrong: [
      `function bite:GetCastRange() return 1 end ${onSpellStart("print(self:GetCaster():GetAbilityByIndex(0):GetCooldown())")}`,
    ],
    sound: [`function bite:GetCastRange() return 1 end ${onSpellStart("print(self:GetCastRange())")}`],
  },
  "wrong-type": {
    wrong: [
      onSpellStart("self:GetCaster():SetHealth(nil)"),
      onSpellStart("self:GetCaster():SetAbsOrigin(self:GetCursorTarget())"),
      onSpellStart("local unit = self:GetCaster() ApplyDamage({ victim = unit, attacker = unit, damage = 1 })"),
      "function bleed:GetAttributes() return { MODIFIER_ATTRIBUTE_MULTIPLE } end",
    ],
    sound: [
      onSpellStart('self:GetCaster():AddNewModifier(nil, nil, "bleed", nil)'),
      onSpellStart(
        "local hit = { attacker = self:GetCaster(), damage = 1, damage_type = 1 } hit.victim = hit.attacker ApplyDamage(hit)",
      ),
    ],
  },
  "server-only": {
    wrong: [
      castFilter('target:FindModifierByName("bleed")'),
      onCreated("print(PlayerResource:GetPlayerCount())"),
      `${onCreated("self:StartIntervalThink(1)")} function bleed:OnIntervalThink() self:GetParent():Stop() end`,
      onCreated("if IsServer() then return end self:GetParent():Stop()"),
    ],
    sound: [
      onCreated("if IsServer() then self:GetParent():Stop() end"),
      onCreated("if not IsServer() then return end self:GetParent():Stop()"),
      onCreated("if IsClient() then print(1) else self:GetParent():Stop() end"),
      onCreated("if given.damage then self:GetParent():Stop() end"),
      `if IsServer() then ${onCreated("self:GetParent():Stop()")} end`,
      `${onCreated("if IsServer() then self:StartIntervalThink(1) end")} function bleed:OnIntervalThink() self:GetParent():Stop() end`,
    ],
  },
  "never-started": {
    wrong: [
      "function bleed:UpdateVerticalMotion(unit) unit:Stop() end",
      "function bleed:OnIntervalThink() print(1) end",
    ],
    sound: [
      `${onCreated("if IsServer() then self:ApplyVerticalMotionController() end")} function bleed:UpdateVerticalMotion(unit) unit:Stop() end`,
    ],
  },
  "constant-condition": {
    wrong: [
      'if GetMapName() == "a" or "b" then end',
      "if not Time() == 0 then end",
      "if IsServer then end",
      "local t = Time() if t ~= 1 or t ~= 2 then end",
    ],
    sound: ["if not (Time() == 0) then end", "if not IsServer() == false then end", "if (Time() or 1) > 0 then end"],
  },
  "unused-result": {
    wrong: ["math.max(1, 2)", "Vector(1, 0, 0):Normalized()"],
    sound: ["math.random()", 'string.gsub("a", "a", print)'],
  },
  "defined-twice": {
    wrong: ["function bleed:IsHidden() return true end function bleed:IsHidden() return false end"],
    sound: [
      "if IsServer() then function Side() return 1 end else function Side() return 2 end end",
      "function Roll() return 1 end local plain = Roll function Roll() return plain() + 1 end",
      "local Task = { prototype = {} } function Task.finish() return 1 end function Task.prototype.finish() return 2 end",
    ],
  },
  "may-be-nil": {
    wrong: [onDamage("local source = event.inflictor print(source:GetAbilityName())")],
    sound: [onDamage("if event.inflictor then print(event.inflictor:GetAbilityName()) end")],
  },
  "wrong-extension": {
    wrong: ['function Precache(context) PrecacheResource("model", "particles/a.vpcf", context) end'],
    sound: [],
  },
  "lua-syntax": {
    wrong: [`x = ${"{".repeat(250)}${"}".repeat(250)}`, `x = ${"(".repeat(100_000)}`, "local a ".repeat(201)],
    sound: [`x = 1${" + 1".repeat(20_000)}`],
  },
};

describe.for(Object.entries(CASES))("%s", ([rule, { wrong, sound }]) => {
  test.for(wrong.map((lua) => [lua.slice(0, 150), lua]))("finds %s", ([, lua]) => {
    const inScript = found({ lua }).map((place) => place.replace(/:\d+/, ""));
    expect(inScript).toEqual([`${BITE} ${rule}`]);
  });

  test.for(sound.map((lua) => [lua.slice(0, 150), lua]))("is quiet on %s", ([, lua]) => {
    expect(found({ lua })).toEqual([]);
  });
});

test("a name that another script leaks for want of `local` is not set for this one", () => {
  const lua = `function bite:OnUpgrade() local caster = self:GetCaster() end ${onSpellStart("caster:Stop()")}`;
  expect(found({ lua, main: "function Leak(keys) caster = keys.caster end" })).toEqual([`${BITE}:2 unset-variable`]);
  expect(found({ lua, main: "_G.caster = HeroList:GetHero(0)" })).toEqual([]);
});

test("clients lack what only the game mode loads, and have what addon_init does", () => {
  const additions = { lua: castFilter("return Rank(target)"), main: 'require("ranks")' };
  const ranks = { "scripts/vscripts/ranks.lua": "function Rank() end" };
  expect(found(additions, ranks)).toEqual([`${BITE}:2 server-only`]);
  for (const entry of ["addon_init", "addon_game_mode_client"])
    expect(found(additions, { ...ranks, [`scripts/vscripts/${entry}.lua`]: 'require("ranks")' })).toEqual([]);
});

test("a data-driven function has the keys that its RunScript gives", () => {
  const kv = "OnSpellStart { RunScript { ScriptFile bite Function Howl Loudness 3 } }";
  expect(found({ kv, lua: "function Howl(keys) print(keys.Loudness, keys.caster, keys.echo == 1) end" })).toEqual([]);
  expect(found({ kv, lua: "function Howl(keys) local volume = keys.volume print(volume) end" })).toEqual([
    `${BITE}:2 unset-key`,
  ]);
});

test("a missing module is the one cause of all that it would define", () => {
  expect(found({ main: 'require("timers") Timers:CreateTimer(1) print(Settings.gold)' })).toEqual([
    `${MAIN}:2 missing-script`,
  ]);
});

test("a script that nothing loads is checked for syntax alone", () => {
  const others = { "scripts/vscripts/old.lua": "if then", "scripts/vscripts/older.lua": "caster:Stop()" };
  expect(found({}, others)).toEqual(["scripts/vscripts/old.lua:1 lua-syntax"]);
});

test("a script that does not parse is the one finding, and what it loads is still checked", () => {
  const others = { "scripts/vscripts/waves.lua": "Howl() os.exit()", "scripts/vscripts/wolf.lua": "os.exit()" };
  expect(found({ main: 'require("waves") function Howl() if then end', lua: 'print("wolf")' }, others)).toEqual([
    `${MAIN}:2 lua-syntax`,
    "scripts/vscripts/waves.lua:1 missing-library",
  ]);
});

test("a script may lie outside scripts/vscripts", () => {
  const kv = 'OnSpellStart { RunScript { ScriptFile "../abilities/howl.lua" Function Howl } }';
  expect(found({ kv }, { "scripts/abilities/howl.lua": "function Howl() os.exit() end" })).toEqual([
    "scripts/abilities/howl.lua:1 missing-library",
  ]);
});

test("a trigger's script is checked, and so are those that a computed name may mean", () => {
  const others = {
    "scripts/vscripts/gate.lua": "function Enter(trigger) trigger.activator:Stopp() end",
    "scripts/vscripts/waves/wave_1.lua": "os.exit()",
    "scripts/vscripts/waves/notes.lua": "os.exit()",
  };
  expect(found({ main: 'require("waves/wave_" .. Time())' }, others)).toEqual([
    "scripts/vscripts/gate.lua:1 unknown-method",
    "scripts/vscripts/waves/wave_1.lua:1 missing-library",
  ]);
});

test("a value that another ability of the class has is no finding", () => {
  const abilities = `DOTAAbilities {
    bite { BaseClass ability_lua ScriptFile bite }
    maul { BaseClass ability_lua ScriptFile bite AbilityValues { stun 1 } } }`;
  const lua = `${onSpellStart('print(self:GetSpecialValueFor("stun"))')} maul = bite`;
  expect(found({ lua }, { "scripts/npc/npc_abilities_custom.txt": abilities })).toEqual([]);
});

test("a project's signatures decide the count", () => {
  const lua = onSpellStart("print(self:GetCaster():GetMaxMana())");
  const project = { "dotakv.json": '{ "signatures": { "CDOTA_BaseNPC:GetMaxMana": ["boolean"] } }' };
  expect(check(addon({ lua }, project))).toMatchObject([{ rule: "wrong-arguments", addition: "newer-signature" }]);
});
