// There is no map: a test lists its entities, and `play` makes those that a script looks for.
import { Team } from "../../engine/constants";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { newEntity } from "../../entities/entity";
import type { Entity } from "../../entities/records";
import { playersOf } from "../../entities/roster";
import { Vec } from "../../lua/geometry";
import { entriesOf, field } from "../../lua/values";
import { spawnUnit } from "../../units/spawning";

export interface MapEntity {
  name?: string;
  /** "info_target" by default. */
  classname?: string;
  /** Makes it this unit. */
  unit?: string;
  position?: { x: number; y: number; z?: number };
  team?: number;
}

const MAX_PLACEHOLDERS = 400;

/** The names of the entities that were made up. */
export const placeholdersOf = ownState((): string[] => []);

const CLASSES: [RegExp, string][] = [
  [/^trigger_shop/, "CDOTA_ShopTrigger"],
  [/^trigger_/, "CBaseTrigger"],
  [/^point_simple_obstruction/, "CDOTA_SimpleObstruction"],
  [/^info_player_start/, "CInfoPlayerStartDota"],
  [/^logic_relay/, "CLogicRelay"],
  [/^(ent_dota_tree|dota_temp_tree)/, "CDOTA_MapTree"],
];

export function addMapEntity(
  world: World,
  { name, classname = "info_target", unit, position, team = Team.NEUTRALS }: MapEntity,
): Entity {
  const at = new Vec(position?.x, position?.y, position?.z);
  const prepare = (made: Entity) => (made.name = name ?? made.name);
  if (unit !== undefined) return spawnUnit(world, unit, { position: at, team, prepare });
  const apiClass = CLASSES.find(([pattern]) => pattern.test(classname))?.[1] ?? "CBaseAnimatingActivity";
  return newEntity(world, apiClass, classname, { name: name ?? "", position: at, team });
}

export function placeholderFor(world: World, key: "name" | "classname", wanted: string): Entity[] {
  const { options } = world;
  const placeholders = placeholdersOf(world);
  const isMadeInPlay =
    key === "classname"
      ? !/^(info_|path_|ent_dota_fountain|trigger_)/.test(wanted)
      : /^(npc_dota_hero|item_)/.test(wanted);
  // A script that counts up until a name is missing must find an end.
  const series = wanted.replace(/\d+/g, "#");
  const isEndless = placeholders.filter((name) => name.replace(/\d+/g, "#") === series).length >= 32;
  if (!options.makesPlaceholders || wanted === "" || wanted.endsWith("*") || isMadeInPlay || isEndless) return [];
  if (placeholders.includes(wanted) || placeholders.length >= MAX_PLACEHOLDERS) return [];
  placeholders.push(wanted);
  const somewhere = () => new Vec(world.dice.integer(-3000, 3000), world.dice.integer(-3000, 3000));
  if (key === "name") return [anythingNamed(world, wanted, somewhere())];
  if (!wanted.includes("fountain")) return [addMapEntity(world, { classname: wanted, position: somewhere() })];
  // Each team has one.
  const teams = new Set([Team.GOODGUYS, Team.BADGUYS, ...playersOf(world).map(({ team }) => team)]);
  return [...teams].map((team) =>
    Object.assign(anythingNamed(world, wanted, somewhere()), { classname: wanted, team }),
  );
}

/** A name does not tell what the map has under it, so this has the methods of a building, a trigger, a door and more. */
function anythingNamed(world: World, name: string, position: Vec): Entity {
  const prepare = (unit: Entity) =>
    Object.assign(unit, { name, classname: "info_target", apiClass: "CDOTA_BaseNPC_Building" });
  const entity = spawnUnit(world, "npc_dota_thinker", { position, team: Team.NEUTRALS, prepare, isUnannounced: true });
  const { vm } = world;
  const handle = vm.handleOf(entity);
  const methods = vm.table(
    new Map(CLASSES.toReversed().flatMap(([, apiClass]) => entriesOf(field(vm.globals, apiClass)))),
  );
  methods.metatable = handle.metatable;
  handle.metatable = vm.table({ __index: methods });
  entity.isPlaceholder = true;
  return entity;
}
