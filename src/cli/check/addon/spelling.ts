// Slips of the hand in scripts/npc. Addons add keys of their own, so only near misses count.
import { dotaApi } from "../../../addon/api";
import type { Entry } from "../../../addon/block";
import { nearMiss } from "../nearest";
import { ABILITY_KEYS, ACTIONS, ACTION_KEYS, MODIFIER_KEYS, UNIT_KEYS } from "./known-keys";
import { type Subject, walk } from "./subject";

const KV_ONLY =
  "MODIFIER_STATE_VALUE_ENABLED MODIFIER_STATE_VALUE_DISABLED MODIFIER_STATE_VALUE_NO_ACTION SPELL_DISPELLABLE_YES SPELL_DISPELLABLE_NO SPELL_DISPELLABLE_YES_STRONG".split(
    " ",
  );
/** The names that start with DOTA_ are checked in every KV file. */
const CONSTANTS = new Set([
  ...Object.keys(dotaApi().constants).filter((name) => /^(MODIFIER_|DAMAGE_TYPE_|SPELL_|ABILITY_TYPE_)/.test(name)),
  ...KV_ONLY,
]);
const EVERY_KEY = new Set(
  [...ABILITY_KEYS, ...MODIFIER_KEYS, ...ACTIONS, ...ACTION_KEYS, ...UNIT_KEYS].map((key) => key.toLowerCase()),
);

/** The keys that belong in an ability's block under these parents. */
function keysUnder(parents: string[], isBlock: boolean): string[] {
  const parent = parents.at(-1) ?? "";
  if (parents.length === 0) return ABILITY_KEYS;
  if (parents.length === 2 && /^Modifiers$/i.test(parents[0])) return MODIFIER_KEYS;
  if (/^(On[A-Z]\w+|Action)$/.test(parent)) return isBlock ? ACTIONS : [];
  if (/^RunScript$/i.test(parent)) return ["ScriptFile", "Function"];
  return ACTIONS.includes(parent) || parent === "Target" ? ACTION_KEYS : [];
}

export function checkSpelling(subject: Subject): void {
  const checkKey = (entry: Entry, known: string[]) => {
    const { key } = entry;
    const nearest = EVERY_KEY.has(key.toLowerCase()) || key.length < 4 ? undefined : nearMiss(key, known);
    if (nearest && !subject.ownWords.has(key))
      subject.reportEntry("misspelt-key", entry, "key", `the engine knows no "${key}"; did you mean ${nearest}?`);
  };
  const checkConstants = (entry: Entry) => {
    for (const part of ["key", "value"] as const) {
      const text = entry[part];
      for (const name of typeof text === "string"
        ? (text.match(/\b(MOD|DAM|SPE|ABI)[A-Z]*_[A-Z_\d]{4,80}\b/g) ?? [])
        : []) {
        const nearest = CONSTANTS.has(name) ? undefined : nearMiss(name, CONSTANTS);
        if (nearest)
          subject.reportEntry("unknown-constant", entry, part, `"${name}" is not a constant; did you mean ${nearest}?`);
      }
    }
  };
  for (const [, ability] of subject.addon.customAbilities()) {
    walk(ability, (entry, parents) => {
      checkKey(entry, keysUnder(parents, typeof entry.value === "object"));
      checkConstants(entry);
    });
  }
  for (const [, unit] of subject.addon.customUnits()) {
    for (const entry of unit.entries)
      checkKey(
        entry,
        /\d$/.test(entry.key) && !/^Ability\d+$/i.test(entry.key)
          ? [entry.key.replace(/^\D+/, "Ability"), ...UNIT_KEYS]
          : UNIT_KEYS,
      );
  }
}
