// Puts a game together.
import { relative } from "node:path";
import type { Addon } from "../addon/addon";
import { installApi } from "./api/bind";
import { abilityHooks } from "./datadriven/abilities";
import { modifierHooks } from "./datadriven/modifiers";
import { Clock } from "./engine/clock";
import { Dice } from "./engine/dice";
import { guarded, report } from "./engine/failures";
import { ownState } from "./engine/own-state";
import { MAIN_SCRIPT, hasFailed, scopeOf } from "./engine/scopes";
import type { World, WorldOptions } from "./engine/world";
import { type HigherRules, higherRulesOf } from "./entities/higher-rules";
import { isAbility } from "./entities/kinds";
import { observerOf } from "./entities/observer";
import { playersOf } from "./entities/roster";
import type { Coverage } from "./lua/coverage";
import { loadScript, missingScript, prepareState } from "./lua/scripts";
import { type Handled, Refusal, field } from "./lua/values";
import { Vm } from "./lua/vm";
import { spawnMap } from "./match/map/loading";
import { schedulePhaseEnd } from "./match/phases";
import { connect } from "./match/players";
import { bindAbilityOnClient } from "./modifiers/client";
import { stockModifierHooks } from "./stock/modifiers";

function prepare(world: World, vm: Vm, coverage: Coverage | undefined, onHandle?: (object: Handled) => void): void {
  const { addon, options } = world;
  const print = (line: string) => {
    // Timer libraries catch a callback's error and print it; in the game's console it then looks like any other.
    const error = vm.lastError;
    if (options.collectsErrors && error && /:\d+: /.test(error.message) && line.includes(error.message))
      report(world, error);
    if (vm.side === 0) observerOf(world)?.printed?.(line);
    if (vm.side === 0 && options.keepsLogs) world.output.push(line);
  };
  prepareState(vm, { addon, print, seed: options.seed, hasIo: options.isTools, hasDebug: options.hasDebug });
  installApi(world, vm, onHandle);
  vm.countsOf = coverage?.countsOf;
}

function runIfThere(world: World, vm: Vm, script: string): void {
  guarded(world, () => {
    const chunk = loadScript(vm, world.addon, script);
    if (chunk !== undefined) vm.call(chunk);
  });
}

const clientOf = ownState((): { vm?: Vm } => ({}));

function startClient(world: World, coverage: Coverage | undefined): Vm {
  const vm = new Vm(world.options, 1);
  clientOf(world).vm = vm;
  prepare(world, vm, coverage, (object) => {
    if (isAbility(object) && object.hooks === undefined) bindAbilityOnClient(object, vm);
  });
  runIfThere(world, vm, "addon_init");
  runIfThere(world, vm, "addon_game_mode_client");
  return vm;
}

const HIGHER_RULES: HigherRules = {
  abilityHooks,
  modifierHooks,
  stockModifierHooks,
};

export function newWorld(addon: Addon, options: WorldOptions, coverage?: Coverage): World {
  const vm = new Vm(options, 0);
  const world: World = {
    addon,
    options,
    vm,
    client: () => clientOf(world).vm ?? startClient(world, coverage),
    caller: vm,
    dice: new Dice(options.seed),
    realClock: new Clock(),
    gameClock: new Clock(),
    lastId: 0,
    errors: [],
    output: [],
    parts: new Map(),
  };
  Object.assign(higherRulesOf(world), HIGHER_RULES);
  prepare(world, vm, coverage);
  return world;
}

/** Runs a project's own Lua among the globals, before the addon. `file` is absolute. */
export function runSetup(world: World, { file, source }: { file: string; source: string }): void {
  const name = relative(world.addon.files.root, file).replaceAll("\\", "/");
  guarded(world, () => world.vm.call(world.vm.compile(source, `@${name}`)));
}

/** Whether the function is absent, or ran to its end. */
function runsThrough(world: World, fn: unknown, ...values: unknown[]): boolean {
  if (fn === undefined) return true;
  const hasEnded = guarded(world, () => {
    world.vm.call(fn, ...values);
    return true;
  });
  return hasEnded ?? false;
}

/** Runs addon_init.lua and addon_game_mode.lua, then its Precache and Activate. Says whether the last three ran to their ends. */
export function activate(world: World): boolean {
  runIfThere(world, world.vm, "addon_init");
  const scope = scopeOf(world, MAIN_SCRIPT);
  if (scope === undefined) throw missingScript(world.addon, MAIN_SCRIPT);
  const hasLoaded = !hasFailed(world, scope);
  if (hasLoaded && field(scope, "Activate") === undefined) throw new Refusal(`${MAIN_SCRIPT}.lua defines no Activate`);
  const context = { world, apiClass: "CScriptPrecacheContext", handles: [] };
  const hasPrecached = runsThrough(world, field(scope, "Precache"), context);
  spawnMap(world);
  const hasActivated = runsThrough(world, field(scope, "Activate"));
  schedulePhaseEnd(world);
  playersOf(world).forEach(connect);
  return hasLoaded && hasPrecached && hasActivated;
}
