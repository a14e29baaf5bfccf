// The global functions about the game itself: its files, events, clock and surroundings.
import { createHash, randomUUID } from "node:crypto";
import type { Block } from "../../../addon/block";
import { readAsEngine } from "../../../addon/reader";
import { run } from "../../engine/callbacks";
import { TICK } from "../../engine/clock";
import { Team } from "../../engine/constants";
import { experienceTable } from "../../units/heroes";
import { isPlayer } from "../../entities/kinds";
import { loadScript } from "../../lua/scripts";
import { LuaTable } from "../../lua/table";
import { placeOf } from "../../lua/traceback";
import { Refusal, isFunction, toNumber } from "../../lua/values";
import { runCommand } from "../../match/console";
import { fire, listen } from "../../engine/events";
import { loadedTable, tableOf } from "../../engine/keyvalues";
import { networked } from "../../match/network";
import type { World } from "../../entities/records";
import { teamKills } from "./players";
import { type Models, same } from "./model";

/** Every game starts at the same time of day, so that tests repeat. */
const FIRST_MOMENT = Date.UTC(2026, 0, 31, 12);

const now = ({ clock }: World) => new Date(FIRST_MOMENT + 1000 * clock.time).toISOString();
const given = (world: World, block: Block | undefined) => block && tableOf(world, world.caller, block);
const print = (world: World, text: unknown) =>
  world.caller.side === 0 && world.output.push(String(text).replace(/\n$/, ""));

/** Without a file's name, the modifier is in the script that links it, or in one of its own name. */
function link(world: World, name: unknown, file: unknown, motion: unknown): void {
  const own = placeOf(world.caller.thread.ci.previous).file;
  const guessed = world.addon.files.findScript(String(name)) ?? own;
  const entry =
    typeof file === "string" ? { file, motion: toNumber(motion) } : { file: guessed ?? "", motion: toNumber(file) };
  world.links[world.caller.side].set(String(name), entry);
}

function uniqueString(world: World, seed: string): string {
  if (!world.notes.has("unique")) world.notes.set("unique", randomUUID().slice(0, 8));
  return `_${String(world.notes.get("unique"))}${(++world.lastId).toString(16)}_${seed}`;
}

export const globalModels: Models<World> = {
  LoadKeyValues: (world, path: string) => {
    if (Object.keys(world.addon.files.overlay).length > 0) world.addon.forgetFiles();
    return loadedTable(world, world.caller, world.addon.load(path));
  },
  LoadKeyValuesFromString: (world, text: string) =>
    loadedTable(
      world,
      world.caller,
      readAsEngine(text.replace(/^\ufeff/, ""), "(string)", (path) => world.addon.load(path)),
    ),
  GetUnitKeyValuesByName: (world, name: string) =>
    given(world, world.addon.unit(name) ?? [...world.units].find(({ unitName }) => unitName === name)?.definition),
  GetAbilityKeyValuesByName: (world, name: string) => given(world, world.addon.ability(name)),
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
    "PrecacheItemByNameAsync PrecacheUnitByNameAsync PrecacheUnitFromTableAsync",
    (world, _: unknown, done: unknown) => isFunction(done) && world.clock.after(0, () => run(world, done, [0])),
  ),

  ListenToGameEvent: (world, name: string, handler: unknown, context: unknown) =>
    listen(world, { name, handler, context, isCustom: false }),
  StopListeningToGameEvent: ({ listeners }, id: number) => listeners.delete(id),
  StopListeningToAllGameEvents: ({ listeners }, context: unknown) => {
    for (const [id, listener] of listeners)
      if (!listener.isCustom && listener.context === context) listeners.delete(id);
  },
  ...same("FireGameEvent FireGameEventLocal", (world, name: string, data: unknown) =>
    fire(world, name, networked(data) ?? {}),
  ),
  ...same("SendToConsole SendToServerConsole", (world, line: string) =>
    world.clock.after(0, () => runCommand(world, line)),
  ),
  ...same("Msg Warning", print),
  Say: (world, _: unknown, text: string) => print(world, text),
  cvar_getf: ({ convars }, name: string) => toNumber(convars.get(name)),
  cvar_setf: ({ convars }, name: string, value: number) => convars.set(name, String(value)).has(name),

  ...same("Time Plat_FloatTime", ({ clock }) => clock.time),
  GetSystemTimeMS: ({ clock }) => (1000 * clock.ticks) / 30,
  GetSystemTime: (world) => now(world).slice(11, 19),
  GetSystemDate: (world) => now(world).replace(/^..(..)-(..)-(..).*/, "$2/$3/$1"),
  LocalTime: (world) =>
    Object.fromEntries(
      ["Hours", "Minutes", "Seconds"].map((name, index) => [name, Number(now(world).slice(11, 19).split(":")[index])]),
    ),
  FrameTime: () => TICK,
  GetFrameCount: ({ clock }) => clock.ticks,
  PauseGame: (world, isPaused: boolean) => (world.isPaused = isPaused),

  IsServer: ({ caller }) => caller.side === 0,
  IsClient: ({ caller }) => caller.side !== 0,
  IsInToolsMode: ({ options }) => options.isTools,
  IsDedicatedServer: ({ options }) => !options.isTools,
  GetMapName: ({ options }) => options.map,
  DoUniqueString: uniqueString,
  ...same("GetDedicatedServerKey GetDedicatedServerKeyV2 GetDedicatedServerKeyV3", ({ options }, version: string) =>
    options.isTools
      ? "Invalid_NotOnDedicatedServer"
      : createHash("sha1").update(`desktop ${version}`).digest("hex").toUpperCase(),
  ),
  GetListenServerHost: ({ players, options }) => (options.isTools ? players[0] : undefined),
  PlayerInstanceFromIndex: ({ entities }, index: number) => [entities.get(index)].find(isPlayer),
  GetLocalPlayerID: () => 0,
  GetLocalPlayerTeam: ({ players }) => players.at(0)?.team ?? Team.NOTEAM,
  UserIDToControllerHScript: ({ players }, id: number) => players[id],
  GetTeamHeroKills: teamKills,
  GetTeamName: (_, team: number) =>
    team === Team.GOODGUYS
      ? "#DOTA_GoodGuys"
      : team === Team.BADGUYS
        ? "#DOTA_BadGuys"
        : `#DOTA_Custom${team - Team.CUSTOM_1 + 1}`,
  GetXPNeededToReachNextLevel: (world, level: number) =>
    (experienceTable(world).at(level) ?? 0) - (experienceTable(world).at(level - 1) ?? 0),
  // Nobody here owns a cosmetic item.
  ...same("GetItemDefOwnedCount GetItemDefQuantity", () => 0),
};
