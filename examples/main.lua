-- Reads a KV file, saves some game state and loads it back.
-- From the project's folder: luajit examples/main.lua [file to read] [file to save]
package.path = "lua-out/?.lua;" .. package.path
local dotakv = require("dotakv")

local kv_path, save_path = ...
kv_path = kv_path or "examples/npc_abilities_custom.txt"
save_path = save_path or "example-save.kv"

print("Read from " .. kv_path .. ":\n")
print(dotakv.kv.stringify(dotakv.kv.load(kv_path)))

local axe = { name = "Axe", level = 25, winRate = 0.1, code = "007", items = { "blink", "blade_mail" } }
local state = { players = { axe }, leader = axe, finished = false }
dotakv.save(save_path, state)

local loaded = dotakv.load(save_path)
print("Saved to " .. save_path .. " and loaded back:\n")
print(dotakv.serialize(loaded) .. "\n")
assert(loaded.leader == loaded.players[1] and loaded.leader.winRate == 0.1 and loaded.leader.code == "007")
print(("%s is level %d, as before."):format(loaded.leader.name, loaded.leader.level))
