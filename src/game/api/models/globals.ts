// The global functions about the game itself: its files, events, clock and surroundings.
import { createHash, randomUUID } from "node:crypto";
import { NO_MAP } from "../../../addon/addon-info";
import { isScripted } from "../../../addon/addon";
import type { Block } from "../../../addon/block";
import { readAsEngine } from "../../../addon/reader";
import { run } from "../../engine/callbacks";
import { TICK } from "../../engine/clock";
import { Team } from "../../engine/constants";
import { fireAny, listen, stopAllListening, stopListening } from "../../engine/events";
import { OUTLINE, loadKeyValues, loadedTable, tableOf } from "../../engine/keyvalues";
import { networked } from "../../engine/networked";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { isPlayer } from "../../entities/kinds";
import { observerOf } from "../../entities/observer";
import type { Unit } from "../../entities/records";
import { entitiesOf, playersOf, unitsOf } from "../../entities/roster";
import { teamKills } from "../../entities/score";
import { spend } from "../../lua/budget";
import { loadScript } from "../../lua/scripts";
import { LuaTable } from "../../lua/table";
import { MadeUp, standIn } from "../../lua/stand-ins";
import { callsOf } from "../../lua/traceback";
import { Refusal, isFunction, toNumber } from "../../lua/values";
import { convarsOf, runCommand } from "../../match/console";
import { matchOf } from "../../match/phases";
import { linksOf } from "../../modifiers/script";
import { experienceTable, maxOut } from "../../units/heroes";
import { type Models, same } from "./model";

/** Every game starts at the same time of day, so that tests repeat. */
const FIRST_MOMENT = Date.UTC(2026, 0, 31, 12);

const now = ({ realClock }: World) => new Date(FIRST_MOMENT + 1000 * realClock.time).toISOString();

/** One that is not all the addon's own comes from the outline, unless Dota's data is here. */
function definitionTable(world: World, definition: Block | undefined, isOwn: boolean): unknown {
  const madeUpBy = isOwn || world.addon.dota.isComplete ? undefined : OUTLINE;
  if (definition === undefined) return madeUpBy && new MadeUp(undefined, madeUpBy);
  return tableOf(world, world.caller, definition, madeUpBy);
}

function print(world: World, text: unknown): void {
  if (world.caller.side !== 0) return;
  const line = String(text).replace(/\n$/, "");
  world.output.push(line);
  observerOf(world)?.printed?.(line);
}

/** Without a file's name, the modifier is in the script that links it, or in one of its own name. */
function link(world: World, name: unknown, file: unknown, motion: unknown): void {
  const call = callsOf(world.caller.running).at(0);
  const own = call?.file;
  const guessed = world.addon.files.findScript(String(name)) ?? own;
  const entry =
    typeof file === "string" ? { file, motion: toNumber(motion) } : { file: guessed ?? "", motion: toNumber(file) };
  linksOf(world)[world.caller.side].set(String(name), { ...entry, call });
}

const UNNAMED = standIn(`our calling the map ${NO_MAP}`, 'Name it in addoninfo.txt, or under "map" in dotakv.json.');

const uniquenessOf = ownState(() => ({ prefix: randomUUID().slice(0, 8) }));

function uniqueString(world: World, seed: string): string {
  return `_${uniquenessOf(world).prefix}${(++world.lastId).toString(16)}_${seed}`;
}

function teamName(team: number): string {
  if (team === Team.GOODGUYS) return "#DOTA_GoodGuys";
  if (team === Team.BADGUYS) return "#DOTA_BadGuys";
  return `#DOTA_Custom${team - Team.CUSTOM_1 + 1}`;
}

