-- The two things that main.lua needs of the game. Where Valve's own `class` is loaded, it is used.
local engine = {}

function engine.createUnit(name, level)
  local methods = { GetUnitName = function() return name end, GetLevel = function() return level end }
  return setmetatable({ __self = io.stdout }, { __index = methods })
end

engine.class = class or function(fields)
  local made = {}
  made.__class__ = made
  return setmetatable(made, { __call = function()
    local instance = {}
    for key, value in pairs(fields) do instance[key] = value end
    return setmetatable(instance, { __index = made })
  end })
end

return engine
