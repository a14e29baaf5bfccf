// What a mention stands for, and all the mentions that stand for the same.
import type { AddonNames } from "./addon-names";
import { fileNamedBy } from "./files";
import { interfaceMentions } from "./whole-addon";
import { type Mention, type NameKind, isSameName } from "./mention";
import { keyOf } from "./named-file";
import { abilitiesMeantBy } from "./owners";
import { type TokenMention, partsOfToken } from "./tokens";

export interface Referent {
  /** `word` for one that stands for nothing known. */
  kind: NameKind;
  name: string;
  /** Of a special value, whose it is. */
  abilities: string[];
  /** Of a file, its path. */
  path?: string;
}

/** The kinds that any word of the same spelling may mean. */
export const KINDS_OF_WORD: NameKind[] = ["ability", "modifier", "unit"];

const KINDS_IN_TOKENS: NameKind[] = [...KINDS_OF_WORD, "special"];
const KINDS_OF_INTERFACE: NameKind[] = ["event", "net-table", "panel-id", "snippet", "token", "file"];

export function referentOf(names: AddonNames, mention: Mention): Referent {
  const { kind, name } = mention;
  if (kind === "special") return { kind, name, abilities: abilitiesMeantBy(names, mention).abilities };
  const meant = kind === "word" ? KINDS_OF_WORD.find((each) => names.defines(each, name)) : undefined;
  return { kind: meant ?? kind, name, abilities: [], path: fileNamedBy(names, mention) };
}

/** As `AddonNames.mentionAt`, but with what only the interface's reader can tell, which takes longer. */
export function anyMentionAt(names: AddonNames, file: string, offset: number): Mention | undefined {
  const own = names.mentionAt(file, offset);
  if (own && referentOf(names, own).kind !== "word") return own;
  const mayBeOfInterface = own?.isString === true || names.file(file).format === "panorama";
  const found = mayBeOfInterface ? interfaceMentions(names) : [];
  return found.find((each) => each.file === file && each.start <= offset && offset <= each.end) ?? own;
}

function mentionsInTokens(names: AddonNames, name: string): Mention[] {
  const lower = name.toLowerCase();
  const mentions: Mention[] = [];
  for (const file of names.files()) {
    const tokens: TokenMention[] = file.mentionsOfKind("token");
    for (const token of tokens) {
      const mayHold = token.name.toLowerCase().includes(lower) || token.says?.text.toLowerCase().includes(lower);
      if (mayHold) mentions.push(...partsOfToken(token, names).filter((part) => isSameName(part.name, name)));
    }
  }
  return mentions;
}

function isMentionOf(names: AddonNames, referent: Referent, mention: Mention): boolean {
  const { kind, name, abilities, path } = referent;
  if (path !== undefined) return fileNamedBy(names, mention) === path;
  // Lua tells letter case apart, where KV does not.
  if (mention.kind === "word" || mention.kind === "function") {
    const isLoose = KINDS_OF_WORD.includes(kind) || (kind === "function" && !mention.isString);
    return (isLoose || kind === mention.kind) && mention.name === name;
  }
  if (mention.kind !== kind) return false;
  if (kind === "special") return abilitiesMeantBy(names, mention).abilities.some((each) => abilities.includes(each));
  return kind === "token" || KINDS_OF_WORD.includes(kind) ? isSameName(mention.name, name) : mention.name === name;
}

export function mentionsOf(names: AddonNames, referent: Referent): Mention[] {
  const { kind, name } = referent;
  if (name === "") return [];
  // A token may spell the name in another case than its definition, which is the spelling that scripts use.
  const spelt = {
    ...referent,
    name: (KINDS_OF_WORD.includes(kind) && names.definitionsOf(kind, name).at(0)?.name) || name,
  };
  const candidates = [
    ...names.withKey(keyOf(referent)),
    ...(KINDS_IN_TOKENS.includes(kind) ? mentionsInTokens(names, name) : []),
    ...(KINDS_OF_INTERFACE.includes(kind) ? interfaceMentions(names) : []),
  ];
  const found = candidates.filter((mention) => isMentionOf(names, spelt, mention));
  return [...new Map(found.map((mention) => [`${mention.start} ${mention.file}`, mention])).values()];
}
