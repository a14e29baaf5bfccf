import { reportKey } from "../entries";
import { ABILITIES, BITE, ENGLISH } from "../examples";
import type { Rule } from "../rule";
import { scriptedByToken, tokenFiles } from "./tokens";

export const missingTooltip: Rule = {
  name: "missing-tooltip",
  level: "warning",
  isOffByDefault: true,
  isMinor: true,
  manual: {
    harm: "An ability or an item with no English name shows its token instead. Many are never shown to a player.",
    example: { [ABILITIES]: BITE, [ENGLISH]: `"lang" { "Tokens" { "addon_game_name" "Wolves" } }` },
    fix: "Add the token `DOTA_Tooltip_ability_bite`.",
  },
  checkDefinitions(addon, report) {
    const englishFiles = tokenFiles(addon).filter(({ isEnglish }) => isEnglish);
    const english = new Set(englishFiles.flatMap(({ tokens }) => tokens.map(({ name }) => name)));
    if (english.size === 0) return;
    for (const [token, [name, ability]] of scriptedByToken(addon)) {
      const entry = addon.own("npc_abilities_custom").entry(name) ?? addon.own("npc_items_custom").entry(name);
      const isShown = !/_HIDDEN/.test(ability.text("AbilityBehavior") ?? "") && ability.number("ItemRecipe") === 0;
      if (!entry || !isShown || english.has(`dota_tooltip_ability_${token}`)) continue;
      reportKey(report, entry, { message: `there is no DOTA_Tooltip_ability_${name} in English` });
    }
  },
};
