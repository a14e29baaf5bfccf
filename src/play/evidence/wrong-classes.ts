// A method of another kind of entity is the addon's mistake, unless it was we who chose the entity.
import { stagingOf } from "../../game/engine/staging";
import { isAbility, isEntity, isPlayer, isUnit } from "../../game/entities/kinds";
import type { Ability, Entity } from "../../game/entities/records";
import type { Code } from "../../game/lua/internals";
import type { Missing } from "../../game/lua/nil-origins";
import { field } from "../../game/lua/values";
import type { ClassName } from "../../game/support/names";
import { mentions } from "./bytecode";
import type { Doubt } from "./doubt";

const SCRIPTED_CLASSES: ClassName[] = [
  "CDOTA_Ability_DataDriven",
  "CDOTA_Ability_Lua",
  "CDOTA_Item_DataDriven",
  "CDOTA_Item_Lua",
];

const classHas = ({ world }: Entity, className: ClassName, method: string) =>
  field(field(world.vm.globals, className), method) !== undefined;

/** The ability had to be lent to it or to its original, since no unit's KV has that one. */
const isBorrowedHero = (entity: Entity | undefined) =>
  isUnit(entity) && entity.isHero && stagingOf(entity.original ?? entity).setUp !== undefined;

function reasonForAbility(ability: Ability, method: string, code: Code): string | undefined {
  const { world, name, caster } = ability;
  if (!SCRIPTED_CLASSES.some((className) => classHas(ability, className, method))) return undefined;
  if (world.addon.ability(name) === undefined) return `no KV defines ${name}, so we took it for one of Dota's own`;
  return isBorrowedHero(caster) && mentions(code, "GetAbilityByIndex")
    ? `${name} is in that slot of a hero that we chose`
    : undefined;
}

function reasonForOther(entity: Entity, method: string, code: Code): string | undefined {
  const isConfused = classHas(entity, isPlayer(entity) ? "CDOTA_BaseNPC_Hero" : "CDOTAPlayerController", method);
  if (isConfused && (mentions(code, "GetOwner") || mentions(code, "GetOwnerEntity")))
    return "we only guess whether this unit's owner is a player or a hero";
  const isForCreature = isBorrowedHero(entity) && classHas(entity, "CDOTA_BaseNPC_Creature", method);
  return isForCreature ? "we gave the ability to a hero, and it may be meant for a creature" : undefined;
}

export function doubtOfClass({ code, table: { owner } }: Missing, method: string): Doubt | undefined {
  if (!isEntity(owner)) return undefined;
  const reason = isAbility(owner) ? reasonForAbility(owner, method, code) : reasonForOther(owner, method, code);
  return reason === undefined ? undefined : { reason };
}
