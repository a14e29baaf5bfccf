import type { Addon } from "../../addon/addon";
import type { Fix } from "../../findings/finding";
import { ABILITIES, BITE, ENGLISH } from "../examples";
import type { Rule } from "../rule";
import { tokenFiles } from "./tokens";

/** The texts in which the game fills in values. */
const FILLED_IN =
  /^dota_tooltip_(?:ability_(?!special_bonus)(.*?)_(?:(?:scepter|shard)_)?(?:description|note\d*)|modifier_.*_description)$/;
/** A percent sign written as two, a value, a parameter of the HUD's such as %s1, or a sign that is none of those. */
const PERCENTS = /%%|%\d?[A-Za-z_$][\w$.]*%|%s\d|(%)/g;

function strayIn(text: string): number | undefined {
  for (const match of text.matchAll(PERCENTS)) if (match.at(1) !== undefined) return match.index;
  return undefined;
}

function isFilledIn(addon: Addon, token: string): boolean {
  const match = FILLED_IN.exec(token);
  const ability = match?.at(1);
  // The text of an ability that is gone is never shown.
  return match !== null && (ability === undefined || addon.ability(ability) !== undefined);
}

/** None where the sign may be the start or the end of a name. */
function mendingOf(file: string, text: string, at: number): Fix[] {
  if (/^%[A-Za-z_]/.test(text.slice(at, at + 2))) return [];
  if (text.endsWith("%%", at))
    return [{ title: "Remove the % that is too many", edits: [{ file, start: at, end: at + 1, text: "" }] }];
  if (!/[\d%]\s?$/.test(text.slice(at - 2, at))) return [];
  return [{ title: "Write the percent sign as %%", edits: [{ file, start: at, end: at, text: "%" }] }];
}

export const percentSign: Rule = {
  name: "percent-sign",
  level: "warning",
  manual: {
    harm: "In a description `%name%` is a value and `%%` is a percent sign. A sign on its own is lost, or swallows the words up to the next.",
    example: {
      [ABILITIES]: BITE,
      [ENGLISH]: `"lang" { "Tokens" {
          "DOTA_Tooltip_ability_bite_Description" "Takes %damage%% of the target's health."
        } }`,
    },
    fix: "Write `%damage%%%` for a value with a percent sign after it, and `50%%` for a plain one.",
  },
  checkDefinitions(addon, report) {
    for (const { file, text: whole, tokens } of tokenFiles(addon)) {
      for (const { name, text, textAt, textEnd } of tokens) {
        const stray = text.includes("%") ? strayIn(whole.slice(textAt, textEnd)) : undefined;
        if (stray === undefined || !isFilledIn(addon, name)) continue;
        const at = textAt + stray;
        const fixes = mendingOf(file, whole, at);
        report({ file, at, end: at + 1, message: `a % in ${name} is neither part of a %name% nor of a %%`, fixes });
      }
    }
  },
};
