-- Times dotakv and its peers on one input, all in turns. Prints JSON for bench/formats.ts.
local cjson, dkjson = require("cjson"), require("dkjson")

-- All the contestants' code together would pass LuaJIT's limits, and be thrown away again and again.
jit.opt.start("maxtrace=10000", "maxmcode=16384")

local ROUNDS = 9
local WARM_UP_SECONDS = 0.15
local SAMPLE_SECONDS = 0.02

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

local stem = ...
local kv, save, jevko = read(stem .. ".kv"), read(stem .. ".save"), read(stem .. ".jevko")
local json, stringsJson = read(stem .. ".json"), read(stem .. ".strings.json")
local data, strings = cjson.decode(json), cjson.decode(stringsJson)
local function isData(value) return isSame(value, data) end
local function isStrings(value) return isSame(value, strings) end
local isGenerated = json ~= stringsJson

-- Each has its name, its function, what that gets, and whether its result is right.
local contestants = {
  { "cjson.decode strings", cjson.decode, stringsJson, isStrings },
  { "dkjson.decode strings", dkjson.decode, stringsJson, isStrings },
  { "dkjson.decode", dkjson.decode, json, isData },
  { "dkjson.encode", dkjson.encode, data, function(text) return isSame(cjson.decode(text), data, 1e-13) end },
}

local function enter(prefix, dotakv)
  for _, contestant in ipairs({
    { "kv.parse", dotakv.kv.parse, kv, isStrings },
    { "json.parse", dotakv.json.parse, json, isData },
    { "deserialize", dotakv.deserialize, save, isData },
    { "kv.stringify", dotakv.kv.stringify, isGenerated and { root = data } or data, function(text) return isStrings(dotakv.kv.parse(text)) end },
    { "json.stringify", dotakv.json.stringify, data, function(text) return isData(cjson.decode(text)) end },
    { "serialize", dotakv.serialize, data, function(text) return text == save end },
    { "jevko.from_string", dotakv.jevko.from_string, jevko, function(value) return dotakv.jevko.to_string(value) == jevko end },
    { "jevko.to_string", dotakv.jevko.to_string, dotakv.jevko.from_string(jevko), function(text) return text == jevko end },
  }) do
    contestant[1] = prefix .. contestant[1]
    table.insert(contestants, contestant)
  end
  return dotakv
end

local dotakv, earlier = enter("", dofile("lua-out/dotakv.lua")), os.getenv("DOTAKV_BENCH_EARLIER")
if earlier then enter("earlier ", dofile(earlier .. "/lua-out/dotakv.lua")) end

local function schemaOf(value)
  local s = dotakv.schema
  if type(value) ~= "table" then return s[type(value)]() end
  if value[1] then return s.list(schemaOf(value[1])) end
  if value.quest_0 then return s.map(s.number()) end
  local fields = {}
  for key, field in entriesOf(value) do fields[key] = schemaOf(field) end
  return s.object(fields)
end

if isGenerated then
  local options = { schema = schemaOf({ root = data }) }
  table.insert(contestants, { "kv.parse schema", function(text) return dotakv.kv.parse(text, options).root end, kv, isData })
end

local function secondsFor(work, input, times)
  collectgarbage()
  local start = os.clock()
  for _ = 1, times do work(input) end
  return (os.clock() - start) / times
end

local results, repeats = {}, {}
for _, contestant in ipairs(contestants) do
  local name, work, input, isRight = unpack(contestant)
  local start, calls, result = os.clock(), 0, nil
  repeat
    result, calls = work(input), calls + 1
  until os.clock() - start > WARM_UP_SECONDS
  results[name], repeats[name] = {}, math.ceil(SAMPLE_SECONDS * calls / (os.clock() - start))
  assert(isRight(result), name .. " gave a wrong result")
end
for round = 1, ROUNDS do
  for _, contestant in ipairs(contestants) do
    local name, work, input = unpack(contestant)
    results[name][round] = secondsFor(work, input, repeats[name])
  end
end
print(cjson.encode(results))
