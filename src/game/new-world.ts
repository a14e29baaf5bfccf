// Puts a game together.
import type { Addon } from "../addon/addon";
import { installApi } from "./api/bind";
import { guarded, report, run, scopeOf } from "./engine/callbacks";
import { Clock } from "./engine/clock";
import { Phase } from "./engine/constants";
import { abilityHooks } from "./datadriven/abilities";
import { modifierHooks } from "./datadriven/modifiers";
import { isAbility } from "./entities/kinds";
import type { Coverage } from "./lua/coverage";
import { loadScript, prepareState } from "./lua/scripts";
import { type Handled, Refusal, field } from "./lua/values";
import { Vm } from "./lua/vm";
import { connect } from "./match/players";
import { schedulePhaseEnd } from "./match/phases";
import { BUILT_IN } from "./stock/modifiers";
import { bindAbilityOnClient } from "./modifiers/client";
import { Dice } from "./lua/random";
import type { Modifier, Settings, World } from "./entities/records";

export const MAIN_SCRIPT = "addon_game_mode";

function prepare(world: World, vm: Vm, coverage: Coverage | undefined, onHandle?: (object: Handled) => void): void {
  const { addon, options } = world;
  const print = (line: string) => {
    // Timer libraries catch a callback's error and print it; in the game's console it then looks like any other.
    const error = vm.lastError;
    if (options.collectsErrors && error && /:\d+: /.test(error.message) && line.includes(error.message))
      report(world, error);
    if (vm.side === 0 && options.keepsLogs) world.output.push(line);
  };
  prepareState(vm, { addon, print, seed: options.seed, hasIo: options.isTools, hasDebug: options.hasDebug });
  installApi(world, vm, onHandle);
  vm.visit = coverage?.visit;
}

function runInit(world: World, vm: Vm): void {
  guarded(world, () => [loadScript(vm, world.addon, "addon_init") ?? []].flat().map((chunk) => vm.call(chunk)));
}

function hooksOf(modifier: Modifier) {
  const isLinked = modifier.world.links[0].has(modifier.name);
  return (
    modifierHooks(modifier) ??
    (isLinked || !Object.hasOwn(BUILT_IN, modifier.name) ? undefined : BUILT_IN[modifier.name]?.(modifier))
  );
}

export function newWorld(addon: Addon, options: Settings, coverage?: Coverage): World {
  const vm = new Vm(options, 0);
  let clientVm: Vm | undefined;
  const client = () => {
    if (clientVm !== undefined) return clientVm;
    const made = (clientVm = new Vm(options, 1));
    prepare(
      world,
      made,
      coverage,
      (object) => isAbility(object) && object.hooks === undefined && bindAbilityOnClient(object, made),
    );
    runInit(world, made);
    return made;
  };
  const world: World = {
    addon,
    options,
    vm,
    caller: vm,
    wiring: { abilityHooks, modifierHooks: hooksOf, client },
    dice: new Dice(options.seed),
    clock: new Clock(),
    game: new Clock(),
    isPaused: false,
    phase: Phase.INIT,
    phaseBeganAt: 0,
    settings: {},
    notes: new Map(),
    lastId: 0,
    lastIndex: 0,
    entities: new Map(),
    units: new Set(),
    grid: new Map(),
    players: [],
    projectiles: new Map(),
    modifierListeners: new Map(),
    auras: new Set(),
    links: [new Map(), new Map()] as World["links"],
    scopes: [new Map(), new Map()] as World["scopes"],
    listeners: new Map(),
    commands: new Map(),
    convars: new Map(),
    netTables: new Map(),
    spellings: new Map(),
    sentEvents: [],
    requests: [],
    pendingRequests: new Set(),
    placeholders: [],
    output: [],
    calls: [],
    log: [],
    errors: [],
    thrown: [],
    nesting: 0,
    halted: new Set(),
  };
  prepare(world, vm, coverage);
  return world;
}

/** Runs addon_init.lua and addon_game_mode.lua, then its Precache and Activate. */
export function activate(world: World): void {
  runInit(world, world.vm);
  const errorsBefore = world.errors.length;
  const scope = scopeOf(world, MAIN_SCRIPT);
  if (scope === undefined) throw new Refusal(`module '${MAIN_SCRIPT}' not found under scripts/vscripts`);
  if (field(scope, "Activate") === undefined && world.errors.length === errorsBefore)
    throw new Refusal(`${MAIN_SCRIPT}.lua defines no Activate`);
  const context = { world, apiClass: "CScriptPrecacheContext", handles: [] };
  for (const [name, values] of Object.entries({ Precache: [context], Activate: [] })) {
    if (field(scope, name) !== undefined) run(world, field(scope, name), values);
  }
  schedulePhaseEnd(world);
  world.players.forEach(connect);
}
