// An ability's tooltip, much as a player would read it.
import type { Block } from "../../addon/block";
import type { AddonNames } from "../../addon/names/addon-names";
import { ABILITY_PREFIX } from "../../addon/names/tokens";
import { specialsOf } from "../../addon/values";
import { code, paragraphs, plain } from "./markdown";

const COSTS = { AbilityCooldown: "Cooldown", AbilityManaCost: "Mana", AbilityCastRange: "Range" };

export function levelsIn(text: string): string[] {
  return text.trim().split(/\s+/);
}

/** "10 10 10" is shown as 10. */
export function shownLevels(text: string, unit = ""): string {
  const levels = levelsIn(text).map((level) => (/^-?[\d.]+$/.test(level) ? String(Number(level)) : level) + unit);
  return new Set(levels).size === 1 ? levels[0] : levels.join(" / ");
}

function valueOf(ability: Block, name: string): string | undefined {
  return (
    specialsOf(ability).get(name.toLowerCase())?.levels ?? (/^ability/i.test(name) ? ability.text(name) : undefined)
  );
}

/** Markdown, from a text with Valve's marks. A placeholder for which there is no value stays as it is written. */
export function filledIn(text: string, ability?: Block): string {
  const filled = text.replace(/%%|%(\w+)%|\{s:(\w+)\}/g, (written, between?: string, braced?: string) => {
    if (written === "%%") return "%";
    const levels = ability && valueOf(ability, between ?? braced ?? "");
    return levels === undefined ? written : shownLevels(levels);
  });
  const lines = filled.split(/\\n|<br\s*\/?>|<\/h1>/i).map((line) =>
    line
      .replace(/<\/?\w[^>]*>/g, "")
      .replaceAll('\\"', '"')
      .trim(),
  );
  return paragraphs(lines.map(plain));
}

/** A label that starts with % makes its value a percentage, and one that starts with + puts the value first. */
function labelled(label: string, levels: string): string {
  const isPercentage = label.startsWith("%");
  const value = plain(shownLevels(levels, isPercentage ? "%" : ""));
  const words = isPercentage ? label.slice(1) : label;
  return /^[+-]/.test(words)
    ? `${words[0]}**${value}** ${filledIn(words.slice(1).replace("$", ""))}`
    : `${filledIn(words)} **${value}**`;
}

/** `near` is the file that asks, whose language is used if it is localisation. */
export function tooltipOf(names: AddonNames, name: string, ability: Block, near: string): string {
  const textOf = (suffix: string) => names.textOfToken(`${ABILITY_PREFIX}${name}${suffix}`, near);
  const title = textOf("");
  const lines: string[] = [];
  for (const [key, { levels }] of specialsOf(ability)) {
    const label = textOf(`_${key}`);
    lines.push(`- ${label === undefined ? `${code(key)} ${plain(shownLevels(levels))}` : labelled(label, levels)}`);
  }
  const costs: string[] = [];
  for (const [key, label] of Object.entries(COSTS)) {
    const levels = valueOf(ability, key);
    if (levels !== undefined) costs.push(`${label} ${plain(shownLevels(levels))}`);
  }
  return paragraphs([
    title === undefined ? code(name) : `**${filledIn(title, ability)}** ${code(name)}`,
    filledIn(textOf("_description") ?? "", ability),
    lines.join("\n"),
    costs.join(" · "),
  ]);
}
