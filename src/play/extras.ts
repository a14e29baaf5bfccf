// The units that we put into a game ourselves, where Dota would have brought them.
import { Team } from "../game/engine/constants";
import { ownState } from "../game/engine/own-state";
import { stagingOf } from "../game/engine/staging";
import type { World } from "../game/engine/world";
import type { Unit } from "../game/entities/records";
import { standIn } from "../game/lua/stand-ins";
import { spawnOfClass } from "../game/match/map/entities";
import type { Placement } from "../game/units/spawning";

export type Extra = "creep" | "tower" | "neutral" | "summon" | "ward";

const WALKS = { MovementSpeed: 300, MovementCapabilities: 1 };

const EXTRAS: Record<Extra, { name: string; classname: string; figures: Partial<Unit["base"]> }> = {
  creep: {
    name: "npc_dota_creep_SIDE_melee",
    classname: "npc_dota_creep_lane",
    figures: { ...WALKS, StatusMana: 300 },
  },
  tower: { name: "npc_dota_SIDE_tower1_mid", classname: "npc_dota_tower", figures: { AttackRange: 700 } },
  neutral: {
    name: "npc_dota_neutral_kobold",
    classname: "npc_dota_creep_neutral",
    figures: { ...WALKS, IsNeutralUnitType: 1 },
  },
  summon: { name: "npc_dota_lycan_wolf1", classname: "npc_dota_creep", figures: { ...WALKS, IsSummoned: 1 } },
  ward: {
    name: "npc_dota_observer_wards",
    classname: "npc_dota_ward_base",
    figures: { IsOther: 1, AttackCapabilities: 0 },
  },
};

const extrasOf = ownState(() => new Set<Unit>());

export const isExtra = (unit: Unit): boolean => extrasOf(unit.world).has(unit);

export function spawnExtra(world: World, kind: Extra, placement: Omit<Placement, "prepare">): Unit {
  const { name, classname, figures } = EXTRAS[kind];
  const doubt = standIn(
    `the ${kind} of Dota's own that we put into the game`,
    "It is a fault only if players can meet such a unit.",
  );
  const prepare = (unit: Unit) => {
    Object.assign(stagingOf(unit), { setUp: doubt, name: doubt });
    Object.assign(unit.base, figures);
    extrasOf(world).add(unit);
    unit.controller = unit.player?.id;
  };
  const side = placement.team === Team.GOODGUYS ? "goodguys" : "badguys";
  return spawnOfClass(world, name.replace("SIDE", side), classname, { ...placement, prepare });
}
