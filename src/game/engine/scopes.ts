// The scopes in which an addon's scripts run, and the classes that they give the engine's objects.
import { loadScript, newScope } from "../lua/scripts";
import { LuaTable } from "../lua/table";
import { entriesOf, field, isFunction } from "../lua/values";
import { Vm } from "../lua/vm";
import { guarded } from "./failures";
import { ownState } from "./own-state";
import type { EngineObject, World } from "./world";

export const MAIN_SCRIPT = "addon_game_mode";

/** For each Lua state, the scope in which each script ran. */
const scopesOf = ownState(() => [new Map<string, LuaTable | undefined>(), new Map<string, LuaTable | undefined>()]);

const failedScopesOf = ownState(() => new Set<LuaTable>());

/** Whether an error ended the script of this scope half way. */
export const hasFailed = (world: World, scope: LuaTable | undefined): boolean =>
  scope !== undefined && failedScopesOf(world).has(scope);

export const mainScope = (world: World): LuaTable | undefined => scopesOf(world)[0].get(MAIN_SCRIPT);

/** Every table of globals that a script on the server has. */
export function serverScopes(world: World): (LuaTable | undefined)[] {
  return [world.vm.globals, ...scopesOf(world)[0].values()];
}

/** The scope of an ability's or a modifier's script, which runs once. Nothing if there is no such file. */
export function scopeOf(world: World, file: string, vm = world.vm): LuaTable | undefined {
  const scopes = scopesOf(world)[vm.side];
  if (scopes.has(file)) return scopes.get(file);
  const path = world.addon.files.findScript(file);
  const key = `@${path?.toLowerCase()}`;
  if (path !== undefined && !scopes.has(key)) {
    const scope = newScope(vm);
    scopes.set(key, scope);
    const hasEnded = guarded(world, () => {
      vm.call(loadScript(vm, world.addon, file, scope));
      return true;
    });
    if (hasEnded === undefined) failedScopesOf(world).add(scope);
  }
  scopes.set(file, scopes.get(key));
  return scopes.get(key);
}

export const ENGINE_CLASSES = new WeakSet<LuaTable>();

/** As calling what `class()` has made does. Frameworks for modifiers count on both the fields and the constructor. */
function construct(vm: Vm, object: EngineObject, made: LuaTable): void {
  const initial = field(made, "__initprops__");
  if (!(initial instanceof LuaTable)) return;
  const handle = vm.handleOf(object);
  for (const [key, value] of entriesOf(initial)) vm.set(handle, key, value);
  const constructor = field(made, "constructor");
  if (isFunction(constructor)) guarded(object.world, () => vm.call(constructor, object));
}

/** Puts a script's class between the object's handle and its class in the engine, as ExtendInstance does. */
export function extend(vm: Vm, object: EngineObject, added: LuaTable): void {
  const handle = vm.handleOf(object);
  const engineClass = field(handle.metatable, "__index");
  let root = added;
  for (let depth = 0; depth < 50; depth++) {
    const base = root.metatable?.find("__index")?.value;
    if (!(base instanceof LuaTable) || base === root || ENGINE_CLASSES.has(base)) break;
    root = base;
  }
  if (root.metatable?.find("__index")?.value !== engineClass) {
    root.metatable = vm.table({ __call: field(root.metatable, "__call"), __index: engineClass });
  }
  vm.set(handle, "BaseClass", engineClass);
  handle.metatable = vm.table({ __index: added });
  construct(vm, object, added);
}
