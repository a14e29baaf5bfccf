import { statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { matchCase, readFile } from "#host/files";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { failure } from "../host/failure";
import { readSource } from "../text/source";
import { fromLuaString, toLuaString } from "./lua-strings";
import { ProjectBounds } from "./project-bounds";

export const SCRIPTS = "scripts/vscripts/";
const MAX_PATH = 1000;

/** Bytes that are not UTF-8 are kept as they are, as the engine keeps them. */
export function textOfFile(bytes: Uint8Array, file: string): string {
  const isUtf16 = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return (isUtf16 ? readSource(bytes, { file }).text : fromLuaString(bytes)).replace(/^\ufeff/, "");
}

/** Where the script of this name may be: a dot stands for a slash, or for itself. */
export function scriptPaths(name: string): [string, string] {
  const bare = name
    .replaceAll("\\", "/")
    .replace(/^\/*(scripts\/vscripts\/)?/i, "")
    .replace(/\.lua$/i, "");
  return [`${SCRIPTS}${bare.replaceAll(".", "/")}.lua`, `${SCRIPTS}${bare}.lua`];
}

/** The addon's files as Windows finds them, under an overlay that takes every write. No link leads out of the project. */
export class AddonFiles {
  readonly root: string;
  readonly bounds: ProjectBounds;
  private readonly onDisk = new Map<string, string | undefined>();

  constructor(
    folder: string,
    readonly overlay: Record<string, string> = {},
  ) {
    this.root = resolve(folder).replaceAll("\\", "/").replace(/\/?$/, "/");
    if (!statSync(this.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw failure("missing-file", `there is no addon folder ${folder}`);
    }
    this.bounds = new ProjectBounds(resolve(folder));
  }

  /** The path inside the addon as it is spelt on the disk. */
  find(path: string): string | undefined {
    const name = this.overlayName(path);
    if (Object.hasOwn(this.overlay, name)) return name;
    if (!this.onDisk.has(name)) {
      const found = this.spellingOnDisk(name);
      const isReadable = found !== undefined && this.bounds.holds(found) && statSync(found).isFile();
      this.onDisk.set(name, isReadable ? found.slice(this.root.length) : undefined);
    }
    return this.onDisk.get(name);
  }

  /** Whether the file is there, but behind a link that leads out of the project. */
  isOutOfBounds(path: string): boolean {
    const found = this.spellingOnDisk(this.overlayName(path));
    return found !== undefined && !this.bounds.holds(found);
  }

  /** For when files may have come or gone. */
  forgetDisk(): void {
    this.onDisk.clear();
  }

  /** The file that `require`, a ScriptFile or LinkLuaModifier means by this name. */
  findScript(name: string): string | undefined {
    const [slashed, dotted] = scriptPaths(name);
    return this.find(slashed) ?? this.find(dotted);
  }

  bytes(path: string): Uint8Array | undefined {
    const name = this.find(path);
    if (name === undefined) return undefined;
    return Object.hasOwn(this.overlay, name) ? toLuaString(this.overlay[name]) : readFile(this.root + name);
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && textOfFile(bytes, path);
  }

  luaScripts(): string[] {
    return this.list(`${SCRIPTS}**/*.lua`);
  }

  list(pattern: string): string[] {
    const saved = globSync(pattern, { cwd: this.root, caseSensitiveMatch: false, ignore: ["**/node_modules/**"] });
    const isWanted = picomatch(pattern, { nocase: true });
    const given = Object.keys(this.overlay).filter((name) => isWanted(name));
    const others = saved.filter(
      (name) => !Object.hasOwn(this.overlay, this.overlayName(name)) && this.find(name) !== undefined,
    );
    return [...given, ...others].sort();
  }

  write(path: string, value: string): void {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(this.overlay, this.overlayName(path), field);
  }

  /** Takes a text out of the overlay, so that the disk shows again. */
  revert(path: string): void {
    Reflect.deleteProperty(this.overlay, this.overlayName(path));
  }

  private spellingOnDisk(name: string): string | undefined {
    if (name.length > MAX_PATH || /^(\.\.(\/|$)|\/|\w:)|\0|[^/]{256}/.test(name)) return undefined;
    return matchCase(this.root + name, this.root);
  }

  /** The path inside the addon. The tools' `io` starts in game/bin/win64, and reaches it through dota_addons. */
  private overlayName(path: string): string {
    const slashed = posix.normalize(path.replaceAll("\\", "/"));
    const name = slashed.startsWith(this.root)
      ? slashed.slice(this.root.length)
      : slashed.replace(/^\.\.\/\.\.\/dota_addons\/[^/]+\//i, "");
    return Object.keys(this.overlay).find((known) => known.toLowerCase() === name.toLowerCase()) ?? name;
  }
}
