// Follows an interface from its manifest outward, to every layout, script and style sheet that the game loads.
import { posix } from "node:path";
import { type Name, couldBe } from "./flow/names";
import type { PanoramaFolder, Target } from "./folder";
import { type Layout, readLayout } from "./layout";
import { type Script, readScript } from "./script/script";
import { type AddonSource, readCached } from "./source";
import { type Word, placerAt } from "./span";
import { type Styles, readStyles } from "./styles";
import { scanUnread } from "./unread";
import { GLOBALS_OF_VALVE_SCRIPTS, isValveCustomGameFile } from "./valve";

export interface FileReference {
  address: Word;
  target: Target;
}

/** A layout with the scripts that share its globals. */
export interface Context {
  layout: Layout;
  /** Those that it includes, and those that stand in it. */
  scripts: Script[];
  /** The sources of the scripts that it includes, where those are not built. */
  sources: string[];
  /** Those of Valve's scripts that it includes. */
  valveGlobals: string[];
  /** Whether it includes a script of which nothing is known. */
  isOpen: boolean;
}

const MANIFEST = "layout/custom_game/custom_ui_manifest.xml";
const LOADING_SCREEN = "layout/custom_game/custom_loading_screen.xml";
const ADDRESS_IN_TEXT = /(?:file|s2r):\/\/[^"'()<>;&,]+\.\w+(?=$|["'()<>;&,])/gi;

const addressOf = (name: string): string => `file://{resources}/${name}`;

/** Whether the game loads the layout by itself. */
export function isRoot(path: string): boolean {
  return [MANIFEST, LOADING_SCREEN].some((name) => path.toLowerCase().endsWith(name));
}

/** The addresses in a string such as `url("file://…")`. */
function addressesIn({ text, span }: Word): Word[] {
  const isAsWritten = span.end - span.start === text.length;
  return Array.from(text.matchAll(ADDRESS_IN_TEXT), ({ 0: address, index }) => ({
    text: address,
    span: isAsWritten ? { ...span, start: span.start + index, end: span.start + index + address.length } : span,
  }));
}

function scriptAt(source: AddonSource, path: string): Script {
  return readCached(source, "panorama script", path, (text) => readScript(text, placerAt(path)));
}

export class Loading {
  readonly contexts: Context[] = [];
  /** The files, by their paths. */
  readonly scripts = new Map<string, Script>();
  readonly sheets = new Map<string, Styles>();
  readonly references: FileReference[] = [];
  private readonly layoutPaths = new Set<string>();
  private readonly layoutNames: string[];

  constructor(
    private readonly source: AddonSource,
    private readonly folder: PanoramaFolder,
  ) {
    this.layoutNames = folder.withExtension(".xml").filter((name) => /^layout\//i.test(name));
  }

  get hasManifest(): boolean {
    return this.folder.names.has(MANIFEST);
  }

  /** Whether the game would load a layout or a script of which only the compiled form is there. */
  get hasCompiledParts(): boolean {
    const targets = [this.folder.targetOf(addressOf(MANIFEST)), ...this.references.map(({ target }) => target)];
    return targets.some((target) => target?.status === "compiled" && /\.(xml|js)$/i.test(target.name));
  }

  /** `strings` and `shapes` are those of code outside the interface, which may name layouts too. */
  load(strings: Word[], shapes: Name[]): void {
    this.addLayouts(isRoot);
    if (!this.hasManifest) this.addReplacedLayouts();
    this.addStrings(strings, shapes);
    // The set grows while it is walked.
    for (const path of this.layoutPaths) this.addContext(path);
  }

  private addLayouts(isMeant: (name: string) => boolean): void {
    for (const name of this.layoutNames.filter(isMeant)) this.layoutPaths.add(this.folder.path + name);
  }

  /** Valve's own screens load their parts by name, and an addon's file of that name takes the place of Valve's. */
  private addReplacedLayouts(): void {
    this.addLayouts((name) => isValveCustomGameFile(name.toLowerCase()));
  }

  private addReference(address: Word): Target | undefined {
    const target = this.folder.targetOf(address.text);
    if (target === undefined) return undefined;
    this.references.push({ address, target });
    if (target.status === "own" && /\.xml$/i.test(target.name)) this.layoutPaths.add(target.path);
    if (target.status === "valve" && /\.(xml|js)$/i.test(target.name)) this.addReplacedLayouts();
    return target;
  }

  private addStrings(strings: Word[], shapes: Name[]): void {
    for (const word of strings) {
      if (word.text.includes("://")) for (const address of addressesIn(word)) this.addReference(address);
      else if (/\.xml$/i.test(word.text))
        this.addLayouts((name) => addressOf(name).toLowerCase().endsWith(word.text.toLowerCase()));
    }
    for (const shape of shapes) {
      const written = shape.kind === "shape" ? shape.shape.source : shape.kind === "exact" ? shape.text : "";
      if (/\.xml|\/layout/i.test(written)) this.addLayouts((name) => couldBe(shape, addressOf(name)));
    }
  }

  private addContext(path: string): void {
    const layout = readCached(this.source, "panorama layout", path, (text) => readLayout(text, path));
    const context: Context = { layout, scripts: [], sources: [], valveGlobals: [], isOpen: layout.flaw !== undefined };
    this.contexts.push(context);
    for (const address of layout.scriptIncludes) {
      const target = this.addReference(address);
      if (target?.status === "own") context.scripts.push(this.addScript(target.path));
      else if (target?.status === "unbuilt" && !this.folder.isBundled) {
        context.sources.push(...(this.folder.sourcesByOutput.get(posix.basename(target.name).toLowerCase()) ?? []));
      } else {
        const isValves = target?.status === "valve" || target?.status === "doubtful";
        const globals = isValves ? GLOBALS_OF_VALVE_SCRIPTS.get(target.name.toLowerCase()) : undefined;
        context.valveGlobals.push(...(globals ?? []));
        context.isOpen ||= globals === undefined;
      }
    }
    context.scripts.push(...layout.scripts);
    context.isOpen ||= context.scripts.some(({ facts }) => facts === undefined);

    for (const script of layout.scripts) this.addNamedBy(script);
    for (const address of layout.styleIncludes) this.addSheet(address);
    for (const styles of layout.styles) this.addStyles(styles);
    for (const { attributes } of layout.panels) {
      for (const [name, value] of attributes) {
        if (name !== "style") this.addStrings([value], []);
      }
    }
  }

  private addScript(path: string): Script {
    const script = this.scripts.get(path) ?? scriptAt(this.source, path);
    if (!this.scripts.has(path)) this.addNamedBy(script);
    this.scripts.set(path, script);
    return script;
  }

  private addNamedBy({ facts, text, path }: Script): void {
    if (facts) this.addStrings(facts.strings, facts.shapes);
    else {
      const { strings, shapes } = scanUnread(text, path);
      this.addLayouts((name) => strings.some((word) => word.text.toLowerCase().endsWith(name.toLowerCase())));
      this.addStrings([], shapes);
    }
  }

  private addSheet(address: Word): void {
    const target = this.addReference(address);
    if (target?.status !== "own" || this.sheets.has(target.path)) return;
    const styles = readCached(this.source, "panorama styles", target.path, (text) =>
      readStyles(text, placerAt(target.path)),
    );
    this.sheets.set(target.path, styles);
    this.addStyles(styles);
  }

  private addStyles({ imports, urls }: Styles): void {
    for (const address of imports) this.addSheet(address);
    for (const address of urls) this.addReference(address);
  }
}
