// The files of an addon's Panorama folder, and which of them an address such as `file://{resources}/…` means.
import { posix } from "node:path";
import { contentFolder } from "../content";
import { addTo } from "../groups";
import type { AddonSource } from "./source";
import { STYLE_SOURCE, type Sources, findSources, stemOf } from "./unbuilt";
import { readUnread } from "./unread";
import { isValveCustomGameFile } from "./valve";

export type Target =
  | { status: "own"; name: string; path: string }
  | {
      /**
       * `compiled`: only what Valve's compiler made of it is there. `unbuilt`: only its TypeScript, Less or Sass is.
       * `missing`: it can be nobody's but the addon's. `doubtful`: it may be Valve's, or made by a bundler.
       */
      status: "compiled" | "unbuilt" | "valve" | "missing" | "doubtful";
      name: string;
    };

const CODE = /\.(xml|js|css)$/i;
const ADDRESS = /^(file:\/\/\{resources\}|file:\/\/\{images\}|(?:file|s2r):\/\/panorama)\/+(.+\.\w+)$/i;

/** `icon_png.vtex_c`, and `icon_png.png` from a decompiler, are made of `icon.png`; and `hud.vxml_c` of `hud.xml`. */
function uncompiled(name: string): string {
  return name
    .replace(/_(png|jpg|jpeg|psd|tga)\.(vtex(_c)?|\1)$/i, ".$1")
    .replace(/\.v(xml|css|js|svg|ts)(_c)?$/i, ".$1");
}

/** The path from the Panorama folder that an address means. Nothing for an address of another kind. */
export function nameIn(address: string): string | undefined {
  const [, start, rest] = ADDRESS.exec(address.trim().replaceAll("\\", "/")) ?? [];
  if (!rest) return undefined;
  return uncompiled(posix.normalize(/images/i.test(start) ? `images/${rest}` : rest));
}

/** Dota has files directly in these, so one that the addon lacks there may be Valve's. */
const VALVE_FOLDERS =
  /^(images|videos)\/|^(layout|styles)(\/(hud|popups|tooltips|context_menus))?\/[^/]*$|^scripts\/hud\//;

export class PanoramaFolder {
  /** From the Panorama folder, by the same in lower case. */
  readonly names = new Map<string, string>();
  readonly sources: Sources;
  /** The sources, by the name that each is built into, without its folder. */
  readonly sourcesByOutput = new Map<string, string[]>();
  /** Whether its sources import each other, so that one built file may hold many. */
  readonly isBundled: boolean;
  /** Whether a bundler decides what the built files are called. */
  private readonly hasBundler: boolean;
  private readonly compiled = new Set<string>();
  private readonly ownFolders = new Set<string>();

  /** `path` is from the game folder, and ends in a slash. */
  private constructor(
    source: AddonSource,
    readonly path: string,
  ) {
    const { root } = source.addon.files;
    for (const name of source.disk.list(root + path, "**/*")) {
      const lower = name.toLowerCase();
      this.names.set(lower, name);
      if (CODE.test(lower)) this.ownFolders.add(posix.dirname(lower));
      else if (lower.endsWith("_c")) this.compiled.add(uncompiled(lower));
    }
    for (const name of source.disk.list(`${root}panorama`, "**/*")) {
      // Videos and pictures work from the game's folder as they are; code there is a leftover.
      if (!CODE.test(name)) this.compiled.add(uncompiled(name.toLowerCase()));
    }
    this.sources = findSources(source, path);
    this.isBundled = this.sources.ofInterface.some(
      (file) => !STYLE_SOURCE.test(file) && readUnread(source, file).isModule,
    );
    const isOfBundler = (file: string) => /\.([jt]sx|vue)$|(^|\/)(webpack|vite|rollup|esbuild)[^/]*$/i.test(file);
    this.hasBundler = [...this.sources.ofInterface, ...this.names.keys()].some(isOfBundler);
    for (const file of this.sources.ofInterface) {
      const extension = STYLE_SOURCE.test(file) ? ".css" : ".js";
      addTo(this.sourcesByOutput, stemOf(file) + extension, file);
    }
  }

  static find(source: AddonSource): PanoramaFolder | undefined {
    const { root } = source.addon.files;
    const folder = contentFolder(root, "panorama");
    return folder === undefined ? undefined : new PanoramaFolder(source, `${posix.relative(root, folder)}/`);
  }

  /** Their names from the Panorama folder. */
  withExtension(extension: string): string[] {
    return [...this.names].filter(([lower]) => lower.endsWith(extension)).map(([, name]) => name);
  }

  targetOf(address: string): Target | undefined {
    const name = nameIn(address);
    if (name === undefined) return undefined;
    const lower = name.toLowerCase();
    const own = this.names.get(lower) ?? this.names.get(lower.replace(/\.(\w+)$/, "_$1.$1"));
    if (own !== undefined) return { status: "own", name: own, path: this.path + own };
    if (this.sourcesByOutput.has(posix.basename(lower))) return { status: "unbuilt", name };
    if (this.compiled.has(lower)) return { status: "compiled", name };
    if (isValveCustomGameFile(lower)) return { status: "valve", name };
    const isOwnPlace =
      lower.includes("/custom_game/") || (this.ownFolders.has(posix.dirname(lower)) && !VALVE_FOLDERS.test(lower));
    const mayBeBuilt = this.hasBundler && /\.(js|css)$/.test(lower) && !this.ownFolders.has(posix.dirname(lower));
    return { status: isOwnPlace && !mayBeBuilt && !/^s2r:/i.test(address) ? "missing" : "doubtful", name };
  }
}
