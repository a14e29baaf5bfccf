// The things that stand on a map.
import type { Outline } from "../../../addon/map/outline";
import type { Connection } from "../../../addon/map/vmap";
import { Team } from "../../engine/constants";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { newEntity } from "../../entities/entity";
import type { Entity, Unit } from "../../entities/records";
import { entitiesOf } from "../../entities/roster";
import { Vec } from "../../lua/geometry";
import { standIn } from "../../lua/stand-ins";
import { recalculate } from "../../stats/figures";
import type { ClassName } from "../../support/names";
import { apiClassOf } from "../../units/definition";
import { type Placement, spawnUnit } from "../../units/spawning";

export interface MapEntity {
  name?: string;
  /** "info_target" by default. */
  classname?: string;
  /** Makes it this unit. */
  unit?: string;
  position?: { x: number; y: number; z?: number };
  team?: number;
  /** For a corner of a path: the name of the next one. */
  target?: string;
}

/** What Hammer knows of an entity. One that a script or a test has made has no keys. */
interface Wiring {
  keys: Map<string, string>;
  connections: Connection[];
  outlines: Outline[];
  /** Which placing of a prefab it came with; 0 for none. */
  prefab: number;
  isEnabled: boolean;
}

export const wiringOf = ownState((): Wiring => ({
  keys: new Map(),
  connections: [],
  outlines: [],
  prefab: 0,
  isEnabled: true,
}));

export const API_CLASSES: [classname: RegExp, apiClass: ClassName][] = [
  [/^trigger_shop/, "CDOTA_ShopTrigger"],
  [/^trigger_/, "CBaseTrigger"],
  [/^point_simple_obstruction/, "CDOTA_SimpleObstruction"],
  [/^info_player_start/, "CInfoPlayerStartDota"],
  [/^logic_relay/, "CLogicRelay"],
  [/^(ent_dota_tree|dota_temp_tree)/, "CDOTA_MapTree"],
  [/^npc_dota_neutral_spawner/, "CDOTA_NeutralSpawner"],
  [/^dota_item_(tombstone_)?drop/, "CDOTA_Item_Physical"],
  [/^dota_item_spawner/, "CDOTA_ItemSpawner"],
  [/^tutorial_npc_blocker/, "CDotaTutorialNPCBlocker"],
  [/^point_template/, "CPointTemplate"],
  [/^info_particle_system/, "CParticleSystem"],
  [/^info_world_layer/, "CInfoWorldLayer"],
];

/** These have no methods of their own. */
const PLAIN_CLASSES = /^(info_target|path_|prop_|dota_item_rune)/;

/** A unit that every game can make, with Dota's own data or without. */
const PLAIN_UNIT = "npc_dota_creep_badguys_melee";
const PLAIN_FIGURES = { StatusHealth: 1000, AttackCapabilities: 1, AttackDamageMin: 20, AttackDamageMax: 20 };

/** The names that corners have given as their next, in whichever order the corners come. */
const nextNamesOf = ownState(() => new Map<Entity, string>());

function linkCorners(added: Entity, target: string | undefined): void {
  const { world } = added;
  if (target !== undefined) {
    nextNamesOf(world).set(added, target);
    added.nextCorner = [...entitiesOf(world).values()].find(({ name }) => name === target);
  }
  for (const [corner, name] of nextNamesOf(world)) {
    if (name === added.name) corner.nextCorner ??= added;
  }
}

export function addMapEntity(
  world: World,
  { name, classname = "info_target", unit, position, team = Team.NEUTRALS, target }: MapEntity,
): Entity {
  const at = new Vec(position?.x, position?.y, position?.z);
  const prepare = (made: Entity) => (made.name = name ?? made.name);
  if (unit !== undefined) return spawnUnit(world, unit, { position: at, team, prepare });
  const apiClass = API_CLASSES.find(([pattern]) => pattern.test(classname))?.[1];
  const entity = newEntity(world, apiClass ?? "CBaseAnimatingActivity", classname, {
    name: name ?? "",
    position: at,
    team,
  });
  if (apiClass === undefined && !PLAIN_CLASSES.test(classname)) {
    entity.standIn = standIn(
      `an entity of the class ${classname}, which has only the common methods here`,
      "Supply the method in a set-up script.",
    );
  }
  linkCorners(entity, target);
  return entity;
}

/** A unit of this class, by its KV if we have that. Dota has many that we lack: those get plain figures. */
export function spawnOfClass(world: World, unitName: string, classname: string, placement: Placement): Unit {
  const definition = world.addon.unit(unitName);
  const prepare = (unit: Unit) => {
    if (definition === undefined) Object.assign(unit, { unitName, name: unitName });
    if (definition?.text("BaseClass") === undefined && !unit.isHero)
      Object.assign(unit, { classname, apiClass: apiClassOf(classname) });
    if (definition?.text("StatusHealth") === undefined) {
      Object.assign(unit.base, PLAIN_FIGURES);
      recalculate(unit);
    }
    placement.prepare?.(unit);
  };
  return spawnUnit(world, definition === undefined ? PLAIN_UNIT : unitName, { ...placement, prepare });
}
