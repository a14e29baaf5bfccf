// Every name in an addon at one moment, or in a lone file and those that it includes.
import { pathBeside } from "../../kv/includes";
import { Addon, isScripted } from "../addon";
import type { Block } from "../block";
import { contentFolder } from "../content";
import type { Disk } from "../disk";
import type { FileCache } from "../file-cache";
import { specialsOf } from "../values";
import { entryAt, toBlock } from "./loose-kv";
import { type Mention, type NameKind, covers } from "./mention";
import { type Format, NamedFile, keyOf } from "./named-file";
import { type TokenMention, partsOfToken } from "./tokens";

const OWN_FILES = "{*.txt,scripts/**/*.{lua,txt,kv,gameevents},{resource,panorama/localization}/**/*.txt}";
const INTERFACE_FILES = "**/*.{xml,js,css}";
const LOADED_BY_THE_ENGINE = /\/scripts\/npc\/npc_\w+_(custom|override)\.txt$/i;

/** Where each kind is defined. A question about abilities then reads no script. */
const DEFINED_IN: Partial<Record<NameKind, Format[]>> = {
  ability: ["kv"],
  unit: ["kv"],
  special: ["kv"],
  token: ["kv"],
};

/** Make a new one whenever a file has changed: what was read from the others comes from the cache. */
export class AddonNames {
  /** The folder that holds `scripts/`. */
  readonly addon: string | undefined;
  private readonly lone: string | undefined;
  private readonly remembered = new Map<string, unknown>();

  constructor(
    readonly disk: Disk,
    readonly cache: FileCache,
    path: string,
    isAddon: boolean,
  ) {
    this.addon = isAddon ? path : undefined;
    this.lone = isAddon ? undefined : path;
  }

  /** Works a thing out once. */
  remember<Value>(key: string, workOut: () => Value): Value {
    if (!this.remembered.has(key)) this.remembered.set(key, workOut());
    return this.remembered.get(key) as Value;
  }

  paths(): string[] {
    return this.remember("paths", () => {
      const { addon, lone, disk } = this;
      if (addon === undefined) return [...this.withIncluded(lone === undefined ? [] : [lone])];
      const panorama = contentFolder(addon, "panorama");
      const own = disk.list(addon, OWN_FILES).map((name) => `${addon}/${name}`);
      return panorama === undefined
        ? own
        : [...own, ...disk.list(panorama, INTERFACE_FILES).map((name) => panorama + name)];
    });
  }

  /** The file that is meant, in whatever letter case the path has it. */
  find(path: string): string | undefined {
    if (this.addon === undefined) return this.textOf(path) === undefined ? undefined : path;
    const byLowerCase = this.remember(
      "lower case",
      () => new Map(this.paths().map((each) => [each.toLowerCase(), each])),
    );
    return byLowerCase.get(path.toLowerCase()) ?? (this.textOf(path) === undefined ? undefined : path);
  }

  file(path: string): NamedFile {
    const text = this.textOf(path) ?? "";
    return this.cache.get("names", path, text, () => new NamedFile(path, text));
  }

  files(formats?: Format[]): NamedFile[] {
    return this.remember(`files ${formats?.join()}`, () =>
      formats
        ? this.files().filter(({ format }) => formats.includes(format))
        : this.paths().map((path) => this.file(path)),
    );
  }

  /** The mentions of every kind that have this `keyOf`. */
  withKey(key: string, formats?: Format[]): Mention[] {
    const mentions: Mention[] = [];
    for (const file of this.files(formats)) for (const mention of file.index().get(key) ?? []) mentions.push(mention);
    return mentions;
  }

  /** The innermost: in a token's name or text, that may be an ability or a value. */
  mentionAt(path: string, offset: number): Mention | undefined {
    const mentions: TokenMention[] = this.file(path).mentions;
    const mention = mentions.find((each) => covers(each, offset) || (each.says && covers(each.says, offset)));
    if (mention?.kind !== "token") return mention;
    const part = partsOfToken(mention, this).find((each) => covers(each, offset));
    return part ?? (covers(mention, offset) ? mention : undefined);
  }

