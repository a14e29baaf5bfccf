// How many arguments the engine takes. Where that differs from the description, working addons are the evidence.
import type { Signature } from "./api";

/** Written in Lua by Valve, or by hand in C++, so nothing counts their arguments. */
const UNCOUNTED = new Set([
  "DeepPrintTable",
  "Dynamic_Wrap",
  "IsNull",
  "IsValidEntity",
  "IsInstance",
  "LinkLuaModifier",
  "ListenToGameEvent",
  "Msg",
  "PrecacheUnitByNameAsync",
  "PrecacheUnitByNameSync",
  "SetThink",
  "StopThink",
  "Warning",
]);

/** Addons that are kept up to date call these with fewer arguments than the description has. */
const LEAST: Record<string, number> = { AddExperience: 3, GetCastRange: 0 };

export const isUncounted = (name: string): boolean => UNCOUNTED.has(name);

export function takes(name: string, { least, parameters, changedBy }: Signature, count: number): boolean {
  if (count > parameters.length) return UNCOUNTED.has(name);
  if (count >= least || UNCOUNTED.has(name)) return true;
  return changedBy === undefined && Object.hasOwn(LEAST, name) && count >= LEAST[name];
}
