import { type Addon, isScripted } from "../../addon/addon";
import type { Block } from "../../addon/block";
import { specialsOf } from "../../addon/values";
import { reportKey, reportValue } from "../entries";
import { isOwnWord } from "../lua/own-words";
import { didYouMean } from "../nearest";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";
import { levelledOf } from "./level-lists";

/** Classes of the engine that no KV file defines. */
const ENGINE_CLASSES = /^(ability_base|item_base|special_bonus_(base|undefined)|dota_base_ability)$/;

function checkValues(
  subject: Subject,
  ability: ReturnType<typeof levelledOf>[number],
  base: string,
  stock: Block,
  report: Report,
): void {
  const known = specialsOf(stock);
  for (const { name, entry } of ability.lists) {
    // The addon's scripts may read a value that it has added, and a tooltip may show one.
    if (known.has(name.toLowerCase()) || /^ability|tooltip/i.test(name) || isOwnWord(subject, name)) continue;
    const message = `Dota's ${base} has no value "${name}", so this changes nothing`;
    if (entry.key === name) reportKey(report, entry, { message, slip: didYouMean(name, known.keys()) });
    else reportValue(report, entry, { message });
  }
}

function entryOf(addon: Addon, name: string) {
  return addon.own("npc_abilities_override").entry(name);
}

export const goneFromDota: Rule = {
  name: "gone-from-dota",
  level: "warning",
  manual: {
    harm: `A patch has removed or renamed an ability or a value that you override or build on, so your change does nothing, or your ability is gone.
      It takes [Dota's own data](testing.md#dotas-own-data).`,
    example: {
      "scripts/npc/npc_abilities_override.txt": `"DOTAAbilities" { "axe_battle_hunger" { "AbilityValues" { "speed_bonus" "20" } } }`,
      "addoninfo.txt": `"AddonInfo" { }`,
    },
    dota: {
      "scripts/npc/npc_abilities.txt": `"DOTAAbilities" { "axe_battle_hunger" { "AbilityValues" { "slow" "10" } } }`,
    },
    fix: "Look the ability up in Dota's files of today, and use its new names.",
  },
  checkAddon(subject, report) {
    const { addon } = subject;
    if (!addon.dota.isComplete) return;
    for (const ability of levelledOf(addon)) {
      const { name, definition } = ability;
      const baseClass = definition.entry("BaseClass");
      const base = definition.text("BaseClass") ?? name;
      if (isScripted(definition) || ENGINE_CLASSES.test(base)) continue;
      const stock = addon.stockAbility(base);
      const override = entryOf(addon, name);
      if (stock) checkValues(subject, ability, base, stock, report);
      else if (override?.value === definition)
        reportKey(report, override, { message: `Dota has no ${name} to override` });
      else if (baseClass && base !== name && !addon.ability(base))
        reportValue(report, baseClass, { message: `Dota has no ${base} to build on` });
    }
  },
};
