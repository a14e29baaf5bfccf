import { Addon } from "../addon/addon";
import { SourceMaps } from "../addon/source-maps";
import { trafficOf } from "./api/models/http";
import { issue } from "./combat/commands";
import { run } from "./engine/callbacks";
import { TICKS_A_SECOND } from "./engine/clock";
import { OrderType, Phase, valueIn } from "./engine/constants";
import { fireAny, listenersOf } from "./engine/events";
import { networked } from "./engine/networked";
import { mainScope } from "./engine/scopes";
import { type Setter, settingsOf } from "./engine/settings";
import { warningsOf } from "./engine/warnings";
import type { World, WorldOptions } from "./engine/world";
import { describeError, describeWarning, forTest } from "./errors";
import { fightsOf } from "./fights";
import { labelOf } from "./labels";
import { Coverage } from "./lua/coverage";
import { field, isFunction } from "./lua/values";
import { type Callable, Views, methodArities } from "./lua/views";
import { LuaError, native } from "./lua/vm";
import { runCommand } from "./match/console";
import { addMapEntity } from "./match/map/entities";
import { netTable, sentEventsOf } from "./match/network";
import { enterPhase, haveHeroesSpawned, startMatch } from "./match/phases";
import { connect, newPlayer, say, setConnected, spawnFirstHero } from "./match/players";
import { tick } from "./match/tick";
import { activate, newWorld } from "./new-world";
import { replace } from "./replace";
import type { Game, GameOptions, TestPlayer } from "./types";

export type { GameWarning, ScriptError } from "./errors";
export type { HttpHandler, HttpRequest, HttpResponse } from "./engine/http";
export type { AbilityHandle, Game, GameOptions, TestPlayer, UnitHandle } from "./types";

function worldOptionsOf(options: GameOptions): WorldOptions {
  const {
    mode = "live",
    errors = "throw",
    seed = 1,
    map = "desktop",
    maxSteps = 40_000_000,
    maxSeconds = 15,
    maxMegabytes,
    http,
  } = options;
  if (mode !== "live" && mode !== "tools") throw new TypeError('the mode is "live" or "tools"');
  if (errors !== "throw" && errors !== "collect") throw new TypeError('errors is "throw" or "collect"');
  const { client: hasClient = true, debug: hasDebug = true, timedStates = false, idleAttacks = false } = options;
  const chosen = {
    isTools: mode === "tools",
    collectsErrors: errors === "collect",
    hasClient,
    hasDebug,
    timedStates,
    idleAttacks,
  };
  return { ...chosen, map, seed, maxSteps, maxSeconds, maxMegabytes, http, makesPlaceholders: false, keepsLogs: true };
}

/** Surrounds each call from a test into the game, and throws what the game's callbacks have run into. */
function entrance(world: World, maps: SourceMaps) {
  let depth = 0;
  return <Result>(work: () => Result): Result => {
    let result: Result | undefined;
    const failures: unknown[] = [];
    depth++;
    try {
      result = work();
    } catch (thrown) {
      failures.push(thrown);
    }
    if (--depth === 0 && !world.options.collectsErrors)
      failures.unshift(...world.errors.splice(0, Infinity).map(({ error }) => error));
    if (failures.length > 0)
      throw failures[0] instanceof LuaError && depth === 0 ? forTest(maps, failures[0]) : failures[0];
    return result as Result;
  };
}

