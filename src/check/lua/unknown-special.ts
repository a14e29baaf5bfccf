import { isScripted } from "../../addon/addon";
import { dotaApi } from "../../addon/api";
import { type Block, textsIn } from "../../addon/block";
import { addTo } from "../../addon/groups";
import type { Call } from "../../addon/script-facts";
import type { Script } from "../../addon/scripts";
import { specialsOf } from "../../addon/values";
import { reportValue, walk } from "../entries";
import { biteWith } from "../examples";
import { scriptedByToken, tokenFiles } from "../localisation/tokens";
import { didYouMean } from "../nearest";
import type { Problem, Report, Rule } from "../rule";
import type { Subject } from "../subject";

type Named = [name: string, definition: Block];

const GETTERS = /^Get(Level)?SpecialValue(For|NoOverride)$/;
const OF_MODIFIER = /^self(:GetAbility\(\)|\.(ability|hAbility))$/;

function has(ability: Block, key: string): boolean {
  return specialsOf(ability).has(key.toLowerCase()) || /^ability/i.test(key);
}

function lackOf(abilities: Named[], key: string): Pick<Problem, "message" | "slip"> | undefined {
  if (abilities.length === 0 || abilities.some(([, ability]) => has(ability, key))) return undefined;
  const known = abilities.flatMap(([, ability]) => [...specialsOf(ability).keys()]);
  const others = abilities.length > 1 ? ", nor has any other that uses this script" : "";
  return { message: `${abilities[0][0]} has no special value "${key}"${others}`, slip: didYouMean(key, known) };
}

function checkScripts({ addon, scripts }: Subject, report: Report): void {
  const abilities = new Map(addon.customAbilities().filter(([, ability]) => isScripted(ability)));
  const users = new Map<Script, Named[]>();
  const mentioners = new Map<string, Script[]>();
  for (const named of abilities) {
    for (const script of scripts.from(textsIn(named[1], /^ScriptFile$/i))) addTo(users, script, named);
  }
  for (const script of scripts.reachable) {
    const linked = script.calls.filter(({ name }) => name === "LinkLuaModifier").map(({ texts }) => texts[0]);
    for (const [text, count] of script.strings) {
      if (count > linked.filter((name) => name === text).length) addTo(mentioners, text, script);
    }
  }

  /** A modifier may be given by any ability whose scripts name it. If another script does, its ability is not known. */
  const giversOf = (modifier: string, script: Script): Named[] => {
    const naming = mentioners.get(modifier) ?? [];
    if (naming.some((each) => !users.has(each))) return [];
    return [...new Map([script, ...naming].flatMap((each) => users.get(each) ?? []))];
  };
  const askedBy = ({ receiver = "", inClass = "" }: Call, script: Script): Named[] => {
    const own = abilities.get(inClass);
    if (receiver === "self" && own) return [[inClass, own]];
    if (OF_MODIFIER.test(receiver) && !own) return giversOf(inClass, script);
    return receiver === "(keys).ability" ? (users.get(script) ?? []) : [];
  };

  for (const script of scripts.reachable) {
    for (const call of script.calls) {
      const key = GETTERS.test(call.name) ? call.texts[0] : undefined;
      const lack = key === undefined ? undefined : lackOf(askedBy(call, script), key);
      if (lack) report({ file: script.path, at: call.at, ...lack });
    }
  }
}

function checkKv({ addon }: Subject, report: Report): void {
  for (const named of addon.customAbilities()) {
    if (!isScripted(named[1])) continue;
    walk(named[1], (entry) => {
      const key = typeof entry.value === "string" ? /^-?%(\w+)\s*$/.exec(entry.value)?.[1] : undefined;
      const lack = key === undefined || /^(attack_|dead_)/.test(key) ? undefined : lackOf([named], key);
      if (lack) reportValue(report, entry, lack);
    });
  }
}

function checkTooltips(subject: Subject, report: Report): void {
  const properties = Object.keys(dotaApi().constants).filter((name) => name.startsWith("MODIFIER_PROPERTY_"));
  for (const { file, tokens } of subject.once(tokenFiles)) {
    for (const { name, text, textAt: at } of tokens) {
      if (!text.includes("%")) continue;
      for (const [, property] of text.matchAll(/%[df]?(MODIFIER_PROPERTY_\w+)%/g)) {
        if (properties.includes(property)) continue;
        report({ file, at, message: `there is no ${property}`, slip: didYouMean(property, properties) });
      }
      const described = /^dota_tooltip_ability_(.*?)_((scepter|shard)_)?(description|note\d*)$/.exec(name)?.[1];
      const named = subject.once(scriptedByToken).get(described ?? "");
      if (named === undefined) continue;
      for (const [, special] of text.matchAll(/%(\w*)%/g)) {
        if (!/^[a-z_]/i.test(special) || has(named[1], special.replace(/^bonus_(?=.)/, ""))) continue;
        const lack = lackOf([named], special);
        if (lack) report({ file, at, ...lack });
      }
    }
  }
}

export const unknownSpecial: Rule = {
  name: "unknown-special",
  level: "warning",
  manual: {
    harm: `The engine gives 0 for a value that the ability lacks: in \`GetSpecialValueFor\`, in a KV file's \`%name\`,
      or in a tooltip's \`%name%\`. So does a property in a modifier's tooltip that does not exist.`,
    example: biteWith(`bite = class({})

        function bite:OnSpellStart()
          print(self:GetSpecialValueFor("damge"))
        end`),
    fix: "Correct the name, or add the value to `AbilityValues`.",
  },
  checkAddon(subject, report) {
    checkScripts(subject, report);
    checkKv(subject, report);
    checkTooltips(subject, report);
  },
};
