// The localisation beside the abilities.
import { isFailure } from "#host/error";
import { isScripted } from "../../../addon/addon";
import { dotaApi } from "../../../addon/api";
import { type Node, readTree } from "../../../kv/tree";
import { didYouMean } from "../nearest";
import { lackOf } from "./specials";
import type { Subject } from "./subject";

const PREFIX = "dota_tooltip_ability_";
const PROPERTIES = new Set(Object.keys(dotaApi().constants).filter((name) => name.startsWith("MODIFIER_PROPERTY_")));

function pairsIn(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => (node.children ? pairsIn(node.children) : node.kind === "pair" ? [node] : []));
}

function tokensOf(subject: Subject, file: string): Node[] {
  try {
    return pairsIn(readTree({ text: subject.addon.files.text(file) ?? "", file }, {}));
  } catch (thrown) {
    // The rule for syntax has reported it.
    if (isFailure(thrown)) return [];
    throw thrown;
  }
}

export function checkTooltips(subject: Subject): void {
  const { addon } = subject;
  const scripted = addon.customAbilities().filter(([, ability]) => isScripted(ability));
  const abilities = new Map(scripted.map((named) => [named[0].toLowerCase(), named]));
  const english = new Set<string>();
  for (const file of addon.files.list("{resource,panorama/localization}/**/*.txt")) {
    for (const { key = "", value = "", valueStart } of tokensOf(subject, file)) {
      const token = key.toLowerCase();
      if (/english/i.test(file)) english.add(token);
      for (const [, property] of value.matchAll(/%[df]?(MODIFIER_PROPERTY_\w+)%/g)) {
        if (!PROPERTIES.has(property))
          subject.report(
            "unknown-special",
            file,
            valueStart,
            `there is no ${property}${didYouMean(property, PROPERTIES)}`,
          );
      }
      const named = abilities.get(
        /^dota_tooltip_ability_(.*?)_((scepter|shard)_)?(description|note\d*)$/.exec(token)?.[1] ?? "",
      );
      for (const [, special] of named ? value.matchAll(/%(\w*)%/g) : []) {
        const lack =
          named && /^[a-z_]/i.test(special)
            ? lackOf([named], special.replace(/^bonus_(?=.)/, "")) && lackOf([named], special)
            : undefined;
        if (lack) subject.report("unknown-special", file, valueStart, lack);
      }
    }
  }
  for (const [token, [name, ability]] of english.size > 0 ? abilities : []) {
    const entry = addon.own("npc_abilities_custom").entry(name) ?? addon.own("npc_items_custom").entry(name);
    const isShown = !/_HIDDEN/.test(ability.text("AbilityBehavior") ?? "") && ability.number("ItemRecipe") === 0;
    if (entry && isShown && !english.has(PREFIX + token))
      subject.reportEntry("missing-tooltip", entry, "key", `there is no DOTA_Tooltip_ability_${name} in English`);
  }
}
