// A parsed script with its scopes, and the small questions that are asked of its nodes.
import { parse } from "acorn";
import { fullAncestor } from "acorn-walk";
import { type Scope, analyze } from "eslint-scope";
import type * as ES from "estree";
import type { Placer, Span, Word } from "../span";

export type Node = ES.Node;
export type FunctionNode = ES.FunctionDeclaration | ES.FunctionExpression | ES.ArrowFunctionExpression;
export type Variable = Scope["variables"][number];
export type Reference = Scope["references"][number];

/** A field on each node is much cheaper than a map of them all. */
type Linked = Node & { parent?: Node };

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === "FunctionDeclaration" || node.type === "FunctionExpression" || node.type === "ArrowFunctionExpression"
  );
}

export function stringIn(node: Node | null | undefined): string | undefined {
  if (node?.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  return node?.type === "TemplateLiteral" && node.expressions.length === 0
    ? (node.quasis[0].value.cooked ?? undefined)
    : undefined;
}

/** The name in `a.name`, `a["name"]` or `{ name: … }`. */
export function keyOf(
  node: ES.MemberExpression | ES.Property | ES.MethodDefinition | ES.PropertyDefinition,
): string | undefined {
  const key = node.type === "MemberExpression" ? node.property : node.key;
  if (!node.computed && (key.type === "Identifier" || key.type === "PrivateIdentifier")) return key.name;
  return key.type === "Literal" && typeof key.value === "number" ? String(key.value) : stringIn(key);
}

/** Leaves out what does not change a value: the `?.` chain, and the `(0, f)` that compilers write. */
export function unwrapped(node: Node): Node {
  if (node.type === "ChainExpression") return unwrapped(node.expression);
  return node.type === "SequenceExpression" ? unwrapped(node.expressions[node.expressions.length - 1]) : node;
}

/** `c` for `a.b.c`, and for `a.b.c.bind(x)`. */
export function lastName(wrapped: Node): string | undefined {
  const node = unwrapped(wrapped);
  if (node.type === "Identifier") return node.name;
  if (node.type === "MemberExpression") return keyOf(node);
  const isBinding =
    node.type === "CallExpression" && node.callee.type === "MemberExpression" && keyOf(node.callee) === "bind";
  return isBinding ? lastName((node.callee as ES.MemberExpression).object) : undefined;
}

export class Tree {
  /** Children come before their parents. */
  readonly nodes: Node[] = [];
  readonly globalScope: Scope;
  private readonly references = new Map<Node, Reference>();
  private readonly declarations = new Map<Node, Variable>();

  /** Throws acorn's SyntaxError. A handler is the body of a function, and may return. */
  constructor(
    readonly text: string,
    readonly place: Placer,
    isHandler: boolean,
  ) {
    const root = parse(text, { ecmaVersion: "latest", ranges: true, allowReturnOutsideFunction: isHandler });
    fullAncestor(root, (node, _state, ancestors) => {
      this.nodes.push(node as Node);
      (node as Linked).parent = ancestors.at(-2) as Node | undefined;
    });
    const { scopes } = analyze(root as ES.Program, { ecmaVersion: 2022, ignoreEval: true });
    this.globalScope = scopes[0];
    for (const scope of scopes) {
      for (const reference of scope.references) this.references.set(reference.identifier, reference);
      for (const variable of scope.type === "global" ? [] : scope.variables) {
        for (const identifier of variable.identifiers) this.declarations.set(identifier, variable);
      }
    }
  }

  get path(): string {
    return this.place(0, 0).path;
  }

  parentOf(node: Node): Node | undefined {
    return (node as Linked).parent;
  }

  /** From the nearest outward. */
  *ancestorsOf(node: Node): Generator<Node> {
    for (let parent = this.parentOf(node); parent; parent = this.parentOf(parent)) yield parent;
  }

  /** Nothing for a global, even one that this script declares: other scripts share it. */
  localOf(identifier: Node): Variable | undefined {
    const variable = this.references.get(identifier)?.resolved ?? this.declarations.get(identifier);
    return variable?.scope.type === "global" ? undefined : variable;
  }

  isGlobal(node: Node): node is ES.Identifier {
    return node.type === "Identifier" && this.localOf(node) === undefined;
  }

  /** Every use of a global. */
  globalReferences(): Reference[] {
    return [...this.references.values()].filter(({ identifier }) => this.localOf(identifier) === undefined);
  }

  spanOf(node: Node): Span {
    const [start, end] = node.range ?? [0, 0];
    return this.place(start, end);
  }

  sourceOf(node: Node): string {
    return this.text.slice(...(node.range ?? [0, 0]));
  }

  /** `text` at the place of a name or a string, without the string's quotes. */
  wordAt(node: Node, text: string): Word {
    const [start, end] = node.range ?? [0, 0];
    const quote = stringIn(node) === undefined ? 0 : 1;
    return { text, span: this.place(start + quote, end - quote) };
  }

  /** Whether the code asks if the value is there, or falls back on another. */
  isTested(node: Node): boolean {
    const parent = this.parentOf(node);
    switch (parent?.type) {
      case "IfStatement":
      case "ConditionalExpression":
      case "WhileStatement":
        return parent.test === node;
      case "UnaryExpression":
        return parent.operator === "!" || parent.operator === "typeof";
      case "LogicalExpression":
        return parent.left === node || this.isTested(parent);
      case "BinaryExpression":
        return (
          /^[!=]==?$/.test(parent.operator) &&
          /^(undefined|null|void 0)$/.test(this.sourceOf(parent.left === node ? parent.right : parent.left))
        );
      case "ChainExpression":
        return this.isTested(parent);
      case "MemberExpression":
        return parent.optional && parent.object === node;
      case "CallExpression":
        return parent.optional && parent.callee === node;
      default:
        return false;
    }
  }
}
