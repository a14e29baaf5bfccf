// Whose special value a mention means. Many abilities have a `damage`, and only one of them is read.
import type { AddonNames } from "./addon-names";
import { fileNamedBy } from "./files";
import { entryAt } from "./loose-kv";
import type { Mention, Owner } from "./mention";
import { keyOf } from "./named-file";

/** Abilities' names in lower case. */
export interface Owners {
  abilities: Set<string>;
  /** Whether it may be another ability too. */
  isOpen: boolean;
}

/** Follows an owner back to abilities: from a modifier to those who give it, and from a script to those who load it. */
class Search implements Owners {
  readonly abilities = new Set<string>();
  isOpen = false;
  private readonly seen = new Set<string>();

  constructor(private readonly names: AddonNames) {}

  follow(owner: Owner, file: string): void {
    const key = keyOfOwner(owner, file);
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (owner.of === "ability") this.abilities.add(owner.name.toLowerCase());
    else if (owner.of === "class") this.followClass(owner.name, file);
    else if (owner.of === "talent") this.followTalent(owner.name);
    else if (owner.of === "script") this.followScript(file);
    else this.isOpen = true;
  }

  private followClass(name: string, file: string): void {
    const { names } = this;
    const mentions = names.withKey(name.toLowerCase(), ["kv", "lua"]);
    const heirs = names
      .files(["lua"])
      .flatMap(({ lua, path }) => (lua?.heirs.get(name) ?? []).map((heir) => ({ heir, path })));
    for (const { heir, path } of heirs) this.follow({ of: "class", name: heir }, path);
    if (names.defines("ability", name)) return this.follow({ of: "ability", name }, file);

    // Only a mention that gives the modifier has an owner.
    const givers = mentions.filter(({ kind, owner }) => kind === "modifier" && owner !== undefined);
    for (const giver of givers) this.follow(giver.owner ?? { of: "unknown" }, giver.file);
    // Its name may be handed on, to be given elsewhere.
    const handed = mentions.filter(({ kind, role, isString }) => kind === "word" && role === "use" && isString);
    for (const each of handed) this.follow(each.owner ?? { of: "script" }, each.file);
    if (givers.length + handed.length + heirs.length === 0) this.follow({ of: "script" }, file);
  }

  private followTalent(talent: string): void {
    for (const { file, start, owner } of this.names.withKey(talent.toLowerCase(), ["kv"])) {
      const isInValues = /^AbilityValues$/i.test(
        entryAt(this.names.file(file).roots, start)?.parent?.parent?.key.text ?? "",
      );
      if (owner && isInValues) this.follow(owner, file);
    }
  }

  private followScript(script: string): void {
    const { names } = this;
    const naming = names.withKey(keyOf({ kind: "script", name: script }), ["kv", "lua"]);
    const loaders = naming.filter(
      (each) => each.kind === "script" && each.file !== script && fileNamedBy(names, each) === script,
    );
    const direct = loaders.filter(({ owner }) => owner?.of === "ability");
    if (loaders.length === 0) this.isOpen = true;
    // That a list of all modifiers links an ability's script too makes it no less that ability's.
    for (const { owner, file } of direct.length > 0 ? direct : loaders) this.follow(owner ?? { of: "script" }, file);
  }
}

function keyOfOwner(owner: Owner, file: string): string {
  return `${owner.of} ${"name" in owner ? owner.name : file}`;
}

export function ownersOf(
  names: AddonNames,
  { owner = { of: "unknown" }, file }: Pick<Mention, "owner" | "file">,
): Owners {
  return names.remember(`owners ${keyOfOwner(owner, file)}`, () => {
    const search = new Search(names);
    search.follow(owner, file);
    return search;
  });
}

/** All the addon's abilities that have a value of this name. */
export function holdersOf(names: AddonNames, special: string): string[] {
  return names.remember(`holders ${special.toLowerCase()}`, () => {
    const owners = names
      .definitionsOf("special", special)
      .map(({ owner }) => (owner?.of === "ability" ? owner.name : ""));
    return [...new Set(owners.map((name) => name.toLowerCase()))];
  });
}

/** The abilities whose value a mention means, and whether it may just as well mean only some of them. */
export function abilitiesMeantBy(names: AddonNames, mention: Mention): { abilities: string[]; isDoubtful: boolean } {
  const { abilities, isOpen } = ownersOf(names, mention);
  const having = [...abilities].filter(
    (ability) => mention.role === "definition" || names.hasSpecial(ability, mention.name),
  );
  if (having.length > 0) return { abilities: having, isDoubtful: false };
  if (!isOpen) return { abilities: [...abilities], isDoubtful: false };
  const holders = holdersOf(names, mention.name);
  return { abilities: holders, isDoubtful: holders.length > 1 };
}
