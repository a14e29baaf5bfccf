// What a search gives when it finds nothing: a placeholder where we lack the map, and a warning where we have it whole.
import { addonInfo } from "../../../addon/addon-info";
import { Team } from "../../engine/constants";
import { ownState } from "../../engine/own-state";
import { stagingOf } from "../../engine/staging";
import { warn } from "../../engine/warnings";
import type { World } from "../../engine/world";
import type { Entity } from "../../entities/records";
import { playersOf } from "../../entities/roster";
import { Vec } from "../../lua/geometry";
import { isInOpenLoop } from "../../lua/open-loops";
import { MadeUp, standIn } from "../../lua/stand-ins";
import type { LuaTable } from "../../lua/table";
import { entriesOf, field } from "../../lua/values";
import { spawnUnit } from "../../units/spawning";
import { PLAYING_TEAMS, USUAL_PLAYERS, infoOfMap } from "../seats";
import { API_CLASSES, addMapEntity } from "./entities";
import { isMapWhole, mapOf, teamOfClass } from "./loading";
import { placedNameTest } from "./names";

export type SearchKey = "name" | "classname";

/** The names and classes for which something was made up. */
export const placeholdersOf = ownState(() => new Set<string>());

/** How many there are of each series, such as `camp_#`. */
const seriesOf = ownState(() => new Map<string, number>());
/** Names for which it is settled that there is nothing. */
const absentOf = ownState(() => new Set<string>());
const sharedOf = ownState((): { metatable?: LuaTable } => ({}));

/** Where a series ends for a script that counts up until a name is missing; and for one that we did not see doing so. */
const COUNTED_SERIES = 32;
const LONGEST_SERIES = 2000;

const MADE_IN_PLAY = /^(dota_item|npc_dota_(hero|courier|thinker|creep_|neutral_(?!spawner)))/;
const CLASSES_OF_MAPS = /^\*?(info_|path_|ent_dota_fountain|trigger_)/;
const REMEDY = 'Keep the map\'s .vmap under content/maps, or list the entity under "entities" in dotakv.json.';
const SEATS_A_TEAM = 12;
const SPREAD = 7000;

function isMadeInPlay({ addon }: World, wanted: string): boolean {
  return MADE_IN_PLAY.test(wanted) || (wanted.startsWith("item_") && addon.ability(wanted) !== undefined);
}

/** Whether the search stands in a loop that seems to go on until it finds nothing. */
const isCounting = (world: World) => isInOpenLoop(world.vm.running);

function isOnMap(world: World, key: SearchKey, wanted: string): boolean {
  const matches = placedNameTest(wanted);
  return mapOf(world)?.entities.some((placed) => matches(placed[key], () => placed.prefab > 0)) ?? false;
}

/** A name does not tell what the map has under it, so this has the methods of a building, a trigger, a door and more. */
function anythingNamed(world: World, name: string, position: Vec): Entity {
  const prepare = (unit: Entity) =>
    Object.assign(unit, { name, classname: "info_target", apiClass: "CDOTA_BaseNPC_Building" });
  const entity = spawnUnit(world, "npc_dota_thinker", { position, team: Team.NEUTRALS, prepare, isUnannounced: true });
  const { vm } = world;
  const handle = vm.handleOf(entity);
  const shared = sharedOf(world);
  if (shared.metatable === undefined) {
    const methods = vm.table(
      new Map(API_CLASSES.toReversed().flatMap(([, apiClass]) => entriesOf(field(vm.globals, apiClass)))),
    );
    methods.metatable = handle.metatable;
    shared.metatable = vm.table({ __index: methods });
  }
  handle.metatable = shared.metatable;
  entity.isPlaceholder = true;
  return entity;
}

