// Couriers. They walk and carry as any unit does, but fetch nothing by themselves.
import { UnitCapability } from "../../engine/constants";
import { setting } from "../../engine/settings";
import type { World } from "../../engine/world";
import { isCourier } from "../../entities/kinds";
import type { Player, Unit } from "../../entities/records";
import { playersOf, unitsOf } from "../../entities/roster";
import { Vec } from "../../lua/geometry";
import { respawn } from "../../units/respawning";
import { spawnUnit } from "../../units/spawning";
import type { Models } from "./model";

const couriersOf = (world: World) => [...unitsOf(world)].filter(isCourier);
const couriersOnTeam = (world: World, team: number) => couriersOf(world).filter((courier) => courier.team === team);

function spawnCourier(player: Player, position: Vec): Unit {
  const prepare = (courier: Unit) => {
    courier.controller = player.id;
    courier.respawnPosition = position;
    courier.base.HasInventory = 1;
    courier.base.MovementCapabilities ||= UnitCapability.MOVE_GROUND;
  };
  return spawnUnit(player.world, "npc_dota_courier", { position, team: player.team, owner: player, prepare });
}

/** Where the game mode gives free couriers, a player's is made when a script first asks for it. */
function courierOf(player: Player | undefined): Unit | undefined {
  if (player === undefined) return undefined;
  const own = couriersOf(player.world).find((courier) => courier.player === player);
  const isFree = player.hero !== undefined && setting(player.world, "SetFreeCourierModeEnabled", false);
  return own ?? (isFree ? spawnCourier(player, player.position) : undefined);
}

/** A search for couriers asks for every player's. */
export const spawnFreeCouriers = (world: World): void => playersOf(world).forEach(courierOf);

export const courierModels: Models<Unit> = {
  RespawnCourier: respawn,
  UpgradeCourier: (courier, levels: number) => (courier.level += levels),
};

export const playerCourierModels: Models<Player> = {
  SpawnCourierAtPosition: spawnCourier,
  CheckForCourierSpawning: courierOf,
};

/** Of PlayerResource. */
export const teamCourierModels: Models<World> = {
  GetNumCouriersForTeam: (world, team: number) => couriersOnTeam(world, team).length,
  GetNthCourierForTeam: (world, index: number, team: number) => couriersOnTeam(world, team)[index],
  GetPreferredCourierForPlayer: (world, id: number) => courierOf(playersOf(world)[id]),
};
