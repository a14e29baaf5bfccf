// What a match and the trial of an ability both begin with.
import type { Addon } from "../addon/addon";
import { Team } from "../game/engine/constants";
import { guarded } from "../game/engine/failures";
import type { World } from "../game/engine/world";
import type { Player } from "../game/entities/records";
import type { Coverage } from "../game/lua/coverage";
import { Vec } from "../game/lua/geometry";
import { connect, newPlayer } from "../game/match/players";
import { activate, newWorld } from "../game/new-world";

export interface PlayOptions {
  map?: string;
  seed: number;
  mode: "live" | "tools";
  debug: boolean;
  coverage?: Coverage;
}

/** The first of the maps that addoninfo.txt names. */
function firstMap(addon: Addon): string {
  const info = addon.load("addoninfo.txt")?.root;
  return info?.text("DefaultMap") || info?.text("maps")?.trim().split(/\s+/)[0] || "desktop";
}

export function loadAddon(
  addon: Addon,
  { map, seed, mode, debug, coverage }: PlayOptions,
  timedStates: boolean,
): World {
  const world = newWorld(
    addon,
    {
      isTools: mode === "tools",
      map: map ?? firstMap(addon),
      seed,
      collectsErrors: true,
      hasClient: true,
      hasDebug: debug,
      timedStates,
      idleAttacks: false,
      makesPlaceholders: true,
      keepsLogs: false,
      maxSteps: 40_000_000,
      maxSeconds: 15,
      http: () => ({ status: 0 }),
    },
    coverage,
  );
  guarded(world, () => activate(world));
  return world;
}

export function seat(world: World, team: number): Player {
  const player = newPlayer(world, { team });
  player.position = new Vec(team === Team.GOODGUYS ? -2000 : 2000, 150 * player.id, 0);
  connect(player);
  return player;
}
