// JavaScript's expressions, calls and functions as the values that both sides share.
import type * as ES from "estree";
import {
  type Call,
  type Field,
  NOTHING,
  type Routine,
  SOME_NUMBER,
  type Table,
  UNKNOWN,
  type Usage,
  type Value,
} from "../flow/code";
import { MOST_DEPTH, either, emptyUsage, namesNumber } from "../flow/code";
import { type FunctionNode, type Node, type Reference, type Tree, type Variable } from "./tree";
import { isFunction, keyOf, lastName, stringIn, unwrapped } from "./tree";
import { type Surroundings, UsageReader } from "./usage";

const LOOPS_OVER_OBJECT = new Set(["forEach", "map"]);
const LOOPS_OVER_ARGUMENT = new Set(["Each", "each", "forEach"]);

export class Values implements Surroundings {
  private readonly calls = new Map<Node, Call>();
  private readonly routines = new Map<Node, Routine>();
  private readonly variables = new Map<Variable, Value>();
  private depth = 0;
  private returns?: Map<Node, Node[]>;

  constructor(readonly tree: Tree) {}

  of(node: Node): Value {
    if (this.depth > MOST_DEPTH) return UNKNOWN;
    this.depth++;
    const value = this.convert(unwrapped(node));
    this.depth--;
    return value;
  }

  private convert(node: Node): Value {
    const text = stringIn(node);
    if (text !== undefined) return { kind: "text", ...this.tree.wordAt(node, text) };
    if (isFunction(node)) return { kind: "routine", routine: this.routineAt(node) };
    switch (node.type) {
      case "Literal":
        return typeof node.value === "number" || typeof node.value === "boolean"
          ? { kind: "literal", literal: node.value }
          : NOTHING;
      case "UnaryExpression":
        return this.ofUnary(node);
      case "TemplateLiteral":
        return this.ofTemplate(node);
      case "BinaryExpression":
        if (node.operator === "+") return { kind: "joined", parts: [this.ofPart(node.left), this.ofPart(node.right)] };
        return /^[-*/%]$/.test(node.operator) ? SOME_NUMBER : UNKNOWN;
      case "LogicalExpression":
        return node.operator === "&&" ? this.of(node.right) : either([this.of(node.left), this.of(node.right)]);
      case "ConditionalExpression":
        return either([this.of(node.consequent), this.of(node.alternate)]);
      case "AssignmentExpression":
        return node.operator === "=" ? this.of(node.right) : UNKNOWN;
      case "ObjectExpression":
      case "ArrayExpression":
        return this.tableAt(node);
      case "Identifier":
        return this.ofName(node);
      case "MemberExpression":
        return { kind: "member", object: this.of(node.object), key: keyOf(node), owner: lastName(node.object) };
      case "CallExpression":
        return this.ofCall(node);
      default:
        return UNKNOWN;
    }
  }

  /** The value that one assignment, declaration or loop gives a variable. */
  written({ identifier, writeExpr }: Reference): Value {
    const parent = this.tree.parentOf(identifier);
    const owner =
      parent?.type === "VariableDeclarator" ? this.tree.parentOf(this.tree.parentOf(parent) ?? parent) : parent;
    if (!writeExpr) return SOME_NUMBER;
    if (owner?.type === "ForInStatement" && owner.right === writeExpr)
      return { kind: "key", object: this.of(writeExpr) };
    if (owner?.type === "ForOfStatement" && owner.right === writeExpr)
      return { kind: "member", object: this.of(writeExpr) };
    switch (parent?.type) {
      case "VariableDeclarator":
      case "AssignmentPattern":
        return parent.type === "AssignmentPattern" && parent.right !== writeExpr ? UNKNOWN : this.of(writeExpr);
      case "AssignmentExpression":
        return parent.operator === "+="
          ? { kind: "joined", parts: [UNKNOWN, this.ofPart(writeExpr)] }
          : this.of(writeExpr);
      default:
        return this.ofDestructured(identifier, writeExpr);
    }
  }

  callAt(node: ES.CallExpression): Call {
    let call = this.calls.get(node);
    if (call === undefined) {
      const isThroughCall = node.callee.type === "MemberExpression" && keyOf(node.callee) === "call";
      const callee = isThroughCall ? (node.callee as ES.MemberExpression).object : node.callee;
      const given = node.arguments.slice(isThroughCall ? 1 : 0);
      call = {
        name: lastName(callee) ?? "",
        span: this.tree.spanOf(callee.type === "MemberExpression" ? callee.property : callee),
        callee: () => this.of(callee),
        argument: (index) => {
          if (given.slice(0, index + 1).some(({ type }) => type === "SpreadElement")) return UNKNOWN;
          return index < given.length ? this.of(given[index]) : NOTHING;
        },
        sourceOf: (index) => (index < given.length ? this.sourceBehind(given[index]) : undefined),
        usage: () => this.usageOfExpression(node),
        within: () => this.routineAround(node),
      };
      this.calls.set(node, call);
    }
    return call;
  }