/** Starts a game of its own, which runs the addon's real Lua. */
export function createGame(options: GameOptions): Game {
  const addon = new Addon(options.addon, options);
  const coverage = options.coverage ? new Coverage() : undefined;
  const world = newWorld(addon, worldOptionsOf(options), coverage);
  const { vm } = world;
  const maps = new SourceMaps(addon.files);
  const enter = entrance(world, maps);
  const views = new Views(vm, enter, labelOf);
  const traffic = trafficOf(world);
  let isActive = false;
  let dueTicks = 0;

  // Tests see the globals, and over them what addon_game_mode.lua defined.
  const findMainScope = native(() => mainScope(world));
  const testScope = vm.call(vm.compile(TEST_SCOPE, "=dotakv"), findMainScope) as typeof vm.globals;

  const ticksIn = (seconds: number) => {
    if (!(seconds >= 0 && seconds < Infinity)) throw new RangeError("advance takes a number of seconds, 0 or more");
    const { ticks } = world.realClock;
    dueTicks = Math.max(ticks, Math.min(dueTicks, ticks + 1 - 1e-3)) + seconds * TICKS_A_SECOND;
    return Math.floor(dueTicks + 1e-6) - ticks;
  };
  const step = () => {
    if (traffic.failures.length > 0) throw traffic.failures.shift();
    enter(() => tick(world));
  };
  const activateOnce = () => {
    if (isActive) throw new Error("the game is already active");
    isActive = true;
    enter(() => activate(world));
  };

  const addPlayer: Game["addPlayer"] = (playerOptions = {}) => {
    const player = newPlayer(world, playerOptions);
    if (isActive) enter(() => connect(player));
    if (haveHeroesSpawned(world)) enter(() => spawnFirstHero(player));
    const send: TestPlayer["send"] = (event, data = {}) => {
      const fields = { ...(networked(views.toLua(data)) as object), PlayerID: player.id };
      for (const { handler } of listenersOf(world, event, true))
        enter(() => run(world, handler, [player.index, fields]));
    };
    return {
      id: player.id,
      get hero() {
        return views.toTest(player.hero) as never;
      },
      say: (text) => enter(() => say(player, text)),
      send,
      buy: (itemName) => {
        const { hero } = player;
        if (hero) enter(() => issue(hero, { type: OrderType.PURCHASE_ITEM, itemName, issuer: player.id }));
      },
      disconnect: () => enter(() => setConnected(player, false)),
      reconnect: () => enter(() => setConnected(player, true)),
    };
  };

  const spy: Game["spy"] = (name, listener) => {
    replace(world, name, (original, isMethod) => {
      if (!isFunction(original)) throw new Error(`cannot spy on ${name}: it is not a function`);
      const wrapper = vm.call(vm.compile(SPY, "=dotakv"), views.nativeOf(listener, isMethod), original) as object;
      if (isMethod) methodArities.set(wrapper, methodArities.get(original as object) ?? 0);
      return wrapper;
    });
    return listener;
  };

  const fights = fightsOf(world, views, enter);
  for (const entity of options.entities ?? []) enter(() => addMapEntity(world, entity));
  const game: Omit<Game, keyof typeof fights> = {
    run: (source, ...values) => enter(() => views.call(vm.compile(source, "=game.run", testScope), values)) as never,
    require: (name) => views.call(field(vm.globals, "require"), [name]) as never,
    activate: activateOnce,
    start: () => {
      if (!isActive) activateOnce();
      enter(() => startMatch(world));
    },
    setState: (state) => {
      const phase = typeof state === "number" ? state : valueIn(Phase, state.replace("DOTA_GAMERULES_STATE_", ""));
      if (phase === undefined) throw new RangeError(`there is no state ${state}`);
      enter(() => enterPhase(world, phase));
    },
    advance: (seconds) => {
      for (let left = ticksIn(seconds); left > 0; left--) step();
    },
    advanceAsync: async (seconds) => {
      for (let left = ticksIn(seconds); left > 0; left--) {
        while (traffic.pending.size > 0) await Promise.all(traffic.pending);
        step();
      }
    },
    addPlayer,
    fireEvent: (name, data = {}) => enter(() => fireAny(world, name, views.toLua(data))),
    command: (line) => {
      if (!enter(() => runCommand(world, line)))
        throw new Error(`the addon has registered no console command ${line.trim().split(/\s/)[0]}`);
    },
    supply: (name, value) => {
      replace(world, name, (_, isMethod) =>
        typeof value === "function" && isMethod ? views.nativeOf(value as Callable, true) : views.toLua(value),
      );
      return value;
    },
    spy,
    netTable: (name) => structuredClone(Object.fromEntries(netTable(world, name))) as never,
    coverage: () => {
      if (coverage === undefined) throw new Error("give createGame the option coverage: true");
      return coverage.report(addon.files);
    },
    globals: views.viewOf(testScope),
    output: world.output,
    sentEvents: sentEventsOf(world),
    requests: traffic.requests,
    files: addon.files.overlay,
    settings: new Proxy(settingsOf(world), {
      get: (settings, name: Setter) => views.toTest(settings[name]),
    }) as Game["settings"],
    get warnings() {
      return warningsOf(world).map((warning) => describeWarning(maps, warning));
    },
    get errors() {
      return world.errors.map(({ error, time }) => describeError(maps, error, time));
    },
  };
  return Object.defineProperties(game, Object.getOwnPropertyDescriptors(fights)) as Game;
}

const TEST_SCOPE = `local main, globals = ..., _G
  local function home(name) return main() and rawget(main(), name) ~= nil and main() or globals end
  return setmetatable({}, {
    __standsFor = globals,
    __index = function(_, name) return home(name)[name] end,
    __newindex = function(_, name, value) home(name)[name] = value end,
  })`;

const SPY = "local listen, call = ... return function(...) listen(...) return call(...) end";
