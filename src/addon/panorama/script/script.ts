// What can be told of one piece of JavaScript without running it.
import type { Code, Value } from "../flow/code";
import { type Name, namesOf } from "../flow/names";
import type { Flaw, Placer, Word } from "../span";
import { codeOf } from "./code";
import { type Globals, asksForHost, globalsOf } from "./globals";
import { type Node, Tree, keyOf, lastName, stringIn } from "./tree";
import { Values } from "./values";

export interface ScriptFacts {
  code: Code;
  globals: Globals;
  /** Strings that stand by themselves. */
  strings: Word[];
  /** What the strings that are put together from parts could be. */
  shapes: Name[];
  /** Strings and parts of strings that hold XML, for `BCreateChildren` and its like. */
  markup: Word[];
  /** The events that code in its strings sends or listens for. One whose name is not in the same string is absent. */
  eventsInStrings: (string | undefined)[];
  /** What is assigned to a panel's `text` or `id`. */
  assigned: { text: Value[]; id: Value[] };
  /** The `width` of each `panel.style.width = …`. */
  styleProperties: Word[];
  /** Whether it gives `eval` a string, as a bundler's development build does with all its code. */
  runsText: boolean;
  /** Whether it is a library for any host, such as lodash, which has code for browsers and none for Panorama. */
  isLibrary: boolean;
}

export interface Script {
  path: string;
  /** The whole file, or the piece of a layout. */
  text: string;
  /** Absent if it does not parse, or is too large or too deep to read. */
  facts?: ScriptFacts;
  flaw?: Flaw;
}

/** A larger one is a bundle of libraries, which takes seconds to parse. */
const MOST_CHARACTERS = 4_000_000;

const EVENT_CALL = /GameEvents\.(?:Send|Subscribe)\w*\s*\(\s*(?:(?:\\?["']|&quot;)([\w:.-]+)(?:\\?["']|&quot;))?/g;

function isJoining(node: Node | undefined): boolean {
  if (node?.type === "CallExpression") return lastName(node.callee) === "concat";
  if (node?.type === "MemberExpression") return keyOf(node) === "concat";
  return (
    (node?.type === "BinaryExpression" && node.operator === "+") ||
    (node?.type === "TemplateLiteral" && node.expressions.length > 0)
  );
}

function factsOf(tree: Tree): ScriptFacts {
  const values = new Values(tree);
  const globals = globalsOf(tree);
  const facts: ScriptFacts = {
    code: codeOf(values),
    globals,
    isLibrary: asksForHost(globals) && !/\b(GameEvents|CustomNetTables|GetContextPanel|CreatePanel)\b/.test(tree.text),
    strings: [],
    shapes: [],
    markup: [],
    eventsInStrings: [],
    assigned: { text: [], id: [] },
    styleProperties: [],
    runsText: tree.nodes.some(
      (node) =>
        node.type === "CallExpression" && lastName(node.callee) === "eval" && stringIn(node.arguments[0]) !== undefined,
    ),
  };
  for (const node of tree.nodes) {
    const text = stringIn(node);
    const parts = node.type === "TemplateLiteral" ? node.quasis.map(({ value }) => value.raw) : [text ?? ""];
    for (const part of parts) {
      if (/\b(id|name)\s*=\s*["']/.test(part)) facts.markup.push(tree.wordAt(node, part));
      if (part.includes("GameEvents."))
        for (const call of part.matchAll(EVENT_CALL)) facts.eventsInStrings.push(call.at(1));
    }
    if ((text !== undefined || isJoining(node)) && !isJoining(tree.parentOf(node))) {
      if (text === undefined) facts.shapes.push(...namesOf([values.of(node)]));
      else facts.strings.push(tree.wordAt(node, text));
    }
    if (node.type !== "AssignmentExpression" || node.left.type !== "MemberExpression") continue;
    const name = keyOf(node.left);
    const { object, property } = node.left;
    if (name === undefined) continue;
    if (object.type === "MemberExpression" && keyOf(object) === "style")
      facts.styleProperties.push(tree.wordAt(property, name));
    else if ((name === "text" || name === "id") && node.operator === "=")
      facts.assigned[name].push(values.of(node.right));
  }
  return facts;
}

export function readScript(text: string, place: Placer, isHandler = false): Script {
  const script: Script = { path: place(0, 0).path, text };
  if (text.length > MOST_CHARACTERS) return script;
  try {
    script.facts = factsOf(new Tree(text, place, isHandler));
  } catch (thrown) {
    const isTooDeep =
      thrown instanceof RangeError || (thrown instanceof SyntaxError && /stack space/.test(thrown.message));
    if (isTooDeep) return script;
    if (!(thrown instanceof SyntaxError)) throw thrown;
    const { pos, raisedAt } = thrown as SyntaxError & { pos: number; raisedAt: number };
    const message = thrown.message.replace(/ \(\d+:\d+\)$/, "").replace(/^[A-Z]/, (first) => first.toLowerCase());
    script.flaw = { message, span: place(pos, Math.max(pos, raisedAt)) };
  }
  return script;
}
