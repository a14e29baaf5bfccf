// JSON.parse and JSON.stringify would reorder keys such as "1", and round 64-bit integers.
import { type Node, parseTree } from "jsonc-parser";
import { parse } from "../json/parse";
import type { Source } from "../text/source";
import { locator } from "../text/position";
import type { ReadingOptions } from "./names";
import { addRepeatable } from "./repeats";
import { type Data, type Losses, entriesOf, without } from "./data";

export function readJson(source: Source, { keepsSpelling, keepsRepeats }: ReadingOptions, losses: Losses): unknown {
  parse(source.text, source);
  const convert = (node: Node): unknown => {
    const { type, offset, length, children = [] } = node;
    if (type === "array") return children.map(convert);
    if (type === "number") {
      const spelling = source.text.slice(offset, offset + length);
      if (keepsSpelling && String(node.value) !== spelling) return spelling;
      if (
        /[.e]/i.test(spelling) &&
        !spelling.includes(String(node.value)) &&
        spelling.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length > 17
      ) {
        losses.add("a number was rounded", () => `${source.file}:${locator(source.text)(offset).line}`);
      }
      return /^-?\d{16,}$/.test(spelling) ? BigInt(spelling) : node.value;
    }
    if (type !== "object") return node.value;
    const map = new Map<string, unknown>();
    for (const [key, value] of children.map((property) => property.children ?? [])) {
      if (keepsRepeats) addRepeatable(map, key.value as string, convert(value));
      else map.set(key.value as string, convert(value));
    }
    return map;
  };
  return convert(parseTree(source.text) as Node);
}

export function writeJson(root: Data, losses: Losses): string {
  const write = (data: Data, indent: string): string => {
    if (typeof data === "bigint") return String(data);
    if (Object.is(data, -0)) return "-0";
    if (!(data instanceof Map) && !Array.isArray(data)) return JSON.stringify(data);
    const inner = indent + "  ";
    const lines = (entriesOf(data) ?? []).map(
      ([key, value]) => inner + (data instanceof Map ? JSON.stringify(key) + ": " : "") + write(value, inner),
    );
    const [open, close] = data instanceof Map ? "{}" : "[]";
    return lines.length === 0 ? open + close : `${open}\n${lines.join(",\n")}\n${indent}${close}`;
  };
  return write(without(["infinity", "bytes"], root, losses), "") + "\n";
}
