// The globals that Lua itself and Valve's own scripts define, none of which is in the description of the API.

const LUA = `_G _VERSION assert bit collectgarbage coroutine debug dofile error gcinfo getfenv getmetatable io ipairs jit load loadfile loadstring
  math module newproxy next os package pairs pcall print rawequal rawget rawlen rawset require select setfenv setmetatable string table
  tonumber tostring type unpack xpcall`;

const VALVE = `abs class Clamp ConnectOutputs DeepPrint DeepString DeepToString Deg2Rad DumpScriptBindings EntFire EntFireByHandle ExtendInstance
  getbase getclass IncludeScript instanceof isclass json Lerp max Merge min QAngle Quaternion Rad2Deg RemapVal RemapValClamped ScriptAssert
  ScriptFunctionHelp thisEntity UniqueString Uint64 vec3_invalid vec3_origin Vector Vector2D VectorDistance VectorDistanceSq VectorIsZero
  VectorLerp vlua`;

export const BUILT_IN_GLOBALS = `${LUA} ${VALVE}`.split(/\s+/);
