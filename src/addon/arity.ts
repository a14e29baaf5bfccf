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
const LEAST: Record<string, number | undefined> = { AddExperience: 3 };

export const isUncounted = (name: string): boolean => UNCOUNTED.has(name);

export function takes(name: string, { least, parameters }: Signature, count: number): boolean {
  return (count >= (LEAST[name] ?? least) && count <= parameters.length) || UNCOUNTED.has(name);
}
