// The values of an ability that have a number for each level.
import type { Addon } from "../../addon/addon";
import type { Block, Entry } from "../../addon/block";
import { remembered } from "../../addon/remembered";

export interface LevelList {
  name: string;
  entry: Entry;
  words: string[];
  /** The `var_type` beside it, in AbilitySpecial. */
  type?: Entry;
  /** Whether it follows the levels of something else, as Invoker's follow his orbs. */
  hasOwnLevels: boolean;
}

export interface Levelled {
  name: string;
  /** As the addon has it, without what it takes from Dota. */
  definition: Block;
  lists: LevelList[];
}

const BY_LEVEL =
  /^Ability(Cooldown|ManaCost|HealthCost|Damage|CastRange|CastPoint|ChannelTime|Duration|Charges|ChargeRestoreTime|GoldCost)$/i;
const NOT_VALUES =
  /^(var_type|linked.*|levelkey|calculate.*|requires.*|ad_linked.*|damagetypetooltip|affected_by.*|dynamic_value)$/i;

function listsOf(definition: Block): LevelList[] {
  const lists: LevelList[] = [];
  const add = (name: string, entry: Entry | undefined, holder?: Block) => {
    if (typeof entry?.value !== "string") return;
    const words = entry.value.match(/\S+/g) ?? [];
    lists.push({
      name,
      entry,
      words,
      type: holder?.entry("var_type"),
      hasOwnLevels: holder?.entry("levelkey") !== undefined,
    });
  };
  for (const entry of definition.entries) if (BY_LEVEL.test(entry.key)) add(entry.key, entry);
  for (const [, slot] of definition.block("AbilitySpecial")?.blocks() ?? []) {
    const entry = slot.entries.find(({ key }) => !NOT_VALUES.test(key));
    if (entry) add(entry.key, entry, slot);
  }
  for (const entry of definition.block("AbilityValues")?.entries ?? []) {
    if (typeof entry.value === "string") add(entry.key, entry);
    else add(entry.key, entry.value.entry("value"), entry.value);
  }
  return lists;
}

/** The addon's abilities and items, and its overrides of Dota's. */
export const levelledOf = remembered((addon: Addon): Levelled[] => {
  const definitions = [...addon.customAbilities(), ...addon.own("npc_abilities_override").blocks()];
  return definitions.map(([name, definition]) => ({ name, definition, lists: listsOf(definition) }));
});

export function isNumber(word: string): boolean {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?f?$/i.test(word);
}
