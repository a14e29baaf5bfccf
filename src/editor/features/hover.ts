import type { AddonNames } from "../../addon/names/addon-names";
import { type LooseEntry, entryAt } from "../../addon/names/loose-kv";
import { type Extent, type Mention, covers, isSameName } from "../../addon/names/mention";
import { type Referent, referentOf } from "../../addon/names/referent";
import { MODIFIER_PREFIX, partsOfToken } from "../../addon/names/tokens";
import { specialsOf } from "../../addon/values";
import { meaningOfConstant } from "../meanings/constants";
import { keysIn } from "../meanings/keys";
import { code, paragraphs, plain, table } from "./markdown";
import { filledIn, levelsIn, shownLevels, tooltipOf } from "./tooltip";
import { wordAround } from "./word";

export interface Hover extends Extent {
  markdown: string;
}

/** A value that many abilities may own is shown for this many. */
const MAX_OWNERS = 5;
const UNIT_FIGURES = {
  StatusHealth: "Health",
  AttackDamageMin: "Damage",
  ArmorPhysical: "Armour",
  MovementSpeed: "Speed",
};

function levelTable(text: string): string {
  const levels = levelsIn(text);
  if (levels.length === 1) return `${plain(levels[0])} at every level`;
  return table(["level", ...levels.map((_, index) => String(index + 1))], [["value", ...levels.map(plain)]]);
}

function describeSpecial(names: AddonNames, { name, abilities }: Referent): string {
  const parts: string[] = [];
  for (const owner of abilities.slice(0, MAX_OWNERS)) {
    const ability = names.ability(owner);
    const special = ability && specialsOf(ability).get(name.toLowerCase());
    if (special === undefined) continue;
    parts.push(`${code(name)} of ${code(owner)}`, levelTable(special.levels));
    parts.push(special.bonuses.map(([source, change]) => `- ${plain(change)} with ${code(source)}`).join("\n"));
  }
  if (abilities.length > MAX_OWNERS) parts.push(`and of ${abilities.length - MAX_OWNERS} more`);
  return paragraphs(parts);
}

function describeModifier(names: AddonNames, name: string, near: string): string {
  const title = names.textOfToken(MODIFIER_PREFIX + name, near);
  const description = names.textOfToken(`${MODIFIER_PREFIX}${name}_description`, near);
  if (title === undefined) return "";
  return paragraphs([`**${filledIn(title)}** ${code(name)}`, filledIn(description ?? "")]);
}

function describeUnit(names: AddonNames, name: string, near: string): string {
  const unit = names.unit(name);
  if (unit === undefined) return "";
  const title = names.textOfToken(name, near);
  const figures = Object.entries(UNIT_FIGURES).filter(([key]) => unit.text(key) !== undefined);
  const abilities = unit.entries.filter(({ key, value }) => /^Ability\d+$/i.test(key) && value !== "");
  return paragraphs([
    title === undefined ? code(name) : `**${filledIn(title)}** ${code(name)}`,
    figures.map(([key, label]) => `${label} ${plain(shownLevels(unit.text(key) ?? ""))}`).join(" · "),
    abilities.map(({ key }) => code(unit.text(key) ?? "")).join(", "),
  ]);
}

function describeToken(names: AddonNames, token: Mention): string {
  const owner = partsOfToken(token, names).find(({ kind }) => kind === "ability");
  return filledIn(names.textOfToken(token.name, token.file) ?? "", owner && names.ability(owner.name));
}

function describeMention(names: AddonNames, mention: Mention): string {
  if (mention.kind === "token") return describeToken(names, mention);
  const referent = referentOf(names, mention);
  const { kind, name } = referent;
  if (kind === "special") return describeSpecial(names, referent);
  if (kind === "modifier") return describeModifier(names, name, mention.file);
  if (kind === "unit") return describeUnit(names, name, mention.file);
  const ability = kind === "ability" ? names.ability(name) : undefined;
  return ability ? tooltipOf(names, name, ability, mention.file) : "";
}

/** On a key, its meaning; on a list of numbers, the one of each level as well. */
function describeEntry(entry: LooseEntry, file: string, offset: number): Hover | undefined {
  const { key, value } = entry;
  const word = covers(key, offset) ? key : value;
  if (word === undefined || !covers(word, offset)) return undefined;
  const meaning = [...keysIn(entry.parent, file)].find(([known]) => isSameName(known, key.text))?.[1];
  const hasLevels = value !== undefined && /^\s*-?[\d.]+(\s+-?[\d.]+)+\s*$/.test(value.text);
  const isInAbility =
    hasLevels && (meaning !== undefined || /^Ability(Values|Special)$/i.test(entry.parent?.key.text ?? ""));
  const markdown = paragraphs([word === key ? meaning : undefined, isInAbility ? levelTable(value.text) : undefined]);
  return markdown === "" ? undefined : { start: word.start, end: word.end, markdown };
}

export function hoverAt(names: AddonNames, file: string, offset: number): Hover | undefined {
  const { text, roots } = names.file(file);
  const word = wordAround(text, offset);
  const meaning = /^[A-Z]\w*_/.test(word.text) ? meaningOfConstant(word.text) : undefined;
  if (meaning !== undefined)
    return { start: word.start, end: word.end, markdown: paragraphs([code(word.text), meaning]) };

  const mention = names.mentionAt(file, offset);
  const markdown = mention ? describeMention(names, mention) : "";
  if (mention && markdown !== "") return { start: mention.start, end: mention.end, markdown };
  const entry = entryAt(roots, offset);
  return entry && describeEntry(entry, file, offset);
}
