-- The console command dotakv_selftest: does this engine behave as dotakv assumes?
local dotakv = require("dotakv")

local selftest = {}

-- A save of hardValue().
local SAVE = "scripts/selftest_save.txt"

function selftest.hardValue()
  local bytes, deep, shared = {}, { "bottom" }, { 1, "1" }
  for byte = 0, 255 do bytes[#bytes + 1] = string.char(byte) end
  for _ = 1, 105 do deep = { deep } end
  return {
    texts = { "007", "0x0110000100000001", "1e5", "inf", "", " ", 'a "b" \\n', "Zo\195\171", table.concat(bytes) },
    numbers = { 0.1, 2 ^ 53, 2 ^ 31, -2 ^ 31, 16777217, 1e-300, -math.huge },
    keys = { Name = 1, name = 2, NAME = 3, [""] = 4, [1] = 5, ["1"] = 6, [true] = 7, ["#base"] = 8 },
    long = string.rep("0123456789", 450),
    deep = deep,
    twice = { shared, shared },
    place = Vector(1.5, 2, -3),
    angle = QAngle(0, 90, 0),
  }
end

local function read(body)
  return LoadKeyValuesFromString('"root" { ' .. body .. " }")
end

local function valueOf(token)
  return read('"value" "' .. token .. '"').value
end

local function depthRead(levels)
  local block, depth = read(string.rep('"inner" { ', levels) .. string.rep("} ", levels)), 0
  while block and block.inner do block, depth = block.inner, depth + 1 end
  return depth
end

local function isHardValue(value)
  return dotakv.serialize(value) == dotakv.serialize(selftest.hardValue())
end

local function isCutRefused()
  local text = dotakv.serialize({ gold = 1200, items = { "tango", "ward" } })
  for _, length in ipairs({ 40, #text - 30, #text - 5 }) do
    local isRead, block = pcall(LoadKeyValuesFromString, text:sub(1, length))
    if isRead and block and pcall(dotakv.deserialize, block) then return false end
  end
  return true
end

local function hasHttp()
  local request = CreateHTTPRequestScriptVM("POST", "http://127.0.0.1/never-sent")
  return request.SetHTTPRequestRawPostBody and request.SetHTTPRequestAbsoluteTimeoutMS and request.Send
end

local function isClassKept()
  local Base = class({ kills = 0 })
  function Base:IsDone() return self.kills > 0 end
  local Quest = class({}, nil, Base)
  dotakv.register("SelfTestQuest", Quest)
  local quest = dotakv.deserialize(dotakv.serialize(Quest()))
  return quest:IsDone() == false and instanceof(quest, Base)
end

-- dotakv needs each of these to hold.
local NEEDS = {
  { "numbers are doubles", function() return 2 ^ 53 - 1 ~= 2 ^ 53 and 2 ^ 53 + 1 == 2 ^ 53 end },
  { "numbers print and read exactly", function() return tonumber(("%.17g"):format(0.1 + 0.2)) == 0.1 + 0.2 end },
  { "a missing file is nil", function() return LoadKeyValues("scripts/no_such_file.txt") == nil end },
  { "a file comes without its root's name", function() return tonumber(LoadKeyValues(SAVE).version) == 1 end },
  { "small integers are exact", function() return tonumber(valueOf("-999999")) == -999999 end },
  { "UTF-8 and spaces are kept", function() return valueOf("' Zo\195\171 ") == "' Zo\195\171 " end },
  { "a token of 1,000 bytes is whole", function() return #valueOf(string.rep("x", 1000)) == 1000 end },
  { "blocks nest 55 deep", function() return depthRead(55) == 55 end },
  { "a hard save loads from a file", function() return isHardValue(dotakv.deserialize(LoadKeyValues(SAVE))) end },
  { "a hard save loads from a string", function()
    return isHardValue(dotakv.deserialize(LoadKeyValuesFromString(dotakv.serialize(selftest.hardValue()))))
  end },
  { "a save cut short is refused", isCutRefused },
  { "save codes match those made elsewhere", function()
    return dotakv.code.encode({ 1, 2 }, { secret = "selftest", player = 1 }) == "061020QMT7J0X6C8AVB0"
  end },
  { "an instance of a class() loads with its class", isClassKept },
  { "there are HTTP requests", hasHttp },
  { "there are timers", function() return GameRules:GetGameModeEntity().SetContextThink end },
}

-- Saves survive either way; but where the game differs, the desktop game and `dotakv check` are wrong about it.
local EXPECTS = {
  { '"007" reads as', 7, function() return valueOf("007") end },
  { '"0.1" is rounded', true, function() return valueOf("0.1") ~= 0.1 end },
  { "the length of a\\nb", 4, function() return #valueOf("a\\nb") end },
  { "a long token is cut to", 4095, function() return #valueOf(string.rep("x", 5000)) end },
  { "nesting stops at", 100, function() return depthRead(101) end },
  { "an empty key ends its block", true, function() return read('"" "a" "b" "c"').b == nil end },
  { "a key takes its first spelling", true, function()
    return read('"SelfTestKey" "a" "inner" { "SELFTESTKEY" "b" }').inner.SelfTestKey ~= nil
  end },
  { "keys are of type", "string", function() return type((next(read('"1" "a"')))) end },
  { "of two equal keys there stays", "last", function() return read('"a" "first" "a" "last"').a end },
  { "a class has no __index of its own", true, function() return rawget(class({}), "__index") == nil end },
  { "addon_game_mode.lua has a scope of its own", true, function() return rawget(_G, "Activate") == nil end },
  { "there is io, as only the tools have", IsInToolsMode(), function() return io ~= nil end },
  { "there is debug", true, function() return debug ~= nil end },
}

-- dotakv's failures are tables. Only the console can tell what the engine makes of one that nobody catches.
function selftest.fail()
  print("dotakv_selftest: the next error should read: selftest.kv:1:1: ...")
  dotakv.deserialize("not a save", { file = "selftest.kv" })
end

function selftest.report()
  local lines, failures = {}, 0
  for _, need in ipairs(NEEDS) do
    local ran, result = pcall(need[2])
    local holds = ran and result
    if not holds then failures = failures + 1 end
    lines[#lines + 1] = (holds and "ok      " or "FAIL    ") .. need[1] .. (ran and "" or ": " .. tostring(result))
  end
  for _, expected in ipairs(EXPECTS) do
    local _, result = pcall(expected[3])
    lines[#lines + 1] = (result == expected[2] and "ok      " or "DIFFERS ") .. expected[1] .. ": " .. tostring(result)
  end
  -- Printed last, below whatever the engine has said about the broken texts.
  print(("dotakv_selftest on %s, %s"):format(_VERSION, IsInToolsMode() and "in the tools" or "live"))
  for _, line in ipairs(lines) do print(line) end
  print(("dotakv_selftest %s: %d of %d needs hold"):format(failures == 0 and "passed" or "FAILED", #NEEDS - failures, #NEEDS))
  GameRules:GetGameModeEntity():SetContextThink("dotakv_selftest", selftest.fail, 1)
end

return selftest
