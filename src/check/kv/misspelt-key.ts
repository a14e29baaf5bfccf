import type { Addon } from "../../addon/addon";
import type { Entry } from "../../addon/block";
import { remembered } from "../../addon/remembered";
import { reportKey, walk } from "../entries";
import { ABILITIES } from "../examples";
import { isOwnWord } from "../lua/own-words";
import { nearMiss } from "../nearest";
import type { Rule, Slip } from "../rule";
import { ABILITY_KEYS, ACTIONS, ACTION_KEYS, MODIFIER_KEYS, UNIT_KEYS } from "./known-keys";

const EVERY_KEY = new Set(
  [...ABILITY_KEYS, ...MODIFIER_KEYS, ...ACTIONS, ...ACTION_KEYS, ...UNIT_KEYS].map((key) => key.toLowerCase()),
);

/** The keys that belong in an ability's block under these parents. */
function abilityKeysUnder(parents: string[], isBlock: boolean): string[] {
  const parent = parents.at(-1) ?? "";
  if (parents.length === 0) return ABILITY_KEYS;
  if (parents.length === 2 && /^Modifiers$/i.test(parents[0])) return MODIFIER_KEYS;
  if (/^(On[A-Z]\w+|Action)$/.test(parent)) return isBlock ? ACTIONS : [];
  if (/^RunScript$/i.test(parent)) return ["ScriptFile", "Function"];
  return ACTIONS.includes(parent) || parent === "Target" ? ACTION_KEYS : [];
}

/** A key that ends in a number may be meant for an ability's slot. */
function unitKeysLike(key: string): string[] {
  return /\d$/.test(key) && !/^Ability\d+$/i.test(key) ? [key.replace(/^\D+/, "Ability"), ...UNIT_KEYS] : UNIT_KEYS;
}

const nearMissesOf = remembered((addon: Addon) => {
  const misses: { entry: Entry; slip: Slip }[] = [];
  const slips = new Map<string, Slip | undefined>();
  const check = (entry: Entry, known: string[]) => {
    const { key } = entry;
    if (key.length < 4 || known.length === 0 || EVERY_KEY.has(key.toLowerCase())) return;
    const question = `${key} ${known[0]} ${known.length}`;
    if (!slips.has(question)) slips.set(question, nearMiss(key, known));
    const slip = slips.get(question);
    if (slip) misses.push({ entry, slip });
  };
  for (const [, ability] of addon.customAbilities()) {
    walk(ability, (entry, parents) => check(entry, abilityKeysUnder(parents, typeof entry.value === "object")));
  }
  for (const [, unit] of addon.customUnits()) {
    for (const entry of unit.entries) check(entry, unitKeysLike(entry.key));
  }
  return misses;
});

export const misspeltKey: Rule = {
  name: "misspelt-key",
  level: "warning",
  manual: {
    harm: "The engine passes over a key, an event or an action that it does not know. Addons add keys of their own, so only a near miss counts.",
    example: { [ABILITIES]: `"DOTAAbilities" { "bite" { "AbilityColdown" "5" } }` },
    fix: "Spell it as the message suggests.",
  },
  checkAddon(subject, report) {
    for (const { entry, slip } of nearMissesOf(subject.addon)) {
      if (!isOwnWord(subject, entry.key))
        reportKey(report, entry, { message: `the engine knows no "${entry.key}"`, slip });
    }
  },
};
