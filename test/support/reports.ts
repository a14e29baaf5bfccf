// A small addon for the tests of the report, and a way to read what a report holds.
import { readFileSync } from "node:fs";
import { DATA_ID, type Report } from "../../src/report/data";

export const HOSTILE = `</script><img src=x onerror=document.title=1><!--`;

const ability = (name: string) => `"${name}" { "BaseClass" "ability_lua" "ScriptFile" "${name}" "MaxLevel" "3"
  "AbilityBehavior" "DOTA_ABILITY_BEHAVIOR_UNIT_TARGET" "AbilityUnitTargetTeam" "DOTA_UNIT_TARGET_TEAM_ENEMY"
  "AbilityUnitTargetType" "DOTA_UNIT_TARGET_HERO | DOTA_UNIT_TARGET_BASIC" "AbilityCastRange" "900"
  "AbilityManaCost" "10 20 30" "AbilityCooldown" "6 5 4" "AbilityValues" { "damage" "100 150 200" } }`;

export const SPELLS = {
  "scripts/npc/npc_abilities_custom.txt": `"DOTAAbilities" { ${ability("bolt")} ${ability("dud")} }`,
  "scripts/npc/npc_units_custom.txt": `"DOTAUnits" { "npc_wolf" { "StatusHealth" "500" "MagicalResistance" "25" } }`,
  "scripts/vscripts/addon_game_mode.lua": "function Activate() end",
  "scripts/vscripts/bolt.lua": `bolt = class({})
function bolt:OnSpellStart()
  print("${HOSTILE}")
  ProjectileManager:CreateTrackingProjectile({ Target = self:GetCursorTarget(), Source = self:GetCaster(), Ability = self, iMoveSpeed = 600 })
end
function bolt:OnProjectileHit(target)
  if not target then return end
  FindUnitsInRadius(DOTA_TEAM_GOODGUYS, target:GetAbsOrigin(), nil, 250, DOTA_UNIT_TARGET_TEAM_ENEMY, DOTA_UNIT_TARGET_ALL, 0, 0, false)
  ApplyDamage({ attacker = self:GetCaster(), victim = target, ability = self, damage = self:GetSpecialValueFor("damage"), damage_type = DAMAGE_TYPE_MAGICAL })
  target:AddNewModifier(self:GetCaster(), self, "modifier_stunned", { duration = self:GetLevel() })
end
function bolt:NeverCalled()
  return "never ran"
end`,
  "scripts/vscripts/dud.lua": `dud = class({})
function dud:OnSpellStart()
  error("${HOSTILE}")
end`,
};

export function reportIn(file: string): Report {
  const [, rest] = readFileSync(file, "utf8").split(`id="${DATA_ID}">`);
  return JSON.parse(rest.slice(0, rest.indexOf("</script>"))) as Report;
}
