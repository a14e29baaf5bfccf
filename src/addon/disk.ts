// The files that a check reads: the disk, remembered between checks, beneath the texts that are not saved yet.
import { type Dirent, readdirSync, statSync } from "node:fs";
import { isAbsolute, resolve, sep } from "node:path";
import { readFile } from "#host/files";
import picomatch from "picomatch";
import { globSync } from "tinyglobby";
import { AddonFiles, textOfFile } from "./files";
import { utf16Text } from "./input-file";
import { toLuaString } from "./lua-strings";

interface Content {
  bytes: Uint8Array;
  text?: string;
}

const NOT_NORMAL = /\\|\/[./]|\/$/;

/** Absolute, with forward slashes. */
export function absolute(path: string): string {
  if (isAbsolute(path) && !NOT_NORMAL.test(path) && (sep === "/" || path[1] === ":")) return path;
  return resolve(path).replaceAll("\\", "/");
}

/** Paths are absolute, or start at the current folder. */
export class Disk {
  /** Changes whenever a file may have come or gone. */
  layoutVersion = 0;
  /** Changes then too, and whenever the content of a file may have that is not code. */
  dataVersion = 0;
  /** By the path in lower case. A file with no content counts as deleted. */
  private readonly overlay = new Map<string, { path: string; content?: Content }>();
  private readonly contents = new Map<string, Content | undefined>();
  /** The files that were read since the layout last changed. One that was read before may have been found missing since. */
  private readonly present = new Set<string>();
  private readonly listings = new Map<string, string[]>();
  /** Several listings go through the same folders, of which an addon may have thousands. */
  private readonly folders = new Map<string, Dirent[]>();

  /** Makes the file read as `content`, whether or not it is on the disk. With `null` it reads as deleted. */
  lay(path: string, content: string | Uint8Array | null): void {
    const name = absolute(path);
    if (this.overlay.get(name.toLowerCase())?.content === undefined || content === null) this.changeLayout();
    this.noteChange(name);
    if (content === null) this.overlay.set(name.toLowerCase(), { path: name });
    else {
      const bytes = typeof content === "string" ? toLuaString(content) : content;
      this.overlay.set(name.toLowerCase(), { path: name, content: { bytes } });
    }
  }

  /** Undoes `lay`. */
  lift(path: string): void {
    const name = absolute(path);
    this.overlay.delete(name.toLowerCase());
    this.contents.delete(name);
    this.changeLayout();
  }

  /** For when that file, or without a path any file, has changed on the disk. */
  forget(path?: string): void {
    if (path === undefined) {
      this.contents.clear();
      this.changeLayout();
      return;
    }
    const name = absolute(path);
    const wasThere = this.present.has(name);
    const stats = statSync(name, { throwIfNoEntry: false });
    this.contents.delete(name);
    this.noteChange(name);
    if (wasThere && stats?.isFile()) return;
    // It may have been a folder.
    for (const known of this.contents.keys()) if (known.startsWith(`${name}/`)) this.contents.delete(known);
    this.changeLayout();
  }

  /** Its path as it was laid; `null` if it was laid as deleted; nothing if the disk decides. */
  laid(path: string): string | null | undefined {
    if (this.overlay.size === 0) return undefined;
    const laid = this.overlay.get(absolute(path).toLowerCase());
    if (laid === undefined) return undefined;
    return laid.content ? laid.path : null;
  }

  /** The same object for as long as the file is unchanged. */
  bytes(path: string): Uint8Array | undefined {
    return this.content(path)?.bytes;
  }

  text(path: string): string | undefined {
    const content = this.content(path);
    if (content === undefined) return undefined;
    content.text ??= utf16Text(content.bytes) ?? textOfFile(content.bytes, path);
    return content.text;
  }

  /** The files that match, whatever their letter case, as sorted paths from `folder`. */
  list(folder: string, glob: string): string[] {
    const prefix = absolute(folder).replace(/\/?$/, "/");
    const key = `${prefix}\n${glob}`;
    let listing = this.listings.get(key);
    if (listing === undefined) {
      listing = this.listAfresh(prefix, glob);
      this.listings.set(key, listing);
    }
    return listing;
  }

