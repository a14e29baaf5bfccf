-- Each player's records, and where they are kept.
local dotakv = require("dotakv")
local settings = require("settings")
local s = dotakv.schema

---@alias Progress { bestWave: number, mostKills: number }

-- When Progress changes shape, raise this and give the slot a migration.
local VERSION = 1

local progress = { usesCodes = not IsInToolsMode() and settings.SaveUrl == "" }

local function chooseStore()
  if IsInToolsMode() and io then return dotakv.stores.file("../../dota_addons/my_addon/saves") end
  if IsInToolsMode() then
    print("These tools have no io, so saves go to this machine's save server. Start it with: npm run saves")
    return dotakv.stores.http({ url = "http://127.0.0.1:8470", key = "workshop-tools" })
  end
  if progress.usesCodes then return dotakv.stores.memory() end
  return dotakv.stores.http({ url = settings.SaveUrl, key = settings.SaveKey })
end

local saves = dotakv.slot({
  name = "progress",
  version = VERSION,
  store = chooseStore(),
  defaults = { bestWave = 0, mostKills = 0 },
  schema = s.object({ bestWave = s.integer({ min = 0 }), mostKills = s.integer({ min = 0 }) }),
})

---@param callback fun(error: dotakv.Failure?, value: Progress)
function progress.load(player, callback)
  saves.load(PlayerResource:GetSteamAccountID(player), callback)
end

---Keeps the better of each record, so it does no harm to run twice, or in two matches at once.
---@param result Progress
---@param callback fun(error: dotakv.Failure?, value: Progress)
function progress.record(player, result, callback)
  saves.update(PlayerResource:GetSteamAccountID(player), function(saved)
    saved.bestWave = math.max(saved.bestWave, result.bestWave)
    saved.mostKills = math.max(saved.mostKills, result.mostKills)
  end, callback)
end

local function signature(player)
  return { secret = settings.CodeSecret, player = PlayerResource:GetSteamAccountID(player) }
end

---A list makes a shorter code than a table with names.
---@param value Progress
function progress.toCode(player, value)
  return dotakv.code.encode({ VERSION, value.bestWave, value.mostKills }, signature(player))
end

---@return Progress?
function progress.fromCode(player, text)
  local isValid, list = pcall(dotakv.code.decode, text, signature(player))
  if isValid and list[1] == VERSION then return { bestWave = list[2], mostKills = list[3] } end
end

return progress
