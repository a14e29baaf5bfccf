// `check` as a function: from files, saved or not, to findings.
import { statSync } from "node:fs";
import { isAbsolute, join, relative } from "node:path";
import { Addon } from "../addon/addon";
import { AddonOnDisk, Disk } from "../addon/disk";
import { FileCache } from "../addon/file-cache";
import type { InputOptions } from "../addon/input-file";
import { locateAddon } from "../addon/locate";
import { SourceMaps } from "../addon/source-maps";
import type { SpannedFinding } from "../findings/finding";
import { ignoredBy } from "../findings/ignoring";
import { type Project, readProject } from "../findings/project";
import { Collector } from "./collector";
import type { DataFile } from "./data/data-file";
import { DataFiles } from "./data/data-files";
import { Lines } from "./lines";
import { movedTo, place } from "./placing";
import type { Problem, ProblemInFile, Rule } from "./rule";
import { rulesOf } from "./rules";
import { Subject } from "./subject";

export interface CheckerOptions extends InputOptions {
  /** Dota's folder. Without one an install is looked for; `false` takes the outline in any case. */
  dota?: string | false;
}

export interface CheckResult {
  findings: SpannedFinding[];
  fileCount: number;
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
}

const DATA_FILES = "**/*.{txt,kv,vdf,kv3,vdata,vsndevts}";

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
  private readonly ownProblems = new WeakMap<DataFile, Map<Rule, ProblemInFile[]>>();

  constructor(private readonly options: CheckerOptions = {}) {}

  check({ paths, matched = [], project = readProject(paths.at(0) ?? ".") }: CheckRequest): CheckResult {
    const rules = rulesOf(project);
    const collector = new Collector(ignoredBy(project));
    const folders = paths.filter(isFolder);

    const files = new DataFiles(this.disk, this.cache, this.options);
    for (const folder of folders) {
      const prefix = folder === "." ? "" : folder.replace(/\/*$/, "/");
      for (const name of this.disk.list(folder, DATA_FILES)) files.add(prefix + name, false);
    }
    for (const path of paths) if (!folders.includes(path)) files.add(path, true);
    for (const path of matched) files.add(path, false);
    this.checkDataFiles(files, rules, collector);

    let fileCount = files.all.length + files.passedOver.length;
    const subjects: Subject[] = [];
    for (const folder of new Set(folders.map(locateAddon))) {
      if (folder === undefined) continue;
      const subject = this.open(folder);
      this.checkAddon(subject, rules, collector);
      fileCount += subject.scripts.reachable.size;
      subjects.push(subject);
    }
    return { findings: collector.findings.sort(byPlace), fileCount, subjects };
  }

  /** The addon whose `scripts/` is in this folder, as it is now, with no rule run on it. */
  open(folder: string): Subject {
    const addon = Object.assign(new Addon(folder, { dota: this.options.dota }), {
      files: AddonOnDisk.of(this.disk, folder),
    });
    return new Subject(folder, addon, this.disk, this.cache);
  }

  private checkDataFiles(files: DataFiles, rules: Rule[], collector: Collector): void {
    for (const rule of rules) {
      const report = (name: string, problem: ProblemInFile) => {
        if (!collector.hasRoom(rule.name, name)) return;
        const file = files.named(name);
        const lines = file?.lines ?? new Lines("");
        collector.add(place(rule, problem, file?.file ?? name, lines), lines);
      };
      for (const file of rule.checkFile ? files.all : []) {
        for (const problem of this.problemsIn(file, rule)) report(file.file, problem);
      }
      rule.checkFiles?.(files, (problem) => report(problem.file, problem));
    }
  }

  private problemsIn(file: DataFile, rule: Rule): ProblemInFile[] {
    const byRule = this.ownProblems.get(file) ?? new Map<Rule, ProblemInFile[]>();
    this.ownProblems.set(file, byRule);
    const known = byRule.get(rule);
    if (known) return known;
    const problems: ProblemInFile[] = [];
    rule.checkFile?.(file, (problem) => problems.push(problem));
    byRule.set(rule, problems);
    return problems;
  }

  private checkAddon(subject: Subject, rules: Rule[], collector: Collector): void {
    const { folder, addon } = subject;
    const maps = new SourceMaps(addon.files);
    const shown = (path: string) => {
      const name = isAbsolute(path)
        ? join(folder, relative(folder, path))
        : join(folder, addon.files.find(path) ?? path);
      return name.replaceAll("\\", "/");
    };
    const report = (rule: Rule, problem: Problem) => {
      const file = shown(problem.file);
      if (!collector.hasRoom(rule.name, file)) return;
      const fixes = problem.fixes?.map(({ title, edits }) => ({
        title,
        edits: edits.map((edit) => ({ ...edit, file: shown(edit.file) })),
      }));
      const lines = this.linesOf(file);
      const finding = place(rule, { ...problem, fixes }, file, lines);
      const original = /\.lua$/i.test(file) ? maps.original({ file: problem.file, line: finding.line }) : undefined;
      if (original === undefined) collector.add(finding, lines);
      else {
        const sourceLines = this.linesOf(shown(original.file));
        collector.add(movedTo(finding, shown(original.file), sourceLines, original.line), sourceLines);
      }
    };
    for (const rule of rules) rule.checkAddon?.(subject, (problem) => report(rule, problem));
  }

  /** A file that is not there has none, as when a source map names one that was not shipped. */
  private linesOf(file: string): Lines {
    const text = this.disk.text(file) ?? "";
    return this.cache.get("lines", file, text, () => new Lines(text));
  }
}
