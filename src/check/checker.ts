// `check` as a function: from files, saved or not, to findings.
import { statSync } from "node:fs";
import { Addon } from "../addon/addon";
import { AddonOnDisk, Disk } from "../addon/disk";
import { FileCache } from "../addon/file-cache";
import type { InputOptions } from "../addon/input-file";
import { locateAddons } from "../addon/locate";
import { readPanorama } from "../addon/panorama/panorama";
import type { SpannedFinding } from "../findings/finding";
import { ignoredBy } from "../findings/ignoring";
import { type Project, readProject } from "../findings/project";
import { Collector } from "./collector";
import { DataFiles } from "./data/data-files";
import { dataFilesIn } from "./data/listing";
import { rulesOf } from "./rules";
import { runOnAddon, runOnDataFiles } from "./running";
import { Subject } from "./subject";

export interface CheckerOptions extends InputOptions {
  /** Dota's folder. Without one an install is looked for; `false` takes the outline in any case. */
  dota?: string | false;
}

export interface CheckResult {
  findings: SpannedFinding[];
  fileCount: number;
  /** The data files in an addon's folder that were passed over, since nothing loads them. */
  unloaded: string[];
  /** The addons that the paths held, as the rules saw them. */
  subjects: Subject[];
}

export interface CheckRequest {
  /** Folders and files. Findings name their files in the same way: from here, or absolutely. */
  paths: string[];
  /** Files that a glob has matched. Unlike those in `paths`, one of another format is passed over in silence. */
  matched?: string[];
  /** Without it, the dotakv.json at or above the first path. */
  project?: Project;
  /** Whether to check the data files that nothing loads, too. One that `paths` names is checked in any case. */
  includesUnloaded?: boolean;
}

function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

function byPlace(one: SpannedFinding, other: SpannedFinding): number {
  if (one.file !== other.file) return one.file < other.file ? -1 : 1;
  return one.line - other.line || one.column - other.column;
}

/** Keep one for as long as files are checked again: it reads and parses only what has changed. */
export class Checker {
  /** Lay unsaved texts over it, and call its `forget` when the real disk has changed. */
  readonly disk = new Disk();
  private readonly cache = new FileCache();
  private readonly addons = new Map<string, { addon: Addon; dataVersion: number }>();

  constructor(private readonly options: CheckerOptions = {}) {}

  check(request: CheckRequest): CheckResult {
    const { paths, project = readProject(paths.at(0) ?? ".") } = request;
    const rules = rulesOf(project);
    const collector = new Collector(ignoredBy(project));
    const subjects = new Map<string, Subject>();
    const named = paths.filter((path) => !isFolder(path));
    let found: string[] = [];
    let unloaded: string[] = [];
    for (const folder of paths.filter(isFolder)) {
      const held = locateAddons(folder).map((each) => subjects.get(each) ?? this.open(each));
      for (const subject of held) subjects.set(subject.folder, subject);
      const listed = dataFilesIn(this.disk, folder, request.includesUnloaded ? [] : held);
      found = found.concat(listed.loaded);
      unloaded = unloaded.concat(listed.unloaded);
    }
    const files = this.readDataFiles(named, found.concat(request.matched ?? []));

    runOnDataFiles(files, rules, collector);
    let fileCount = files.all.length + files.passedOver.length;
    for (const subject of subjects.values()) {
      runOnAddon(subject, rules, collector);
      fileCount += subject.scripts.reachable.size + (readPanorama(subject)?.fileCount ?? 0);
    }
    return {
      findings: collector.findings.sort(byPlace),
      fileCount,
      unloaded: unloaded.filter((name) => files.named(name) === undefined),
      subjects: [...subjects.values()],
    };
  }

  /** The addon whose `scripts/` is in this folder, as it is now, with no rule run on it. */
  open(folder: string): Subject {
    const { dataVersion } = this.disk;
    let known = this.addons.get(folder);
    if (known?.dataVersion !== dataVersion) {
      known = { addon: new Addon(AddonOnDisk.of(this.disk, folder), { dota: this.options.dota }), dataVersion };
      this.addons.set(folder, known);
    }
    return new Subject(folder, known.addon, this.disk, this.cache);
  }

  /** The same object as the last time, if only code has changed since. */
  private readDataFiles(named: string[], found: string[]): DataFiles {
    const question = [this.disk.dataVersion, ...named, "", ...found].join("\n");
    return this.cache.get("data files", "", question, () => {
      const files = new DataFiles(this.disk, this.cache, this.options);
      for (const name of found) files.add(name, false);
      for (const name of named) files.add(name, true);
      return files;
    });
  }
}
