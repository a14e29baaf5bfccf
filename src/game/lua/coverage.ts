// Which lines of the addon's scripts have run.
import { resolve } from "node:path";
import type { AddonFiles } from "../../addon/files";
import { SourceMaps } from "../../addon/source-maps";
import type { Closure, Code } from "./internals";
import { textOf } from "./values";
import { LuaError, Vm } from "./vm";

type Lines = Map<number, number>;

/** How often each line ran, by its script's path. Between threads, the path is in lower case. */
export type LineCounts = Map<string, Lines>;

function addLines(all: LineCounts, file: string, added: Lines): void {
  const lines = all.get(file) ?? new Map<number, number>();
  for (const [line, count] of added) lines.set(line, (lines.get(line) ?? 0) + count);
  all.set(file, lines);
}

/** The last instruction of a function is a return that Lua adds, which an earlier one may leave unreached. */
function linesOf(code: Code): number[] {
  return [...code.lineinfo.slice(0, -1), ...code.p.flatMap(linesOf)];
}

interface Tally {
  /** Of each instruction. */
  counts: Uint32Array;
  /** How many of them had run when that was last asked. */
  reached: number;
  hasRunSince: boolean;
}

/** Any number of games can count into one. */
export class Coverage {
  private readonly tallies = new Map<Code, Tally>();
  private readonly added: LineCounts = new Map();
  private recent: Tally[] = [];
  private reachedInAll = 0;

  readonly countsOf = (code: Code): Uint32Array => {
    let tally = this.tallies.get(code);
    if (tally === undefined) {
      tally = { counts: new Uint32Array(code.lineinfo.length), reached: 0, hasRunSince: false };
      this.tallies.set(code, tally);
    }
    if (!tally.hasRunSince) this.recent.push(tally);
    tally.hasRunSince = true;
    return tally.counts;
  };

  /** How many different instructions have run. */
  reached(): number {
    for (const tally of this.recent) {
      let reached = 0;
      for (const count of tally.counts) reached += count > 0 ? 1 : 0;
      this.reachedInAll += reached - tally.reached;
      tally.reached = reached;
      tally.hasRunSince = false;
    }
    this.recent = [];
    return this.reachedInAll;
  }

  /** Gives what was counted here, and starts anew. */
  take(): LineCounts {
    const counts = this.lineCounts();
    this.tallies.clear();
    this.recent = [];
    this.reachedInAll = 0;
    return counts;
  }

  /** What another thread has counted. */
  add(counts: LineCounts): void {
    for (const [file, lines] of counts) addLines(this.added, file, lines);
  }

  /** Every line of every script of the addon, by its file's path; at TypeScript's lines where there is a map. */
  linesBySource(files: AddonFiles): LineCounts {
    const maps = new SourceMaps(files);
    const sources = new Map<string, Lines>();
    for (const [file, lines] of this.linesByScript(files)) {
      const isCompiled = [...lines.keys()].some((line) => maps.original({ file, line }));
      for (const [line, count] of lines) {
        const place = isCompiled ? maps.original({ file, line }) : { file, line };
        if (place === undefined) continue;
        const known = sources.get(place.file) ?? new Map<number, number>();
        sources.set(place.file, known.set(place.line, Math.max(count, known.get(place.line) ?? 0)));
      }
    }
    return sources;
  }

  /** In the format of lcov. */
  report(files: AddonFiles): string {
    return Array.from(this.linesBySource(files), ([file, lines]) => {
      const sorted = [...lines].sort(([a], [b]) => a - b);
      const records = sorted.map(([line, count]) => `DA:${line},${count}\n`).join("");
      const reached = sorted.filter(([, count]) => count > 0).length;
      return `SF:${resolve(files.root, file)}\n${records}LF:${lines.size}\nLH:${reached}\nend_of_record\n`;
    }).join("");
  }

  private lineCounts(): LineCounts {
    const all: LineCounts = new Map();
    for (const [{ source, lineinfo }, { counts }] of this.tallies) {
      const lines: Lines = new Map();
      for (const [at, count] of counts.entries()) {
        if (count > 0) lines.set(lineinfo[at], Math.max(lines.get(lineinfo[at]) ?? 0, count));
      }
      if (source !== null) addLines(all, textOf(source).slice(1).toLowerCase(), lines);
    }
    return all;
  }

  private linesByScript(files: AddonFiles): Map<string, Lines> {
    const vm = new Vm({ maxSteps: Infinity, maxSeconds: Infinity }, 0);
    const counted = this.lineCounts();
    for (const [file, lines] of this.added) addLines(counted, file, lines);
    const scripts = new Map<string, Lines>();
    for (const file of files.luaScripts()) {
      if (/\/(dotakv|lualib_bundle)\.lua$/.test(file)) continue;
      const counts = counted.get(file.toLowerCase());
      try {
        const { p: code } = vm.compile(files.text(file) ?? "", `@${file}`) as Closure;
        scripts.set(file, new Map(linesOf(code).map((line) => [line, counts?.get(line) ?? 0])));
      } catch (thrown) {
        if (!(thrown instanceof LuaError)) throw thrown;
      }
    }
    return scripts;
  }
}
