// A key that a script works out, or a place in a list: any code may have filled it, so the table itself must tell.
import type { World } from "../../game/engine/world";
import type { LuaError } from "../../game/lua/lua-error";
import type { Missing } from "../../game/lua/nil-origins";
import { entriesOf } from "../../game/lua/values";
import { placeholdersOf } from "../../game/match/map/placeholders";
import { allowedHeroes } from "../../game/match/players";
import { isHeroName } from "../cast/owners";
import { fileOf, hasLiteralKey, hasLoop } from "./bytecode";
import type { Doubt } from "./doubt";

/** As the id of a player, for a unit that has none. */
const NO_PLAYER = -1;

/** A table of constants is the same in every game, but the key may be ours. */
function doubtOfConstant(world: World, key: unknown): Doubt | undefined {
  if (typeof key === "string" && isHeroName(key) && !allowedHeroes(world).includes(key))
    return { reason: `we brought ${key}, which the addon's list of heroes lacks` };
  const series = typeof key === "number" ? [...placeholdersOf(world)].find((name) => /\d/.test(name)) : undefined;
  return series === undefined
    ? undefined
    : { reason: `the real map may have fewer places such as ${series} than we made up` };
}

export function doubtOfEntry(world: World, error: LuaError, missing: Missing): Doubt | undefined {
  const { code, at, table, key } = missing;
  const isNew = table.id >= error.firstNewTable;
  const holdsConstants = table.isWrittenOut && (isNew || table.madeIn?.linedefined === 0);
  if (holdsConstants) return doubtOfConstant(world, key);
  const isFinished = isNew && (table.madeIn === undefined || !hasLoop(table.madeIn));
  const hasOthers = entriesOf(table).length > 0;
  if ((hasOthers && key === NO_PLAYER) || (isFinished && hasLiteralKey(missing))) return undefined;
  const shown = typeof key === "string" || typeof key === "number" ? `the key ${key}` : "that key";
  const reason = `a real game may have put ${shown} into the table that ${fileOf(code)}:${code.lineinfo[at]} reads`;
  return { reason, isSettledBy: hasOthers ? "another-lineup" : undefined };
}
