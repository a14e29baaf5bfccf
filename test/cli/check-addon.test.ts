import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { CLI, dotakv, findingsAt } from "../support/command";
import { folderWith } from "../support/folders";

const BITE = "scripts/vscripts/bite.lua";
const ABILITIES = "scripts/npc/npc_abilities_custom.txt";
const UNITS = "scripts/npc/npc_units_custom.txt";

/** An addon with no mistake. Each text starts on line 2 of its file. */
function addon({ lua = "", kv = "", unit = "", main = "" }, others: Record<string, string> = {}): string {
  return folderWith({
    "scripts/vscripts/addon_game_mode.lua": `function Activate() end\n${main}`,
    [BITE]: `bite = class({}) bleed = class({}) LinkLuaModifier("bleed", "bite", LUA_MODIFIER_MOTION_NONE)\n${lua}`,
    [ABILITIES]: `DOTAAbilities { bite { BaseClass ability_lua ScriptFile bite AbilityValues { damage 5 } } howl { BaseClass ability_datadriven AbilityValues { radius 5 }\n${kv} } }`,
    [UNITS]: `DOTAUnits { wolf { Ability1 bite\n${unit} } }`,
    "scripts/custom_net_tables.txt": '<!-- kv3 -->\n{ custom_net_tables = ["scores"] }',
    ...others,
  });
}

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
  // prettier-ignore
  expect(findingsAt(addon({ lua }))).toEqual([`${BITE}:2 ${rule}`]);
});

test("a modifier's tooltip names a real property", () => {
  const tokens = (property: string) => ({
    "resource/addon_english.txt": `lang { Tokens {\nDOTA_Tooltip_bleed_Description "%dMODIFIER_PROPERTY_${property}%%%" } }`,
  });
  expect(findingsAt(addon({}, tokens("TOOLTIP")))).toEqual([]);
  expect(findingsAt(addon({}, tokens("TOOLTP")))).toEqual(["resource/addon_english.txt:2 unknown-special"]);
});

test("a modifier may get a declared function while it runs", () => {
  const lua = `${declare("MODIFIER_EVENT_ON_DEATH")} function bleed:OnCreated() self.OnDeath = print end`;
  expect(findingsAt(addon({ lua }))).toEqual([]);
});

test("a global that a condition only tests may be absent", () => {
  expect(findingsAt(addon({ lua: "if IsServer() and OPTIONAL_FLAG then print(1) end" }))).toEqual([]);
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
  expect(findingsAt(addon({ kv }))).toEqual([`${ABILITIES}:2 ${rule}`]);
});

test.for([
  ["unknown-name", "Ability2 howll"],
  ["missing-script", "vscripts ai/wolf"],
  ["misspelt-key", "StatusHelth 5"],
])("in a unit, %s: %s", ([rule, unit]) => {
  expect(findingsAt(addon({ unit }))).toEqual([`${UNITS}:2 ${rule}`]);
});

test("a tooltip's %name% is checked, and a missing name only when asked", () => {
  const tokens =
    'lang { Tokens { DOTA_Tooltip_ability_bite Bite\nDOTA_Tooltip_ability_bite_Description "%damage% for %time%, 5%%" } }';
  const folder = addon({}, { "resource/addon_english.txt": tokens });
  expect(findingsAt(folder)).toEqual(["resource/addon_english.txt:2 unknown-special"]);
  expect(findingsAt(folder, "--enable", "missing-tooltip")).toContain(`${ABILITIES}:1 missing-tooltip`);
});

test("it is silent where a name is computed, is the addon's own, or may be Dota's", () => {
  const lua = `function bite:OnSpellStart() self:GetSpecialValueFor("a" .. 1) require(self.path) Helper() if Optional then Optional() end
    self:GetCaster():Heal() self:GetCaster():AddNewModifier(nil, nil, "modifier_stunned", {}) end
    for _ = 1, 2 do break; end`;
  const main = "function _G.Helper() end function CDOTA_BaseNPC:Heal() end";
  expect(findingsAt(addon({ lua, main, kv: "MyOwnKey 1", unit: "Ability2 some_new_spell" }))).toEqual([]);
});

test("with Dota's own data, an ability that nothing defines is a finding", () => {
  const dota = folderWith({ "scripts/npc/npc_abilities.txt": "DOTAAbilities { axe_call { } }" });
  const folder = addon({ unit: "Ability2 axe_call\nAbility3 some_new_spell" });
  expect(findingsAt(folder, "--dota", dota)).toEqual([`${UNITS}:3 unknown-name`]);
});

test("compiled TypeScript is reported at its source line", () => {
  const map = JSON.stringify({ version: 3, sources: ["bite.ts"], names: [], mappings: "AAAA;AAEA" });
  const folder = addon(
    { lua: "ApplyDamge()" },
    { [`${BITE}.map`]: map, "scripts/vscripts/bite.ts": "\n\nApplyDamge();" },
  );
  expect(findingsAt(folder)).toEqual(["scripts/vscripts/bite.ts:3 unknown-global"]);
});

test("the findings are warnings, which a config file or a comment turns off", () => {
  const mistakes = { lua: "ApplyDamge()", kv: "AbilityColdown 5" };
  expect(dotakv(["check", addon(mistakes)]).status).toBe(0);
  const config = '{ "disable": ["misspelt-key"], "ignore": ["scripts/vscripts"] }';
  expect(findingsAt(addon(mistakes, { "dotakv.json": config }))).toEqual([]);
  const excused = {
    lua: "-- dotakv-ignore\nA() \nB() -- dotakv-ignore lua-syntax",
    kv: "AbilityColdown 5 // dotakv-ignore misspelt-key\n",
  };
  expect(findingsAt(addon(excused))).toEqual([`${BITE}:4 unknown-global`]);
});

test("a baseline hides today's findings wherever they move, and a new one fails", () => {
  const cwd = addon({ lua: "ApplyDamge()" });
  dotakv(["check", ".", "--update-baseline"], { cwd });
  const script = readFileSync(join(cwd, BITE), "utf8");
  writeFileSync(join(cwd, BITE), `\n\n${script}`);
  expect(dotakv(["check", "."], { cwd }).status).toBe(0);
  writeFileSync(join(cwd, BITE), `${script}\nEmitSond()`);
  expect([dotakv(["check", "."], { cwd }).status, findingsAt(cwd)]).toEqual([1, [`${BITE}:3 unknown-global`]]);
});

test("--watch checks again at each change", async () => {
  const cwd = addon({});
  const child = spawn(process.execPath, [CLI, "check", ".", "--watch"], { cwd });
  onTestFinished(() => void child.kill());
  let printed = "";
  child.stdout.on("data", (part: Buffer) => (printed += part.toString()));
  await once(child.stdout, "data");
  writeFileSync(join(cwd, UNITS), "DOTAUnits { wolf { StatusHelth 1 } }");
  await vi.waitFor(() => expect(printed).toMatch(/nothing found[^]*StatusHelth/), 30_000);
});
