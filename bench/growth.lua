-- Times one work on one input at two sizes. The process holds nothing else, and collects before each call, so Lua
-- never has a result's strings already. Prints JSON for bench/growth.ts.
local dotakv, cjson = dofile("lua-out/dotakv.lua"), require("cjson")
local name, extension, form, plainStem, tenfoldStem = ...

local work = dotakv
for part in name:gmatch("[^.]+") do work = work[part] end

local function inputAt(stem)
  local text = assert(io.open(stem .. "." .. extension, "rb")):read("*a")
  if form == "text" then return text end
  return (form == "tree" and dotakv.jevko.from_string or cjson.decode)(text)
end

local function timed(input, isCollecting)
  collectgarbage()
  if not isCollecting then collectgarbage("stop") end
  local start, before = os.clock(), collectgarbage("count")
  work(input)
  local seconds, bytes = os.clock() - start, (collectgarbage("count") - before) * 1024
  collectgarbage("restart")
  return seconds, bytes
end

local function costAt(stem)
  local input, start = inputAt(stem), os.clock()
  repeat work(input) until os.clock() - start > 0.1
  local cost = { seconds = math.huge, ownSeconds = math.huge }
  for _ = 1, 3 do
    cost.seconds = math.min(cost.seconds, (timed(input, true)))
    cost.ownSeconds = math.min(cost.ownSeconds, (timed(input, false)))
  end
  -- LuaJIT keeps its buffer for joining strings, and each collection halves it.
  for _ = 1, 16 do collectgarbage() end
  cost.bytes = select(2, timed(input, false))
  return cost
end

print(cjson.encode({ costAt(plainStem), costAt(tenfoldStem) }))
