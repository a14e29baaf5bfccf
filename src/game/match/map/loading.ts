// Puts the entities of a map that Hammer saved into a game.
import type { Addon } from "../../../addon/addon";
import { textsIn } from "../../../addon/block";
import { type AddonMap, type PlacedEntity, readMap } from "../../../addon/map/vmap";
import { failure } from "../../../host/failure";
import { run } from "../../engine/callbacks";
import { Team } from "../../engine/constants";
import { guarded } from "../../engine/failures";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { runEntityScripts } from "../../entities/entity";
import { isUnit } from "../../entities/kinds";
import type { Entity } from "../../entities/records";
import { Angles, Vec } from "../../lua/geometry";
import { addMapEntity, spawnOfClass, wiringOf } from "./entities";
import { fireOutput, targetsOf } from "./outputs";
import { addTrigger } from "./triggers";

interface LoadedMap {
  /** A function, so that a checkpoint of the game need not look into it. */
  source?: () => AddonMap;
  entities: Entity[];
  /** Units that run scripts as they spawn, and so wait for the game mode's own. */
  waiting: PlacedEntity[];
}

const loadedMapOf = ownState((): LoadedMap => ({ entities: [], waiting: [] }));

/** The map that the game was given, if any. */
export const mapOf = (world: World): AddonMap | undefined => loadedMapOf(world).source?.();

export const isMapWhole = (world: World): boolean => mapOf(world)?.missing.length === 0;

/** Those of the map's entities whose class fits. */
export function mapEntitiesOf(world: World, classname: RegExp): Entity[] {
  return loadedMapOf(world).entities.filter(
    (entity) => entity.removedAt === undefined && classname.test(entity.classname),
  );
}

function unitNameOf({ classname, keys }: PlacedEntity): string | undefined {
  const isUnitClass = /^(npc_dota_(?!.*spawner)|ent_dota_(fountain|shop))/.test(classname);
  return isUnitClass ? keys.get("mapunitname") || keys.get("unitname") || classname : undefined;
}

export function teamOfClass(classname: string): number | undefined {
  if (/_(goodguys|radiant)$/.test(classname)) return Team.GOODGUYS;
  if (/_(badguys|dire)$/.test(classname)) return Team.BADGUYS;
  return undefined;
}

function teamOf({ classname, keys }: PlacedEntity): number {
  return teamOfClass(classname) ?? (Number(keys.get("teamnumber") ?? keys.get("m_iteamnum")) || 0);
}

function place(world: World, placed: PlacedEntity): void {
  const { classname, name, keys, connections, outlines, prefab } = placed;
  const position = Vec.from(placed.position);
  const team = teamOf(placed);
  const prepare = (entity: Entity) => {
    entity.name = name || entity.name;
    entity.angles = new Angles(placed.angles.x, placed.angles.y, placed.angles.z);
    const isEnabled = keys.get("startdisabled") !== "1" && keys.get("disabled") !== "1";
    Object.assign(wiringOf(entity), { keys, connections, outlines, prefab, isEnabled });
    loadedMapOf(world).entities.push(entity);
    if (outlines.length > 0) addTrigger(entity);
  };
  const unitName = unitNameOf(placed);
  if (unitName === undefined) prepare(addMapEntity(world, { classname, name, position, team }));
  else
    spawnOfClass(world, unitName, classname, { position, team: team || Team.NEUTRALS, prepare, isUnannounced: true });
}

function runsScripts(addon: Addon, placed: PlacedEntity): boolean {
  const definition = addon.unit(unitNameOf(placed) ?? "");
  return definition !== undefined && textsIn(definition, /^(vscripts|Ability\d+)$/i).some((text) => text !== "");
}

function linkPaths(world: World): void {
  for (const corner of mapEntitiesOf(world, /^path_/)) {
    corner.nextCorner = targetsOf(world, wiringOf(corner).keys.get("target") ?? "", { caller: corner }).at(0);
  }
}

export function requiredMap(addon: Addon, name: string): AddonMap {
  const map = readMap(addon.files.root, name);
  if (map === undefined)
    throw failure("missing-file", `the map ${name} has no source: content/maps/${name}.vmap is absent or empty`);
  return map;
}

/** Before any script runs. */
export function placeMap(world: World, map: AddonMap): void {
  const loaded = loadedMapOf(world);
  loaded.source = () => map;
  for (const placed of map.entities) {
    if (runsScripts(world.addon, placed)) loaded.waiting.push(placed);
    else place(world, placed);
  }
  linkPaths(world);
}

function repeatTimer(timer: Entity): void {
  const { keys } = wiringOf(timer);
  const isRandom = keys.get("userandomtime") === "1";
  const number = (key: string) => Number(keys.get(key)) || 0;
  const seconds = isRandom
    ? timer.world.dice.float(number("lowerrandombound"), number("upperrandombound"))
    : number("refiretime");
  if (seconds <= 0 || timer.removedAt !== undefined) return;
  timer.world.gameClock.after(seconds, () => {
    if (wiringOf(timer).isEnabled) fireOutput(timer, "OnTimer");
    repeatTimer(timer);
  });
}

function startScripts(entity: Entity, scripts: string): void {
  const { world } = entity;
  runEntityScripts(entity, scripts);
  // Only its own: the scope falls back on the globals, where the game mode may have one.
  world.realClock.after(0, () => {
    const activate = entity.scope?.find("Activate")?.value;
    if (activate && entity.removedAt === undefined) run(world, activate, []);
  });
}

/** Between the game mode's Precache and its Activate: the entities' scripts run, and the map's own logic starts. */
export function spawnMap(world: World): void {
  const loaded = loadedMapOf(world);
  for (const placed of loaded.waiting.splice(0)) guarded(world, () => place(world, placed));
  for (const entity of loaded.entities) {
    const scripts = wiringOf(entity).keys.get("vscripts");
    const hasRunThem = isUnit(entity) && entity.definition.text("vscripts") === scripts;
    if (scripts && !hasRunThem) startScripts(entity, scripts);
  }
  for (const entity of mapEntitiesOf(world, /^logic_auto$/)) fireOutput(entity, "OnMapSpawn");
  for (const entity of mapEntitiesOf(world, /^logic_relay$/)) fireOutput(entity, "OnSpawn");
  mapEntitiesOf(world, /^logic_timer$/).forEach(repeatTimer);
}

/** Where a team's players begin, each at a place of its own while there are enough. */
export function spawnPointOf(world: World, team: number, seat: number): Vec | undefined {
  const starts = mapEntitiesOf(world, /^info_player_start/).filter(
    (start) => start.team === team && wiringOf(start).isEnabled,
  );
  return starts.at(seat % Math.max(1, starts.length))?.position;
}
