// The desktop game and `check`, on an addon that is made up here.
import { spawnSync } from "node:child_process";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type * as Testing from "../src/testing";
import { printTable } from "./figures";

const { createGame } = createRequire(import.meta.url)("../dist/testing.cjs") as typeof Testing;
export const FOLDER = ".cache/bench-addon";
const SCRIPT_COUNT = 1000;

const script = (name: string) => `LinkLuaModifier("modifier_${name}", "${name}", LUA_MODIFIER_MOTION_NONE)
${name} = class({})
function ${name}:GetIntrinsicModifierName() return "modifier_${name}" end
modifier_${name} = class({})
function modifier_${name}:OnCreated() if IsServer() then self:StartIntervalThink(1) end end
function modifier_${name}:OnIntervalThink() self:GetParent():Heal(5, self:GetAbility()) end
function modifier_${name}:CheckState() return { [MODIFIER_STATE_CANNOT_MISS] = true } end
function modifier_${name}:DeclareFunctions()
  return { MODIFIER_PROPERTY_PHYSICAL_ARMOR_BONUS, MODIFIER_PROPERTY_PROCATTACK_FEEDBACK }
end
function modifier_${name}:GetModifierPhysicalArmorBonus() return self:GetAbility():GetSpecialValueFor("armor") end
function modifier_${name}:GetModifierProcAttack_Feedback(event)
  event.target:AddNewModifier(self:GetParent(), self:GetAbility(), "modifier_rooted", { duration = 0.5 })
end
${"function modifier_NAME:Helper(unit)\n  if unit:IsAlive() then return unit:GetHealth() / unit:GetMaxHealth() end\nend\n".replace("NAME", name).repeat(30)}`;

export function writeAddon(): void {
  const names = Array.from({ length: SCRIPT_COUNT }, (_, index) => `spell_${index}`);
  const ability = (name: string) =>
    `"${name}" { "BaseClass" "ability_lua" "ScriptFile" "${name}" "AbilityValues" { "armor" "5" } }`;
  const files = {
    ...Object.fromEntries(names.map((name) => [`scripts/vscripts/${name}.lua`, script(name)])),
    "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
    "scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities"\n{\n${names.map(ability).join("\n")}\n}`,
    "scripts/npc/npc_units_custom.txt": `"DOTAUnits" { "soldier" { "StatusHealth" "100000" "AttackDamageMin" "20" "AttackDamageMax" "30" "AttackRate" "1"
      "AttackCapabilities" "DOTA_UNIT_CAP_MELEE_ATTACK" "MovementCapabilities" "DOTA_UNIT_CAP_MOVE_GROUND" "MovementSpeed" "300" "Ability1" "spell_0" } }`,
  };
  rmSync(FOLDER, { recursive: true, force: true });
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(FOLDER, name)), { recursive: true });
    writeFileSync(join(FOLDER, name), text);
  }
}

export function secondsFor(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

export function fight(units: number, options: Partial<Testing.GameOptions> = {}, seconds = 60): Testing.Game {
  const game = createGame({ addon: FOLDER, idleAttacks: true, ...options });
  for (let index = 0; index < units; index++) {
    game.spawn("soldier", { at: { x: 200 * (index % 40), y: 200 * Math.floor(index / 40) }, team: 2 + (index % 2) });
  }
  game.advance(seconds);
  return game;
}

export function benchGame(): void {
  writeAddon();
  fight(20);
  const [few, some, many] = [20, 200, 2000].map((units) => secondsFor(() => fight(units)));
  const check = secondsFor(() => spawnSync(process.execPath, ["dist/cli.js", "check", FOLDER]));
  printTable(
    "The desktop game and check",
    ["work", "result", "target"],
    [
      ["a minute of 200 fighting units", `${some.toFixed(1)} s`, "10 s"],
      ["200 units over 20; 2,000 over 200", `×${(some / few).toFixed(1)}; ×${(many / some).toFixed(1)}`, "×15"],
      ["check on an addon of 1,000 scripts", `${check.toFixed(1)} s`, "5 s"],
    ],
  );
}
