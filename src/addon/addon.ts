// What an addon defines, over what Dota does.
import { Block } from "./block";
import { type DotaData, dotaData } from "./dota";
import { AddonFiles } from "./files";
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
  private loadOwn!: (path: string) => Loaded | undefined;
  private readonly definitions = new Map<string, Block | undefined>();
  private heroAbilities?: Block;

  constructor(folder: string, options: AddonOptions = {}) {
    this.files = new AddonFiles(folder, { ...options.files });
    this.dota = dotaData(options.dota);
    this.forgetFiles();
  }

  /** For when a file may have changed. */
  forgetFiles(): void {
    this.loadOwn = cachingLoader((path) => this.files.text(path));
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

  private stockAbility(name: string): Block | undefined {
    if (name.startsWith("item_")) return this.stock("items").block(name);
    const listed = this.stock("npc_abilities").block(name);
    if (listed !== undefined || !this.dota.isComplete) return listed;
    // Newer versions of the game keep each hero's abilities in a file of their own.
    this.heroAbilities ??= new Block(this.heroNames().flatMap((hero) => this.stock(`heroes/${hero}`).entries));
    return this.heroAbilities.block(name);
  }

  private remembered(key: string, find: () => Block | undefined): Block | undefined {
    if (!this.definitions.has(key)) this.definitions.set(key, find());
    return this.definitions.get(key);
  }
}
