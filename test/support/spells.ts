// Pieces of KV and Lua for the abilities of `withAbilities`.
import { aimedAt } from "./play";

export const AT_ENEMY = aimedAt("ENEMY");
export const NO_TARGET = "AbilityBehavior DOTA_ABILITY_BEHAVIOR_NO_TARGET";
export const PASSIVE = "AbilityBehavior DOTA_ABILITY_BEHAVIOR_PASSIVE";

export const casting = (name: string, body: string) =>
  `function ${name}:OnSpellStart() local caster, target = self:GetCaster(), self:GetCursorTarget() ${body} end `;
export const afflicting = (name: string, keys: string) =>
  casting(name, `target:AddNewModifier(caster, self, "modifier_${name}", ${keys})`);
export const hearing = (name: string, declared: string, callback: string, body: string) =>
  `function modifier_${name}:DeclareFunctions() return { MODIFIER_${declared} } end function modifier_${name}:${callback}(event) ${body} end `;
export const passive = (name: string) => `function ${name}:GetIntrinsicModifierName() return "modifier_${name}" end `;
export const onHit = (name: string, body: string) =>
  passive(name) +
  hearing(name, "EVENT_ON_ATTACK_LANDED", "OnAttackLanded", `if event.attacker == self:GetParent() then ${body} end`);
