-- Roots an enemy, and hurts it each second.
LinkLuaModifier("modifier_snare", "abilities/snare", LUA_MODIFIER_MOTION_NONE)

snare = class({})

function snare:OnSpellStart()
  local target = self:GetCursorTarget()
  if target:TriggerSpellAbsorb(self) then return end
  target:AddNewModifier(self:GetCaster(), self, "modifier_snare", { duration = self:GetSpecialValueFor("duration") })
end

modifier_snare = class({})

function modifier_snare:CheckState()
  return { [MODIFIER_STATE_ROOTED] = true }
end

function modifier_snare:OnCreated()
  if not IsServer() then return end
  self.damage = self:GetAbility():GetSpecialValueFor("damage_per_second")
  self:StartIntervalThink(1)
end

function modifier_snare:OnIntervalThink()
  ApplyDamage({ victim = self:GetParent(), attacker = self:GetCaster(), damage = self.damage, damage_type = DAMAGE_TYPE_MAGICAL })
end
