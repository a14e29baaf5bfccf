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
  -- Each collection halves LuaJIT's buffer for joining strings.
  for _ = 1, isCollecting and 1 or 2 do collectgarbage() end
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
    local seconds, bytes = timed(input, false)
    cost.ownSeconds, cost.bytes = math.min(cost.ownSeconds, seconds), bytes
  end
  return cost
end

print(cjson.encode({ costAt(plainStem), costAt(tenfoldStem) }))
