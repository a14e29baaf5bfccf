// Follows the disk, where the editor does not do that for us.
import { unwatchFile, watchFile } from "node:fs";
import { basename, dirname, posix } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { absolute } from "../addon/disk";
import { BASELINE_FILE } from "../findings/baseline";
import { PROJECT_FILE } from "../findings/project";
import type { Scope } from "./workspace";

/** Thousands of files, of which no answer depends on any. */
const UNWATCHED = /[\\/](node_modules|\.git|models|materials|particles|sounds)$/i;
const POLL_MILLISECONDS = 300;

/** Where the settings for a path may be, or may come to be. */
function settingsFor(path: string): string[] {
  const here = [posix.join(path, PROJECT_FILE), posix.join(path, BASELINE_FILE)];
  return dirname(path) === path ? here : [...here, ...settingsFor(dirname(path))];
}

export class Watcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private readonly polled = new Set<string>();

  constructor(
    private readonly onChange: (file: string) => void,
    private readonly onProblem: (problem: unknown) => void,
  ) {}

  /** Follows the files of these, and no longer those of any other. */
  followFiles(scopes: Scope[]): void {
    for (const [path, watcher] of this.watchers) {
      if (scopes.some((scope) => scope.path === path)) continue;
      this.watchers.delete(path);
      watcher.close().catch(this.onProblem);
    }
    for (const scope of scopes) if (!this.watchers.has(scope.path)) this.watchers.set(scope.path, this.start(scope));
  }

  /** Settings may lie above any folder that is watched, and are few enough to be polled. */
  followSettings(scopes: Scope[]): void {
    const wanted = new Set(scopes.flatMap(({ path, isAddon }) => settingsFor(isAddon ? path : dirname(path))));
    for (const file of this.polled) {
      if (wanted.delete(file)) continue;
      this.polled.delete(file);
      unwatchFile(file);
    }
    for (const file of wanted) {
      this.polled.add(file);
      watchFile(file, { interval: POLL_MILLISECONDS }, (now, before) => {
        // It is called once at the start for a file that is not there.
        if (now.mtimeMs !== before.mtimeMs) this.onChange(file);
      });
    }
  }

  private start({ path, isAddon, folders }: Scope): FSWatcher {
    const options = { ignoreInitial: true, ignorePermissionErrors: true, ignored: UNWATCHED };
    // A lone file may lie in a home folder, which is too large to follow whole.
    const watcher = isAddon ? watch(folders, options) : watch(dirname(path), { ...options, depth: 0 });
    // What changed while it was starting went unseen.
    watcher.on("ready", () => folders.forEach((folder) => this.onChange(folder)));
    // chokidar may say nothing of a file that goes and comes back at once, though a check found it missing meanwhile.
    watcher.on("raw", (_, name, details) => {
      const { watchedPath } = details as { watchedPath?: string };
      if (watchedPath === undefined || !name) return;
      const file = absolute(basename(watchedPath) === name ? watchedPath : `${watchedPath}/${name}`);
      if (!UNWATCHED.test(file)) this.onChange(file);
    });
    return watcher.on("all", (_, file) => this.onChange(absolute(file))).on("error", this.onProblem);
  }
}
