-- Runs before each addon: what its author had on the day of the commit, and a clone of today lacks.

-- Dota has since renamed these.
CDOTAGamerules = CDOTAGameRules
CDOTAGameRules.GetMatchID = CDOTAGameRules.Script_GetMatchID
CDOTA_BaseNPC.GetAttackRange = CDOTA_BaseNPC.Script_GetAttackRange
CDOTA_BaseNPC.IsDeniable = CDOTA_BaseNPC.Script_IsDeniable
function CDOTA_BaseNPC:GetMagicalArmorValue() return self:Script_GetMagicalArmorValue(nil) end
function CDOTA_BaseNPC:ReduceMana(amount) return self:Script_ReduceMana(amount, nil) end

-- There were no universal heroes.
DOTA_ATTRIBUTE_ALL = DOTA_ATTRIBUTE_STRENGTH

-- aabs builds its texts with a script of its own, and git ignores them.
local load = LoadKeyValues
function LoadKeyValues(path)
  local loaded = load(path)
  if loaded == nil and path:find("^resource/addon_") then return { Tokens = {} } end
  return loaded
end
