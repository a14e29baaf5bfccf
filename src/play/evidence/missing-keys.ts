// A key that a table lacked is the addon's fault if nothing could have put it there.
import type { EngineObject, World } from "../../game/engine/world";
import { isAbility, isPlayer, isUnit } from "../../game/entities/kinds";
import { LClosure } from "../../game/lua/fengari";
import type { LuaError } from "../../game/lua/lua-error";
import type { Missing } from "../../game/lua/nil-origins";
import type { LuaTable } from "../../game/lua/table";
import { entriesOf, field } from "../../game/lua/values";
import { placeholdersOf } from "../../game/match/map/placeholders";
import { allowedHeroes } from "../../game/match/players";
import { fileOf, hasLiteralKey, hasLoop, isGlobalRead } from "./bytecode";
import type { Doubt } from "./doubt";
import type { Loading } from "./loading";
import type { Setter, Setters } from "./setters";
import { doubtOfClass } from "./wrong-classes";

/** As the id of a player, for a unit that has none. */
const NO_PLAYER = -1;

/** How a library that extends whichever one it is handed names it. */
const ANY_ABILITY_OR_MODIFIER = /abil|item|spell|mod(?!e)|buff/i;

const isGlobals = (table: LuaTable) => table.find("_G") !== undefined;

const isOfOnePlayer = ({ owner }: LuaTable) => isPlayer(owner) || (isUnit(owner) && owner.isHero);

/** The name of the ability or the modifier whose handle this is. */
function ownerNameOf({ owner }: LuaTable): string | undefined {
  const object = owner as (EngineObject & { name: string }) | undefined;
  return object !== undefined && (isAbility(object) || "serial" in object) ? object.name : undefined;
}

/** Its own, or one that it has inherited. */
function hasMethod(handle: LuaTable, { file, method }: Setter): boolean {
  const found = field(handle, method?.name ?? "");
  if (method?.className === ownerNameOf(handle)) return true;
  return found instanceof LClosure && fileOf(found.p) === file && found.p.linedefined === method?.line;
}

/** A table of constants is the same in every game, but the key may be ours. */
function doubtOfConstant(world: World, key: unknown): Doubt | undefined {
  if (typeof key === "string" && key.startsWith("npc_dota_hero_") && !allowedHeroes(world).includes(key))
    return { reason: `we brought ${key}, which the addon's list of heroes lacks` };
  const series = typeof key === "number" ? [...placeholdersOf(world)].find((name) => /\d/.test(name)) : undefined;
  return series === undefined
    ? undefined
    : { reason: `the real map may have fewer places such as ${series} than we made up` };
}

class Search {
  private readonly isNew: boolean;

  constructor(
    private readonly world: World,
    private readonly error: LuaError,
    private readonly missing: Missing,
    private readonly file: string,
    private readonly setters: Setters,
    private readonly loading: Loading,
  ) {
    this.isNew = missing.table.id >= error.firstNewTable;
  }

  /** For a key that is worked out, or the place in a list. */
  doubtOfEntry(): Doubt | undefined {
    const { code, at, table, key } = this.missing;
    const holdsConstants = table.isWrittenOut && (this.isNew || table.madeIn?.linedefined === 0);
    const isFinished = this.isNew && (table.madeIn === undefined || !hasLoop(table.madeIn));
    const hasOthers = entriesOf(table).length > 0;
    if (holdsConstants) return doubtOfConstant(this.world, key);
    if ((hasOthers && key === NO_PLAYER) || (isFinished && hasLiteralKey(this.missing))) return undefined;
    const shown = typeof key === "string" || typeof key === "number" ? `the key ${key}` : "that key";
    const reason = `a real game may have put ${shown} into the table that ${this.file}:${code.lineinfo[at]} reads`;
    return { reason, isSettledBy: hasOthers ? "another-lineup" : undefined };
  }

  doubtOfName(name: string): Doubt | undefined {
    const { error, missing } = this;
    if (this.hasNoPast()) return undefined;
    const isOnServerAlone = this.isOnServerAlone(name);
    for (const setter of this.setters.of(name, this.file)) {
      if (!this.mayBeMeant(setter, name) || this.comesTooLate(setter)) continue;
      if (setter.functionLine === 0) {
        const doubt = this.loading.doubtOfTopLevel(error, name, setter);
        if (doubt !== undefined) return doubt;
      } else if (!isOnServerAlone) {
        const reason = `${name} is set at ${setter.file}:${setter.line}, which a real game may reach first`;
        return { reason, isSettledBy: isOfOnePlayer(missing.table) ? "another-lineup" : undefined };
      }
    }
    return doubtOfClass(missing, name);
  }

  /** An event, a block of KV, or a table of arguments. */
  private hasNoPast(): boolean {
    const { table } = this.missing;
    if (table.metatable !== null || isGlobals(table)) return false;
    return table.madeIn === undefined || (this.isNew && table.isWrittenOut);
  }

  /** Then the script has forgotten that a client has a Lua of its own. */
  private isOnServerAlone(name: string): boolean {
    const { world, error, missing } = this;
    if (!error.isOnClient) return false;
    const twin = isGlobalRead(missing)
      ? world.vm.globals
      : (missing.table.owner as EngineObject | undefined)?.handles[0];
    return field(twin, name) !== undefined;
  }

  /** Whether it may set the name in this very table. */
  private mayBeMeant(setter: Setter, name: string): boolean {
    const { table } = this.missing;
    if (isGlobalRead(this.missing))
      return setter.kind === "global" && (setter.file === this.file || !this.isLocalElsewhere(name));
    if (setter.kind === "global") return isGlobals(table);
    if (setter.kind === "constructor") return table.owner === undefined;
    const ownerName = ownerNameOf(table);
    if (ownerName === undefined || setter.functionLine === 0) return true;
    if (setter.method !== undefined) return hasMethod(table, setter);
    if (ANY_ABILITY_OR_MODIFIER.test(setter.receiver ?? "")) return true;
    return setter.file === this.file || this.setters.textOf(setter.file).includes(ownerName);
  }

  /** Then this function has forgotten its `local target`, and another script's global is a slip of the same kind. */
  private isLocalElsewhere(name: string): boolean {
    return this.setters.scriptOf(this.file).variables.some((variable) => variable.name === name);
  }

  private comesTooLate({ file, line, functionLine }: Setter): boolean {
    const { code, at } = this.missing;
    return file === this.file && functionLine === code.linedefined && line >= code.lineinfo[at];
  }
}

export function doubtOfMissing(
  world: World,
  error: LuaError,
  missing: Missing,
  setters: Setters,
  loading: Loading,
): Doubt | undefined {
  const { code, key } = missing;
  const file = fileOf(code);
  if (file === undefined) return undefined;
  const search = new Search(world, error, missing, file, setters, loading);
  return typeof key === "string" && hasLiteralKey(missing) ? search.doubtOfName(key) : search.doubtOfEntry();
}
