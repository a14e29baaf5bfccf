// Names of abilities, items, modifiers and net tables that nothing defines.
import { attempt } from "../../../host/failure";
import type { Entry } from "../../../addon/block";
import { NET_TABLES_FILE, declaredNetTables } from "../../../addon/net-tables";
import { didYouMean, nearMiss } from "../nearest";
import { type Subject, walk } from "./subject";

/** Dota's modifiers that are not named after an ability, an item or a hero. */
const GENERAL_MODIFIERS =
  /^modifier_(stunned|bashed|silence|rooted|disarmed|muted|break|invulnerable|invisible|persistent_invis|phased|kill|knockback|illusion|magic_immune|attack_immune|dominated|truesight|true_sight|command_restricted|no_healthbar|not_on_minimap|hexxed|sheepstick|eul|rune_|item_|fountain|tower|teleporting|black_king_bar|manta|smoke)/;

function checkAbilityNames(subject: Subject): void {
  const { addon } = subject;
  const own = addon.customAbilities().map(([name]) => name);
  const check = (entry: Entry, name: string) => {
    if (name === "" || addon.ability(name) !== undefined) return;
    // Without Dota's own data any name may be Dota's, unless it is a slip from one of the addon's.
    const nearest = nearMiss(name, own);
    if (addon.dota.isComplete || nearest)
      subject.reportEntry(
        "unknown-name",
        entry,
        "value",
        `nothing defines ${name}${nearest ? `; did you mean ${nearest}?` : ""}`,
      );
  };
  for (const [, unit] of addon.customUnits()) {
    for (const entry of unit.entries)
      if (/^Ability\d+$/i.test(entry.key) && typeof entry.value === "string") check(entry, entry.value);
  }
  for (const [, recipe] of addon.customAbilities()) {
    for (const entry of [recipe.entry("ItemResult") ?? [], recipe.block("ItemRequirements")?.entries ?? []].flat()) {
      for (const name of typeof entry.value === "string" ? entry.value.split(";") : [])
        check(entry, name.replace("*", "").trim());
    }
  }
  for (const file of addon.files.list("scripts/{shops.txt,shops/*.txt}")) {
    const shop = addon.load(file)?.root;
    if (shop)
      walk(shop, (entry) => /^item$/i.test(entry.key) && typeof entry.value === "string" && check(entry, entry.value));
  }
}

function checkModifierNames(subject: Subject): void {
  const { addon, scripts } = subject;
  const links = [...scripts.all.values()].flatMap(({ calls }) =>
    calls.filter(({ name }) => name === "LinkLuaModifier"),
  );
  const defined = new Set(links.flatMap(({ texts }) => texts[0] ?? []));
  const hasComputedLinks = links.some(({ texts }) => texts[0] === undefined);
  for (const [, ability] of addon.customAbilities())
    for (const [name] of ability.block("Modifiers")?.blocks() ?? []) defined.add(name);
  const lowerDefined = new Set([...defined].map((name) => name.toLowerCase()));
  const classes = scripts.union("globalsSet");
  const stock = [
    ...addon.heroNames().map((hero) => hero.slice("npc_dota_hero_".length)),
    ...addon
      .stock("npc_abilities")
      .blocks()
      .map(([name]) => name),
  ];
  const mayBeDotas = (name: string) =>
    GENERAL_MODIFIERS.test(name) || stock.some((prefix) => name.startsWith(`modifier_${prefix}`));

  for (const [, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents) => {
      const { key, value } = entry;
      const isName =
        /^Aura$/i.test(key) ||
        (/^ModifierName$/i.test(key) && /^(ApplyModifier|RemoveModifier|CreateThinker)$/i.test(parents.at(-1) ?? ""));
      if (
        !isName ||
        typeof value !== "string" ||
        value === "" ||
        lowerDefined.has(value.toLowerCase()) ||
        classes.has(value)
      )
        return;
      if (!mayBeDotas(value) || nearMiss(value, defined))
        subject.reportEntry(
          "unknown-name",
          entry,
          "value",
          `nothing defines the modifier ${value}${didYouMean(value, defined)}`,
        );
    });
  }

  const uses = [...scripts.reachable].flatMap(({ path, calls, modifiersGiven }) => {
    const adding = calls.filter(({ name }) =>
      /^(AddNewModifier|CreateModifierThinker|ApplyDataDrivenModifier)$/.test(name),
    );
    return [...modifiersGiven, ...adding.map(({ texts, at }) => ({ name: texts.at(2), at }))].map((use) => ({
      ...use,
      path,
    }));
  });
  for (const { name, path, at } of uses) {
    if (name === undefined || lowerDefined.has(name.toLowerCase())) continue;
    const home = [...scripts.all.values()].find(({ globalsSet, syntaxError }) => !syntaxError && globalsSet.has(name));
    const mentions = [...scripts.all.values()].reduce((count, { strings }) => count + (strings.get(name) ?? 0), 0);
    // A computed link takes its name from a list, or from a file's name.
    const mayBeLinked =
      hasComputedLinks &&
      (mentions > uses.filter((use) => use.name === name).length || (home?.path.includes(name) ?? true));
    const nearest = home || mayBeDotas(name) ? undefined : nearMiss(name, defined);
    if (home && !mayBeLinked)
      subject.report(
        "unlinked-modifier",
        path,
        at,
        `${name} is defined in ${home.path}, but LinkLuaModifier is never called for it`,
      );
    else if (nearest && !hasComputedLinks)
      subject.report("unknown-name", path, at, `nothing defines the modifier ${name}; did you mean ${nearest}?`);
  }
}

function checkNetTables(subject: Subject): void {
  const declared = attempt("syntax", () => declaredNetTables(subject.addon)).value;
  for (const { path, calls } of Array.isArray(declared) ? subject.scripts.reachable : []) {
    for (const { receiver, name, texts, at } of calls) {
      const table = receiver === "CustomNetTables" && name.endsWith("etTableValue") ? texts[0] : undefined;
      if (table === undefined || declared?.includes(table)) continue;
      subject.report(
        "undeclared-net-table",
        path,
        at,
        `the net table ${table} is not declared in ${NET_TABLES_FILE}${didYouMean(table, declared ?? [])}`,
      );
    }
  }
}

export function checkNames(subject: Subject): void {
  checkAbilityNames(subject);
  checkModifierNames(subject);
  checkNetTables(subject);
}
