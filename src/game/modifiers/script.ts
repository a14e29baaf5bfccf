// A Lua modifier's class, and what it declares.
import { dotaApi } from "../../addon/api";
import { defines, invoke } from "../engine/callbacks";
import { MotionType } from "../engine/constants";
import { complainAt } from "../engine/failures";
import { missingScript } from "../engine/missing-script";
import { ownState } from "../engine/own-state";
import { extend, hasFailed, scopeOf, serverScopes } from "../engine/scopes";
import type { World } from "../engine/world";
import type { Modifier } from "../entities/records";
import { LuaTable } from "../lua/table";
import type { Call } from "../lua/traceback";
import { Refusal, entriesOf, field } from "../lua/values";
import type { Vm } from "../lua/vm";
import type { HookName } from "../support/callbacks";
import type { Declaration } from "../support/names";
import { isStockName } from "./stock-names";

export const shortName = (name: string): Declaration => name.replace(/^MODIFIER_(PROPERTY|EVENT)_/, "") as Declaration;

export interface Link {
  file: string;
  motion: number;
  /** The line that made it. */
  call?: Call;
}

/** What LinkLuaModifier was told, in each Lua state. */
export const linksOf = ownState(() => [new Map<string, Link>(), new Map<string, Link>()]);

/** From the constant of each property and event to its name, and the callback that answers it. */
const FUNCTIONS = new Map<number, [Declaration, HookName]>();
for (const [name, callback] of Object.entries(dotaApi().modifierFunctions)) {
  FUNCTIONS.set(dotaApi().constants[name], [shortName(name), callback as HookName]);
}

const MOTION_CLASSES = new Map([
  [MotionType.HORIZONTAL, "CDOTA_Modifier_Lua_Horizontal_Motion"],
  [MotionType.VERTICAL, "CDOTA_Modifier_Lua_Vertical_Motion"],
  [MotionType.BOTH, "CDOTA_Modifier_Lua_Motion_Both"],
]);

export const functionNamed = (value: number): Declaration | undefined => FUNCTIONS.get(value)?.[0];

function classOf(world: World, name: string, vm: Vm): LuaTable | undefined {
  const link = linksOf(world)[vm.side].get(name);
  const found = link && field(scopeOf(world, link.file, vm) ?? vm.globals, name);
  return found instanceof LuaTable ? found : undefined;
}

/** Says whether the name is linked to a Lua class. Dota's own modifiers need neither a link nor a class. */
export function bindScript(modifier: Modifier): boolean {
  const { world, name } = modifier;
  const link = linksOf(world)[0].get(name);
  if (link === undefined) {
    const isDefined = serverScopes(world).some((scope) => field(scope, name) instanceof LuaTable);
    if (isDefined && !isStockName(world.addon, name))
      throw new Refusal(`the modifier ${name} is unknown to the engine: nothing has called LinkLuaModifier for it`);
    return false;
  }
  const found = classOf(world, name, world.vm);
  if (found === undefined) {
    if (isStockName(world.addon, name)) return false;
    // A script that failed as it loaded has been reported already.
    if (hasFailed(world, scopeOf(world, link.file))) return true;
    const linked = `the modifier ${name} is linked to ${link.file}`;
    const fault =
      scopeOf(world, link.file) === undefined
        ? missingScript(world, link.file, `${linked}, which is not there`)
        : new Refusal(`${linked}, which does not define it`);
    complainAt(world, fault, link.call);
    return true;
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

export function declarationsOf(modifier: Modifier): Map<Declaration, HookName> {
  const declared = new Map<Declaration, HookName>();
  if (modifier.hooks !== undefined) {
    // Properties and events are the hooks whose names are in capitals.
    const names = Object.keys(modifier.hooks).filter((name) => name === name.toUpperCase());
    for (const name of names as Declaration[]) declared.set(name, name);
  } else {
    for (const [, value] of entriesOf(invoke(modifier, "DeclareFunctions"))) {
      const known = FUNCTIONS.get(value as number);
      if (known !== undefined) declared.set(...known);
    }
  }
  if (defines(modifier, "CheckState")) declared.set("CheckState", "CheckState");
  return declared;
}