export const globalModels: Models<World> = {
  LoadKeyValues: loadKeyValues,
  LoadKeyValuesFromString: (world, text: string) => {
    spend(100 * text.length);
    const loaded = readAsEngine(text.replace(/^\ufeff/, ""), "(string)", (path) => world.addon.load(path));
    return loadedTable(world, world.caller, loaded);
  },
  GetUnitKeyValuesByName: (world, name: string) => {
    const definition =
      world.addon.unit(name) ?? [...unitsOf(world)].find(({ unitName }) => unitName === name)?.definition;
    const isOwn = world.addon.own("npc_units_custom").block(name) !== undefined || !name.startsWith("npc_dota_");
    return definitionTable(world, definition, isOwn);
  },
  GetAbilityKeyValuesByName: (world, name: string) => {
    const definition = world.addon.ability(name);
    return definitionTable(world, definition, isScripted(definition));
  },
  GetItemCost: ({ addon }, name: string) => addon.ability(name)?.number("ItemCost") ?? 0,
  LinkLuaModifier: link,
  DoIncludeScript: ({ caller, addon }, name: string, scope: unknown) => {
    const chunk = loadScript(caller, addon, name, scope instanceof LuaTable ? scope : undefined);
    if (chunk !== undefined) caller.call(chunk);
    return chunk !== undefined;
  },
  DoScriptAssert: (_, holds: boolean, message: string) => {
    if (!holds) throw new Refusal(`assertion failed: ${message}`);
  },
  ...same(
    ["PrecacheItemByNameAsync", "PrecacheUnitByNameAsync", "PrecacheUnitFromTableAsync"],
    (world, _: unknown, done: unknown) => isFunction(done) && world.realClock.after(0, () => run(world, done, [0])),
  ),

  ListenToGameEvent: (world, name: string, handler: unknown, context: unknown) =>
    listen(world, { name, handler, context, isCustom: false }),
  StopListeningToGameEvent: stopListening,
  StopListeningToAllGameEvents: stopAllListening,
  ...same(["FireGameEvent", "FireGameEventLocal"], (world, name: string, data: unknown) =>
    fireAny(world, name, networked(data) ?? {}),
  ),
  ...same(["SendToConsole", "SendToServerConsole"], (world, line: string) =>
    world.realClock.after(0, () => runCommand(world, line)),
  ),
  ...same(["Msg", "Warning"], print),
  Say: (world, _: unknown, text: string) => print(world, text),
  cvar_getf: (world, name: string) => toNumber(convarsOf(world).get(name)),
  cvar_setf: (world, name: string, value: number) => convarsOf(world).set(name, String(value)).has(name),

  ...same(["Time", "Plat_FloatTime"], ({ realClock }) => realClock.time),
  GetSystemTimeMS: ({ realClock }) => (1000 * realClock.ticks) / 30,
  GetSystemTime: (world) => now(world).slice(11, 19),
  GetSystemDate: (world) => now(world).replace(/^..(..)-(..)-(..).*/, "$2/$3/$1"),
  LocalTime: (world) => {
    const [Hours, Minutes, Seconds] = now(world).slice(11, 19).split(":").map(Number);
    return { Hours, Minutes, Seconds };
  },
  FrameTime: () => TICK,
  GetFrameCount: ({ realClock }) => realClock.ticks,
  PauseGame: (world, isPaused: boolean) => (matchOf(world).isPaused = isPaused),

  IsServer: ({ caller }) => caller.side === 0,
  IsClient: ({ caller }) => caller.side !== 0,
  IsInToolsMode: ({ options }) => options.isTools,
  IsDedicatedServer: ({ options }) => !options.isTools,
  GetMapName: ({ options }) =>
    options.map === NO_MAP && options.makesPlaceholders ? new MadeUp(NO_MAP, UNNAMED) : options.map,
  DoUniqueString: uniqueString,
  ...same(
    ["GetDedicatedServerKey", "GetDedicatedServerKeyV2", "GetDedicatedServerKeyV3"],
    ({ options }, version: string) =>
      options.isTools
        ? "Invalid_NotOnDedicatedServer"
        : createHash("sha1").update(`desktop ${version}`).digest("hex").toUpperCase(),
  ),
  // Only Valve's own event games have these.
  GetLobbyEventGameDetails: () => undefined,
  HeroMaxLevel: (_, hero: Unit) => maxOut(hero),
  GetListenServerHost: (world) => (world.options.isTools ? playersOf(world)[0] : undefined),
  PlayerInstanceFromIndex: (world, index: number) => {
    const entity = entitiesOf(world).get(index);
    return isPlayer(entity) ? entity : undefined;
  },
  GetLocalPlayerID: () => 0,
  GetLocalPlayerTeam: (world) => playersOf(world).at(0)?.team ?? Team.NOTEAM,
  UserIDToControllerHScript: (world, id: number) => playersOf(world)[id],
  GetTeamHeroKills: teamKills,
  GetTeamName: (_, team: number) => teamName(team),
  GetXPNeededToReachNextLevel: (world, level: number) =>
    (experienceTable(world).at(level) ?? 0) - (experienceTable(world).at(level - 1) ?? 0),
  // Nobody here owns a cosmetic item.
  ...same(["GetItemDefOwnedCount", "GetItemDefQuantity"], () => 0),
};
