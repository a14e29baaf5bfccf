-- Times dotakv and its peers on each input given, all in turns. Prints JSON for bench/formats.ts.
local dotakv = dofile("lua-out/dotakv.lua")
local cjson, dkjson = require("cjson"), require("dkjson")

local ROUNDS = 5
local WARM_UP_SECONDS = 0.15
local SAMPLE_SECONDS = 0.01

local function read(path)
  local file = assert(io.open(path, "rb"))
  return file:read("*a"), file:close()
end

-- Not pairs, whose compiled loops crash some builds of LuaJIT. dkjson writes only 14 digits, hence `slack`.
local entriesOf = pairs
local function isSame(a, b, slack)
  if type(a) == "number" and type(b) == "number" then return math.abs(a - b) <= math.abs(a) * (slack or 0) end
  if type(a) ~= "table" or type(b) ~= "table" then return a == b end
  for key, value in entriesOf(a) do if not isSame(value, b[key], slack) then return false end end
  for key in entriesOf(b) do if a[key] == nil then return false end end
  return true
end

-- Each has its name, its function, what that gets, and whether its result is right.
local function contestants(stem)
  local kv, save, jevko = read(stem .. ".kv"), read(stem .. ".save"), read(stem .. ".jevko")
  local json, stringsJson = read(stem .. ".json"), read(stem .. ".strings.json")
  local data, strings, tree = cjson.decode(json), cjson.decode(stringsJson), dotakv.jevko.from_string(jevko)
  local function isData(value) return isSame(value, data) end
  local function isStrings(value) return isSame(value, strings) end
  local isText = json == stringsJson
  return {
    { "kv.parse", dotakv.kv.parse, kv, isStrings },
    { "cjson.decode strings", cjson.decode, stringsJson, isStrings },
    { "dkjson.decode strings", dkjson.decode, stringsJson, isStrings },
    { "json.parse", dotakv.json.parse, json, isData },
    { "deserialize", dotakv.deserialize, save, isData },
    { "dkjson.decode", dkjson.decode, json, isData },
    { "kv.stringify", dotakv.kv.stringify, isText and data or { root = data }, function(text) return isStrings(dotakv.kv.parse(text)) end },
    { "json.stringify", dotakv.json.stringify, data, function(text) return isData(cjson.decode(text)) end },
    { "serialize", dotakv.serialize, data, function(text) return text == save end },
    { "dkjson.encode", dkjson.encode, data, function(text) return isSame(cjson.decode(text), data, 1e-13) end },
    { "jevko.from_string", dotakv.jevko.from_string, jevko, function(value) return dotakv.jevko.to_string(value) == jevko end },
    { "jevko.to_string", dotakv.jevko.to_string, tree, function(text) return text == jevko end },
  }
end

local function secondsFor(work, input, times)
  collectgarbage()
  local start = os.clock()
  for _ = 1, times do work(input) end
  return (os.clock() - start) / times
end

local function bytesFor(work, input)
  collectgarbage()
  collectgarbage("stop")
  local before = collectgarbage("count")
  work(input)
  local bytes = (collectgarbage("count") - before) * 1024
  collectgarbage("restart")
  return bytes
end

local turns, results = {}, {}
for index, stem in ipairs({ ... }) do
  results[index] = {}
  for _, contestant in ipairs(contestants(stem)) do
    local name, work, input, isRight = unpack(contestant)
    local start, calls, result = os.clock(), 0, nil
    repeat
      result, calls = work(input), calls + 1
    until os.clock() - start > WARM_UP_SECONDS
    local times = math.ceil(SAMPLE_SECONDS * calls / (os.clock() - start))
    assert(isRight(result), name .. " gave a wrong result")
    results[index][name] = { samples = {}, bytes = bytesFor(work, input) }
    turns[#turns + 1] = { samples = results[index][name].samples, work = work, input = input, times = times }
  end
end
for round = 1, ROUNDS do
  for _, turn in ipairs(turns) do turn.samples[round] = secondsFor(turn.work, turn.input, turn.times) end
end
print(cjson.encode(results))