  private listAfresh(prefix: string, glob: string): string[] {
    // The glob asks for a folder's entries in this one way.
    const fs = { readdirSync: ((folder: string) => this.entriesOf(folder)) as unknown as typeof readdirSync };
    const saved = globSync(glob, { cwd: prefix, caseSensitiveMatch: false, ignore: ["**/node_modules/**"], fs });
    const names = new Map(saved.map((name) => [name.toLowerCase(), name]));
    const matches = picomatch(glob, { nocase: true });
    for (const [key, { path, content }] of this.overlay) {
      if (!key.startsWith(prefix.toLowerCase())) continue;
      const name = path.slice(prefix.length);
      if (content === undefined) names.delete(name.toLowerCase());
      else if (!names.has(name.toLowerCase()) && matches(name)) names.set(name.toLowerCase(), name);
    }
    return [...names.values()].sort();
  }

  private entriesOf(folder: string): Dirent[] {
    const entries = this.folders.get(folder) ?? readdirSync(folder, { withFileTypes: true });
    this.folders.set(folder, entries);
    return entries;
  }

  private content(path: string): Content | undefined {
    const name = absolute(path);
    const laid = this.overlay.get(name.toLowerCase());
    if (laid) return laid.content;
    if (!this.contents.has(name)) {
      const isFolder = statSync(name, { throwIfNoEntry: false })?.isDirectory();
      const bytes = isFolder ? undefined : readFile(path);
      this.contents.set(name, bytes && { bytes });
    }
    const content = this.contents.get(name);
    if (content !== undefined) this.present.add(name);
    return content;
  }

  private noteChange(name: string): void {
    if (!/\.(lua|[jt]sx?|css|xml)$/i.test(name)) this.dataVersion++;
  }

  private changeLayout(): void {
    this.layoutVersion++;
    this.dataVersion++;
    this.present.clear();
    this.listings.clear();
    this.folders.clear();
  }
}

/** An addon's files as a `Disk` has them. It remembers what it has found. */
export class AddonOnDisk extends AddonFiles {
  private static readonly opened = new WeakMap<Disk, Map<string, AddonOnDisk>>();
  private readonly found = new Map<string, string | undefined>();
  private readonly layoutVersion: number;

  private constructor(
    private readonly disk: Disk,
    folder: string,
  ) {
    super(folder);
    this.layoutVersion = disk.layoutVersion;
  }

  /** The same object until a file comes or goes. */
  static of(disk: Disk, folder: string): AddonOnDisk {
    const byFolder = AddonOnDisk.opened.get(disk) ?? new Map<string, AddonOnDisk>();
    AddonOnDisk.opened.set(disk, byFolder);
    const known = byFolder.get(folder);
    if (known?.layoutVersion === disk.layoutVersion) return known;
    const files = new AddonOnDisk(disk, folder);
    byFolder.set(folder, files);
    return files;
  }

  override find(path: string): string | undefined {
    if (!this.found.has(path)) this.found.set(path, this.findAfresh(path));
    return this.found.get(path);
  }

  override bytes(path: string): Uint8Array | undefined {
    const name = this.find(path);
    return name === undefined ? undefined : this.disk.bytes(this.root + name);
  }

  override text(path: string): string | undefined {
    const name = this.find(path);
    return name === undefined ? undefined : this.disk.text(this.root + name);
  }

  override list(glob: string): string[] {
    return this.disk.list(this.root, glob);
  }

  private findAfresh(path: string): string | undefined {
    const laid = this.disk.laid(this.root + path.replaceAll("\\", "/"));
    if (laid === null) return undefined;
    const isLaidHere = laid?.toLowerCase().startsWith(this.root.toLowerCase());
    return super.find(path) ?? (isLaidHere ? laid?.slice(this.root.length) : undefined);
  }
}
