import { statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { matchCase, readFile } from "#host/files";
import { globSync } from "tinyglobby";
import { failure } from "../host/failure";
import { readSource } from "../text/source";
import { fromLuaString, toLuaString } from "./lua-strings";

export const SCRIPTS = "scripts/vscripts/";

/** Bytes that are not UTF-8 are kept as they are, as the engine keeps them. */
export function textOfFile(bytes: Uint8Array, file: string): string {
  const isUtf16 = bytes[0] >= 0xfe || bytes[0] === 0 || bytes[1] === 0;
  return (isUtf16 ? readSource(bytes, { file }).text : fromLuaString(bytes)).replace(/^\ufeff/, "");
}

/** The addon's files as Windows finds them, under an overlay that takes every write. */
export class AddonFiles {
  readonly root: string;

  constructor(
    folder: string,
    readonly overlay: Record<string, string> = {},
  ) {
    this.root = resolve(folder).replaceAll("\\", "/").replace(/\/?$/, "/");
    if (!statSync(this.root, { throwIfNoEntry: false })?.isDirectory()) {
      throw failure("missing-file", `there is no addon folder ${folder}`);
    }
  }

  /** The path inside the addon as it is spelt on the disk. */
  find(path: string): string | undefined {
    const name = this.overlayName(path);
    if (Object.hasOwn(this.overlay, name)) return name;
    const found = /^(\.\.\/|\/|\w:)|\0/.test(name) ? undefined : matchCase(this.root + name, this.root);
    return found !== undefined && statSync(found).isFile() ? found.slice(this.root.length) : undefined;
  }

  /** The file that `require`, a ScriptFile or LinkLuaModifier means by this name. */
  findScript(name: string): string | undefined {
    const bare = name
      .replaceAll("\\", "/")
      .replace(/^\/*(scripts\/vscripts\/)?/i, "")
      .replace(/\.lua$/i, "");
    return this.find(`${SCRIPTS}${bare.replaceAll(".", "/")}.lua`) ?? this.find(`${SCRIPTS}${bare}.lua`);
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

  list(pattern: string): string[] {
    return globSync(pattern, { cwd: this.root, caseSensitiveMatch: false, ignore: ["**/node_modules/**"] }).sort();
  }

  write(path: string, value: string): void {
    const field = { value, enumerable: true, writable: true, configurable: true };
    Object.defineProperty(this.overlay, this.overlayName(path), field);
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
