// The calls and definitions of one piece of JavaScript.
import type * as ES from "estree";
import { Code, UNKNOWN } from "../flow/code";
import { type Node, isFunction, keyOf, lastName } from "./tree";
import type { Values } from "./values";

const mayBeRoutine = (node: Node) => isFunction(node) || lastName(node) !== undefined;

/** `Shop` for `Shop.buy` and for `Shop.prototype.buy`. */
function ownerOf({ object }: ES.MemberExpression): string | undefined {
  return lastName(object.type === "MemberExpression" && keyOf(object) === "prototype" ? object.object : object);
}

/** Whether the value goes where its calls cannot be followed. */
function isHandedOn(node: Node, parent: Node | undefined): boolean {
  switch (parent?.type) {
    case "CallExpression":
    case "NewExpression":
      return parent.callee !== node || parent.type === "NewExpression";
    case "MemberExpression":
      return keyOf(parent) === "apply" || keyOf(parent) === "bind";
    case "ArrowFunctionExpression":
      return parent.body === node;
    case "LogicalExpression":
      return parent.operator !== "&&";
    case "ConditionalExpression":
      return parent.test !== node;
    default:
      return parent?.type === "ReturnStatement" || parent?.type === "ArrayExpression";
  }
}

/** A bundler exports a name as `name: () => name`. */
function exportedBy(node: Node): Node | undefined {
  if (!isFunction(node) || node.params.length > 0) return undefined;
  const only = node.body.type === "BlockStatement" && node.body.body.length === 1 ? node.body.body[0] : node.body;
  const result = only.type === "ReturnStatement" ? only.argument : only;
  return result?.type === "Identifier" ? result : undefined;
}

export function codeOf(values: Values): Code {
  const { tree } = values;
  const { path } = tree;
  const code = new Code();

  const addAlias = (name: string | undefined, value: Node | null | undefined) => {
    if (value) code.addAlias(name, lastName(value));
  };
  const addMember = (name: string | undefined, value: Node | null | undefined, owner?: string, isPlain = true) => {
    if (name === undefined || !value) return;
    addAlias(name, value);
    const valueOf = () => (isPlain ? values.of(value) : UNKNOWN);
    code.addDefinition({ name, isMember: true, owner, path, mayBeRoutine: mayBeRoutine(value), value: valueOf });
  };

  for (const node of tree.nodes) {
    const name = lastName(node);
    if (name !== undefined && isHandedOn(node, tree.parentOf(node))) code.handedOn.add(name);
    switch (node.type) {
      case "CallExpression":
        code.addCall(values.callAt(node));
        break;
      case "VariableDeclarator":
        addAlias(lastName(node.id), node.init);
        break;
      case "AssignmentExpression":
        if (node.left.type === "MemberExpression")
          addMember(keyOf(node.left), node.right, ownerOf(node.left), node.operator === "=");
        else addAlias(lastName(node.left), node.right);
        break;
      case "Property":
      case "MethodDefinition":
      case "PropertyDefinition":
        addMember(keyOf(node), node.value);
        if (node.type === "Property") addMember(keyOf(node), exportedBy(node.value));
        break;
    }
  }

  for (const { name, defs } of tree.globalScope.variables) {
    for (const node of defs.map((definition) => definition.node as Node)) {
      if (node.type === "VariableDeclarator") continue;
      code.addDefinition({ name, isMember: false, path, mayBeRoutine: true, value: () => values.of(node) });
    }
  }
  for (const reference of tree.globalReferences().filter((each) => each.isWrite())) {
    const isRoutine = reference.writeExpr ? isFunction(reference.writeExpr) : false;
    const value = () => values.written(reference);
    code.addDefinition({ name: reference.identifier.name, isMember: false, path, mayBeRoutine: isRoutine, value });
  }
  return code;
}
