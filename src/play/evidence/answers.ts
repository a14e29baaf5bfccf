// A nil that an engine function gave is as good as our model of that function, and of all that led to it.
import type { World } from "../../game/engine/world";
import type { Modifier } from "../../game/entities/records";
import type { Answered } from "../../game/lua/nil-origins";
import type { FunctionName } from "../../game/support/names";
import type { Doubt } from "./doubt";

/** Dota is known to give nil from these: for a player who has left, an item that was sold, a dead target, a missing file. */
const KNOWN_TO_GIVE_NIL: FunctionName[] = [
  ...(["GetPlayer", "GetPlayerOwner", "PlayerInstanceFromIndex", "GetSelectedHeroEntity", "GetAssignedHero"] as const),
  ...(["GetAbility", "GetCursorTarget", "GetItemInSlot", "AddNewModifier", "ApplyDataDrivenModifier"] as const),
  ...(["LoadKeyValues", "CreateItem", "AddAbility", "AddItemByName", "FindByName"] as const),
];

const ABILITY_SEARCHES: FunctionName[] = ["FindAbilityByName", "FindItemInInventory"];

function cannotExist({ addon }: World, { name, asked }: Answered): boolean {
  if (name === "EntIndexToHScript") return Number(asked) < 0;
  return ABILITY_SEARCHES.includes(name as FunctionName) && addon.ability(String(asked)) === undefined;
}

export function doubtOfAnswer(world: World, answer: Answered): Doubt | undefined {
  const { name, self, asked } = answer;
  if (name === "GetAbility" && (self as Partial<Modifier>).caster?.isIllusion)
    return {
      reason: "the modifier came from an illusion that has gone, and we only guess what an illusion's abilities do",
    };
  if (KNOWN_TO_GIVE_NIL.includes(name as FunctionName) || cannotExist(world, answer)) return undefined;
  const call = `${name}(${typeof asked === "string" ? `"${asked}"` : ""})`;
  return { reason: `${call} gave nil here, and may find something in a real game`, isSettledBy: "another-target" };
}