  fieldAt(key: Node, name: string, value: Node): Field {
    return { name: this.tree.wordAt(key, name), source: this.sourceBehind(value), value: () => this.of(value) };
  }

  /** The expression as it is written, or that which a local variable is set to once. */
  private sourceBehind(node: Node): string {
    const writes = this.tree.localOf(node)?.references.filter((reference) => reference.isWrite()) ?? [];
    const declarator = writes.length === 1 ? this.tree.parentOf(writes[0].identifier) : undefined;
    return this.tree.sourceOf(declarator?.type === "VariableDeclarator" && declarator.init ? declarator.init : node);
  }

  private routineAt(node: FunctionNode): Routine {
    let routine = this.routines.get(node);
    if (routine === undefined) {
      routine = {
        name: this.nameOfFunction(node),
        span: this.tree.spanOf(node),
        usageOf: (index) => this.usageOfParameter(node.params[index]),
        results: () => this.returnedBy(node).map((result) => this.of(result)),
        givenTo: () => {
          const parent = this.tree.parentOf(node);
          return parent?.type === "CallExpression" ? this.callAt(parent) : undefined;
        },
      };
      this.routines.set(node, routine);
    }
    return routine;
  }

  private routineAround(node: Node): Routine | undefined {
    for (const ancestor of this.tree.ancestorsOf(node)) {
      if (isFunction(ancestor)) return this.routineAt(ancestor);
    }
    return undefined;
  }

  private nameOfFunction(node: FunctionNode): string | undefined {
    const parent = this.tree.parentOf(node);
    if (node.type === "FunctionDeclaration") return node.id.name;
    switch (parent?.type) {
      case "VariableDeclarator":
        return lastName(parent.id);
      case "AssignmentExpression":
        return lastName(parent.left);
      case "MethodDefinition":
        return parent.kind === "method" ? keyOf(parent) : undefined;
      case "Property":
      case "PropertyDefinition":
        return keyOf(parent);
      default:
        return undefined;
    }
  }

  private returnedBy(node: FunctionNode): Node[] {
    if (node.body.type !== "BlockStatement") return [node.body];
    if (this.returns === undefined) {
      this.returns = new Map();
      for (const statement of this.tree.nodes) {
        if (statement.type !== "ReturnStatement" || !statement.argument) continue;
        const owner = [...this.tree.ancestorsOf(statement)].find(isFunction) ?? statement;
        this.returns.set(owner, [...(this.returns.get(owner) ?? []), statement.argument]);
      }
    }
    return this.returns.get(node) ?? [];
  }

  private usageOfParameter(pattern: Node | undefined): Usage {
    if (pattern === undefined) return emptyUsage();
    const reader = new UsageReader(this);
    reader.addPattern(pattern);
    return reader.usage;
  }

  private usageOfExpression(node: Node): Usage {
    const reader = new UsageReader(this);
    reader.addExpression(node);
    return reader.usage;
  }

  private tableAt(node: ES.ObjectExpression | ES.ArrayExpression): Table {
    const table: Table = { kind: "table", fields: [], isOpen: false, usage: () => this.usageOfExpression(node) };
    for (const item of node.type === "ObjectExpression" ? node.properties : node.elements) {
      if (item === null) continue;
      const name = item.type === "Property" ? keyOf(item) : undefined;
      if (item.type === "Property" && name !== undefined) table.fields.push(this.fieldAt(item.key, name, item.value));
      else if (item.type === "Property" || item.type === "SpreadElement") table.isOpen = true;
      else table.fields.push({ source: this.tree.sourceOf(item), value: () => this.of(item) });
    }
    return table;
  }

  private ofUnary({ operator, argument }: ES.UnaryExpression): Value {
    const isNumber = argument.type === "Literal" && typeof argument.value === "number";
    if (operator === "-" && isNumber) return { kind: "literal", literal: -Number(argument.value) };
    return operator === "void" ? NOTHING : UNKNOWN;
  }

