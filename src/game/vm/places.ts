// Turns the Lua places in an error into TypeScript ones, by any of TypeScriptToLua's three kinds of source map.
import { posix } from "node:path";
import { TraceMap, originalPositionFor, LEAST_UPPER_BOUND } from "@jridgewell/trace-mapping";
import type { AddonFiles } from "../engine/files";

function placeInSource(files: AddonFiles, path: string, line: number): string | undefined {
  const lua = files.text(path) ?? "";
  const inline = /^--# sourceMappingURL=data:[^,]*,(\S+)/m.exec(lua)?.[1];
  const map = files.text(`${path}.map`) ?? (inline && Buffer.from(inline, "base64").toString());
  if (map) {
    const found = originalPositionFor(new TraceMap(map), { line, column: 0, bias: LEAST_UPPER_BOUND });
    return found.source === null
      ? undefined
      : `${posix.normalize(found.source).replace(/^(\.\.\/)+/, "")}:${found.line}`;
  }
  const table = /__TS__SourceMapTraceBack\(debug\.getinfo\(1\)\.short_src, (\{.*\})\)/.exec(lua)?.[1] ?? "";
  const sourceLine = new RegExp(`\\["${line}"\\] = (\\d+)`).exec(table)?.[1];
  return sourceLine && `${posix.basename(path, ".lua")}.ts:${sourceLine}`;
}

export function mapPlaces(text: string, files: AddonFiles, scripts: Set<string>): string {
  return text.replace(/(?:\.\.\.)?([^\s<:]+\.lua):(\d+)/g, (place, shown: string, line: string) => {
    // Lua shortens a long name from the front.
    const path = [...scripts].find((script) => script.endsWith(shown.replace(/^\.\.\./, "")));
    return (path && placeInSource(files, path, Number(line))) || place;
  });
}
