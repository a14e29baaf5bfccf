// A nil that an engine function gave is as good as our model of that function, and of all that led to it.
import type { World } from "../../game/engine/world";
import type { Modifier } from "../../game/entities/records";
import type { Answered } from "../../game/lua/nil-origins";
import type { FunctionName } from "../../game/support/names";
import type { Doubt } from "./doubt";

/** Dota is known to give nil from these: for a player who has left, an empty slot, a dead target, a missing file. */
const KNOWN_TO_GIVE_NIL: FunctionName[] = [
  ...(["GetPlayer", "GetPlayerOwner", "PlayerInstanceFromIndex", "GetSelectedHeroEntity", "GetAssignedHero"] as const),
  ...(["GetCursorTarget", "GetItemInSlot", "AddNewModifier", "ApplyDataDrivenModifier"] as const),
  ...(["LoadKeyValues", "CreateItem", "AddAbility", "AddItemByName", "FindByName"] as const),
];

const ABILITY_SEARCHES: FunctionName[] = ["FindAbilityByName", "FindItemInInventory"];

function cannotExist({ addon }: World, { name, asked }: Answered): boolean {
  if (name === "EntIndexToHScript") return Number(asked) < 0;
  return ABILITY_SEARCHES.includes(name as FunctionName) && addon.ability(String(asked)) === undefined;
}

/** A modifier is known to outlive an item that is sold, and the abilities of a creep that dies. */
function doubtOfLostAbility({ ability, caster, createdAt, appliedAt }: Partial<Modifier>): Doubt | undefined {
  if (caster?.isIllusion)
    return {
      reason: "the modifier came from an illusion that has gone, and we only guess what an illusion's abilities do",
    };
  const wasRefreshed = ability?.isItem === false && appliedAt !== createdAt;
  return wasRefreshed
    ? { reason: "we only guess that a modifier keeps its first ability when another refreshes it" }
    : undefined;
}

export function doubtOfAnswer(world: World, answer: Answered): Doubt | undefined {
  const { name, self, asked } = answer;
  if (name === "GetAbility") return doubtOfLostAbility(self as Partial<Modifier>);
  if (KNOWN_TO_GIVE_NIL.includes(name as FunctionName) || cannotExist(world, answer)) return undefined;
  const call = `${name}(${typeof asked === "string" ? `"${asked}"` : ""})`;
  return { reason: `${call} gave nil here, and may find something in a real game`, isSettledBy: "another-target" };
}
