local dotakv = require("dotakv")
local s = dotakv.schema

---@class Settings
---@field StartingGold number
---@field Waves number
---@field WolvesPerWave number
---@field SecondsBetweenWaves number
---@field GoldPerWave number
---@field SaveUrl string
---@field SaveKey string
---@field CodeSecret string

local Settings = s.object({
  StartingGold = s.integer({ min = 0 }),
  Waves = s.integer({ min = 1 }),
  WolvesPerWave = s.integer({ min = 1 }),
  SecondsBetweenWaves = s.number({ min = 0 }),
  GoldPerWave = s.integer(),
  SaveUrl = s.string(),
  SaveKey = s.string(),
  CodeSecret = s.string(),
}, { strict = true })

---@type Settings
local settings = dotakv.kv.load("scripts/settings.txt", { schema = s.object({ Settings = Settings }) }).Settings

return settings
