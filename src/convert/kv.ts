import { codedEscape, escape } from "../kv/escapes";
import { loadWithIncludes } from "../kv/load";
import { directiveName } from "../kv/scanner";
import { type Node, readTree } from "../kv/tree";
import { toValues } from "../kv/values";
import { failure } from "../host/failure";
import { type NamedText, locator } from "../text/position";
import type { InputFile } from "../addon/input-file";
import { ALL_BUT_TEXT, type Data, type Losses, without } from "./data";
import type { ReadingOptions } from "./names";
import { withRepeats } from "./repeats";

function reportLosses(source: NamedText, nodes: Node[], losses: Losses): void {
  for (const { kind, condition, children, start } of nodes) {
    const place = () => `${source.file}:${locator(source.text)(start).line}`;
    if (kind === "comment") losses.add("a comment was dropped", place);
    if (kind === "directive") losses.add("an included file was merged in", place);
    if (condition !== undefined) losses.add("a condition was settled as on a PC", place);
    if (children) reportLosses(source, children, losses);
  }
}

export function readKv(
  { name, bytes }: InputFile,
  { encoding, keepsRepeats }: ReadingOptions,
  losses: Losses,
): unknown {
  return loadWithIncludes(name, bytes, { encoding, duplicates: keepsRepeats ? "list" : "last" }, (source, options) => {
    const roots = readTree(source, options);
    reportLosses(source, roots, losses);
    return toValues(source, roots, options, true);
  });
}

export function writeKvData(data: Data, losses: Losses): string {
  const top = without([...ALL_BUT_TEXT, "list"], data, losses, ["0", "1"]);
  if (!(top instanceof Map))
    throw failure("unsupported-value", "KV holds keys and values, but the data is a single value");
  // The engine reads localisation with escapes.
  const hasEscapes = top.has("lang") || undefined;
  const write = (map: Map<string, Data>, indent: string): string =>
    withRepeats(map)
      .map(([key, value]) => {
        if (value instanceof Map)
          return `${indent}"${escape(key, undefined)}"\n${indent}{\n${write(value, indent + "\t")}${indent}}\n`;
        const label = indent === "" && directiveName(key) ? codedEscape("#") + key.slice(1) : escape(key, undefined);
        return `${indent}"${label}"\t\t"${escape(value as string, hasEscapes)}"\n`;
      })
      .join("");
  return write(top, "");
}
