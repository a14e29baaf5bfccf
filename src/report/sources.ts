// Quotes the addon's scripts.
import { join } from "node:path";
import type { Addon } from "../addon/addon";
import { SourceMaps } from "../addon/source-maps";
import { lineOfFile } from "../findings/source-line";
import type { LineCounts } from "../game/lua/coverage";
import type { FileCoverage, SourceLine } from "./data";

const LINES_AROUND = 3;
const LONGEST_LINE = 240;

/** Stretches of lines that never ran. Lines without code neither count nor part them. */
function missedIn(counts: [line: number, count: number][]): [number, number][] {
  const missed: [number, number][] = [];
  for (const [at, [line, count]] of counts.entries()) {
    if (count > 0) continue;
    if (at > 0 && counts[at - 1][1] === 0) missed[missed.length - 1][1] = line;
    else missed.push([line, line]);
  }
  return missed;
}

export class Sources {
  private readonly maps: SourceMaps;
  private readonly texts = new Map<string, string[] | undefined>();

  constructor(private readonly addon: Addon) {
    this.maps = new SourceMaps(addon.files);
  }

  around(file: string | undefined, line: number | undefined): SourceLine[] {
    if (file === undefined || line === undefined) return [];
    const lines = this.between(file, Math.max(1, line - LINES_AROUND), line + LINES_AROUND);
    return lines.slice(0, lines.findLastIndex(([, text]) => text.trim() !== "") + 1);
  }

  coverage(counts: LineCounts): FileCoverage[] {
    const files = [...counts].filter(([, lines]) => lines.size > 0);
    return files.map(([file, lines]) => {
      const sorted = [...lines].sort(([a], [b]) => a - b);
      const missed = missedIn(sorted);
      const run = sorted.filter(([, count]) => count > 0).length;
      return {
        file,
        lines: lines.size,
        run,
        missed,
        source: missed.flatMap(([first, last]) => this.between(file, first, last)),
      };
    });
  }

  private between(file: string, first: number, last: number): SourceLine[] {
    const { files } = this.addon;
    if (!this.maps.mayQuote(file)) return [];
    if (!this.texts.has(file)) this.texts.set(file, files.text(file)?.split(/\r\n?|\n/));
    const own = this.texts.get(file);
    const lines: SourceLine[] = [];
    for (let line = first; line <= last; line++) {
      // TypeScript lies outside the addon's folder.
      const text = own === undefined ? lineOfFile(join(files.root, file), line) : (own[line - 1] ?? "");
      lines.push([line, text.slice(0, LONGEST_LINE)]);
    }
    return lines;
  }
}
