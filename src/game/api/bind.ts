// Puts every name of the API into a Lua state. The description gives the checks; the models give the behaviour.
import { type Signature, dotaApi, lineage } from "../../addon/api";
import { isUncounted, takes } from "../../addon/arity";
import { ENGINE_FUNCTIONS } from "../engine/callbacks";
import { recordCall } from "../engine/calls";
import { complain } from "../engine/failures";
import { ENGINE_CLASSES } from "../engine/scopes";
import { type Setter, settingsOf } from "../engine/settings";
import type { EngineObject, World } from "../engine/world";
import { isEntity } from "../entities/kinds";
import { Udata } from "../lua/fengari";
import { type Native, isCalledByLua } from "../lua/internals";
import type { LuaTable } from "../lua/table";
import { placeOf } from "../lua/traceback";
import { type Handled, Refusal, Unsupported, field, isHandled } from "../lua/values";
import { methodArities } from "../lua/views";
import { type Vm, argumentsOf, raise, vmOf } from "../lua/vm";
import { supportOfRecorded } from "../support/functions/index";
import { convertArguments, isGone } from "./arguments";
import { modelOf } from "./models";
import { defaultOf, recordedResult } from "./recorded";

export type Status = "modelled" | "recorded" | "unsupported";

/** On a client these change nothing that the server would see. */
const CHANGES_THE_GAME =
  /^(Set|Start|Stop|Increment|Decrement|Destroy|Remove|ForceRefresh|Listen|Register|Send|Fire|UTIL_|Precache)/;
const IN_PRELUDE = ["Dynamic_Wrap", "DeepPrintTable"];
const SETTINGS_CLASSES = ["CDOTAGameRules", "CDOTABaseGameMode"];

/** `className` is "" for a global function. */
export function statusOf(className: string, name: string): Status {
  if (modelOf(className, name) !== undefined || (className === "" && IN_PRELUDE.includes(name))) return "modelled";
  return supportOfRecorded(className, name) === undefined ? "unsupported" : "recorded";
}

function checkedSelf(className: string, name: string, self: unknown, kinds: Set<string>): EngineObject {
  if (!isHandled(self)) throw new Refusal(`${className}.${name} needs its object: call it with a colon`);
  if (!kinds.has(self.apiClass)) {
    if (lineage(self.apiClass).includes(className)) kinds.add(self.apiClass);
    else if (!isEntity(self) || !self.isPlaceholder)
      throw new Refusal(`${className}.${name} was called on a ${self.apiClass}`);
  }
  const object = self as EngineObject;
  if (isGone(object) && name !== "IsNull")
    throw new Refusal(`${name} was called on ${"serial" in self ? "a modifier" : "an entity"} that has been removed`);
  return object;
}

function bindFunction(className: string, name: string, signature: Signature): Native {
  const { instance } = dotaApi().classes[className] ?? {};
  const fullName = className === "" ? name : `${instance ?? className}:${name}`;
  const [model, status] = [modelOf(className, name), statusOf(className, name)];
  const first = className === "" ? 0 : 1;
  const isSetting = SETTINGS_CLASSES.includes(className) && /^(Set|Enable|Disable|Lock)[A-Z]/.test(name);
  const isForServer = CHANGES_THE_GAME.test(name);
  const kinds = new Set<string>();

  const answer = (vm: Vm, values: unknown[], isLenient: boolean): unknown => {
    const world = vm.host as World;
    const self = first === 0 ? undefined : checkedSelf(className, name, values[0], kinds);
    if (status === "unsupported") {
      const gap = new Unsupported(
        `${fullName} is not in the desktop game; supply it: game.supply("${fullName}", () => ...)`,
      );
      // A script that catches it must not hide the gap.
      if (world.options.collectsErrors) complain(world, gap);
      throw gap;
    }
    if (!isLenient && !takes(name, signature, values.length - first)) {
      throw new Refusal(
        `${name} called with ${values.length} arguments - expected ${signature.parameters.length + first}`,
      );
    }
    if (!isUncounted(name))
      convertArguments(name, signature, values, first, isLenient ? "all" : status === "recorded" ? "nil" : "none");
    if (vm.side !== 0 && isForServer) return defaultOf(signature.returns);
    const given = first === 0 ? values : values.slice(1);
    world.caller = vm;
    if (isSetting) settingsOf(world)[name as Setter] = given;
    if (model !== undefined)
      return model((instance === undefined ? (self ?? world) : world) as never, ...(given as never[]));
    if (vm.side === 0) recordCall(world, fullName, given);
    return recordedResult(self ?? { world, apiClass: "", handles: [] }, name, signature.returns, given);
  };

  const bound: Native = (thread) => {
    const vm = vmOf(thread);
    // Tests have long been able to write CreateUnitByName(name, position).
    const isLenient =
      (vm.isTestCalling && !isCalledByLua(thread)) ||
      (name === "CreateUnitByName" && placeOf(thread.ci.previous).file === "game.run");
    vm.isTestCalling = false;
    try {
      const result = answer(vm, argumentsOf(thread), isLenient);
      if (signature.returns === "void" && model === undefined) return 0;
      return vm.push(
        thread,
        signature.returns === "void" || (isHandled(result) && isGone(result as EngineObject)) ? undefined : result,
      );
    } catch (thrown) {
      return raise(thread, thrown);
    }
  };
  ENGINE_FUNCTIONS.add(bound);
  if (first === 1) methodArities.set(bound, signature.parameters.length);
  return bound;
}

const bound = new Map<Signature, Native>();

function functionsFor(vm: Vm, className: string, signatures: Record<string, Signature>): Map<string, Native> {
  const functions = new Map<string, Native>();
  for (const [name, signature] of Object.entries(signatures)) {
    if (signature.isCallback || signature.side === (vm.side === 0 ? "client" : "server")) continue;
    if (!bound.has(signature)) bound.set(signature, bindFunction(className, name, signature));
    functions.set(name, bound.get(signature) as Native);
  }
  return functions;
}

/** `onHandle` hears of each new handle. */
export function installApi(world: World, vm: Vm, onHandle?: (object: Handled) => void): void {
  const { constants, functions, classes } = dotaApi();
  const tables = new Map<string, LuaTable>();
  vm.host = world;
  for (const name in constants) vm.set(vm.globals, name, constants[name]);
  for (const [name, fn] of functionsFor(vm, "", functions))
    if (field(vm.globals, name) === undefined) vm.set(vm.globals, name, fn);
  for (const [name, { methods }] of Object.entries(classes))
    tables.set(name, vm.table(functionsFor(vm, name, methods)));

  vm.makeHandle = (object) => {
    const table = tables.get(object.apiClass);
    const handle = vm.table({ __self: new Udata(vm.thread, 0) });
    handle.metatable = vm.table({ __index: table, __eq: field(table, "__eq"), __tostring: field(table, "__tostring") });
    handle.owner = object;
    object.handles[vm.side] = handle;
    onHandle?.(object);
    return handle;
  };
  for (const [name, { base, instance, clientName }] of Object.entries(classes)) {
    const table = tables.get(name) as LuaTable;
    const globalName = vm.side === 0 ? name : clientName;
    ENGINE_CLASSES.add(table);
    if (base !== undefined) table.metatable = vm.table({ __index: tables.get(base) });
    if (globalName !== undefined) vm.set(vm.globals, globalName, table);
    if (instance !== undefined && (globalName !== undefined || table.strong !== undefined))
      vm.set(vm.globals, instance, { world, apiClass: name, handles: [] });
  }
}
