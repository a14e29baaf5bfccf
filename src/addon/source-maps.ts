// From a line of compiled Lua to its TypeScript, by any of TypeScriptToLua's three kinds of source map.
import { existsSync } from "node:fs";
import { posix, resolve } from "node:path";
import { LEAST_UPPER_BOUND, TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import { type AddonFiles, SCRIPTS } from "./files";

export interface Place {
  /** Relative to the addon's folder. */
  file: string;
  line: number;
}

type LineMap = (line: number) => Place | undefined;

/** Where templates keep the TypeScript of scripts/vscripts. */
const SOURCE_FOLDERS = [SCRIPTS, "scripts/src/", "../src/vscripts/"];

export function findTypeScript(files: AddonFiles, script: string): string | undefined {
  const name = script.replace(/^scripts\/vscripts\//i, "").replace(/(\.lua)?$/i, ".ts");
  return SOURCE_FOLDERS.map((folder) => folder + name).find(
    (path) => files.find(path) ?? existsSync(files.root + path),
  );
}

/** A finding quotes its line, so a map must not point at any file on the disk. */
function mayBeShown(files: AddonFiles, file: string): boolean {
  const path = resolve(files.root, file);
  if (!/\.(tsx?|lua)$/i.test(file) || file.includes("\0")) return false;
  return !existsSync(path) || files.bounds.holds(path) || files.bounds.isBeside(path);
}

function readMap(files: AddonFiles, path: string): LineMap {
  const lua = files.text(path) ?? "";
  const inline = /^--# sourceMappingURL=data:[^,]*,(\S+)/m.exec(lua)?.[1];
  const json = files.text(`${path}.map`) ?? (inline && Buffer.from(inline, "base64").toString());
  if (json) {
    const map = new TraceMap(json);
    const isShown = new Map<string, boolean>();
    return (luaLine) => {
      const { source, line } = originalPositionFor(map, { line: luaLine, column: 0, bias: LEAST_UPPER_BOUND });
      if (source === null) return undefined;
      const file = posix.join(posix.dirname(path), source);
      if (!isShown.has(file)) isShown.set(file, mayBeShown(files, file));
      return isShown.get(file) ? { file, line } : undefined;
    };
  }
  const table = /__TS__SourceMapTraceBack\(debug\.getinfo\(1\)\.short_src, (\{.*\})\)/.exec(lua)?.[1];
  if (table === undefined) return () => undefined;
  const lines = new Map(
    Array.from(table.matchAll(/\["(\d+)"\] = (\d+)/g), ([, from, to]) => [Number(from), Number(to)]),
  );
  const file = findTypeScript(files, path) ?? path.replace(/\.lua$/i, ".ts");
  if (!mayBeShown(files, file)) return () => undefined;
  return (luaLine) => (lines.has(luaLine) ? { file, line: lines.get(luaLine) ?? 0 } : undefined);
}

export class SourceMaps {
  private readonly maps = new Map<string, LineMap>();

  constructor(private readonly files: AddonFiles) {}

  /** Nothing for a line that has no TypeScript behind it. */
  original({ file, line }: Place): Place | undefined {
    if (!this.maps.has(file)) {
      try {
        this.maps.set(file, readMap(this.files, file));
      } catch {
        // With a damaged map, the Lua's own lines are still true.
        this.maps.set(file, () => undefined);
      }
    }
    return line > 0 ? this.maps.get(file)?.(line) : undefined;
  }

  /** Whether a finding may show a line of this file: it is the addon's, or it is not on the disk at all. */
  mayQuote(file: string): boolean {
    if (this.files.find(file) !== undefined) return true;
    if (file.endsWith(".lua") && !file.includes("\0") && this.files.bounds.holds(resolve(this.files.root, file)))
      return true;
    return !/\.\.|^[\\/]|:|\0/.test(file) && !this.files.isOutOfBounds(file);
  }

  rewrite(text: string): string {
    return text.replace(/(scripts\/vscripts\/[^\n:]+\.lua):(\d+)/gi, (place, file: string, line: string) => {
      const found = this.original({ file, line: Number(line) });
      return found === undefined ? place : `${found.file.replace(/^(\.\.\/)+/, "")}:${found.line}`;
    });
  }
}
