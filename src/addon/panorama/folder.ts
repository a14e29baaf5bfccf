// The files of an addon's Panorama folder, and which of them an address such as `file://{resources}/…` means.
import { posix } from "node:path";
import { contentFolder } from "../content";
import type { AddonSource } from "./source";
import { type Sources, findSources, stemOf } from "./unread";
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

const ADDRESS = /^(file:\/\/\{resources\}|file:\/\/\{images\}|s2r:\/\/panorama)\/+(.+\.\w+)$/i;

/** `icon_png.vtex_c` is made of `icon.png`, and `hud.vxml_c` of `hud.xml`. */
function uncompiled(name: string): string {
  return name.replace(/_(png|jpg|jpeg|psd|tga)\.vtex(_c)?$/i, ".$1").replace(/\.v(xml|css|js|svg|ts)(_c)?$/i, ".$1");
}

/** The path from the Panorama folder that an address means. Nothing for an address of another kind. */
export function nameIn(address: string): string | undefined {
  const [, start, rest] = ADDRESS.exec(address.trim().replaceAll("\\", "/")) ?? [];
  if (!rest) return undefined;
  return uncompiled(posix.normalize(/images/i.test(start) ? `images/${rest}` : rest));
}

export class PanoramaFolder {
  /** From the Panorama folder, by the same in lower case. */
  readonly names = new Map<string, string>();
  readonly sources: Sources;
  private readonly compiled = new Set<string>();
  private readonly builtNames = new Set<string>();

  /** `path` is from the game folder, and ends in a slash. */
  private constructor(
    source: AddonSource,
    readonly path: string,
  ) {
    const { root } = source.addon.files;
    for (const name of source.disk.list(root + path, "**/*")) this.names.set(name.toLowerCase(), name);
    for (const name of [...this.names.keys(), ...source.disk.list(`${root}panorama`, "**/*")]) {
      const lower = name.toLowerCase();
      // Videos and pictures work from the game's folder as they are; code there is a leftover.
      if (!/\.(xml|js|css)$/.test(lower)) this.compiled.add(uncompiled(lower));
    }
    this.sources = findSources(source, path);
    for (const file of this.sources.ofInterface) {
      const extension = /\.(less|s[ac]ss)$/i.test(file) ? ".css" : ".js";
      this.builtNames.add(stemOf(file) + extension).add(stemOf(posix.dirname(file)) + extension);
    }
  }

  static find(source: AddonSource): PanoramaFolder | undefined {
    const { root } = source.addon.files;
    const folder = contentFolder(root, "panorama");
    return folder === undefined ? undefined : new PanoramaFolder(source, `${posix.relative(root, folder)}/`);
  }

  /** Their names from the Panorama folder. */
  withExtension(extension: string): string[] {
    return [...this.names.values()].filter((name) => name.toLowerCase().endsWith(extension));
  }

  /** The names that files will have once the sources are built, without their folders. */
  get unbuiltNames(): Iterable<string> {
    return this.builtNames;
  }

  targetOf(address: string): Target | undefined {
    const name = nameIn(address);
    if (name === undefined) return undefined;
    const lower = name.toLowerCase();
    const own = this.names.get(lower);
    if (own !== undefined) return { status: "own", name: own, path: this.path + own };
    if (this.builtNames.has(posix.basename(lower))) return { status: "unbuilt", name };
    if (this.compiled.has(lower)) return { status: "compiled", name };
    if (isValveCustomGameFile(lower)) return { status: "valve", name };
    const isBuiltKind = [...this.builtNames].some((built) => posix.extname(built) === posix.extname(lower));
    const isOwnPlace = lower.includes("/custom_game/") && !/^s2r:/i.test(address);
    return { status: isOwnPlace && !isBuiltKind ? "missing" : "doubtful", name };
  }
}
