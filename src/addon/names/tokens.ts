// Localisation: its tokens, and the abilities, values, modifiers and units that a token's name and text stand for.
import { directiveName } from "../../kv/scanner";
import type { LooseEntry, Word } from "./loose-kv";
import type { Mention, NameKind, Owner } from "./mention";

export interface TokenMention extends Mention {
  /** Where the token is defined, what it says. */
  says?: Word;
}

/** What the addon defines, without regard to case. */
export interface Known {
  defines(kind: NameKind, name: string): boolean;
  hasSpecial(ability: string, name: string): boolean;
}

export const ABILITY_PREFIX = "dota_tooltip_ability_";
export const MODIFIER_PREFIX = "dota_tooltip_";

/** What may follow an ability's name in a token, other than a special value's name. */
const TEXT_SUFFIX = /^(_((scepter|shard|aghanim|facet_\w+?)_)?(description|note\d*|lore|summarydescription))?$/i;
/** In a description. `%%` is a percent sign, and the closing mark may not have been typed yet. */
const PLACEHOLDER = /%%|%(\w*)%?|\{s:(\w*)\}?/g;

const LOCALISATION = /\/(resource\/(?!overviews|flash3|ui)|panorama\/localization\/)|\/localization\/addon_\w+\.txt$/i;

export function isLocalisation(file: string, roots: LooseEntry[]): boolean {
  return LOCALISATION.test(file) || roots.some(({ key }) => /^(lang$|dota_tooltip_)/i.test(key.text));
}

/** Tokens count outside any block too: many addons keep them in pieces, which a script joins. */
export function tokenMentions(file: string, entries: LooseEntry[], mentions: TokenMention[] = []): TokenMention[] {
  for (const { key, value, block } of entries) {
    if (block) tokenMentions(file, block.entries, mentions);
    else if (value && directiveName(key.text)) {
      mentions.push({ file, kind: "neighbour", name: value.text, role: "use", start: value.start, end: value.end });
    } else if (!/^Language$/i.test(key.text)) {
      // Valve's translations repeat each English text under this mark.
      const start = key.start + (/^\[english\]/i.exec(key.text)?.[0].length ?? 0);
      const name = key.text.slice(start - key.start);
      const role = start === key.start ? "definition" : "use";
      mentions.push({ file, kind: "token", name, role, start, end: key.end, says: value });
    }
  }
  return mentions;
}

function part(token: Mention, kind: NameKind, name: string, start: number, owner?: Owner): Mention {
  return { file: token.file, kind, name, role: "use", start, end: start + name.length, owner };
}

/** Each start of the text that ends before an underscore, and the whole, longest first. */
function headsOf(text: string): string[] {
  const ends = Array.from(text.slice(0, 300).matchAll(/_/g), ({ index }) => index);
  return [text, ...ends.reverse().map((end) => text.slice(0, end))];
}

function placeholdersIn(token: TokenMention, ability: string, known: Known): Mention[] {
  const mentions: Mention[] = [];
  for (const found of token.says?.text.matchAll(PLACEHOLDER) ?? []) {
    const name = found.at(1) ?? found.at(2);
    if (name === undefined || token.says === undefined) continue;
    const isBraced = found[0].startsWith("{");
    const start = token.says.start + found.index + (isBraced ? "{s:" : "%").length;
    const bonus = known.hasSpecial(ability, name) ? undefined : /^bonus_(.+)/i.exec(name)?.[1];
    // `bonus_damage` is the change that an upgrade makes to `damage`; in a talent's name, to that of another ability.
    const isOwnBonus = bonus !== undefined && known.hasSpecial(ability, bonus);
    if (bonus !== undefined && (isOwnBonus || isBraced)) {
      const owner: Owner = { of: isOwnBonus ? "ability" : "talent", name: ability };
      mentions.push(part(token, "special", bonus, start + "bonus_".length, owner));
    } else mentions.push(part(token, "special", name, start, { of: "ability", name: ability }));
  }
  return mentions;
}

function partsOfAbilityToken(token: TokenMention, known: Known): Mention[] {
  const rest = token.name.slice(ABILITY_PREFIX.length);
  const start = token.start + ABILITY_PREFIX.length;
  // `nova_damage` may be an ability, or the label of nova's damage. A reading that explains the whole name wins.
  const abilities = headsOf(rest).filter((head) => known.defines("ability", head));
  const isText = (head: string) => TEXT_SUFFIX.test(rest.slice(head.length));
  const isLabel = (head: string) => known.hasSpecial(head, rest.slice(head.length + 1));
  const ability = abilities.find((head) => isText(head) || isLabel(head)) ?? abilities.at(0);
  if (ability === undefined) return [];
  // The token of `nova_greater`, which the addon does not define, says nothing of `nova`.
  if (!isText(ability) && !isLabel(ability) && /_(description|note\d*|lore)$/i.test(rest)) return [];

  const parts = [part(token, "ability", ability, start), ...placeholdersIn(token, ability, known)];
  if (rest === ability || isText(ability)) return parts;
  const label = rest.slice(ability.length + 1);
  return [...parts, part(token, "special", label, start + ability.length + 1, { of: "ability", name: ability })];
}

/** The names inside a token's own name and its text. */
export function partsOfToken(token: TokenMention, known: Known): Mention[] {
  const lower = token.name.toLowerCase();
  if (lower.startsWith(ABILITY_PREFIX)) return partsOfAbilityToken(token, known);
  if (lower.startsWith(MODIFIER_PREFIX)) {
    const rest = token.name.slice(MODIFIER_PREFIX.length);
    const modifier = [rest, rest.replace(/_description$/i, "")].find((name) => known.defines("modifier", name));
    return modifier === undefined ? [] : [part(token, "modifier", modifier, token.start + MODIFIER_PREFIX.length)];
  }
  const unit = token.name.replace(/(_hype|_bio|:[a-z])$/i, "");
  return known.defines("unit", unit) ? [part(token, "unit", unit, token.start)] : [];
}
