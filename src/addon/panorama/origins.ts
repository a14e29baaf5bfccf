// From a place in compiled JavaScript to its TypeScript or React, by the script's source map.
import { posix } from "node:path";
import { LEAST_UPPER_BOUND, TraceMap, originalPositionFor } from "@jridgewell/trace-mapping";
import type { Panorama } from "./panorama";
import { readCached } from "./source";
import type { Span } from "./span";

/** `foreign` is code that a bundler added, or took from a package. */
export type Origin = Span | "foreign";

interface Lines {
  text: string;
  starts: number[];
}

function linesOf({ source }: Panorama, path: string): Lines {
  return readCached(source, "line starts", path, (text) => ({
    text,
    starts: [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (found) => found.index + found[0].length)],
  }));
}

function parseMap(json: string): TraceMap | undefined {
  try {
    return json === "" ? undefined : new TraceMap(json);
  } catch {
    // With a damaged map, the script's own lines are still true.
    return undefined;
  }
}

function mapOf({ source }: Panorama, path: string): TraceMap | undefined {
  const { inline, named } = readCached(source, "source map comment", path, (text) => {
    const address = [...text.matchAll(/^\/\/[#@] sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
    if (!address?.startsWith("data:")) return { named: address };
    return { inline: parseMap(Buffer.from(address.slice(address.indexOf(",") + 1), "base64").toString()) };
  });
  // A map lies beside its script, whatever folder the comment names.
  const beside = named === undefined ? `${path}.map` : posix.join(posix.dirname(path), posix.basename(named));
  return inline ?? readCached(source, "source map", beside, parseMap);
}

/** A bundler names a source `webpack://project/./hud/script.tsx`, from a folder that the map does not give. */
function sourceNamed({ folder }: Panorama, script: string, name: string): string | undefined {
  const own = [...folder.sources.ofInterface, ...folder.withExtension(".js").map((each) => folder.path + each)];
  const beside = posix.join(posix.dirname(script), name);
  if (own.includes(beside)) return beside;
  const tail = `/${name.replace(/^\w+:\/\/[^/]*\//, "").replace(/^(\.{0,2}\/)+/, "")}`;
  return own.find((path) => path !== script && path.endsWith(tail));
}

/** The same span where there is no map, or its source is not there. Otherwise the same word in the source, or else its line. */
export function originOf(panorama: Panorama, span: Span): Origin {
  const map = /\.js$/i.test(span.path) ? mapOf(panorama, span.path) : undefined;
  if (map === undefined) return span;
  const compiled = linesOf(panorama, span.path);
  const index = compiled.starts.findLastIndex((start) => start <= span.start);
  const column = span.start - compiled.starts[index];
  const found = originalPositionFor(map, { line: index + 1, column });
  const original =
    found.source === null ? originalPositionFor(map, { line: index + 1, column, bias: LEAST_UPPER_BOUND }) : found;
  if (original.source === null) return span;
  if (/node_modules\/|webpack\/(runtime|bootstrap)/.test(original.source)) return "foreign";
  const path = sourceNamed(panorama, span.path, original.source);
  if (path === undefined) return span;

  const { text, starts } = linesOf(panorama, path);
  const lineStart = starts.at(original.line - 1);
  if (lineStart === undefined) return span;
  const line = text.slice(lineStart, starts.at(original.line)).trimEnd();
  const word = compiled.text.slice(span.start, span.end);
  const at = line.includes(word, original.column) ? line.indexOf(word, original.column) : line.indexOf(word);
  if (at < 0) return { path, start: lineStart + line.search(/\S|$/), end: lineStart + line.length };
  return { path, start: lineStart + at, end: lineStart + at + word.length };
}
