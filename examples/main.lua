-- Reads a KV file, saves a game's state and loads it back.
-- From the project's folder: luajit examples/main.lua [file to read] [file to save]
package.path = "lua-out/?.lua;examples/?.lua;" .. package.path
local dotakv = require("dotakv")
local engine = require("engine")

local kv_path, save_path = ...
kv_path = kv_path or "examples/npc_abilities_custom.txt"
save_path = save_path or "example-save.kv"

print("Read from " .. kv_path .. ":\n")
print(dotakv.kv.stringify(dotakv.kv.load(kv_path)))

local Quest = engine.class({ kills = 0 })
function Quest:IsDone() return self.kills >= 10 end
dotakv.register("Quest", Quest)

dotakv.registerCodec("Unit", {
  is = function(value) return value.GetUnitName ~= nil end,
  save = function(unit) return { name = unit:GetUnitName(), level = unit:GetLevel() } end,
  load = function(data) return engine.createUnit(data.name, data.level) end,
})

local axe, quest = engine.createUnit("Axe", 25), Quest()
quest.kills = 12
local state = { leader = axe, damageBy = { [axe] = 950 }, quest = quest, winRate = 0.1, code = "007", onWin = print }
dotakv.save(save_path, state, {
  unsupported = "skip",
  onSkip = function(path, what) print(("Skipped %s, which is %s."):format(path, what)) end,
})

local loaded = dotakv.load(save_path)
print("Saved to " .. save_path .. " and loaded back:\n")
print(dotakv.serialize(loaded) .. "\n")
assert(loaded.damageBy[loaded.leader] == 950 and loaded.quest:IsDone() and loaded.winRate == 0.1 and loaded.code == "007")
print(("%s is level %d, as before."):format(loaded.leader:GetUnitName(), loaded.leader:GetLevel()))
