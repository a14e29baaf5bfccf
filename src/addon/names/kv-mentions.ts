// The names in a KV file that is not localisation.
import { directiveName } from "../../kv/scanner";
import { isSpecialKey } from "../values";
import { type DefinedKind, kindDefinedBy } from "./definitions";
import { type LooseEntry, type Word, childOf } from "./loose-kv";
import type { Mention, NameKind, Owner } from "./mention";
import { type Written, wordsIn } from "./words";

/** By the key, or by the key of the block around it and a slash. */
const KIND_OF_VALUE: [place: RegExp, kind: NameKind][] = [
  [/\/(Ability\d+|AbilityName|LinkedAbility|LinkedSpecialBonus|ItemResult|item)$|^ItemRequirements\//i, "ability"],
  [/\/(UnitName|override_hero|include_keys_from)$/i, "unit"],
  [/\/(ModifierName|Aura)$/i, "modifier"],
  [/\/(ScriptFile|vscripts)$/i, "script"],
  [/^RunScript\/Function$/i, "function"],
];

/** These name icons, sounds and the like, which are often called what their ability is called. */
const NAMES_SOMETHING_ELSE =
  /TextureName$|Sound|^(Model|Effect)(Name)?$|^Item(Aliases|ShopTags|Quality)$|SharedCooldown$|^precache$/i;

class KvReader {
  readonly mentions: Mention[] = [];
  /** The ability that is being read. */
  private owner: Owner | undefined;

  constructor(private readonly file: string) {}

  readRoot(root: LooseEntry): void {
    this.owner = undefined;
    if (root.value && directiveName(root.key.text)) return this.add("neighbour", "use", root.value);
    const kind = kindDefinedBy(root, this.file);
    if (kind !== undefined || root.block === undefined) return this.readTop(root, kind);
    for (const entry of root.block.entries) {
      if (/\.gameevents$/i.test(this.file)) this.add("event", "definition", entry.key);
      else this.readTop(entry, kindDefinedBy(entry, this.file));
    }
  }

  private add(kind: NameKind, role: Mention["role"], { text, start, end }: Written, owner = this.owner): void {
    this.mentions.push({ file: this.file, kind, name: text, role, start, end, owner, isString: true });
  }

  private readTop(top: LooseEntry, kind: DefinedKind | undefined): void {
    this.owner = kind === "ability" ? { of: "ability", name: top.key.text } : undefined;
    if (kind === undefined) return this.read(top);
    this.add(kind, "definition", top.key);
    for (const entry of top.block?.entries ?? []) {
      const key = kind === "ability" ? entry.key.text.toLowerCase() : "";
      const children = entry.block?.entries ?? [];
      if (key === "abilityvalues") this.readValues(children);
      else if (key === "abilityspecial") for (const slot of children) this.readSlot(slot);
      else if (key === "modifiers") this.readModifiers(children);
      else this.readContent(entry);
    }
  }

  private readValues(values: LooseEntry[]): void {
    for (const entry of values) {
      this.add("special", "definition", entry.key);
      for (const detail of entry.block?.entries ?? []) this.readDetail(detail);
    }
  }

  private readSlot(slot: LooseEntry): void {
    for (const entry of slot.block?.entries ?? []) {
      if (isSpecialKey(entry.key.text)) this.add("special", "definition", entry.key);
      else this.readDetail(entry);
    }
  }

  /** What stands beside a special value's levels: a talent that changes it, or a link to a talent's own value. */
  private readDetail(detail: LooseEntry): void {
    const talent = childOf(detail.parent, "LinkedSpecialBonus")?.value?.text;
    if (detail.value && talent !== undefined && /^LinkedSpecialBonusField$/i.test(detail.key.text)) {
      this.add("special", "use", detail.value, { of: "ability", name: talent });
    } else if (!/^(value|var_type)$/i.test(detail.key.text)) this.read(detail);
  }

  private readModifiers(modifiers: LooseEntry[]): void {
    for (const modifier of modifiers) {
      this.add("modifier", "definition", modifier.key);
      for (const entry of modifier.block?.entries ?? []) this.readContent(entry);
    }
  }

  private read(entry: LooseEntry): void {
    // The engine's own keys start with a capital, and names seldom do.
    const isOwnKey = this.owner === undefined || /^[a-z]|_[a-z]/.test(entry.key.text);
    if (isOwnKey) for (const word of wordsIn(entry.key)) this.add("word", "use", word);
    this.readContent(entry);
  }

  private readContent({ key, value, block, parent }: LooseEntry): void {
    if (NAMES_SOMETHING_ELSE.test(key.text)) return;
    for (const child of block?.entries ?? []) this.read(child);
    if (value === undefined) return;
    if (this.owner && value.text.includes("%")) return this.readReferences(value);
    const place = `${parent?.key.text}/${key.text}`;
    const kind = KIND_OF_VALUE.find(([pattern]) => pattern.test(place))?.[1];
    if (kind === undefined) for (const word of wordsIn(value)) this.add("word", "use", word);
    else if (kind === "ability") this.readList(value);
    else this.add(kind, "use", value);
  }

  /** A recipe lists its parts with semicolons, and may put a star after one. */
  private readList({ text, start }: Word): void {
    for (const { 0: part, index } of text.matchAll(/(?<=^\s*|;\s*)(?!\s)[^;*\s]*/g)) {
      this.add("ability", "use", { text: part, start: start + index, end: start + index + part.length });
    }
  }

  private readReferences({ text, start }: Word): void {
    for (const { 0: name, index } of text.matchAll(/(?<=%)\w*/g)) {
      this.add("special", "use", { text: name, start: start + index, end: start + index + name.length });
    }
  }
}

export function kvMentions(file: string, roots: LooseEntry[]): Mention[] {
  const reader = new KvReader(file);
  for (const root of roots) reader.readRoot(root);
  return reader.mentions;
}

const KV3_COMMENT_OR_STRING = /\/\/.*|\/\*[^]*?(?:\*\/|$)|<!--.*|"([^"\r\n]*)"?/g;

/** Each string in scripts/custom_net_tables.txt declares one. */
export function netTableMentions(file: string, text: string): Mention[] {
  const mentions: Mention[] = [];
  for (const found of text.matchAll(KV3_COMMENT_OR_STRING)) {
    const name = found.at(1);
    const start = found.index + 1;
    if (name) mentions.push({ file, kind: "net-table", name, role: "definition", start, end: start + name.length });
  }
  return mentions;
}
