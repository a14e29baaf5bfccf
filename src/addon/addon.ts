// What an addon defines, over what Dota does.
import type { DotaApi } from "./api";
import { Block } from "./block";
import { type DotaData, dotaData } from "./dota";
import { AddonFiles } from "./files";
import { apiOfProject } from "./project-api";
import { readProjectFile } from "./project-file";
import { type Loaded, cachingLoader } from "./reader";

export interface AddonOptions {
  files?: Record<string, string>;
  dota?: string | false;
}

const NONE = new Block();

/** Whether the addon gives the ability its behaviour, and not Dota. */
export const isScripted = (ability: Block | undefined): boolean =>
  /^(ability|item)_(lua|datadriven)$/.test(ability?.text("BaseClass") ?? "");

export class Addon {
  readonly files: AddonFiles;
  readonly dota: DotaData;
  private loadOwn = cachingLoader((path) => this.files.text(path));
  private ownApi?: DotaApi;
  private readonly definitions = new Map<string, Block | undefined>();
  private heroAbilities?: Block;

  constructor(folder: string | AddonFiles, options: AddonOptions = {}) {
    this.files = typeof folder === "string" ? new AddonFiles(folder, { ...options.files }) : folder;
    this.dota = dotaData(options.dota);
  }

  /** The functions that its scripts can call, with the `dump` and the `signatures` of the nearest dotakv.json. */
  get api(): DotaApi {
    this.ownApi ??= apiOfProject(readProjectFile(this.files.root));
    return this.ownApi;
  }

  /** For when a file may have changed. */
  forgetFiles(): void {
    this.loadOwn = cachingLoader((path) => this.files.text(path));
    this.definitions.clear();
    this.files.forgetDisk();
  }

  /** Lays an unsaved text over a file. Without a text, the disk's shows again. */
  setText(path: string, text: string | undefined): void {
    if (text === undefined) this.files.revert(path);
    else this.files.write(path, text);
    this.forgetFiles();
  }

  /** As LoadKeyValues finds it: the addon's file, or else Dota's. */
  load(path: string): Loaded | undefined {
    return this.loadOwn(path) ?? this.dota.load(path);
  }

  /** The root of one of the addon's own files in scripts/npc. */
  own(name: string): Block {
    return this.loadOwn(`scripts/npc/${name}.txt`)?.root ?? NONE;
  }

  stock(name: string): Block {
    return this.dota.load(`scripts/npc/${name}.txt`)?.root ?? NONE;
  }

  customAbilities(): [string, Block][] {
    return [...new Map([...this.own("npc_abilities_custom").blocks(), ...this.own("npc_items_custom").blocks()])];
  }

  customUnits(): [string, Block][] {
    return [...this.own("npc_units_custom").blocks(), ...this.own("npc_heroes_custom").blocks()];
  }

  ability(name: string): Block | undefined {
    return this.remembered(`ability ${name}`, () => {
      const custom = this.own("npc_abilities_custom").block(name) ?? this.own("npc_items_custom").block(name);
      const base = custom?.text("BaseClass") ?? name;
      if (isScripted(custom)) return custom;
      const layers = [custom, this.own("npc_abilities_override").block(base), this.stockAbility(base)];
      const [top, ...beneath] = layers.filter((layer) => layer !== undefined);
      return (top as Block | undefined)?.over(beneath, true);
    });
  }

  unit(name: string): Block | undefined {
    return this.remembered(`unit ${name}`, () => {
      const heroes = this.own("npc_heroes_custom");
      const overriding = heroes.blocks().findLast(([, hero]) => hero.text("override_hero") === name)?.[1];
      const custom = overriding ?? this.own("npc_units_custom").block(name) ?? heroes.block(name);
      const base = custom?.text("override_hero") ?? name;
      const hero =
        this.stock("npc_heroes").block(base) ?? this.stock("npc_heroes").block(custom?.text("BaseClass") ?? "");
      const included = this.own("npc_units_custom").block(custom?.text("include_keys_from") ?? "");
      const layers = [custom, included, hero ?? this.stock("npc_units").block(base)];
      const [top, ...beneath] = layers.filter((layer) => layer !== undefined);
      const isHero = hero !== undefined || name.startsWith("npc_dota_hero_");
      const defaults = isHero ? this.stock("npc_heroes").block("npc_dota_hero_base") : undefined;
      return (top as Block | undefined)?.over(defaults ? [...beneath, defaults] : beneath, false);
    });
  }

  heroNames(): string[] {
    const names = this.stock("npc_heroes")
      .blocks()
      .map(([name]) => name);
    return names.filter((name) => !/_(base|target_dummy)$/.test(name));
  }

  stockAbility(name: string): Block | undefined {
    if (name.startsWith("item_")) return this.stock("items").block(name);
    return this.stock("npc_abilities").block(name) ?? this.abilitiesOfHeroes().block(name);
  }

  /** Dota's own abilities and items. */
  stockAbilityNames(): string[] {
    const files = [this.stock("npc_abilities"), this.abilitiesOfHeroes(), this.stock("items")];
    return [...new Set(files.flatMap((file) => file.blocks().map(([name]) => name)))];
  }

  /** Dota once kept these in npc_abilities.txt, then in a file for each hero, and now in each hero's own block. */
  private abilitiesOfHeroes(): Block {
    if (!this.dota.isComplete) return NONE;
    this.heroAbilities ??= new Block(
      this.stock("npc_heroes")
        .blocks()
        .flatMap(([name, hero]) => (hero.block("AbilityDefinitions") ?? this.stock(`heroes/${name}`)).entries),
    );
    return this.heroAbilities;
  }

  private remembered(key: string, find: () => Block | undefined): Block | undefined {
    if (!this.definitions.has(key)) this.definitions.set(key, find());
    return this.definitions.get(key);
  }
}
