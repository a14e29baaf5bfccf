import { specialsOf } from "../../addon/values";
import { ABILITIES, BITE, ENGLISH } from "../examples";
import { hasSpecial } from "../lua/special-owners";
import { didYouMean, nearMiss } from "../nearest";
import type { Rule } from "../rule";
import { scriptedByToken, tokenFiles } from "./tokens";

const PREFIX = "dota_tooltip_ability_";
/** As in "RADIUS:", "%SLOW:" and "+$damage". */
const LABEL = /[:：]\s*(<\/\w+>)?$|^%?\+/;
const NOT_VALUES = /(^|_)(description|lore|note\d*)$/;

/** Every way to read the token as an ability's name and the rest, the longest name first. */
function splitsOf(token: string): [ability: string, rest: string][] {
  const splits: [string, string][] = [];
  for (let at = token.lastIndexOf("_"); at > 0; at = token.lastIndexOf("_", at - 1))
    splits.push([token.slice(0, at), token.slice(at + 1)]);
  return splits;
}

export const unknownLabel: Rule = {
  name: "unknown-label",
  level: "warning",
  isMinor: true,
  manual: {
    harm: "A tooltip lists a value under the token that ends in the value's name. With a label for a name that the ability lacks, that line is missing.",
    example: { [ABILITIES]: BITE, [ENGLISH]: `"lang" { "Tokens" { "DOTA_Tooltip_ability_bite_radius" "RADIUS:" } }` },
    fix: "End the token with the value's name, or remove a label whose value is gone.",
  },
  checkDefinitions(addon, report) {
    const scripted = scriptedByToken(addon);
    for (const { file, text: whole, tokens } of tokenFiles(addon)) {
      const names = new Set(tokens.map(({ name }) => name));
      for (const { name, text, at } of tokens) {
        if (!name.startsWith(PREFIX) || NOT_VALUES.test(name) || !LABEL.test(text)) continue;
        const splits = splitsOf(name.slice(PREFIX.length));
        const isAnswered = splits.some(
          ([ability, rest]) => scripted.has(ability) && hasSpecial(scripted.get(ability)?.[1], rest),
        );
        // The label may be that of an ability with a longer name, which is Dota's or is gone.
        const [ability = "", rest = ""] =
          splits.find(
            ([each]) => scripted.has(each) || names.has(`${PREFIX + each}_description`) || addon.ability(each),
          ) ?? [];
        const named = scripted.get(ability);
        if (isAnswered || named === undefined) continue;
        const meant =
          didYouMean(rest, specialsOf(named[1]).keys())?.meant.filter(
            (each) => !names.has(`${PREFIX + ability}_${each}`),
          ) ?? [];
        const start = at + (whole[at] === '"' ? 1 : 0) + name.length - rest.length;
        const fixes = meant.map((each) => ({
          title: `Change ${rest} to ${each}`,
          isGuess: nearMiss(rest, [each]) === undefined,
          edits: [{ file, start, end: start + rest.length, text: each }],
        }));
        const slip = meant.length > 0 ? { written: "", meant } : undefined;
        report({ file, at, message: `this label is for "${rest}", which is no value of ${named[0]}`, slip, fixes });
      }
    }
  },
};
