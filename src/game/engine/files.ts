import { statSync } from "node:fs";
import { posix, resolve } from "node:path";
import { matchCase, readFile } from "#host/files";
import { fromLuaString, toLuaString } from "../../addon/lua-strings";

/** The addon's files as Windows finds them, under an overlay that takes every write. */
export class AddonFiles {
  private readonly root: string;

  constructor(
    addon: string,
    readonly overlay: Record<string, string>,
  ) {
    this.root = resolve(addon).replaceAll("\\", "/") + "/";
    if (!statSync(this.root, { throwIfNoEntry: false })?.isDirectory())
      throw new Error(`there is no addon folder ${addon}`);
  }

  bytes(path: string): Uint8Array | undefined {
    const name = this.overlayName(path);
    if (Object.hasOwn(this.overlay, name)) return toLuaString(this.overlay[name]);
    const found = /^(\.\.\/|\/)/.test(name) ? undefined : matchCase(this.root + name, this.root);
    return found !== undefined && statSync(found).isFile() ? readFile(found) : undefined;
  }

  text(path: string): string | undefined {
    const bytes = this.bytes(path);
    return bytes && fromLuaString(bytes);
  }

  write(path: string, content: string): void {
    Object.defineProperty(this.overlay, this.overlayName(path), {
      value: content,
      enumerable: true,
      writable: true,
      configurable: true,
    });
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
