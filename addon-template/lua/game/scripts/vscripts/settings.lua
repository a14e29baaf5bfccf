local dotakv = require("dotakv")

---@class Settings
---@field StartingGold number
---@field Waves number
---@field WolvesPerWave number
---@field SecondsBetweenWaves number
---@field GoldPerWave number
---@field SaveUrl string
---@field SaveKey string
---@field CodeSecret string

---@type Settings
local settings = dotakv.kv.load("scripts/settings.txt", { numbers = true }).Settings

return settings
