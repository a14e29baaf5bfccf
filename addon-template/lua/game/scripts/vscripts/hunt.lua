-- The match: waves of wolves, and gold for each wave of a player's record.
local progress = require("progress")
local settings = require("settings")

local Hunt = class({})

local function say(message)
  GameRules:SendCustomMessage(message, 0, 0)
end

local function showTo(hunter)
  return function(problem, value)
    if problem then
      print(problem.message)
      return say("Saved progress is out of reach for now.")
    end
    local gold = (value.bestWave - hunter.paidWaves) * settings.GoldPerWave
    hunter.paidWaves = value.bestWave
    PlayerResource:ModifyGold(hunter.id, gold, true, DOTA_ModifyGold_Unspecified)
    CustomNetTables:SetTableValue("progress", tostring(hunter.id), value)
  end
end

function Hunt:constructor()
  self.hunters = {}
  self.wave = 0
  self.wolvesLeft = 0
end

function Hunt:Start()
  for id = 0, DOTA_MAX_TEAM_PLAYERS - 1 do
    if PlayerResource:IsValidTeamPlayerID(id) then
      self.hunters[id] = { id = id, kills = 0, paidWaves = 0 }
      progress.load(id, showTo(self.hunters[id]))
    end
  end
  self:NextWave()
end

function Hunt:OnKilled(event)
  local victim = EntIndexToHScript(event.entindex_killed)
  if not (victim and victim:IsBaseNPC() and victim:GetUnitName() == "npc_wolf") then return end
  local attacker = event.entindex_attacker and EntIndexToHScript(event.entindex_attacker)
  local killer = attacker and attacker:IsBaseNPC() and self.hunters[attacker:GetPlayerOwnerID()]
  if killer then killer.kills = killer.kills + 1 end
  self.wolvesLeft = self.wolvesLeft - 1
  if self.wolvesLeft == 0 then self:FinishWave() end
end

function Hunt:OnChat(event)
  local hunter = self.hunters[event.playerid]
  if not (hunter and progress.usesCodes) then return end
  local command, rest = event.text:lower():match("^%s*(%-%a+)(.*)")
  if command == "-save" then
    progress.load(hunter.id, function(_, value) say("Next time, type: -load " .. progress.toCode(hunter.id, value)) end)
  elseif command == "-load" then
    local value = progress.fromCode(hunter.id, rest)
    if not value then return say("That code is mistyped, or is not yours.") end
    progress.record(hunter.id, value, showTo(hunter))
  end
end

function Hunt:NextWave()
  self.wave = self.wave + 1
  self.wolvesLeft = self.wave * settings.WolvesPerWave
  for _ = 1, self.wolvesLeft do
    CreateUnitByName("npc_wolf", RandomVector(800), true, nil, nil, DOTA_TEAM_BADGUYS)
  end
end

function Hunt:FinishWave()
  for id, hunter in pairs(self.hunters) do
    progress.record(id, { bestWave = self.wave, mostKills = hunter.kills }, showTo(hunter))
  end
  -- The pause also gives the last save time to arrive before the match ends.
  GameRules:GetGameModeEntity():SetContextThink("next wave", function()
    if self.wave < settings.Waves then self:NextWave() else GameRules:SetGameWinner(DOTA_TEAM_GOODGUYS) end
  end, settings.SecondsBetweenWaves)
end

return Hunt
