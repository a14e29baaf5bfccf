import { closest, distance } from "fastest-levenshtein";
import { dotaApi } from "../../addon/api";
import { excerpt } from "../../text/strings";
import { reportKey, reportValue, walk } from "../entries";
import { ABILITIES } from "../examples";
import { nearMiss } from "../nearest";
import type { ProblemInFile, Rule } from "../rule";
import { levelledOf } from "./level-lists";

const KV_ONLY = [
  "MODIFIER_STATE_VALUE_ENABLED",
  "MODIFIER_STATE_VALUE_DISABLED",
  "MODIFIER_STATE_VALUE_NO_ACTION",
  "SPELL_DISPELLABLE_YES",
  "SPELL_DISPELLABLE_NO",
  "SPELL_DISPELLABLE_YES_STRONG",
];
const VALUE_TYPES = ["FIELD_INTEGER", "FIELD_FLOAT"];

let known: { inAnyFile: string[]; inAbilities: Set<string> } | undefined;

function constants() {
  if (known === undefined) {
    const names = Object.keys(dotaApi().constants);
    known = {
      inAnyFile: [...names, ...dotaApi().kvConstants].filter((name) => name.startsWith("DOTA_")),
      inAbilities: new Set([
        ...names.filter((name) => /^(MODIFIER_|DAMAGE_TYPE_|SPELL_|ABILITY_TYPE_)/.test(name)),
        ...KV_ONLY,
      ]),
    };
  }
  return known;
}

/** The dump is not complete, so only a name that is a slip of the hand from a real one counts. */
function intendedConstant(name: string): string | undefined {
  const { inAnyFile } = constants();
  if (inAnyFile.includes(name)) return undefined;
  const most = name.length < 24 ? 2 : 3;
  const candidates = inAnyFile.filter(({ length }) => Math.abs(length - name.length) <= most);
  if (candidates.length === 0) return undefined;
  const nearest = closest(name, candidates);
  const differsInDigits = nearest.replace(/\d+/g, "") === name.replace(/\d+/g, "");
  return distance(name, nearest) <= most && !differsInDigits ? nearest : undefined;
}

function problemsOfAbilityText(text: string): Omit<ProblemInFile, "at">[] {
  const { inAbilities } = constants();
  const problems = [];
  for (const name of text.match(/\b(MOD|DAM|SPE|ABI)[A-Z]*_[A-Z_\d]{4,80}\b/g) ?? []) {
    const slip = inAbilities.has(name) ? undefined : nearMiss(name, inAbilities);
    if (slip) problems.push({ message: `"${name}" is not a constant`, slip });
  }
  return problems;
}

export const unknownConstant: Rule = {
  name: "unknown-constant",
  level: "warning",
  additions: ["var-type"],
  manual: {
    harm: "The engine leaves out a flag that it does not know. Only a name within two or three letters of a real one is a finding.",
    example: { [ABILITIES]: `"DOTAAbilities" { "bite" { "AbilityBehavior" "DOTA_ABILITY_BEHAVIOUR_POINT" } }` },
    fix: "Spell it as the message suggests.",
  },
  checkFile(file, report) {
    const intended = new Map<string, string | undefined>();
    file.walkKv(({ kind, value = "", valueStart, valueEnd }) => {
      // Anything but constants and bars is text, such as a localisation token.
      if (kind !== "pair" || !value.includes("DOTA_") || !/^[\s|A-Z0-9_]+$/.test(value)) return;
      for (const { 0: name, index } of file.text.slice(valueStart, valueEnd).matchAll(/\bDOTA_\w{1,100}\b/g)) {
        if (!intended.has(name)) intended.set(name, intendedConstant(name));
        const meant = intended.get(name);
        if (meant === undefined) continue;
        report({
          at: valueStart + index,
          message: `${excerpt(name)} is not a constant`,
          slip: { written: name, meant: [meant] },
        });
      }
    });
  },
  checkDefinitions(addon, report) {
    for (const { type } of levelledOf(addon).flatMap(({ lists }) => lists)) {
      if (typeof type?.value !== "string" || VALUE_TYPES.includes(type.value.toUpperCase())) continue;
      const slip = nearMiss(type.value, VALUE_TYPES);
      if (slip) reportValue(report, type, { message: `"${type.value}" is not a var_type`, slip, addition: "var-type" });
    }
    for (const [, ability] of addon.customAbilities()) {
      walk(ability, (entry) => {
        for (const problem of problemsOfAbilityText(entry.key)) reportKey(report, entry, problem);
        if (typeof entry.value !== "string") return;
        for (const problem of problemsOfAbilityText(entry.value)) reportValue(report, entry, problem);
      });
    }
  },
};
