// A field or a global that a script misses by its name is the addon's fault if no line could have set it.
import { placeOfFunction } from "../../game/engine/without-effect";
import type { EngineObject, World } from "../../game/engine/world";
import { isAbility, isModifier, isPlayer, isUnit } from "../../game/entities/kinds";
import type { LuaError } from "../../game/lua/lua-error";
import type { Missing } from "../../game/lua/nil-origins";
import type { LuaTable } from "../../game/lua/table";
import { field } from "../../game/lua/values";
import { isGlobalRead } from "./bytecode";
import type { Doubt } from "./doubt";
import type { Loading } from "./loading";
import type { Setter, Setters } from "./setters";
import { doubtOfClass } from "./wrong-classes";

/** A nil that was read under a name, in this script. */
interface Miss {
  missing: Missing;
  name: string;
  file: string;
}

/** How a library that extends whichever one it is handed names it. */
const ANY_ABILITY_OR_MODIFIER = /abil|item|spell|mod(?!e)|buff/i;

const isOfOnePlayer = ({ owner }: LuaTable) => isPlayer(owner) || (isUnit(owner) && owner.isHero);

/** The name of the ability or the modifier whose handle this is. */
function ownerNameOf({ owner }: LuaTable): string | undefined {
  return owner !== undefined && (isAbility(owner) || isModifier(owner)) ? owner.name : undefined;
}

/** Its own, or one that it has inherited. */
function hasMethod(handle: LuaTable, { file, method }: Setter): boolean {
  if (method?.className === ownerNameOf(handle)) return true;
  const place = placeOfFunction(field(handle, method?.name ?? ""));
  return place?.file === file && place.line === method?.line;
}

/** An event, a block of KV, or a table of arguments. */
function hasNoPast(table: LuaTable, { firstNewTable }: LuaError): boolean {
  if (table.metatable !== null || table.isGlobals) return false;
  return table.madeIn === undefined || (table.id >= firstNewTable && table.isWrittenOut);
}

/** Where a client misses it, the script has forgotten that a client has a Lua of its own. */
function isOnServer(world: World, { missing, name }: Miss): boolean {
  const twin = isGlobalRead(missing) ? world.vm.globals : (missing.table.owner as EngineObject | undefined)?.handles[0];
  return field(twin, name) !== undefined;
}

function comesTooLate({ file, line, functionLine }: Setter, { missing: { code, at }, ...miss }: Miss): boolean {
  return file === miss.file && functionLine === code.linedefined && line >= code.lineinfo[at];
}

export class MissingNames {
  constructor(
    private readonly world: World,
    private readonly setters: Setters,
    private readonly loading: Loading,
  ) {}

  doubtOf(error: LuaError, miss: Miss): Doubt | undefined {
    const { missing, name, file } = miss;
    if (hasNoPast(missing.table, error)) return undefined;
    const isOnServerAlone = error.isOnClient && isOnServer(this.world, miss);
    for (const setter of this.setters.of(name, file)) {
      if (!this.mayBeMeant(setter, miss) || comesTooLate(setter, miss)) continue;
      if (setter.functionLine === 0) {
        const doubt = this.loading.doubtOfTopLevel(error, name, setter);
        if (doubt !== undefined) return doubt;
      } else if (!isOnServerAlone) {
        const reason = `${name} is set at ${setter.file}:${setter.line}, which a real game may reach first`;
        return { reason, isSettledBy: isOfOnePlayer(missing.table) ? "another-lineup" : undefined };
      }
    }
    return isOnServerAlone ? undefined : doubtOfClass(missing, name);
  }

  /** Whether it may set the name in this very table. */
  private mayBeMeant(setter: Setter, miss: Miss): boolean {
    const { missing, file } = miss;
    const { table } = missing;
    if (isGlobalRead(missing))
      return setter.kind === "global" && (setter.file === file || !this.isLocalElsewhere(miss));
    if (setter.kind === "global") return table.isGlobals;
    if (setter.kind === "constructor") return table.owner === undefined;
    const ownerName = ownerNameOf(table);
    if (ownerName === undefined || setter.functionLine === 0) return true;
    if (setter.method !== undefined) return hasMethod(table, setter);
    if (ANY_ABILITY_OR_MODIFIER.test(setter.receiver ?? "")) return true;
    return setter.file === file || this.setters.textOf(setter.file).includes(ownerName);
  }

  /** Then this function has forgotten its `local target`, and another script's global is a slip of the same kind. */
  private isLocalElsewhere({ name, file }: Miss): boolean {
    return this.setters.scriptOf(file).variables.some((variable) => variable.name === name);
  }
}
