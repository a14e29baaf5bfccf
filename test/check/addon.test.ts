import { expect, test } from "vitest";
import { check, places } from "../support/check";
import { folderWith } from "../support/folders";
import { ABILITIES, BITE, UNITS, addon, found } from "./wolf-addon";

const declare = (constant: string) => `function bleed:DeclareFunctions() return { ${constant} } end`;

test.for([
  ["lua-syntax", "if then"],
  ["missing-script", 'require("lib.gone")'],
  ["missing-script", 'LinkLuaModifier("other", "gone", 0)'],
  ["missing-function", 'LinkLuaModifier("other", "bite", 0)'],
  ["unknown-special", 'function bite:OnSpellStart() return self:GetSpecialValueFor("damge") end'],
  ["unknown-special", 'function bleed:OnCreated() return self:GetAbility():GetLevelSpecialValueFor("x", 1) end'],
  [
    "unlinked-modifier",
    'stun = class({}) function bite:OnSpellStart() self:GetCaster():AddNewModifier(nil, nil, "stun", {}) end',
  ],
  ["undeclared-net-table", 'CustomNetTables:SetTableValue("score", "a", {})'],
  ["wrong-arguments", "function bite:OnSpellStart() self:UseResources(true, false, true) end"],
  ["unknown-global", "function bite:OnSpellStart() ApplyDamge({}) end"],
  ["unknown-global", "local kind = DAMAGE_TYPE_MAGIC"],
  ["modifier-function", declare("MODIFIER_PROPERTY_MOVESPEED_BONUS_PERCENTAGE")],
  ["modifier-function", "slow = class({ DeclareFunctions = function() return { MODIFIER_EVENT_ON_DEATH } end })"],
  ["unknown-special", 'bite = class({ OnSpellStart = function(self) return self:GetSpecialValueFor("x") end })'],
  ["modifier-function", "function bleed:GetModifierMoveSpeedBonus_Percentage() return 1 end"],
])("in Lua, %s: %s", ([rule, lua]) => {
  expect(found({ lua })).toEqual([`${BITE}:2 ${rule}`]);
});

test("a modifier's tooltip names a real property", () => {
  const tokens = (property: string) => ({
    "resource/addon_english.txt": `lang { Tokens {\nDOTA_Tooltip_bleed_Description "%dMODIFIER_PROPERTY_${property}%%%" } }`,
  });
  expect(found({}, tokens("TOOLTIP"))).toEqual([]);
  expect(found({}, tokens("TOOLTP"))).toEqual(["resource/addon_english.txt:2 unknown-special"]);
});

test("a modifier may get a declared function while it runs", () => {
  const lua = `${declare("MODIFIER_EVENT_ON_DEATH")} function bleed:OnCreated() self.OnDeath = print end`;
  expect(found({ lua })).toEqual([]);
});

test("a global that a condition only tests may be absent", () => {
  expect(found({ lua: "if IsServer() and OPTIONAL_FLAG then print(1) end" })).toEqual([]);
});

test.for([
  ["unknown-name", "OnSpellStart { RemoveModifier { ModifierName bleeed } }"],
  ["missing-function", "OnSpellStart { RunScript { ScriptFile bite.lua Function Howl } }"],
  ["unknown-special", 'OnSpellStart { Heal { Target CASTER HealAmount "%raduis" } }'],
  ["unknown-name", "OnSpellStart { ApplyModifier { Target CASTER ModifierName howl_buff } }"],
  ["misspelt-key", "AbilityColdown 5"],
  ["misspelt-key", "OnSpelStart { }"],
  ["misspelt-key", "OnSpellStart { FireSond { } }"],
  ["unknown-constant", "AbilityUnitDamageType DAMAGE_TYPE_MAGICL"],
])("in an ability, %s: %s", ([rule, kv]) => {
  expect(found({ kv })).toEqual([`${ABILITIES}:2 ${rule}`]);
});

test.for([
  ["unknown-name", "Ability2 howll"],
  ["missing-script", "vscripts ai/wolf"],
  ["misspelt-key", "StatusHelth 5"],
])("in a unit, %s: %s", ([rule, unit]) => {
  expect(found({ unit })).toEqual([`${UNITS}:2 ${rule}`]);
});

test("a tooltip's %name% is checked, and a missing name only when asked", () => {
  const tokens =
    'lang { Tokens { DOTA_Tooltip_ability_bite Bite\nDOTA_Tooltip_ability_bite_Description "%damage% for %time%, 5%%" } }';
  const files = addon({}, { "resource/addon_english.txt": tokens });
  expect(places(check(files))).toEqual(["resource/addon_english.txt:2 unknown-special"]);
  expect(places(check(files, { enable: ["missing-tooltip"] }))).toContain(`${ABILITIES}:1 missing-tooltip`);
});

test("it is silent where a name is computed, is the addon's own, or may be Dota's", () => {
  const lua = `function bite:OnSpellStart() self:GetSpecialValueFor("a" .. 1) require(GetMapName()) Helper() if Optional then Optional() end
    self:GetCaster():Heal() self:GetCaster():AddNewModifier(nil, nil, "modifier_stunned", {}) end
    for _ = 1, 2 do break; end`;
  const main = "function _G.Helper() end function CDOTA_BaseNPC:Heal() end";
  expect(found({ lua, main, kv: "MyOwnKey 1", unit: "Ability2 some_new_spell" })).toEqual([]);
});

test("with Dota's own data, an ability that nothing defines is a finding", () => {
  const dota = folderWith({ "scripts/npc/npc_abilities.txt": "DOTAAbilities { axe_call { } }" });
  const files = addon({ unit: "Ability2 axe_call\nAbility3 some_new_spell" });
  expect(places(check(files, { dota }))).toEqual([`${UNITS}:3 unknown-name`]);
});

test("compiled TypeScript is reported at its source line", () => {
  const map = JSON.stringify({ version: 3, sources: ["bite.ts"], names: [], mappings: "AAAA;AAEA" });
  const files = addon(
    { lua: "ApplyDamge()" },
    { [`${BITE}.map`]: map, "scripts/vscripts/bite.ts": "\n\nApplyDamge();" },
  );
  expect(places(check(files))).toEqual(["scripts/vscripts/bite.ts:3 unknown-global"]);
});

test("the findings are warnings, which a config file or a comment turns off", () => {
  const mistakes = { lua: "ApplyDamge()", kv: "AbilityColdown 5" };
  expect(check(addon(mistakes)).map(({ severity }) => severity)).toEqual(["warning", "warning"]);
  const config = '{ "disable": ["misspelt-key"], "ignore": ["scripts/vscripts"] }';
  expect(found(mistakes, { "dotakv.json": config })).toEqual([]);
  const excused = {
    lua: "-- dotakv-ignore\nA() \nB() -- dotakv-ignore lua-syntax",
    kv: "AbilityColdown 5 // dotakv-ignore misspelt-key\n",
  };
  expect(found(excused)).toEqual([`${BITE}:4 unknown-global`]);
});
