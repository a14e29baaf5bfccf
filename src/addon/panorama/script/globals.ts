// The globals that one piece of JavaScript defines and uses.
import type { Scope } from "eslint-scope";
import type { Word } from "../span";
import { type Node, type Tree, isFunction, keyOf, lastName, stringIn } from "./tree";

export interface GlobalUse extends Word {
  /** The top-level function that holds it; nothing for code that runs when the script loads. */
  inFunction?: string;
  /** The local names that it could have been meant for. */
  locals(): string[];
  /** The member that is taken of it, as in `Game.Time`. */
  member?: Word & { isTested: boolean };
}

export interface Globals {
  defined: Set<string>;
  /** Those that it asks for with `typeof`. */
  tested: Set<string>;
  uses: GlobalUse[];
  /** Whether it holds the global object, and so may define a global as a member of anything. */
  holdsGlobalObject: boolean;
  /** Whether it defines globals whose names cannot be told. */
  definesUnknown: boolean;
}

function topLevelFunctionAround(tree: Tree, node: Node): string | undefined {
  const outermost = [...tree.ancestorsOf(node)].findLast(isFunction);
  if (outermost?.type === "FunctionDeclaration") return outermost.id.name;
  const parent = outermost && tree.parentOf(outermost);
  return parent?.type === "VariableDeclarator" ? lastName(parent.id) : undefined;
}

function localsIn(scope: Scope | null): string[] {
  return scope?.upper ? [...scope.variables.map(({ name }) => name), ...localsIn(scope.upper)] : [];
}

function memberTaken(tree: Tree, object: Node): GlobalUse["member"] {
  const member = tree.parentOf(object);
  if (member?.type !== "MemberExpression" || member.object !== object) return undefined;
  const name = keyOf(member);
  return name === undefined ? undefined : { ...tree.wordAt(member.property, name), isTested: tree.isTested(member) };
}

/** `globalThis`, a `this` outside any method, or the old trick `Function("return this")`. */
function isGlobalObject(tree: Tree, node: Node): boolean {
  if (node.type === "Identifier") return node.name === "globalThis";
  if (node.type !== "ThisExpression") return stringIn(node) === "return this";
  const owner = [...tree.ancestorsOf(node)].find((each) => /^(Function|Class)/.test(each.type));
  const call = owner && tree.parentOf(owner);
  return owner === undefined || (call?.type === "CallExpression" && call.callee === owner);
}

/** `object[name] = …` or `Object.assign(object, …)`. */
function getsUnknownMembers(tree: Tree, object: Node): boolean {
  const parent = tree.parentOf(object);
  if (parent?.type === "CallExpression")
    return /^(assign|extend|definePropert)/.test(lastName(parent.callee) ?? "") && parent.arguments[0] === object;
  if (parent?.type === "VariableDeclarator") {
    const alias = parent.id.type === "Identifier" ? parent.id.name : undefined;
    const uses = tree.nodes.filter(
      (node) => node.type === "Identifier" && node.name === alias && tree.parentOf(node)?.type !== "VariableDeclarator",
    );
    return uses.some((use) => getsUnknownMembers(tree, use));
  }
  if (parent?.type !== "MemberExpression" || keyOf(parent) !== undefined) return false;
  const assignment = tree.parentOf(parent);
  return assignment?.type === "AssignmentExpression" && assignment.left === parent;
}

export function globalsOf(tree: Tree): Globals {
  const holders = tree.nodes.filter((node) => isGlobalObject(tree, node));
  const globals: Globals = {
    defined: new Set(tree.globalScope.variables.map(({ name }) => name)),
    tested: new Set(),
    uses: [],
    holdsGlobalObject: holders.length > 0,
    definesUnknown: holders.some((node) => getsUnknownMembers(tree, node)),
  };
  for (const node of tree.nodes) {
    // Outside strict mode, a function that is declared in a block is also a variable of the function around it.
    if (node.type === "FunctionDeclaration" && tree.parentOf(node)?.type !== "Program") {
      const isInFunction = [...tree.ancestorsOf(node)].some(isFunction);
      (isInFunction ? globals.tested : globals.defined).add(node.id.name);
    }
  }
  for (const reference of tree.globalReferences()) {
    const identifier = reference.identifier as Node;
    const { name } = reference.identifier;
    const parent = tree.parentOf(identifier);
    if (reference.isWriteOnly()) globals.defined.add(name);
    else if (parent?.type === "UnaryExpression" && parent.operator === "typeof") globals.tested.add(name);
    else if (![...tree.ancestorsOf(identifier)].some(({ type }) => type === "WithStatement")) {
      const inFunction = topLevelFunctionAround(tree, identifier);
      globals.uses.push({
        ...tree.wordAt(identifier, name),
        inFunction,
        member: memberTaken(tree, identifier),
        locals: () => localsIn(reference.from),
      });
    }
  }
  return globals;
}

/** Whether it asks if it runs in a browser or in Node, and so has code that Panorama never reaches. */
export function asksForHost({ tested }: Globals): boolean {
  return ["window", "module", "exports", "define", "self", "global", "process"].some((name) => tested.has(name));
}
