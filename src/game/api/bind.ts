// Puts every name of the API into a Lua state.
import type { Signature } from "../../addon/api";
import { ENGINE_FUNCTIONS } from "../engine/callbacks";
import { ENGINE_CLASSES } from "../engine/scopes";
import type { World } from "../engine/world";
import { Udata, newSlot } from "../lua/fengari";
import { type Native, type Slot, Tag } from "../lua/internals";
import type { LuaTable } from "../lua/table";
import { type Handled, field, stringSlot } from "../lua/values";
import { methodArities } from "../lua/views";
import type { Vm } from "../lua/vm";
import { type ApiFunction, bindFunction } from "./bound-function";

export { type Status, statusOf } from "./bound-function";

/** A bound function belongs to no state, so all games share it. */
const bound = new WeakMap<Signature, Native>();

function nativeOf(described: ApiFunction): Native {
  const { className, signature } = described;
  let native = bound.get(signature);
  if (native === undefined) {
    native = bindFunction(described);
    bound.set(signature, native);
    ENGINE_FUNCTIONS.add(native);
    if (className !== "") methodArities.set(native, signature.parameters.length);
  }
  return native;
}

function functionsFor(
  vm: Vm,
  className: string,
  signatures: Record<string, Signature>,
  instance?: string,
): Map<string, Native> {
  const functions = new Map<string, Native>();
  for (const [name, signature] of Object.entries(signatures)) {
    if (signature.isCallback || signature.side === (vm.side === 0 ? "client" : "server")) continue;
    functions.set(name, nativeOf({ className, instance, name, signature }));
  }
  return functions;
}

const constantSlots = new WeakMap<object, [Slot, Slot][]>();

/** There are thousands, and each game needs them all. */
function constantSlotsOf(constants: Record<string, number>): [Slot, Slot][] {
  let slots = constantSlots.get(constants);
  if (slots === undefined) {
    slots = Object.entries(constants).map(([name, value]) => [stringSlot(name), newSlot(Tag.Float, value)]);
    constantSlots.set(constants, slots);
  }
  return slots;
}

/** `onHandle` hears of each new handle. */
export function installApi(world: World, vm: Vm, onHandle?: (object: Handled) => void): void {
  const { constants, functions, classes } = world.addon.api;
  const tables = new Map<string, LuaTable>();
  vm.host = world;
  for (const [name, value] of constantSlotsOf(constants)) vm.globals.put(name, value);
  for (const [name, fn] of functionsFor(vm, "", functions))
    if (field(vm.globals, name) === undefined) vm.set(vm.globals, name, fn);
  for (const [name, { methods, instance }] of Object.entries(classes))
    tables.set(name, vm.table(functionsFor(vm, name, methods, instance)));

  vm.makeHandle = (object) => {
    const table = tables.get(object.apiClass);
    const handle = vm.table({ __self: Object.assign(new Udata(vm.thread, 0), { data: object }) });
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
