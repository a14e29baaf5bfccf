// KV through a schema, and where in the files a value stands that the schema objects to.
import { type Key, type Table, getKey, newLookup } from "#host/table";
import { FIRST, lowerAscii } from "#host/text";
import { readOrder } from "../text/order";
import type { NamedText } from "../text/position";
import { type Origin, type Step, applySchema, shapeOf, tryShape, valueOf } from "../text/schema";
import { evaluate, symbolsOf } from "./conditions";
import { addValue, entriesInOrder, isRepeat } from "./repeats";
import { type Node, readTree } from "./tree";
import type { KvTable, TypedOptions } from "./types";

/** The node at the end of the steps, or else how far they led. */
function follow(
  roots: Node[],
  steps: Step[],
  options: TypedOptions,
  isIncluded: boolean,
): { node?: Node; depth: number } {
  const symbols = symbolsOf(options.conditions);
  const isOn = ({ kind, condition }: Node) =>
    (kind === "pair" || kind === "block") && (condition === undefined || evaluate(condition, symbols) === true);
  let nodes = roots.flatMap((root) =>
    root.kind === "block" && root.key === undefined ? (root.children ?? []) : [root],
  );
  let twins: Node[] = [];
  let node: Node | undefined;
  for (let depth = 0; depth < steps.length; depth++) {
    const step = steps[depth];
    // An included file's root may have any name.
    const matches = (each: Node) =>
      isOn(each) &&
      ((isIncluded && depth === 0 && each.kind === "block") ||
        lowerAscii(each.key ?? "") === lowerAscii(`${step as string}`));
    if (typeof step !== "object") twins = nodes.filter((each) => matches(each));
    const next = twins[typeof step === "object" ? step.nth : twins.length - 1] as Node | undefined;
    if (next === undefined) return { node, depth };
    node = next;
    nodes = next.children ?? [];
  }
  return { node, depth: steps.length };
}

/** The values of keys that differ only in case, as one repeated key in the order of the file. */
function gatherInOrder(table: Table, keys: Key[]): unknown {
  const gathered: Table = {};
  for (const { key, value } of entriesInOrder(table, readOrder.get(table) ?? keys, isRepeat)) {
    if (keys.includes(key)) addValue(gathered, "values", value);
  }
  return getKey(gathered, "values");
}

/** `sources` starts with the file that was named. `readInOrder` gives the table again, with the order of its keys. */
export function typedKv(
  table: KvTable,
  sources: NamedText[],
  options: TypedOptions,
  readInOrder: () => KvTable,
): unknown {
  const trees = newLookup<NamedText, Node[]>();
  const find = (steps: Step[], isKey: boolean) => {
    let best = { source: sources[0], at: FIRST, depth: 0 };
    for (const source of sources) {
      if (!trees.has(source)) trees.set(source, readTree(source, options));
      const { node, depth } = follow(trees.get(source) ?? [], steps, options, source !== sources[0]);
      if (node !== undefined && depth > best.depth)
        best = { source, depth, at: node.kind === "pair" && !isKey ? node.valueStart : node.start };
    }
    return best;
  };
  // Noting the order is slow, and matters only in the rare file that spells one key in two ways.
  let needsOrder = false;
  const gather = (block: Table, keys: Key[]) => {
    needsOrder = true;
    return block[keys[0]];
  };
  const origin: Origin = { mode: "text", isRepeat, find, gather };
  const outcome = tryShape(shapeOf(options.schema), table, origin);
  if (!needsOrder) return valueOf(outcome, origin);
  return applySchema(options.schema, readInOrder(), { ...origin, gather: gatherInOrder });
}

const LOSSES =
  "(read through LoadKeyValues, which has lost the lines, all but one of a repeated key, and how numbers were spelt)";

/** The engine tells neither the root's name nor whether it had one, so the schema decides. */
export function typedFromEngine(content: KvTable, root: string, file: string, schema: unknown): unknown {
  const shape = shapeOf(schema);
  const name = shape.names?.length === 1 ? shape.names[0] : root;
  const rooted = { [name]: content };
  const fits = (table: KvTable) => tryShape(shape, table, { mode: "text" }).objections.length === 0;
  const knowsRoot =
    shape.names === undefined ? root !== "" : shape.names.some((each) => lowerAscii(each) === lowerAscii(name));
  const isRooted = knowsRoot && (content[name] === undefined || fits(rooted) || !fits(content));
  return applySchema(schema, isRooted ? rooted : content, { mode: "text", file, remark: LOSSES });
}
