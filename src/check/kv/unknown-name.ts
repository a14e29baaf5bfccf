import type { Entry } from "../../addon/block";
import { reportValue, walk } from "../entries";
import { ABILITIES, BITE, UNITS } from "../examples";
import { modifierNames } from "../lua/modifier-names";
import { didYouMean, nearMiss } from "../nearest";
import type { Report, Rule } from "../rule";
import type { Subject } from "../subject";

/** The entries of units, recipes and shops that name abilities or items. */
function entriesNamingAbilities({ addon }: Subject): Entry[] {
  const entries: Entry[] = [];
  for (const [, unit] of addon.customUnits())
    entries.push(...unit.entries.filter(({ key }) => /^Ability\d+$/i.test(key)));
  for (const [, recipe] of addon.customAbilities()) {
    const result = recipe.entry("ItemResult");
    if (result) entries.push(result);
    entries.push(...(recipe.block("ItemRequirements")?.entries ?? []));
  }
  for (const file of addon.files.list("scripts/{shops.txt,shops/*.txt}")) {
    const shop = addon.load(file)?.root;
    if (shop === undefined) continue;
    walk(shop, (entry) => {
      if (/^item$/i.test(entry.key)) entries.push(entry);
    });
  }
  return entries;
}

function checkAbilityNames(subject: Subject, report: Report): void {
  const { addon } = subject;
  const own = addon.customAbilities().map(([name]) => name);
  for (const entry of entriesNamingAbilities(subject)) {
    if (typeof entry.value !== "string") continue;
    for (const part of entry.value.split(";")) {
      const name = part.replace("*", "").trim();
      if (name === "" || addon.ability(name) !== undefined) continue;
      // Without Dota's own data any name may be Dota's, unless it is a slip from one of the addon's.
      const slip = nearMiss(name, own);
      if (addon.dota.isComplete || slip) reportValue(report, entry, { message: `nothing defines ${name}`, slip });
    }
  }
}

function namesModifier({ key }: Entry, parents: string[]): boolean {
  if (/^Aura$/i.test(key)) return true;
  return /^ModifierName$/i.test(key) && /^(ApplyModifier|RemoveModifier|CreateThinker)$/i.test(parents.at(-1) ?? "");
}

function checkModifiersInKv(subject: Subject, report: Report): void {
  const names = subject.once(modifierNames);
  for (const [, ability] of subject.addon.customAbilities()) {
    walk(ability, (entry, parents) => {
      const name = entry.value;
      if (typeof name !== "string" || name === "" || !namesModifier(entry, parents)) return;
      if (names.isDefined(name) || names.homeOf(name)) return;
      if (names.mayBeDotas(name) && !nearMiss(name, names.defined)) return;
      reportValue(report, entry, {
        message: `nothing defines the modifier ${name}`,
        slip: didYouMean(name, names.defined),
      });
    });
  }
}

function checkModifiersInLua(subject: Subject, report: Report): void {
  const names = subject.once(modifierNames);
  if (subject.program.roles.hasComputedLinks) return;
  for (const { name, script, at } of names.uses) {
    if (names.isDefined(name) || names.homeOf(name) || names.mayBeDotas(name)) continue;
    const slip = nearMiss(name, names.defined);
    if (slip) report({ file: script.path, at, message: `nothing defines the modifier ${name}`, slip });
  }
}

export const unknownName: Rule = {
  name: "unknown-name",
  level: "warning",
  manual: {
    harm: `The unit lacks the ability, the shop lacks the item, or the modifier is never given.
      Without [Dota's own data](testing.md#dotas-own-data) any name may be Dota's, so only a slip from one of yours is found.`,
    example: { [ABILITIES]: BITE, [UNITS]: `"DOTAUnits" { "npc_wolf" { "Ability1" "bitte" } }` },
    fix: "Correct the name, or define it.",
  },
  checkAddon(subject, report) {
    checkAbilityNames(subject, report);
    checkModifiersInKv(subject, report);
    checkModifiersInLua(subject, report);
  },
};