/** The team of each spawn point. Addons count their teams, and the seats of each, by these. */
function startTeams({ addon, options }: World, classname: string): number[] {
  const named = teamOfClass(classname);
  if (named !== undefined) return Array.from({ length: SEATS_A_TEAM }, () => named);
  const info = infoOfMap(addon, options.map);
  const teams = PLAYING_TEAMS.slice(0, info?.number("TeamCount") || addonInfo(addon)?.number("TeamCount") || 2);
  const seats = Math.ceil((info?.number("MaxPlayers") || USUAL_PLAYERS) / teams.length);
  return Array.from({ length: seats }, () => teams).flat();
}

function madeFor(world: World, key: SearchKey, wanted: string): Entity[] {
  const name = wanted.replace(/^\*|\*$/g, "");
  const somewhere = () => new Vec(world.dice.integer(-SPREAD, SPREAD), world.dice.integer(-SPREAD, SPREAD));
  if (key === "name") return [anythingNamed(world, name, somewhere())];
  if (name.startsWith("info_player_start"))
    return startTeams(world, name).map((team) => addMapEntity(world, { classname: name, position: somewhere(), team }));
  if (!name.includes("fountain")) return [addMapEntity(world, { classname: name, position: somewhere() })];
  // Each team has one.
  const teams = new Set([Team.GOODGUYS, Team.BADGUYS, ...playersOf(world).map(({ team }) => team)]);
  return [...teams].map((team) => Object.assign(anythingNamed(world, name, somewhere()), { classname: name, team }));
}

const markFor = (wanted: string) => standIn(`the placeholder for the map's ${wanted}`, REMEDY);

function makeUp(world: World, key: SearchKey, wanted: string): Entity[] {
  const made = madeFor(world, key, wanted);
  for (const entity of made) {
    entity.standIn = markFor(wanted);
    if (wanted.includes("*")) stagingOf(entity).name = entity.standIn;
  }
  return made;
}

/** Marks the answer of a search that gave nothing, or only what we made up: the real map may have more. */
export function doubted(world: World, wanted: string, answer: unknown): unknown {
  if (!world.options.makesPlaceholders || isMapWhole(world) || isMadeInPlay(world, wanted)) return answer;
  return new MadeUp(answer, standIn(`a search for ${wanted} on a map that we do not have in full`, REMEDY));
}

function warnOfMissing(world: World, wanted: string): void {
  const isOfScripts = wanted.startsWith("npc_dota_") || world.addon.unit(wanted) !== undefined;
  const previous = wanted.replace(/\d+(?=\D*$)/, (digits) => String(Number(digits) - 1).padStart(digits.length, "0"));
  const endsASeries = previous !== wanted && isCounting(world);
  if (isOfScripts || endsASeries) return;
  warn(world, {
    kind: "missing-map-entity",
    subject: wanted,
    message: `the map ${world.options.map} has no entity named ${wanted}`,
  });
}

/** For a search that has found nothing in the game. */
export function whenNotFound(world: World, key: SearchKey, wanted: string): Entity[] {
  const placeholders = placeholdersOf(world);
  const absent = absentOf(world);
  const isOfMaps = key === "name" ? !isMadeInPlay(world, wanted) : CLASSES_OF_MAPS.test(wanted);
  if (!isOfMaps || /^\**$/.test(wanted) || placeholders.has(wanted) || absent.has(wanted)) return [];
  // It has been removed since, or is yet to spawn.
  if (isOnMap(world, key, wanted)) return [];
  if (isMapWhole(world)) {
    absent.add(wanted);
    if (key === "name") warnOfMissing(world, wanted);
    return [];
  }
  if (!world.options.makesPlaceholders) return [];

  const series = wanted.replace(/\d+/g, "#");
  const length = seriesOf(world).get(series) ?? 0;
  if (length >= LONGEST_SERIES || (length >= COUNTED_SERIES && isCounting(world))) {
    absent.add(wanted);
    return [];
  }
  seriesOf(world).set(series, length + 1);
  placeholders.add(wanted);
  return makeUp(world, key, wanted);
}
