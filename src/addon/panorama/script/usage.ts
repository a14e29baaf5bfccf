// What a piece of JavaScript does with one value: the fields that it reads and writes, and where it passes it.
import type * as ES from "estree";
import { type Call, type Field, type Usage, emptyUsage } from "../flow/code";
import { type Node, type Tree, type Variable, keyOf, stringIn } from "./tree";

/** What the rest of the script's reader knows. */
export interface Surroundings {
  tree: Tree;
  callAt(node: ES.CallExpression): Call;
  fieldAt(key: Node, name: string, value: Node): Field;
}

/** Whether the expression is `name || …`, which keeps the variable's value where it has one. */
function isDefaultFor(name: string, node: Node | null | undefined): boolean {
  return node?.type === "LogicalExpression" && node.left.type === "Identifier" && node.left.name === name;
}

export class UsageReader {
  readonly usage: Usage = emptyUsage();
  private readonly followed = new Set<Variable>();
  private readonly tree: Tree;

  constructor(private readonly surroundings: Surroundings) {
    this.tree = surroundings.tree;
  }

  /** The value is given to this pattern: a parameter, or the left of a declaration. */
  addPattern(pattern: Node): void {
    if (pattern.type === "AssignmentPattern") this.addPattern(pattern.left);
    else if (pattern.type === "ObjectPattern") this.addProperties(pattern);
    else this.addVariable(this.tree.localOf(pattern), pattern);
  }

  /** The value is that of this expression. */
  addExpression(node: Node): void {
    const parent = this.tree.parentOf(node);
    switch (parent?.type) {
      case "MemberExpression":
        if (parent.object === node) this.addMember(parent);
        break;
      case "CallExpression":
        if (parent.callee !== node) this.addArgument(parent, node);
        break;
      case "VariableDeclarator":
        this.addPattern(parent.id);
        break;
      case "LogicalExpression":
        if (parent.operator !== "&&" || parent.right === node) this.addExpression(parent);
        break;
      case "BinaryExpression":
        if (/^[!=]==?$/.test(parent.operator)) this.addComparison(parent.left === node ? parent.right : parent.left);
        break;
      case "SwitchStatement":
        for (const { test } of parent.cases) this.addComparison(test);
        break;
      case "ForInStatement":
        this.usage.readsAny = true;
        break;
      case "IfStatement":
      case "UnaryExpression":
      case "ExpressionStatement":
      case "TemplateLiteral":
        break;
      default:
        this.usage.escapes ||= !this.tree.isTested(node);
    }
  }

  private addVariable(variable: Variable | undefined, declared: Node): void {
    const others = variable?.references.filter((reference) => reference.isWrite() && reference.identifier !== declared);
    // Once the variable is given another value, a field that is read may be that one's.
    if (!variable || others?.some(({ writeExpr }) => !isDefaultFor(variable.name, writeExpr))) {
      this.usage.escapes = true;
    } else if (!this.followed.has(variable)) {
      this.followed.add(variable);
      for (const reference of variable.references) {
        if (reference.isRead()) this.addExpression(reference.identifier);
      }
    }
  }

  private addProperties({ properties }: ES.ObjectPattern): void {
    for (const property of properties) {
      const name = property.type === "RestElement" ? undefined : keyOf(property);
      this.usage.readsAny ||= name === undefined;
      if (property.type === "RestElement" || name === undefined) continue;
      const uses = this.tree.localOf(property.value)?.references ?? [];
      const hasDefault = property.value.type === "AssignmentPattern";
      const isTested = hasDefault || uses.some(({ identifier }) => this.tree.isTested(identifier));
      this.usage.reads.push({ ...this.tree.wordAt(property.key, name), isTested, hasDefault });
    }
  }

  private addMember(member: ES.MemberExpression): void {
    const name = keyOf(member);
    const parent = this.tree.parentOf(member);
    if (parent?.type === "AssignmentExpression" && parent.left === member) {
      if (name === undefined) this.usage.escapes = true;
      else this.usage.writes.push(this.surroundings.fieldAt(member.property, name, parent.right));
    } else if (parent?.type === "CallExpression" && parent.callee === member) {
      const asked = name === "hasOwnProperty" ? stringIn(parent.arguments[0]) : undefined;
      if (asked !== undefined)
        this.usage.reads.push({ ...this.tree.wordAt(parent.arguments[0], asked), isTested: true, hasDefault: false });
      else this.usage.escapes = true;
    } else if (name !== undefined) {
      const word = this.tree.wordAt(member.property, name);
      this.usage.reads.push({ ...word, isTested: this.isOptional(member), hasDefault: this.hasDefault(member) });
    } else this.usage.readsAny = true;
  }

  /** Tested where it stands, or under the name that it is given at once. */
  private isOptional(member: Node): boolean {
    const parent = this.tree.parentOf(member);
    const uses = parent?.type === "VariableDeclarator" ? this.tree.localOf(parent.id)?.references : undefined;
    return this.tree.isTested(member) || (uses ?? []).some(({ identifier }) => this.tree.isTested(identifier));
  }

  /** `field || other` or `field ? one : other`, outside a condition. */
  private hasDefault(member: Node): boolean {
    const parent = this.tree.parentOf(member);
    if (parent?.type === "ChainExpression") return this.hasDefault(parent);
    if (parent?.type === "ConditionalExpression") return parent.test === member;
    return parent?.type === "LogicalExpression" && parent.operator !== "&&" && !this.tree.isTested(parent);
  }

  private addArgument(call: ES.CallExpression, argument: Node): void {
    const isThroughCall = call.callee.type === "MemberExpression" && keyOf(call.callee) === "call";
    const index = call.arguments.indexOf(argument as ES.Expression) - (isThroughCall ? 1 : 0);
    if (index < 0) this.usage.escapes = true;
    else this.usage.passes.push({ call: this.surroundings.callAt(call), index });
  }

  private addComparison(other: Node | null | undefined): void {
    const text = stringIn(other);
    if (other && text !== undefined) this.usage.comparisons.push(this.tree.wordAt(other, text));
  }
}
