-- Runs one compiled test module and prints a line for each case: its name, then any failure.
local module = ...

local loaded = {}
function require(name)
  if loaded[name] == nil then
    local path = name == "dotakv" and "lua-out/dotakv.lua" or ".cache/test/" .. name .. ".lua"
    loaded[name] = assert(loadfile(path))(name) or true
  end
  return loaded[name]
end
-- Code compiled for Lua 5.1 needs this on fengari; dotakv itself is loaded first, without it.
require("dotakv")
unpack = unpack or table.unpack

require(module)
for _, case in ipairs(require("support.harness").cases) do
  local passed, problem = pcall(case[2])
  print(case[1] .. "\t" .. (passed and "" or "failed: " .. tostring(problem):gsub("%s", " ")))
end
