// Where things lie in a folder of saves, and whose they are. docs/save-format.md describes the files.
import { closeSync, mkdirSync, openSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { type Access, giveAccess, listed, syncFolder } from "../disk";
import { shared } from "../turns";

/** What stands for the floor where a lock takes a save's name. */
export const FLOOR = "floor";

/**
 * For a process that is not the server's user, such as root: the access that the server's own folders have.
 * The server makes history/, so that tells its user even where the folder around it is someone else's.
 */
function ownersAccess(root: string, histories: string): Access | undefined {
  const user = process.geteuid?.();
  const found = [histories, root].map((path) => statSync(path, { throwIfNoEntry: false }));
  const model = found.find((stats) => stats !== undefined && stats.uid !== 0);
  if (user === undefined || model === undefined || model.uid === user) return undefined;
  return model;
}

export class Layout {
  readonly previous: string;
  readonly histories: string;
  readonly floor: string;
  readonly importMark: string;
  /** For new files. Nothing if this process makes them as the server would. */
  readonly fileAccess?: Access;
  private readonly folderAccess?: Access;

  readonly syncRoot = shared(() => syncFolder(this.root));
  readonly syncHistories = shared(() => syncFolder(this.histories));

  constructor(readonly root: string) {
    this.previous = join(root, "previous");
    this.histories = join(root, "history");
    this.floor = join(this.histories, FLOOR);
    this.importMark = join(root, ".importing");
    this.folderAccess = ownersAccess(root, this.histories);
    if (this.folderAccess) {
      const { uid, gid, mode } = this.folderAccess;
      this.fileAccess = { uid, gid, mode: mode & 0o666 };
    }
  }

  /** The folders that every save has a part in. */
  get places(): string[] {
    return [this.root, this.previous, this.histories];
  }

  headOf(name: string): string {
    return `${this.root}${sep}${name}.kv`;
  }

  previousOf(name: string): string {
    return `${this.previous}${sep}${name}.kv`;
  }

  historyOf(name: string): string {
    return `${this.histories}${sep}${name}`;
  }

  revisionOf(name: string, revision: number): string {
    return `${this.historyOf(name)}${sep}${revision}.kv`;
  }

  lockOf(name: string): string {
    return `${this.historyOf(name)}.lock`;
  }

  names(which: "current" | "all"): string[] {
    const pattern = which === "all" ? /^([^.]+@[^.]+)(\.kv)?$/ : /^([^.]+@[^.]+)\.kv$/;
    const names = new Set<string>();
    for (const place of which === "all" ? this.places : [this.root]) {
      for (const file of listed(place)) {
        const name = pattern.exec(file)?.[1];
        if (name !== undefined) names.add(name);
      }
    }
    return [...names].sort();
  }

  /** Says whether it was missing. */
  makeFolder(path: string): boolean {
    if (mkdirSync(path, { recursive: true }) === undefined) return false;
    if (this.folderAccess) {
      const descriptor = openSync(path, "r");
      try {
        giveAccess(descriptor, this.folderAccess);
      } finally {
        closeSync(descriptor);
      }
    }
    return true;
  }

  async makePlaces(): Promise<void> {
    for (const place of this.places) {
      if (this.makeFolder(place)) await syncFolder(dirname(place));
    }
  }
}
