---@meta
-- Written by `dotakv definitions`: what Valve's own scripts add to the API. Do not edit.

---@param x? number
---@param y? number
---@param z? number
---@return Vector
function Vector(x, y, z) end

---@param pitch? number
---@param yaw? number
---@param roll? number
---@return QAngle
function QAngle(pitch, yaw, roll) end

---@type Vector
vec3_origin = Vector()

---@type Vector
vec3_invalid = Vector()

---In an entity's script, that entity.
---@type CDOTA_BaseNPC
thisEntity = nil

---Makes a class. Calling it makes an instance, and runs its `constructor`.
---@param definition table
---@param statics? table
---@param base? table
---@return any
function class(definition, statics, base) end

---@return boolean
function instanceof(instance, class) end

---@return boolean
function isclass(value) end

---@return any
function getclass(instance) end

---@return any
function getbase(class) end

---Gives an instance the methods of a class as well.
---@return any
function ExtendInstance(instance, class) end

---@param name string
---@param scope? table The caller's by default.
---@return boolean
function IncludeScript(name, scope) end

---@param seed? string
---@return string
function UniqueString(seed) end

---@param message? string
function ScriptAssert(holds, message) end

---@param scope? table
---@param target string
---@param action string
---@param delay? number
---@param activator? CBaseEntity
function EntFire(scope, target, action, value, delay, activator) end

---@param caller? CBaseEntity
---@param target CBaseEntity
---@param action string
---@param delay? number
---@param activator? CBaseEntity
function EntFireByHandle(caller, target, action, value, delay, activator) end

function DeepPrint(value, ...) end

---@return string
function DeepString(value, ...) end

---@return string
function DeepToString(value, ...) end

---A new table with the fields of both; those of the first win.
---@param winning table
---@param losing table
---@return table
function Merge(winning, losing) end

---@type fun(value: number): number
abs = nil

---@type fun(a: number, b: number): number
min = nil

---@type fun(a: number, b: number): number
max = nil

---@type fun(value: number, least: number, most: number): number
Clamp = nil

---@type fun(part: number, from: number, to: number): number
Lerp = nil

---@type fun(degrees: number): number
Deg2Rad = nil

---@type fun(radians: number): number
Rad2Deg = nil

---@type fun(value: number, fromStart: number, fromEnd: number, toStart: number, toEnd: number): number
RemapVal = nil

---@type fun(value: number, fromStart: number, fromEnd: number, toStart: number, toEnd: number): number
RemapValClamped = nil

---@type fun(a: Vector, b: Vector): number
VectorDistance = nil

---@type fun(a: Vector, b: Vector): number
VectorDistanceSq = nil

---@type fun(vector: Vector): boolean
VectorIsZero = nil

---@type fun(part: number, from: Vector, to: Vector): Vector
VectorLerp = nil

---Helpers for tables, after those of Squirrel.
---@type table<string, function>
vlua = {}

json = { null = {} }

---@param options? { indent?: boolean, keyorder?: any[], level?: number }
---@return string
function json.encode(value, options) end

---@param text string
---@param position? integer
---@return any value
---@return integer nextPosition
---@return string? problem
function json.decode(text, position, ...) end
