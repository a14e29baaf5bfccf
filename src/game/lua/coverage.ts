// Which lines of the addon's scripts have run.
import { resolve } from "node:path";
import { type AddonFiles, SCRIPTS } from "../../addon/files";
import { SourceMaps } from "../../addon/source-maps";
import type { Closure, Code } from "./internals";
import { textOf } from "./values";
import { LuaError, Vm } from "./vm";

type Lines = Map<number, number>;

/** The last instruction of a function is a return that Lua adds, which an earlier one may leave unreached. */
function linesOf(code: Code): number[] {
  return [...code.lineinfo.slice(0, -1), ...code.p.flatMap(linesOf)];
}

/** Any number of games can count into one. */
export class Coverage {
  private readonly counts = new Map<Code, Uint32Array>();

  readonly countsOf = (code: Code): Uint32Array => {
    let counts = this.counts.get(code);
    if (counts === undefined) {
      counts = new Uint32Array(code.lineinfo.length);
      this.counts.set(code, counts);
    }
    return counts;
  };

  /** In the format of lcov, with every script of the addon, and at TypeScript's lines where there is a map. */
  report(files: AddonFiles): string {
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
    return Array.from(sources, ([file, lines]) => {
      const sorted = [...lines].sort(([a], [b]) => a - b);
      const records = sorted.map(([line, count]) => `DA:${line},${count}\n`).join("");
      const reached = sorted.filter(([, count]) => count > 0).length;
      return `SF:${resolve(files.root, file)}\n${records}LF:${lines.size}\nLH:${reached}\nend_of_record\n`;
    }).join("");
  }

  private linesByScript(files: AddonFiles): Map<string, Lines> {
    const vm = new Vm({ maxSteps: Infinity, maxSeconds: Infinity }, 0);
    const scripts = new Map<string, Lines>();
    const given = Object.keys(files.overlay).filter((file) => file.endsWith(".lua"));
    for (const file of [...files.list(`${SCRIPTS}**/*.lua`), ...given]) {
      if (/\/(dotakv|lualib_bundle)\.lua$/.test(file)) continue;
      try {
        const { p: code } = vm.compile(files.text(file) ?? "", `@${file}`) as Closure;
        scripts.set(file.toLowerCase(), new Map(linesOf(code).map((line) => [line, 0])));
        scripts.set(file, scripts.get(file.toLowerCase()) as Lines);
      } catch (thrown) {
        if (!(thrown instanceof LuaError)) throw thrown;
      }
    }
    for (const [code, counts] of this.counts) {
      const lines = code.source === null ? undefined : scripts.get(textOf(code.source).slice(1).toLowerCase());
      const own = new Map<number, number>();
      code.lineinfo.forEach((line, at) => own.set(line, Math.max(own.get(line) ?? 0, counts[at])));
      for (const [line, count] of own) if (lines?.has(line)) lines.set(line, (lines.get(line) ?? 0) + count);
    }
    // Of the two spellings of a script, the later is the one on the disk.
    return new Map(
      Array.from(new Map(Array.from(scripts, ([file, lines]) => [lines, file])), ([lines, file]) => [file, lines]),
    );
  }
}
