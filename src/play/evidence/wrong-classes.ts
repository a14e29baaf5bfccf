// A method of another kind of entity is the addon's mistake, unless it was we who chose the entity.
import { stagingOf } from "../../game/engine/staging";
import { isAbility, isEntity, isPlayer, isUnit } from "../../game/entities/kinds";
import type { Missing } from "../../game/lua/nil-origins";
import { field } from "../../game/lua/values";
import type { ClassName } from "../../game/support/names";
import { mentions } from "./bytecode";
import type { Doubt } from "./doubt";

const ABILITY_CLASSES: ClassName[] = [
  "CDOTA_Ability_DataDriven",
  "CDOTA_Ability_Lua",
  "CDOTA_Item_DataDriven",
  "CDOTA_Item_Lua",
];

export function doubtOfClass({ code, table: { owner } }: Missing, method: string): Doubt | undefined {
  if (!isEntity(owner)) return undefined;
  const isOf = (className: ClassName) => field(field(owner.world.vm.globals, className), method) !== undefined;
  const isUnknown = isAbility(owner) && owner.world.addon.ability(owner.name) === undefined;
  if (isUnknown && ABILITY_CLASSES.some(isOf))
    return { reason: `no KV defines ${owner.name}, so we took it for one of Dota's own` };
  const isConfused = isPlayer(owner) ? isOf("CDOTA_BaseNPC_Hero") : isUnit(owner) && isOf("CDOTAPlayerController");
  if (isConfused && (mentions(code, "GetOwner") || mentions(code, "GetOwnerEntity")))
    return { reason: "we only guess whether this unit's owner is a player or a hero" };
  const isBorrowed = isUnit(owner) && owner.isHero && stagingOf(owner).setUp !== undefined;
  return isBorrowed && isOf("CDOTA_BaseNPC_Creature")
    ? { reason: "we gave the ability to a hero, and it may be meant for a creature" }
    : undefined;
}
