// The use of an entity that has gone is the addon's fault if that entity would have gone in a real game too.
import type { World } from "../../game/engine/world";
import { isPlayer, isRealHero, isUnit } from "../../game/entities/kinds";
import type { LuaError } from "../../game/lua/lua-error";
import type { Handled } from "../../game/lua/values";
import type { Doubt } from "./doubt";
import type { Setters } from "./setters";

export function doubtOfRemoval(world: World, error: LuaError, object: Handled, setters: Setters): Doubt | undefined {
  if (isPlayer(object)) return { reason: "we only guess that a player's handle ends when the player leaves" };
  if (!isUnit(object)) return undefined;
  if (isRealHero(object)) return { reason: "we only guess when a hero that was replaced is removed" };
  const { unitName, base } = object;
  const file = error.calls.at(0)?.file;
  if (file !== undefined && setters.textOf(file).includes("RespawnUnit"))
    return { reason: `we do not know how long Dota keeps a dead ${unitName} that a script means to respawn` };
  const isOwn = world.addon.own("npc_units_custom").block(unitName) !== undefined;
  const isFighter = base.AttackCapabilities > 0 && base.MovementCapabilities > 0;
  return object.hasDecayed && isOwn && !isFighter
    ? { reason: `${unitName} died here, and may never do so in a real game` }
    : undefined;
}
