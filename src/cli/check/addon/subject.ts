// One addon under check: what the rules read, and where they report.
import { join } from "node:path";
import type { Addon } from "../../../addon/addon";
import type { Block, Entry } from "../../../addon/block";
import { Scripts } from "../../../addon/scripts";
import { SourceMaps } from "../../../addon/source-maps";
import type { Finding, Rule } from "../../report/finding";
import { lineOfFile } from "../../report/source-line";
import { CheckedFile } from "../file";

export class Subject {
  readonly scripts: Scripts;
  /** Words that the addon's scripts have as strings or as keys, which it may use in ways that were not followed. */
  readonly ownWords: Set<string>;
  private readonly files = new Map<string, CheckedFile>();

  /** `folder` is the addon's as the user named it. */
  constructor(
    readonly addon: Addon,
    private readonly folder: string,
  ) {
    this.scripts = new Scripts(addon);
    this.ownWords = new Set(
      (["strings", "fieldsSet", "fieldsRead"] as const).flatMap((kind) => [...this.scripts.union(kind)]),
    );
  }

  report(rule: Rule, path: string, at: number, message: string): void {
    if (!this.files.has(path))
      this.files.set(
        path,
        new CheckedFile({
          text: this.addon.files.text(path) ?? "",
          file: this.shown(this.addon.files.find(path) ?? path),
        }),
      );
    this.files.get(path)?.report(rule, at, message);
  }

  /** An entry that is Dota's own has no place, and is not reported. */
  reportEntry(rule: Rule, { file, at = 0, valueAt = 0 }: Entry, part: "key" | "value", message: string): void {
    if (file !== undefined) this.report(rule, file, part === "key" ? at : valueAt, message);
  }

  findings(): Finding[] {
    const maps = new SourceMaps(this.addon.files);
    return [...this.files].flatMap(([path, { findings }]) =>
      findings.map((finding) => {
        const original = /\.lua$/i.test(path) ? maps.original({ file: path, line: finding.line }) : undefined;
        if (original === undefined) return finding;
        const sourceLine = lineOfFile(this.shown(original.file), original.line);
        return {
          ...finding,
          file: this.shown(original.file),
          line: original.line,
          column: sourceLine.search(/\S|$/) + 1,
          sourceLine,
        };
      }),
    );
  }

  private shown(path: string): string {
    return join(this.folder, path).replaceAll("\\", "/");
  }
}

/** Visits every entry below a block, with the keys of the blocks around it. */
export function walk(
  block: Block,
  visit: (entry: Entry, parents: string[], owner: Block) => void,
  parents: string[] = [],
): void {
  for (const entry of block.entries) {
    visit(entry, parents, block);
    if (typeof entry.value === "object") walk(entry.value, visit, [...parents, entry.key]);
  }
}
