// Which of an addon's abilities belong together, as far as its KV and scripts show.
import type { Addon } from "../addon/addon";
import { textsIn } from "../addon/block";

export class Relatives {
  private readonly scripts = new Map<string, string[]>();
  private readonly mentions = new Map<string, Set<string>>();
  private readonly owners = new Map<string, string>();

  private readonly words = new Map<string, string[]>();
  private setters: Map<string, string[]> | undefined;

  constructor(private readonly addon: Addon) {
    const definitions = new Map(addon.customAbilities());
    for (const [name, definition] of definitions) {
      const files = [
        ...new Set(textsIn(definition, /^ScriptFile$/i).flatMap((file) => addon.files.findScript(file) ?? [])),
      ];
      const quoted = files.flatMap((file) => addon.files.text(file)?.match(/(?<=["'])\w+(?=["'])/g) ?? []);
      const named = [...quoted, ...textsIn(definition, /./)].filter(
        (other) => other !== name && definitions.has(other) && !other.startsWith("item_"),
      );
      this.scripts.set(name, files);
      this.words.set(name, [...quoted, ...textsIn(definition, /^UnitName$/i)]);
      this.mentions.set(name, new Set(named));
    }
    for (const [name, unit] of addon.customUnits()) {
      // A hero that overrides none of Dota's is made by the addon's own scripts; any hero stands in for it.
      const owner =
        unit.text("override_hero") ??
        (addon.own("npc_units_custom").entry(name) && !/_hero_/.test(name) ? name : undefined);
      for (const ability of owner ? textsIn(unit, /^Ability\d+$/i) : []) this.owners.set(ability, owner ?? name);
    }
  }

  /** A unit whose KV gives it the ability. */
  ownerOf(name: string): string | undefined {
    return this.owners.get(name);
  }

  /** An ability that names the unit, or the start of its name, before a level. */
  summonerOf(unit: string): string | undefined {
    const stem = unit.replace(/\d+$/, "");
    return [...this.words].find(
      ([name, words]) => this.ownerOf(name) !== unit && (words.includes(unit) || words.includes(stem)),
    )?.[0];
  }

  /** A script that sets this field on something other than `self`, and is not this ability's alone. */
  otherSetterOf(field: string, name: string): string | undefined {
    this.setters ??= this.findSetters();
    const isShared = (file: string) =>
      [...this.scripts].some(([other, files]) => other !== name && files.includes(file));
    return this.setters.get(field)?.find((file) => !this.scriptsOf(name).includes(file) || isShared(file));
  }

  private findSetters(): Map<string, string[]> {
    const setters = new Map<string, string[]>();
    for (const file of this.addon.files.list("scripts/vscripts/**/*.lua")) {
      const code = (this.addon.files.text(file) ?? "").replace(/--.*/g, "");
      for (const field of new Set(code.match(/(?<=(?<!\bself)\.)\w+(?=\s*=(?!=|\s*nil\b))/g))) {
        setters.set(field, [...(setters.get(field) ?? []), file]);
      }
    }
    return setters;
  }

  scriptsOf(name: string): string[] {
    return this.scripts.get(name) ?? [];
  }

  /** The abilities that this one names. */
  namedBy(name: string): string[] {
    return [...(this.mentions.get(name) ?? [])];
  }

  /** The abilities that name this one, as a spell names the one that ends it. */
  naming(name: string): string[] {
    return [...this.mentions]
      .filter(([other, named]) => named.has(name) && !other.startsWith("item_"))
      .map(([other]) => other);
  }
}
