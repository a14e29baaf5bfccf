// Puts the surface that tests use around a world.
import { Addon } from "../addon/addon";
import { locateAddon } from "../addon/locate";
import { SourceMaps } from "../addon/source-maps";
import { trafficOf } from "./api/models/http";
import { TICKS_A_SECOND } from "./engine/clock";
import { Phase, valueIn } from "./engine/constants";
import { fireAny } from "./engine/events";
import { MAIN_SCRIPT, mainScope } from "./engine/scopes";
import { type Setter, settingsOf } from "./engine/settings";
import { warningsOf } from "./engine/warnings";
import type { World } from "./engine/world";
import { entranceOf } from "./entrance";
import { describeError, describeWarning } from "./errors";
import { fightsOf } from "./fights";
import { labelOf } from "./labels";
import { Coverage } from "./lua/coverage";
import { field, isFunction } from "./lua/values";
import { type Callable, Views, methodArities } from "./lua/views";
import { native } from "./lua/vm";
import { runCommand } from "./match/console";
import { addMapEntity } from "./match/map/entities";
import { placeMap, requiredMap } from "./match/map/loading";
import { netTable, sentEventsOf } from "./match/network";
import { enterPhase, haveHeroesSpawned, startMatch } from "./match/phases";
import { connect, newPlayer, spawnFirstHero } from "./match/players";
import { tick } from "./match/tick";
import { activate, newWorld } from "./new-world";
import { worldOptionsOf } from "./options";
import { replace } from "./replace";
import { testPlayerOf } from "./test-player";
import type { Game, GameOptions } from "./types";

export interface OpenGame {
  /** What a test gets, but for the report, which is made above the game. */
  game: Omit<Game, "report">;
  /** What lies behind it, for whoever records the game. No script has run yet. */
  world: World;
  coverage: Coverage | undefined;
}

/** The commands find an addon below the folder that they are given, so it is easy to give a test the same. */
function refuseOuterFolder(folder: string): void {
  const inner = locateAddon(folder);
  if (inner === undefined || inner === folder) return;
  throw new Error(`the option addon must be the folder that holds scripts: "${inner.replaceAll("\\", "/")}"`);
}

export function openGame(options: GameOptions): OpenGame {
  const addon = new Addon(options.addon, options);
  const coverage = options.coverage ? new Coverage() : undefined;
  const world = newWorld(addon, worldOptionsOf(options, addon), coverage);
  const { vm } = world;
  const maps = new SourceMaps(addon.files);
  const enter = entranceOf(world, maps);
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
    if (addon.files.findScript(MAIN_SCRIPT) === undefined) refuseOuterFolder(options.addon);
    isActive = true;
    enter(() => activate(world));
  };

  const addPlayer: Game["addPlayer"] = (playerOptions = {}) => {
    const player = newPlayer(world, playerOptions);
    if (isActive) enter(() => connect(player));
    if (haveHeroesSpawned(world)) enter(() => spawnFirstHero(player));
    return testPlayerOf(player, views, enter);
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
  const { entities = [] } = options;
  if (entities === "map") enter(() => placeMap(world, requiredMap(addon, world.options.map)));
  else for (const entity of entities) enter(() => addMapEntity(world, entity));
  const game: Omit<Game, keyof typeof fights | "report"> = {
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
    }),
    get warnings() {
      return warningsOf(world).map((warning) => describeWarning(maps, warning));
    },
    get errors() {
      return world.errors.map(({ error, time }) => describeError(maps, error, time));
    },
  };
  // By their descriptors, so that the getters stay getters.
  Object.defineProperties(game, Object.getOwnPropertyDescriptors(fights));
  return { game: game as OpenGame["game"], world, coverage };
}

const TEST_SCOPE = `local main, globals = ..., _G
  local function home(name) return main() and rawget(main(), name) ~= nil and main() or globals end
  return setmetatable({}, {
    __standsFor = globals,
    __index = function(_, name) return home(name)[name] end,
    __newindex = function(_, name, value) home(name)[name] = value end,
  })`;

const SPY = "local listen, call = ... return function(...) listen(...) return call(...) end";
