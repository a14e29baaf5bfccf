import type { Addon } from "../../addon/addon";
import { remembered } from "../../addon/remembered";
import type { Entry } from "../../addon/block";
import { reportValue, walk } from "../entries";
import { ABILITIES, BITE, UNITS } from "../examples";
import { looksOwn, modifierNames } from "../lua/modifier-names";
import { namingsIn } from "../lua/named-things";
import { didYouMean, nearMiss } from "../nearest";
import type { Problem, Report, Rule } from "../rule";
import type { Subject } from "../subject";

type Lack = Pick<Problem, "message" | "slip" | "addition">;

/** The entries of units, recipes and shops that name abilities or items. */
function entriesNamingAbilities(addon: Addon): Entry[] {
  const entries: Entry[] = [];
  for (const [, unit] of addon.customUnits())
    entries.push(...unit.entries.filter(({ key }) => /^Ability\d+$/i.test(key)));
  for (const [, recipe] of addon.customAbilities()) {
    const result = recipe.entry("ItemResult");
    if (result) entries.push(result);
    entries.push(...(recipe.block("ItemRequirements")?.entries ?? []));
  }
  for (const file of addon.files.list("scripts/{shops.txt,shops/*_shops.txt}")) {
    const shop = addon.load(file)?.root;
    if (shop === undefined) continue;
    walk(shop, (entry) => {
      if (/^item$/i.test(entry.key)) entries.push(entry);
    });
  }
  return entries;
}

const abilityNamesOf = remembered((addon: Addon) => {
  return { own: addon.customAbilities().map(([name]) => name), lacks: new Map<string, Lack | undefined>() };
});

function lackOfAbility(addon: Addon, name: string): Lack | undefined {
  const { own, lacks } = abilityNamesOf(addon);
  if (name === "" || addon.ability(name) !== undefined) return undefined;
  if (!lacks.has(name)) {
    // Without Dota's own data any name may be Dota's, unless it is a slip from one of the addon's or looks like one.
    const slip = nearMiss(name, own);
    const message = `nothing defines ${name}`;
    if (addon.dota.isComplete || slip) lacks.set(name, { message, slip });
    else lacks.set(name, looksOwn(name) ? { message, addition: "own-looking" } : undefined);
  }
  return lacks.get(name);
}

function checkAbilityNames(addon: Addon, report: Report): void {
  for (const entry of entriesNamingAbilities(addon)) {
    if (typeof entry.value !== "string") continue;
    for (const part of entry.value.split(";")) {
      const lack = lackOfAbility(addon, part.replace("*", "").trim());
      if (lack) reportValue(report, entry, lack);
    }
  }
}

function namesModifier({ key }: Entry, parents: string[]): boolean {
  if (/^Aura$/i.test(key)) return true;
  return /^ModifierName$/i.test(key) && /^(ApplyModifier|RemoveModifier|CreateThinker)$/i.test(parents.at(-1) ?? "");
}

const modifiersInKv = remembered((addon: Addon) => {
  const named: [name: string, entry: Entry][] = [];
  for (const [, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents) => {
      if (typeof entry.value === "string" && entry.value !== "" && namesModifier(entry, parents))
        named.push([entry.value, entry]);
    });
  }
  return named;
});

function checkModifiersInKv(subject: Subject, report: Report): void {
  const names = subject.once(modifierNames);
  for (const [name, entry] of modifiersInKv(subject.addon)) {
    if (names.isDefined(name) || names.homeOf(name) || (names.mayBeDotas(name) && !names.slipOf(name))) continue;
    const slip = didYouMean(name, names.defined);
    reportValue(report, entry, {
      message: `nothing defines the modifier ${name}`,
      slip,
      cause: slip ? undefined : name,
    });
  }
}

function checkModifiersInLua(subject: Subject, report: Report): void {
  const names = subject.once(modifierNames);
  if (subject.program.roles.hasComputedLinks) return;
  for (const { name, script, at } of names.uses) {
    if (names.isDefined(name) || names.homeOf(name) || names.mayBeDotas(name)) continue;
    const slip = names.slipOf(name);
    if (slip === undefined && !names.isSurelyLacking(name)) continue;
    const addition = slip ? undefined : "own-looking";
    report({
      file: script.path,
      at,
      message: `nothing defines the modifier ${name}`,
      slip,
      addition,
      cause: `${script.path} ${name}`,
    });
  }
}

/** The names that scripts ask for, and the abilities and items that they make. */
function checkNamingsInLua(subject: Subject, report: Report): void {
  const { addon, scripts } = subject;
  const modifiers = subject.once(modifierNames);
  for (const script of scripts.reachable) {
    for (const { thing, name, at } of namingsIn(script)) {
      let lack: Lack | undefined;
      if (thing === "ability" || thing === "item") lack = lackOfAbility(addon, name);
      if (
        thing === "modifier" &&
        !modifiers.isDefined(name) &&
        !modifiers.homeOf(name) &&
        !modifiers.mayBeDotas(name)
      ) {
        const slip = modifiers.slipOf(name);
        if (slip ?? modifiers.isSurelyLacking(name)) lack = { message: `nothing defines the modifier ${name}`, slip };
      }
      if (lack) report({ file: script.path, at, ...lack, cause: `${script.path} ${name}`, addition: "in-scripts" });
    }
  }
}

export const unknownName: Rule = {
  name: "unknown-name",
  level: "warning",
  additions: ["in-scripts", "own-looking"],
  manual: {
    harm: `The unit lacks the ability, the shop lacks the item, or the modifier is never given.
      Without [Dota's own data](testing.md#dotas-own-data) any name may be Dota's, so only a slip from one of yours is found,
      or a name that Dota would not give, such as one with \`_custom\` in it.`,
    example: { [ABILITIES]: BITE, [UNITS]: `"DOTAUnits" { "npc_wolf" { "Ability1" "bitte" } }` },
    fix: "Correct the name, or define it.",
  },
  checkDefinitions: checkAbilityNames,
  checkAddon(subject, report) {
    checkModifiersInKv(subject, report);
    checkModifiersInLua(subject, report);
    checkNamingsInLua(subject, report);
  },
};
