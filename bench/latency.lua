-- In a fresh process: the time of require, of a first save and load, and of each job's slowest slice.
local start = os.clock()
local dotakv = dofile("lua-out/dotakv.lua")
local results = { require = os.clock() - start }

local cjson = require("cjson")
local stem, smallStem = ...
local save = io.open(stem .. ".save", "rb"):read("*a")
local data = cjson.decode(io.open(stem .. ".json", "rb"):read("*a"))

local function firstCall(name, input)
  collectgarbage()
  local began = os.clock()
  local result = dotakv[name](input)
  results[name] = os.clock() - began
  return result
end

local function inSlices(name, input, label)
  collectgarbage()
  collectgarbage("stop")
  local began = os.clock()
  local job = dotakv[name](input)
  local slowest = os.clock() - began
  repeat
    began = os.clock()
    local isDone = job.step()
    slowest = math.max(slowest, os.clock() - began)
  until isDone
  results[label .. name] = slowest
  return job.result()
end

firstCall("deserialize", firstCall("serialize", cjson.decode(io.open(smallStem .. ".json", "rb"):read("*a"))))
for _, label in ipairs({ "first ", "", "", "", "" }) do
  assert(inSlices("serializeInSlices", data, label) == save, "serializeInSlices gave a wrong result")
  assert(dotakv.serialize(inSlices("deserializeInSlices", save, label)) == save, "deserializeInSlices gave a wrong result")
end
print(cjson.encode(results))