  private ofTemplate({ quasis, expressions }: ES.TemplateLiteral): Value {
    const parts = quasis.flatMap((quasi, index): Value[] => {
      const text: Value = { kind: "text", text: quasi.value.cooked ?? "", span: this.tree.spanOf(quasi) };
      return index < expressions.length ? [text, this.ofPart(expressions[index])] : [text];
    });
    return { kind: "joined", parts };
  }

  /** A value that is made into text. */
  private ofPart(node: Node): Value {
    return namesNumber(lastName(node.type === "CallExpression" ? node.callee : node)) ? SOME_NUMBER : this.of(node);
  }

  private ofCall(node: ES.CallExpression): Value {
    const name = lastName(node.callee);
    const object = node.callee.type === "MemberExpression" ? node.callee.object : undefined;
    const [first] = node.arguments as (Node | undefined)[];
    if (object && name === "bind") return node.arguments.length <= 1 ? this.of(object) : UNKNOWN;
    if (object && name === "toString") return this.ofPart(object);
    if (object && name === "concat" && first)
      return { kind: "joined", parts: [object, ...node.arguments].map((part) => this.ofPart(part)) };
    if (first && name === "String") return this.ofPart(first);
    if (first && name === "freeze") return this.of(first);
    return { kind: "result", call: this.callAt(node) };
  }

  private ofName(identifier: ES.Identifier): Value {
    const variable = this.tree.localOf(identifier);
    if (variable === undefined)
      return identifier.name === "undefined"
        ? NOTHING
        : { kind: "global", name: identifier.name, path: this.tree.path };
    let value = this.variables.get(variable);
    if (value === undefined) {
      // While its value is worked out, a variable that is made from itself adds nothing.
      this.variables.set(variable, NOTHING);
      const declared = variable.defs.flatMap((definition) =>
        this.ofDeclaration(definition.name, definition.node as Node),
      );
      const written = variable.references
        .filter((reference) => reference.isWrite())
        .map((reference) => this.written(reference));
      value = declared.length + written.length === 0 ? UNKNOWN : either([...declared, ...written]);
      this.variables.set(variable, value);
    }
    return value;
  }

  /** What a variable holds without an assignment: a function, or an argument. */
  private ofDeclaration(identifier: ES.Identifier, owner: Node): Value[] {
    if (owner.type === "VariableDeclarator") return [];
    if (!isFunction(owner)) return [UNKNOWN];
    if ("id" in owner && owner.id === identifier) return [this.of(owner)];
    const index = owner.params.findIndex(
      (each) => (each.type === "AssignmentPattern" ? each.left : each) === identifier,
    );
    if (index < 0) return [UNKNOWN];
    return [this.givenInPlace(owner, index) ?? { kind: "parameter", routine: this.routineAt(owner), index }];
  }

  /** The argument of a function that is called where it is written: at once, or by a loop such as `forEach`. */
  private givenInPlace(node: FunctionNode, index: number): Value | undefined {
    const call = this.tree.parentOf(node);
    if (call?.type !== "CallExpression") return undefined;
    if (call.callee === node) return this.callAt(call).argument(index);
    if (call.callee.type !== "MemberExpression") return undefined;
    const name = keyOf(call.callee) ?? "";
    if (call.arguments[0] === node && LOOPS_OVER_OBJECT.has(name))
      return index === 0 ? this.ofItem(call.callee.object) : SOME_NUMBER;
    if (call.arguments[1] !== node || !LOOPS_OVER_ARGUMENT.has(name)) return undefined;
    return { kind: index === 0 ? "member" : "key", object: this.of(call.arguments[0]) };
  }

  private ofItem(list: Node): Value {
    const isKeys = list.type === "CallExpression" && lastName(list.callee) === "keys" && list.arguments.length === 1;
    return isKeys ? { kind: "key", object: this.of(list.arguments[0]) } : { kind: "member", object: this.of(list) };
  }

  /** `name` in `const { name } = object`. */
  private ofDestructured(identifier: Node, object: Node): Value {
    const pattern = this.tree.parentOf(identifier);
    if (pattern?.type !== "ObjectPattern") return UNKNOWN;
    const declarator = this.tree.parentOf(pattern);
    const property = pattern.properties.find((each) => each.type === "Property" && each.value === identifier);
    const isPlain = declarator?.type === "VariableDeclarator" && declarator.init === object;
    const key = property?.type === "Property" && isPlain ? keyOf(property) : undefined;
    return key === undefined ? UNKNOWN : { kind: "member", object: this.of(object), key, owner: lastName(object) };
  }
}