  definitionsOf(kind: NameKind, name: string): Mention[] {
    const key = keyOf({ kind, name });
    return this.remember(`${kind} ${key}`, () =>
      this.withKey(key, DEFINED_IN[kind]).filter((mention) => isDefinitionOf(kind, mention)),
    );
  }

  /** One definition for each name of the kind. */
  everyDefinition(kind: NameKind): Mention[] {
    const found = new Map<string, Mention>();
    for (const { mentions } of this.files(DEFINED_IN[kind])) {
      for (const mention of mentions)
        if (mention.name !== "" && isDefinitionOf(kind, mention)) found.set(mention.name, mention);
    }
    return [...found.values()];
  }

  defines(kind: NameKind, name: string): boolean {
    return this.definitionsOf(kind, name).length > 0;
  }

  /** Whether the engine reads this KV file for its abilities or units. */
  isLoaded(path: string): boolean {
    const findLoaded = () => this.withIncluded(this.paths().filter((each) => LOADED_BY_THE_ENGINE.test(each)));
    return this.remember("loaded", findLoaded).has(path);
  }

  /** Of several definitions, those in backups and drafts are left out. */
  inForce(definitions: Mention[]): Mention[] {
    const loaded = definitions.length > 1 ? definitions.filter(({ file }) => this.isLoaded(file)) : [];
    return loaded.length > 0 ? loaded : definitions;
  }

  /** The addon's own block, over that of the ability of Dota's that it copies or changes. */
  ability(name: string): Block | undefined {
    return this.remember(`block ${name.toLowerCase()}`, () => {
      const own = this.ownBlock("ability", name);
      if (isScripted(own)) return own;
      const base = own?.text("BaseClass") ?? name;
      const stock = this.dota?.stockAbility(base);
      return own && stock ? own.over([stock], true) : (own ?? stock);
    });
  }

  unit(name: string): Block | undefined {
    return this.ownBlock("unit", name);
  }

  /** For what Dota itself defines, which no edit changes. */
  get dota(): Pick<Addon, "stock" | "stockAbility" | "stockAbilityNames"> | undefined {
    const { addon } = this;
    return addon === undefined ? undefined : this.cache.get("dota", addon, "", () => new Addon(addon));
  }

  hasSpecial(ability: string, name: string): boolean {
    const block = this.ability(ability);
    return block !== undefined && specialsOf(block).has(name.toLowerCase());
  }

  /** In the language of the file `near`, if that has the token; else in English, or in any. */
  textOfToken(name: string, near: string): string | undefined {
    const tokens: TokenMention[] = this.definitionsOf("token", name);
    const chosen = tokens.findLast(({ file }) => file === near) ?? tokens.findLast(({ file }) => /english/i.test(file));
    return (chosen ?? tokens.at(0))?.says?.text;
  }

  private ownBlock(kind: NameKind, name: string): Block | undefined {
    const definition = this.inForce(this.definitionsOf(kind, name)).at(-1);
    const entry = definition && entryAt(this.file(definition.file).roots, definition.start);
    return entry && toBlock(entry);
  }

  /** A file that cannot be read or decoded names nothing. `check` reports it. */
  private textOf(path: string): string | undefined {
    try {
      return this.disk.text(path);
    } catch {
      return undefined;
    }
  }

  private withIncluded(paths: string[]): Set<string> {
    const reached = new Set(paths);
    for (const path of reached) {
      for (const { key, value } of this.file(path).roots) {
        const included =
          value && /^#(base|include)$/i.test(key.text) ? this.find(pathBeside(path, value.text)) : undefined;
        if (included !== undefined) reached.add(included);
      }
    }
    return reached;
  }
}

/** A Lua modifier has no one place of definition: it is known by its link, or by its class where the link is computed. */
function isDefinitionOf(wanted: NameKind, { kind, role, name }: Mention): boolean {
  if (wanted === "modifier" && (role === "link" || (role === "class" && name.startsWith("modifier_")))) return true;
  return kind === wanted && role === "definition";
}
