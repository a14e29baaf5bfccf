// Renames a special value, an ability or a modifier everywhere, or refuses and says why.
import { isScripted } from "../../addon/addon";
import type { AddonNames } from "../../addon/names/addon-names";
import type { Mention } from "../../addon/names/mention";
import { abilitiesMeantBy } from "../../addon/names/owners";
import { KINDS_OF_WORD, type Referent, mentionsOf, referentOf } from "../../addon/names/referent";
import { isDeadScript } from "../../addon/names/whole-addon";
import type { TextEdit } from "../../findings/finding";
import { failure } from "../../host/failure";
import { hazardOf } from "./rename-hazards";

const NAME = /^[A-Za-z_]\w*$/;
const LUA_KEYWORD =
  /^(and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;

function refusal({ name }: Referent, why: string) {
  return failure("ambiguous", `${name} cannot be renamed: ${why}`);
}

/** Abilities that share a script share the names of the values that it reads, so all are renamed together. */
function withSharers(names: AddonNames, referent: Referent): Referent {
  const uses = names.withKey(referent.name.toLowerCase()).filter(({ kind }) => kind === "special");
  const groups = uses.map((use) => abilitiesMeantBy(names, use)).filter(({ isDoubtful }) => !isDoubtful);
  const abilities = new Set(referent.abilities);
  for (const ability of abilities) {
    for (const group of groups)
      if (group.abilities.includes(ability)) for (const sharer of group.abilities) abilities.add(sharer);
  }
  return { ...referent, abilities: [...abilities] };
}

function whyNotOurs(names: AddonNames, { kind, name, abilities }: Referent): string | undefined {
  if (!names.defines(kind, name)) return "the addon does not define it";
  if (kind === "ability") {
    const base = names.ability(name)?.text("BaseClass") ?? name;
    return base === name ? "it is one of Dota's own abilities" : undefined;
  }
  if (kind !== "special") return undefined;
  if (/^Ability[A-Z]/.test(name)) return "the engine reads it by that name";
  if (!abilities.some((ability) => names.hasSpecial(ability, name))) return "its ability does not define it";
  const dotas = abilities.find(
    (ability) => !isScripted(names.ability(ability)) && !ability.startsWith("special_bonus_"),
  );
  return dotas === undefined ? undefined : `Dota's own code for ${dotas} reads it by that name`;
}

function whyNotAllowed(names: AddonNames, { kind, name, abilities }: Referent, newName: string): string | undefined {
  const isTaken = name.toLowerCase() !== newName.toLowerCase();
  if (!NAME.test(newName)) return "a name has only letters, digits and underscores, and starts with no digit";
  if (kind === "special") {
    const holder = abilities.find((ability) => isTaken && names.hasSpecial(ability, newName));
    return holder === undefined ? undefined : `${holder} has a value ${newName} already`;
  }
  if (LUA_KEYWORD.test(newName)) return `${newName} is a word of Lua`;
  if (kind === "ability" && name.startsWith("item_") !== newName.startsWith("item_")) {
    return "the name of an item starts with item_, and that of an ability does not";
  }
  const isGlobal = names
    .withKey(newName.toLowerCase(), ["lua"])
    .some((each) => each.role === "class" && each.name === newName);
  const isDefined = KINDS_OF_WORD.some((each) => names.defines(each, newName)) || names.ability(newName) !== undefined;
  return isGlobal || (isTaken && isDefined) ? `there is a ${newName} already` : undefined;
}

function renamable(
  names: AddonNames,
  file: string,
  offset: number,
): { mention: Mention; referent: Referent } | undefined {
  const mention = names.mentionAt(file, offset);
  const meant = mention && referentOf(names, mention);
  if (!mention || !meant || !["special", "ability", "modifier"].includes(meant.kind)) return undefined;
  const referent = meant.kind === "special" ? withSharers(names, meant) : meant;
  const why = whyNotOurs(names, referent);
  if (why !== undefined) throw refusal(referent, why);
  return { mention, referent };
}

/** Nothing where the offset is on no such name; a failure where it is on one that is not the addon's to rename. */
export function renamableAt(names: AddonNames, file: string, offset: number): Mention | undefined {
  return renamable(names, file, offset)?.mention;
}

export function renamingAt(names: AddonNames, file: string, offset: number, newName: string): TextEdit[] | undefined {
  const referent = renamable(names, file, offset)?.referent;
  if (referent === undefined) return undefined;
  // A draft that may mean another ability's value is left as it is, and stands in nobody's way.
  const isDraft = (mention: Mention) =>
    mention.kind === "special" && abilitiesMeantBy(names, mention).isDoubtful && isDeadScript(names, mention.file);
  const mentions = mentionsOf(names, referent).filter((mention) => !isDraft(mention));
  const why = whyNotAllowed(names, referent, newName) ?? hazardOf(names, referent, mentions);
  if (why !== undefined) throw refusal(referent, why);
  return mentions.map(({ file, start, end }) => ({ file, start, end, text: newName }));
}
