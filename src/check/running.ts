// Calls each rule's functions, and turns what they report into findings.
import { isAbsolute, join, relative } from "node:path";
import { remembered } from "../addon/remembered";
import { SourceMaps } from "../addon/source-maps";
import type { Collector } from "./collector";
import type { DataFiles } from "./data/data-files";
import { Lines } from "./lines";
import { movedTo, place } from "./placing";
import type { Problem, ProblemInFile, Rule } from "./rule";
import { PRESUMED_SCRIPT } from "./rules";
import type { Subject } from "./subject";

const reportedOn = remembered<object, Map<Rule, unknown[]>>(() => new Map());

/** What a rule's function reports of a thing. It is called once for as long as the thing lasts. */
function problemsOf<Thing extends object, Found>(
  thing: Thing,
  rule: Rule,
  check: (thing: Thing, report: (problem: Found) => void) => void,
): Found[] {
  const byRule = reportedOn(thing);
  let problems = byRule.get(rule) as Found[] | undefined;
  if (problems === undefined) {
    const found: Found[] = [];
    check(thing, (problem) => found.push(problem));
    byRule.set(rule, found);
    problems = found;
  }
  return problems;
}

export function runOnDataFiles(files: DataFiles, rules: Rule[], collector: Collector): void {
  const { all } = files;
  for (const rule of rules) {
    const report = (name: string, problem: ProblemInFile) => {
      if (!collector.hasRoom(rule.name, name)) return;
      const file = files.named(name);
      const lines = file?.lines ?? new Lines("");
      collector.add(place(rule, problem, file?.file ?? name, lines), lines);
    };
    if (rule.checkFile) {
      for (const file of all) for (const problem of problemsOf(file, rule, rule.checkFile)) report(file.file, problem);
    }
    if (rule.checkFiles) {
      for (const problem of problemsOf(files, rule, rule.checkFiles)) report(problem.file, problem);
    }
  }
}

/** Places the problems in one addon, those of compiled scripts in their sources. */
class AddonReporter {
  private readonly maps: SourceMaps;
  private readonly names = new Map<string, string>();

  constructor(
    private readonly subject: Subject,
    private readonly collector: Collector,
  ) {
    this.maps = new SourceMaps(subject.addon.files);
  }

  report(rule: Rule, problem: Problem): void {
    const file = this.shown(problem.file);
    if (!this.collector.hasRoom(rule.name, file)) return;
    const fixes = problem.fixes?.map((fix) => ({
      ...fix,
      edits: fix.edits.map((edit) => ({ ...edit, file: this.shown(edit.file) })),
    }));
    const lines = this.linesOf(file);
    const { scripts } = this.subject;
    const script = scripts.all.get(problem.file.toLowerCase());
    const addition = script && scripts.presumed.has(script) ? PRESUMED_SCRIPT : problem.addition;
    const finding = place(rule, { ...problem, fixes, addition }, file, lines);
    if (this.collector.isPastSyntaxError(finding)) return;
    const original = /\.lua$/i.test(file) ? this.maps.original({ file: problem.file, line: finding.line }) : undefined;
    if (original === undefined) {
      this.collector.add(finding, lines);
      return;
    }
    const source = this.shown(original.file);
    this.collector.add(movedTo(finding, source, this.linesOf(source), original.line), this.linesOf(source));
  }

  /** The file's name from the addon's folder as the user named that. */
  private shown(path: string): string {
    const { folder, addon } = this.subject;
    let name = this.names.get(path);
    if (name === undefined) {
      name = join(folder, isAbsolute(path) ? relative(folder, path) : (addon.files.find(path) ?? path)).replaceAll(
        "\\",
        "/",
      );
      this.names.set(path, name);
    }
    return name;
  }

  /** A file that is not there has none, as when a source map names one that was not shipped. */
  private linesOf(file: string): Lines {
    const text = this.subject.disk.text(file) ?? "";
    return this.subject.cache.get("lines", file, text, () => new Lines(text));
  }
}

export function runOnAddon(subject: Subject, rules: Rule[], collector: Collector): void {
  const reporter = new AddonReporter(subject, collector);
  for (const rule of rules) {
    const { checkScript, checkDefinitions, checkAddon } = rule;
    if (checkScript) {
      for (const [{ path }, typed] of subject.program.typed) {
        for (const problem of problemsOf(typed, rule, checkScript)) reporter.report(rule, { ...problem, file: path });
      }
    }
    if (checkDefinitions) {
      for (const problem of problemsOf(subject.addon, rule, checkDefinitions)) reporter.report(rule, problem);
    }
    checkAddon?.(subject, (problem) => reporter.report(rule, problem));
  }
}
