// An addon's interface, as the game would load it.
import { remembered } from "../remembered";
import { Code } from "./flow/code";
import { Program } from "./flow/program";
import { PanoramaFolder } from "./folder";
import type { FiredEvent } from "./handlers";
import type { Layout } from "./layout";
import { type Context, type FileReference, Loading } from "./loading";
import type { Script, ScriptFacts } from "./script/script";
import { Server } from "./server/server";
import { type AddonSource, keptWhileSame } from "./source";
import type { Styles } from "./styles";
import { stemOf } from "./unbuilt";
import { type Unread, readUnread, scanUnread } from "./unread";

/** Every piece of JavaScript that runs with the context's globals. */
export function piecesOf({ scripts, layout }: Context): Script[] {
  return [...scripts, ...layout.handlers.flatMap(({ script }) => script ?? [])];
}

/** That of its scripts and handlers together: a layout may have thousands. */
const codeInLayout = remembered(({ scripts, handlers }: Layout): Code => {
  const code = new Code();
  for (const script of [...scripts, ...handlers.map((handler) => handler.script)]) {
    if (script?.facts) code.addAll(script.facts.code);
  }
  return code;
});

export class Panorama {
  readonly contexts: Context[];
  readonly references: FileReference[];
  /** The style sheets that are files, by their paths. */
  readonly sheets: Map<string, Styles>;
  /** Script files, scripts that stand in layouts, and handlers. */
  readonly scripts: Script[];
  /** Of those that parse. */
  readonly facts: ScriptFacts[];
  readonly program: Program;
  /** Sources that are not built, and scripts that do not parse. */
  readonly unread: Unread[];
  /** Whether part of it is there only in compiled form, and so may send, hear or make anything. */
  readonly hasCompiledParts: boolean;
  readonly server: Server;
  readonly fileCount: number;
  private readonly contextsByPath = new Map<string, Context[]>();

  constructor(
    readonly source: AddonSource,
    readonly folder: PanoramaFolder,
  ) {
    this.server = new Server(source, folder.sources.ofServer);
    const built = new Set(folder.withExtension(".js").map(stemOf));
    const unbuilt = folder.sources.ofInterface.filter(
      (path) => /\.([jt]sx?|vue)$/i.test(path) && !built.has(stemOf(path)),
    );
    const sources = unbuilt.map((path) => readUnread(source, path));

    const loading = new Loading(source, folder);
    const outside = [this.server.fileNames(), ...sources];
    loading.load(
      outside.flatMap(({ strings }) => strings).filter(({ isValue }) => isValue),
      outside.flatMap(({ shapes }) => shapes),
    );
    this.contexts = loading.contexts;
    this.references = loading.references;
    this.sheets = loading.sheets;
    this.hasCompiledParts = loading.hasCompiledParts;
    this.fileCount = loading.contexts.length + loading.scripts.size + loading.sheets.size;

    this.scripts = [...new Set(this.contexts.flatMap(piecesOf))];
    this.facts = this.scripts.flatMap(({ facts }) => facts ?? []);
    const broken = this.scripts.filter(({ facts }) => facts === undefined || facts.runsText);
    this.unread = [...sources, ...broken.map(({ text, path }) => scanUnread(text, path))];
    for (const context of this.contexts) {
      for (const path of new Set([context.layout.path, ...context.scripts.map((script) => script.path)])) {
        this.contextsByPath.set(path, [...this.contextsOf(path), context]);
      }
    }
    const files = [...loading.scripts.values()];
    this.program = keptWhileSame(source, "panorama program", [...this.layouts, ...files], () => {
      const codes = [
        ...files.flatMap(({ facts }) => (facts && !facts.isLibrary ? [facts.code] : [])),
        ...this.layouts.map(codeInLayout),
      ];
      return new Program({
        defining: () => codes,
        mentioning: () => codes,
        shareGlobals: (path, other) => this.sharesGlobals(path, other),
      });
    });
  }

  get layouts(): Layout[] {
    return this.contexts.map(({ layout }) => layout);
  }

  /** The files, and the styles that stand in layouts. */
  get styles(): Styles[] {
    return [...this.sheets.values(), ...this.layouts.flatMap(({ styles }) => styles)];
  }

  /** What the handlers of layouts call or fire, with the bare words that they give. */
  get firedEvents(): FiredEvent[] {
    return this.layouts.flatMap(({ handlers }) => handlers.flatMap(({ events }) => events));
  }

  /** The scripts or the layouts in the folder that nothing loads. */
  unloaded(extension: ".js" | ".xml"): { path: string; text: string }[] {
    const paths = this.folder.withExtension(extension).map((name) => this.folder.path + name);
    const { addon, disk } = this.source;
    return paths
      .filter((path) => this.contextsOf(path).length === 0)
      .map((path) => ({ path, text: disk.text(addon.files.root + path) ?? "" }));
  }

  /** Those of a layout, or of every layout that includes a script. */
  contextsOf(path: string): Context[] {
    return this.contextsByPath.get(path) ?? [];
  }

  /** A layout without scripts runs its handlers with the globals of whichever layout it is loaded into. */
  private sharesGlobals(path: string, other: string): boolean {
    const others = this.contextsOf(other);
    return this.contextsOf(path).some((context) => context.scripts.length === 0 || others.includes(context));
  }
}

/** Nothing for an addon without a Panorama folder, or with one that holds only pictures, texts or compiled files. */
export const readPanorama = remembered((source: AddonSource): Panorama | undefined => {
  const folder = PanoramaFolder.find(source);
  const hasCode = folder && (folder.withExtension(".xml").length > 0 || folder.sources.ofInterface.length > 0);
  return hasCode ? new Panorama(source, folder) : undefined;
});
