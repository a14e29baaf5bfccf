// From the options of createGame to those of a world.
import type { Addon } from "../addon/addon";
import { NO_MAP, firstMapOf } from "../addon/addon-info";
import type { WorldOptions } from "./engine/world";
import type { GameOptions } from "./types";

/** A widespread library for SHA-1 takes over 40 million as it loads. */
export const MOST_STEPS = 80_000_000;

function mapNameOf({ map, entities }: GameOptions, addon: Addon): string {
  if (map !== undefined) return map;
  return entities === "map" ? firstMapOf(addon) : NO_MAP;
}

export function worldOptionsOf(options: GameOptions, addon: Addon): WorldOptions {
  const { mode = "live", errors = "throw", entities = [] } = options;
  if (mode !== "live" && mode !== "tools") throw new TypeError('the mode is "live" or "tools"');
  if (errors !== "throw" && errors !== "collect") throw new TypeError('errors is "throw" or "collect"');
  if (entities !== "map" && !Array.isArray(entities)) throw new TypeError('entities is a list, or "map"');
  return {
    isTools: mode === "tools",
    collectsErrors: errors === "collect",
    map: mapNameOf(options, addon),
    seed: options.seed ?? 1,
    hasClient: options.client ?? true,
    hasDebug: options.debug ?? true,
    timedStates: options.timedStates ?? false,
    idleAttacks: options.idleAttacks ?? false,
    makesPlaceholders: false,
    keepsLogs: true,
    maxSteps: options.maxSteps ?? MOST_STEPS,
    maxSeconds: options.maxSeconds ?? 15,
    maxMegabytes: options.maxMegabytes,
    http: options.http,
  };
}
