// A Lua modifier's class, and what it declares.
import { dotaApi } from "../../addon/api";
import { defines, extend, invoke, scopeOf } from "../engine/callbacks";
import { constant } from "../engine/constants";
import { LuaTable } from "../lua/table";
import { Refusal, entriesOf, field } from "../lua/values";
import type { Vm } from "../lua/vm";
import type { Modifier, World } from "../entities/records";

export const shortName = (name: string): string => name.replace(/^MODIFIER_(PROPERTY|EVENT)_/, "");

const FUNCTIONS = new Map(
  Object.entries(dotaApi().modifierFunctions).map(([name, callback]) => [
    constant(name),
    [shortName(name), callback] as const,
  ]),
);

const MOTION_CLASSES = new Map([
  [constant("LUA_MODIFIER_MOTION_HORIZONTAL"), "CDOTA_Modifier_Lua_Horizontal_Motion"],
  [constant("LUA_MODIFIER_MOTION_VERTICAL"), "CDOTA_Modifier_Lua_Vertical_Motion"],
  [constant("LUA_MODIFIER_MOTION_BOTH"), "CDOTA_Modifier_Lua_Motion_Both"],
]);

export const functionNamed = (value: number): string | undefined => FUNCTIONS.get(value)?.[0];

function classOf(world: World, name: string, vm: Vm): LuaTable | undefined {
  const link = world.links[vm.side].get(name);
  const found = link && field(scopeOf(world, link.file, vm) ?? vm.globals, name);
  return found instanceof LuaTable ? found : undefined;
}

/** Says whether the name is linked to a Lua class. */
export function bindScript(modifier: Modifier): boolean {
  const { world, name } = modifier;
  const link = world.links[0].get(name);
  if (link === undefined) {
    const isDefined = [world.vm.globals, ...world.scopes[0].values()].some(
      (scope) => field(scope, name) instanceof LuaTable,
    );
    if (isDefined)
      throw new Refusal(`the modifier ${name} is unknown to the engine: nothing has called LinkLuaModifier for it`);
    return false;
  }
  const found = classOf(world, name, world.vm);
  if (found === undefined) {
    const why = scopeOf(world, link.file) === undefined ? "is not there" : "does not define it";
    throw new Refusal(`the modifier ${name} is linked to ${link.file}, which ${why}`);
  }
  modifier.apiClass = MOTION_CLASSES.get(link.motion) ?? "CDOTA_Modifier_Lua";
  extend(world.vm, modifier, found);
  return true;
}

export function bindOnClient(modifier: Modifier, client: Vm): boolean {
  // A client knows the modifier once it has run the script that links it, which is most often the ability's.
  if (modifier.ability !== undefined) client.handleOf(modifier.ability);
  const found = classOf(modifier.world, modifier.name, client);
  if (found !== undefined) extend(client, modifier, found);
  return found !== undefined;
}

export function declarationsOf(modifier: Modifier): Map<string, string> {
  const declared = new Map<string, string>();
  if (modifier.hooks !== undefined) {
    for (const name of Object.keys(modifier.hooks)) if (/^[A-Z_0-9]+$/.test(name)) declared.set(name, name);
  } else {
    for (const [, value] of entriesOf(invoke(modifier, "DeclareFunctions"))) {
      const known = FUNCTIONS.get(value as number);
      if (known !== undefined) declared.set(...known);
    }
  }
  if (defines(modifier, "CheckState")) declared.set("CheckState", "CheckState");
  return declared;
}
