import { boot } from "./boot";
import { Api } from "./engine/api";
import { Convars } from "./engine/convars";
import { AddonFiles } from "./engine/files";
import { entityLists, globalFunctions } from "./engine/functions";
import { Http } from "./engine/http";
import { NetTables } from "./engine/network";
import { Player, playerResource } from "./engine/players";
import { seededRandom } from "./engine/random";
import { Rules } from "./engine/rules";
import { World, constant } from "./engine/world";
import type { Game, GameOptions, TestPlayer } from "./types";
import { toLuaString } from "../addon/lua-strings";
import { type Callable, Vm } from "./vm/vm";

export type { HttpHandler, HttpRequest, HttpResponse } from "./engine/http";
export type { Game, GameOptions, TestPlayer } from "./types";

function testPlayer(player: Player): TestPlayer {
  const { events } = player.world;
  const setConnected = (isConnected: boolean, event: string) => {
    player.isConnected = isConnected;
    events.fire(event, player.identity);
  };
  return {
    id: player.id,
    get hero() {
      return player.hero?.handle;
    },
    say: (text) => events.fire("player_chat", { playerid: player.id, userid: player.id, teamonly: 0, text }),
    send: (event, data = {}) => events.receive(event, player.index, data, player.id),
    disconnect: () => setConnected(false, "player_disconnect"),
    reconnect: () => {
      setConnected(true, "player_reconnected");
      player.connect();
    },
  };
}

/** Starts a game of its own, which runs the addon's real Lua. */
export function createGame(options: GameOptions): Game {
  const { addon, mode = "live", seed = 1, map = "desktop", maxSteps = 40_000_000, maxSeconds = 15 } = options;
  if (mode !== "live" && mode !== "tools") throw new TypeError('the mode is "live" or "tools"');
  const output: string[] = [];
  const print = (line: string) => void output.push(line);
  const files = new AddonFiles(addon, { ...options.files });
  const vm = new Vm(maxSteps, maxSeconds);
  const api = new Api(vm, boot(vm, files, print, seed, mode === "tools"));
  const world = new World(vm, api, files, print);
  const { clock, events, players } = world;
  const rules = new Rules(world);
  const http = new Http(world, options.http);
  const convars = new Convars(world);
  const netTables = new NetTables(vm, files);
  const request = (method: string, url: string) => http.create(method, url);
  const functions = globalFunctions(world, { isTools: mode === "tools", map, random: seededRandom(seed) });
  api.installClasses();
  api.installGlobals(
    { ...functions, CreateHTTPRequestScriptVM: request, CreateHTTPRequest: request },
    {
      ...entityLists(world),
      GameRules: rules,
      PlayerResource: playerResource(world),
      Convars: convars,
      CustomNetTables: netTables,
      CustomGameEventManager: events,
    },
  );
  let isActive = false;

  const tick = () => {
    if (http.thrown.length > 0) throw http.thrown.shift();
    clock.tick();
  };

  const activate = () => {
    if (isActive) throw new Error("the game is already active");
    vm.call(api.get("require"), "addon_game_mode");
    if (api.get("Precache") !== undefined) vm.call(api.get("Precache"), api.adopt({}, "CScriptPrecacheContext"));
    if (api.get("Activate") === undefined) throw new Error("addon_game_mode.lua defines no Activate");
    vm.call(api.get("Activate"));
    isActive = true;
    for (const player of players) player.connect();
  };

  /** A method's handle becomes `this`, so that a mock's calls show just the arguments. */
  const forLua = (fn: Callable, isMethod: boolean): Callable =>
    isMethod ? vm.method((self: unknown, ...parts: unknown[]) => fn.apply(self, parts)) : fn;

  return {
    run: (source, ...values) => vm.compile(toLuaString(source), "=game.run")(...values) as never,
    require: (name) => vm.copy(vm.call(api.get("require"), name)) as never,
    activate,
    start: () => {
      if (!isActive) activate();
      rules.startMatch();
    },
    setState: (state) => {
      const value =
        typeof state === "number"
          ? state
          : constant(state.replace(/^(DOTA_GAMERULES_STATE_)?/, "DOTA_GAMERULES_STATE_"));
      if (value === undefined) throw new RangeError(`there is no state ${state}`);
      rules.enter(value);
    },
    advance: (seconds) => {
      for (let left = clock.ticksIn(seconds); left > 0; left--) tick();
    },
    advanceAsync: async (seconds) => {
      for (let left = clock.ticksIn(seconds); left > 0; left--) {
        while (http.pending.size > 0) await Promise.all(http.pending);
        tick();
      }
    },
    addPlayer: (playerOptions = {}) => {
      const player = new Player(world, playerOptions);
      if (isActive) player.connect();
      if (rules.haveHeroesSpawned) rules.spawnHeroes();
      return testPlayer(player);
    },
    fireEvent: (name, data = {}) => events.fire(name, data),
    command: (line) => convars.run(line, players.at(0)),
    supply: (name, value) => {
      api.replace(name, (_, isMethod) => (typeof value === "function" ? forLua(value as Callable, isMethod) : value));
      return value;
    },
    spy: (name, listener) => {
      const wrap = vm.compile(
        toLuaString("local listen, call = ... return function(...) listen(...) return call(...) end"),
        "=dotakv",
      );
      api.replace(name, (original, isMethod) => {
        if (typeof original !== "function") throw new Error(`cannot spy on ${name}: it is not a function`);
        const spy = wrap(forLua(listener, isMethod), original) as Callable;
        return isMethod ? vm.method(spy) : spy;
      });
      return listener;
    },
    netTable: (name) => structuredClone(Object.fromEntries(netTables.tableNamed(name))),
    globals: api.globals,
    output,
    sentEvents: events.sent,
    requests: http.requests,
    settings: world.settings,
    files: files.overlay,
  };
}
