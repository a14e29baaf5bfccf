import type { Addon } from "../../addon/addon";
import { remembered } from "../../addon/remembered";
import { reportKey, reportValue, walk } from "../entries";
import { GAME_MODE } from "../examples";
import { nearMiss } from "../nearest";
import type { Problem, Rule } from "../rule";
import { namingsIn } from "./named-things";

const HERO = "npc_dota_hero_";
/** The names of Dota's own units start so. */
const DOTAS = /^(npc_dota_|dota_|ent_dota_|npc_aghsfort_)/;

const namesOf = remembered((addon: Addon) => {
  const own = addon.customUnits().map(([name]) => name);
  const stock = [...addon.stock("npc_heroes").blocks(), ...addon.stock("npc_units").blocks()].map(([name]) => name);
  const isBroken = ["npc_units_custom", "npc_heroes_custom"].some(
    (file) => addon.load(`scripts/npc/${file}.txt`)?.complaints.length,
  );
  return {
    own,
    stock,
    isBroken,
    all: new Set([...own, ...stock, `${HERO}target_dummy`].map((name) => name.toLowerCase())),
  };
});

function lackOf(addon: Addon, name: string): Pick<Problem, "message" | "slip"> | undefined {
  const { own, stock, all, isBroken } = namesOf(addon);
  // What a broken file would have defined is not known.
  if (name === "" || all.has(name.toLowerCase()) || isBroken) return undefined;
  if (name.startsWith(HERO)) {
    const heroes = [...stock, ...own].filter((each) => each.startsWith(HERO)).map((each) => each.slice(HERO.length));
    const meant = nearMiss(name.slice(HERO.length), heroes)?.meant.map((each) => HERO + each);
    return { message: `there is no hero ${name}`, slip: meant && { written: name, meant } };
  }
  const slip = nearMiss(name, own);
  // An addon's copy of one of Dota's units often differs from it by an underscore alone.
  const isOwnMisspelt = slip?.meant.some((each) => each.replaceAll("_", "") !== name.replaceAll("_", ""));
  if (DOTAS.test(name) && !addon.dota.isComplete && !isOwnMisspelt) return undefined;
  return { message: `there is no unit ${name}`, slip };
}

export const unknownUnit: Rule = {
  name: "unknown-unit",
  level: "warning",
  manual: {
    harm: `No such unit is made, a forced hero becomes a random one, and a comparison with the name is never true.
      Without [Dota's own data](testing.md#dotas-own-data), a unit whose name starts with \`npc_dota_\` may be Dota's.`,
    example: { [GAME_MODE]: `GameRules:GetGameModeEntity():SetCustomGameForceHero("npc_dota_hero_zeus")` },
    fix: "Use the name that the KV has. Many heroes go by an older one, as Zeus does by `npc_dota_hero_zuus`.",
  },
  checkDefinitions(addon, report) {
    for (const [, ability] of addon.customAbilities()) {
      walk(ability, (entry, parents) => {
        const isSpawned = /^UnitName$/i.test(entry.key) && /^SpawnUnit$/i.test(parents.at(-1) ?? "");
        const lack = isSpawned && typeof entry.value === "string" ? lackOf(addon, entry.value) : undefined;
        if (lack) reportValue(report, entry, lack);
      });
    }
    for (const [, hero] of addon.own("npc_heroes_custom").blocks()) {
      const entry = hero.entry("override_hero");
      const lack = lackOf(addon, hero.text("override_hero") ?? "");
      if (entry && lack) reportValue(report, entry, lack);
    }
    for (const entry of addon.own("herolist").entries) {
      const lack = entry.value === "0" ? undefined : lackOf(addon, entry.key);
      if (lack) reportKey(report, entry, lack);
    }
  },
  checkAddon({ addon, scripts }, report) {
    for (const script of scripts.reachable) {
      for (const { thing, name, at } of namingsIn(script)) {
        const lack = thing === "unit" || thing === "hero" ? lackOf(addon, name) : undefined;
        // Precaching takes an item's or an ability's name as well.
        if (lack && addon.ability(name) === undefined)
          report({ file: script.path, at, ...lack, cause: `${script.path} ${name}` });
      }
    }
  },
};
