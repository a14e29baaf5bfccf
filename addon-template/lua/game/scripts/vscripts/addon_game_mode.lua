local Hunt = require("hunt")
local selftest = require("selftest")
local settings = require("settings")

function Precache(context)
  PrecacheUnitByNameSync("npc_wolf", context)
end

function Activate()
  local hunt = Hunt()
  GameRules:SetStartingGold(settings.StartingGold)
  GameRules:SetCustomGameTeamMaxPlayers(DOTA_TEAM_BADGUYS, 0)
  ListenToGameEvent("game_rules_state_change", function()
    if GameRules:State_Get() == DOTA_GAMERULES_STATE_GAME_IN_PROGRESS then hunt:Start() end
  end, nil)
  ListenToGameEvent("entity_killed", Hunt.OnKilled, hunt)
  ListenToGameEvent("player_chat", Hunt.OnChat, hunt)
  Convars:RegisterCommand("dotakv_selftest", selftest.report, "Checks what dotakv assumes of the engine", 0)
end
