// Which of an addon's abilities, units and scripts belong together, as far as its KV and its scripts' words show.
import type { Addon } from "../../addon/addon";
import { textsIn } from "../../addon/block";
import { remembering } from "../remembering";
import { ownersOf } from "./owners";
import { ScriptIndex } from "../script-index";

interface Member {
  /** The scripts that its KV names. */
  scripts: string[];
  /** The values of its KV, and the words that those scripts quote. */
  words: Set<string>;
}

export const isItemName = (name: string): boolean => name.startsWith("item_");

/** Everything that is reached from `start` through `next`. */
export function closureOf(start: string[], next: (item: string) => string[]): Set<string> {
  const reached = new Set(start);
  for (const item of reached) {
    for (const other of next(item)) reached.add(other);
  }
  return reached;
}

export class Family {
  readonly index: ScriptIndex;
  private readonly members = new Map<string, Member>();
  private readonly owners: Map<string, string>;
  /** From each script that KV names to the abilities that name it. */
  private readonly users = new Map<string, string[]>();
  // A thousand abilities may share one large script.
  private readonly quotedIn = remembering((file) => [...new Set(this.index.quotedWords(file))]);
  private readonly modifiersOf = remembering((file) => this.index.modifiersOf(file));

  constructor(addon: Addon) {
    this.index = new ScriptIndex(addon.files);
    this.owners = ownersOf(addon);
    for (const [name, definition] of addon.customAbilities()) {
      const named = [...new Set(textsIn(definition, /^ScriptFile$/i))].map((file) => addon.files.findScript(file));
      const scripts = [...new Set(named)].filter((file) => file !== undefined);
      const quoted = scripts.flatMap(this.quotedIn);
      this.members.set(name, { scripts, words: new Set([...quoted, ...textsIn(definition, /./)]) });
      for (const file of scripts) this.users.set(file, [...this.abilitiesOf(file), name]);
    }
  }

  /** A unit whose KV gives it the ability. */
  ownerOf(name: string): string | undefined {
    return this.owners.get(name);
  }

  /** The abilities whose KV names this script. */
  abilitiesOf(file: string): string[] {
    return this.users.get(file) ?? [];
  }

  /** The scripts that its KV names. */
  mainScriptsOf(name: string): string[] {
    return this.members.get(name)?.scripts ?? [];
  }

  /** Those, and the scripts of the modifiers that it gives. */
  scriptsOf(name: string): Set<string> {
    const modifiers = this.wordsOf(name).filter((word) => word.includes("modifier"));
    const start = [...this.mainScriptsOf(name), ...modifiers.flatMap((modifier) => this.index.definingClass(modifier))];
    return closureOf(start, this.modifiersOf);
  }

  wordsOf(name: string): string[] {
    return [...(this.members.get(name)?.words ?? [])];
  }

  /** Whether one of its scripts has this in its code. */
  mentions(name: string, pattern: RegExp): boolean {
    return [...this.scriptsOf(name)].some((file) => pattern.test(this.index.code(file)));
  }

  /** An ability that names the unit, or the start of its name, before a level. */
  summonerOf(unit: string): string | undefined {
    const stem = unit.replace(/\d+$/, "");
    for (const [name, { words }] of this.members) {
      if (this.ownerOf(name) !== unit && (words.has(unit) || words.has(stem))) return name;
    }
    return undefined;
  }

  /** A script that sets this field on something other than `self`, and is not this ability's alone. */
  otherSetterOf(field: string, name: string): string | undefined {
    const isOwnAlone = (file: string) => this.abilitiesOf(file).length === 1 && this.abilitiesOf(file)[0] === name;
    return this.index.settersOf(field).find((file) => !isOwnAlone(file));
  }

  /** The abilities that this one names. */
  namedBy(name: string): string[] {
    return this.wordsOf(name).filter((word) => word !== name && this.members.has(word) && !isItemName(word));
  }

  /** The abilities that name this one, as a spell names the one that ends it. */
  naming(name: string): string[] {
    if (isItemName(name)) return [];
    const others = [...this.members].filter(
      ([other, { words }]) => other !== name && !isItemName(other) && words.has(name),
    );
    return others.map(([other]) => other);
  }
}
