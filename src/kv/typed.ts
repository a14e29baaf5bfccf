// KV through a schema, and where in the files a value stands that the schema objects to.
import { newLookup } from "#host/table";
import { FIRST, lowerAscii } from "#host/text";
import type { NamedText } from "../text/position";
import { type Step, applySchema, shapeOf, tryShape } from "../text/schema";
import { evaluate, symbolsOf } from "./conditions";
import { isRepeat } from "./repeats";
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

/** `sources` starts with the file that was named. */
export function typedKv(table: KvTable, sources: NamedText[], options: TypedOptions): unknown {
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
  return applySchema(options.schema, table, { mode: "text", isRepeat, find });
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
