// All that the editor has shown us: its folders, their addons, and the texts that are open.
import { Disk } from "../addon/disk";
import { FileCache } from "../addon/file-cache";
import { AddonNames } from "../addon/names/addon-names";
import { addonAround, addonsUnder, foldersOf, identityOf, isInside } from "./addons";

/** What is checked and searched as one: an addon, or a file that belongs to none with those that it includes. */
export interface Scope {
  /** The folder that holds `scripts/`, or the lone file. */
  path: string;
  isAddon: boolean;
  /** Where its files are. */
  folders: string[];
}

/** Paths are absolute, with forward slashes. */
export class Workspace {
  readonly disk = new Disk();
  /** The texts that are open, saved or not. */
  readonly open = new Map<string, string>();
  private folders: string[] = [];
  private addonsOfFolders: Scope[] = [];
  private readonly scopesOfFiles = new Map<string, Scope>();
  private readonly caches = new Map<string, FileCache>();
  private readonly names = new Map<string, AddonNames>();

  /** The addons in the folders, and whatever else an open file belongs to. */
  get scopes(): Scope[] {
    const all = [...this.addonsOfFolders, ...Array.from(this.open.keys(), (file) => this.scopeOf(file))];
    return [...new Map(all.map((scope) => [identityOf(scope.path), scope])).values()];
  }

  setFolders(folders: string[]): void {
    this.folders = folders;
    this.findAddons();
  }

  /** For when an addon may have come or gone. */
  findAddons(): void {
    this.addonsOfFolders = this.folders.flatMap(addonsUnder).map(scopeOfAddon);
    this.scopesOfFiles.clear();
    this.forgetUnused();
  }

  scopeOf(file: string): Scope {
    let scope = this.scopesOfFiles.get(file);
    if (scope === undefined) {
      const addon = addonAround(file);
      const known = this.addonsOfFolders.find(({ path }) => identityOf(path) === identityOf(addon ?? ""));
      scope = known ?? (addon === undefined ? { path: file, isAddon: false, folders: [] } : scopeOfAddon(addon));
      this.scopesOfFiles.set(file, scope);
    }
    return scope;
  }

  /** Those whose findings a change to the file may change. A lone file may include any other. */
  scopesTouchedBy(file: string): Scope[] {
    const isSetting = /\/dotakv[^/]*\.json$/i.test(file);
    const isTouched = ({ isAddon, folders }: Scope) =>
      isSetting || !isAddon || folders.some((folder) => isInside(folder, file) || isInside(file, folder));
    return this.scopes.filter(isTouched);
  }

  setText(file: string, text: string): void {
    this.open.set(file, text);
    this.disk.lay(file, text);
    this.names.clear();
  }

  close(file: string): void {
    this.open.delete(file);
    this.disk.lift(file);
    this.scopesOfFiles.delete(file);
    this.forgetUnused();
  }

  noteChangeOnDisk(file: string): void {
    this.disk.forget(file);
    this.names.clear();
  }

  /** As they are now. Only files that have changed since the last call are read again. */
  namesIn({ path, isAddon }: Scope): AddonNames {
    let names = this.names.get(path);
    if (names === undefined) {
      const cache = this.caches.get(path) ?? new FileCache();
      this.caches.set(path, cache);
      names = new AddonNames(this.disk, cache, path, isAddon);
      this.names.set(path, names);
    }
    return names;
  }

  namesAround(file: string): AddonNames {
    return this.namesIn(this.scopeOf(file));
  }

  private forgetUnused(): void {
    const used = new Set(this.scopes.map(({ path }) => path));
    for (const path of this.caches.keys()) if (!used.has(path)) this.caches.delete(path);
    this.names.clear();
  }
}

function scopeOfAddon(path: string): Scope {
  return { path, isAddon: true, folders: foldersOf(path) };
}
