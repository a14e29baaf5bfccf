import { type Addon, isScripted } from "../../addon/addon";
import { dotaApi } from "../../addon/api";
import { specialsOf } from "../../addon/values";
import { reportValue, walk } from "../entries";
import { biteWith } from "../examples";
import { scriptedByToken, tokenFiles } from "../localisation/tokens";
import { didYouMean } from "../nearest";
import type { Problem, Report, Rule } from "../rule";
import type { Subject } from "../subject";
import { type Named, SpecialOwners, hasSpecial } from "./special-owners";

const GETTERS = ["GetSpecialValueFor", "GetLevelSpecialValueFor", "GetLevelSpecialValueNoOverride"];

function lackOf(abilities: Named[], key: string, file = ""): Pick<Problem, "message" | "slip" | "cause"> | undefined {
  if (abilities.length === 0 || abilities.some(([, ability]) => hasSpecial(ability, key))) return undefined;
  const known = abilities.flatMap(([, ability]) => [...specialsOf(ability).keys()]);
  const others = abilities.length > 1 ? ", nor has any other that uses this script" : "";
  const message = `${abilities[0][0]} has no special value "${key}"${others}`;
  return { message, slip: didYouMean(key, known), cause: `${file} ${message}` };
}

function checkScripts(subject: Subject, report: Report): void {
  const owners = new SpecialOwners(subject);
  for (const [script, call] of subject.scripts.callsOf(...GETTERS)) {
    const key = call.texts[0];
    if (key === undefined) continue;
    const found = owners.foundBy(call);
    const lack = lackOf(found.length > 0 ? found : owners.askedBy(call, script), key, script.path);
    if (lack)
      report({ file: script.path, at: call.at, ...lack, addition: found.length > 0 ? "found-by-name" : undefined });
  }
}

function checkKv(addon: Addon, report: Report): void {
  for (const named of addon.customAbilities()) {
    if (!isScripted(named[1])) continue;
    walk(named[1], (entry) => {
      const key = typeof entry.value === "string" ? /^-?%(\w+)\s*$/.exec(entry.value)?.[1] : undefined;
      const lack = key === undefined || /^(attack_|dead_)/.test(key) ? undefined : lackOf([named], key);
      if (lack) reportValue(report, entry, lack);
    });
  }
}

function checkTooltips(addon: Addon, report: Report): void {
  const properties = Object.keys(dotaApi().constants).filter((name) => name.startsWith("MODIFIER_PROPERTY_"));
  for (const { file, tokens } of tokenFiles(addon)) {
    for (const { name, text, textAt: at } of tokens) {
      if (!text.includes("%")) continue;
      for (const [, property] of text.matchAll(/%[df]?(MODIFIER_PROPERTY_\w+)%/g)) {
        if (properties.includes(property)) continue;
        report({ file, at, message: `there is no ${property}`, slip: didYouMean(property, properties) });
      }
      const described = /^dota_tooltip_ability_(.*?)_((scepter|shard)_)?(description|note\d*)$/.exec(name)?.[1];
      const named = scriptedByToken(addon).get(described ?? "");
      if (named === undefined) continue;
      for (const [, special] of text.matchAll(/%(\w*)%/g)) {
        if (!/^[a-z_]/i.test(special) || hasSpecial(named[1], special.replace(/^bonus_(?=.)/, ""))) continue;
        const lack = lackOf([named], special, file);
        if (lack) report({ file, at, ...lack });
      }
    }
  }
}

export const unknownSpecial: Rule = {
  name: "unknown-special",
  level: "warning",
  additions: ["found-by-name"],
  manual: {
    harm: `The engine gives 0 for a value that the ability lacks: in \`GetSpecialValueFor\`, in a KV file's \`%name\`,
      or in a tooltip's \`%name%\`. So does a property in a modifier's tooltip that does not exist.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          print(self:GetSpecialValueFor("damge"))
        end`),
    fix: "Correct the name, or add the value to `AbilityValues`.",
  },
  checkAddon: checkScripts,
  checkDefinitions(addon, report) {
    checkKv(addon, report);
    checkTooltips(addon, report);
  },
};
