// What can be told of a Lua script without running it.
import luaparse, { type Expression, type Node } from "luaparse";

export interface Spot {
  /** An offset in the script's text. */
  at: number;
}

export interface Call extends Spot {
  name: string;
  /** What stands before the colon, with local names followed back; nothing for a global function. */
  receiver?: string;
  /** Each argument's text where it is a plain string. */
  texts: (string | undefined)[];
  /** The name of the function whose results are the last arguments; "..." for those of this one. */
  spread?: string;
  /** The class in one of whose methods it stands. */
  inClass?: string;
}

export interface ScriptClass {
  methods: Map<string, Spot>;
  /** The constants in DeclareFunctions. */
  declared: Map<string, Spot>;
  /** Whether it gets methods or declarations in a way that was not followed. */
  isOpen: boolean;
}

export interface Facts {
  syntaxError?: Spot & { message: string };
  calls: Call[];
  globalsRead: (Spot & { name: string })[];
  globalsSet: Set<string>;
  /** Globals whose presence is tested. */
  globalsTested: Set<string>;
  /** Every name after a dot or a colon in a definition, and every key of a table. */
  fieldsSet: Set<string>;
  fieldsRead: Set<string>;
  strings: Map<string, number>;
  /** The names that GetIntrinsicModifierName and GetModifierAura give. */
  modifiersGiven: (Spot & { name: string })[];
  classes: Map<string, ScriptClass>;
}

interface Scope {
  inClass?: string;
  method?: string;
  aliases: Map<string, string>;
}

const spotOf = (node: Node): Spot => ({ at: (node as unknown as { range: number[] }).range[0] });
const isGlobal = (node: Node) => node.type === "Identifier" && !(node as { isLocal?: boolean }).isLocal;
const textIn = (node: Node | undefined) =>
  node?.type === "StringLiteral" && /^["']/.test(node.raw) ? node.raw.slice(1, -1).replaceAll("\\\\", "\\") : undefined;

function spelling(node: Node, scope: Scope): string {
  if (node.type === "Identifier") return scope.aliases.get(node.name) ?? node.name;
  if (node.type === "MemberExpression") return spelling(node.base, scope) + node.indexer + node.identifier.name;
  return node.type === "CallExpression" && node.arguments.length === 0 ? `${spelling(node.base, scope)}()` : "?";
}

function nameCalled(node: Node | undefined): string | undefined {
  if (node?.type !== "CallExpression") return node?.type === "VarargLiteral" ? "..." : undefined;
  return node.base.type === "Identifier"
    ? node.base.name
    : node.base.type === "MemberExpression"
      ? node.base.identifier.name
      : "?";
}

class Reader {
  readonly facts: Facts = {
    calls: [],
    globalsRead: [],
    globalsSet: new Set(),
    globalsTested: new Set(),
    fieldsSet: new Set(),
    fieldsRead: new Set(),
    strings: new Map(),
    modifiersGiven: [],
    classes: new Map(),
  };

  /** Of the functions that stand in their class's table. */
  private readonly owners = new Map<Node, { inClass: string; method: string }>();

  visit(node: Node, scope: Scope): void {
    const { facts } = this;
    switch (node.type) {
      case "Identifier":
        return this.read(node, scope);
      case "StringLiteral":
        return void facts.strings.set(textIn(node) ?? "", (facts.strings.get(textIn(node) ?? "") ?? 0) + 1);
      case "MemberExpression":
        facts.fieldsRead.add(node.identifier.name);
        return this.visit(node.base, scope);
      case "TableKeyString":
        facts.fieldsSet.add(node.key.name);
        return this.visit(node.value, scope);
      case "FunctionDeclaration":
        return this.visitFunction(node, scope);
      case "LocalStatement":
      case "AssignmentStatement":
        return this.visitAssignment(node, scope);
      case "GotoStatement":
      case "LabelStatement":
        return;
      case "CallExpression":
        this.noteCall(node.base, node.arguments, scope);
        break;
      case "StringCallExpression":
        this.noteCall(node.base, [node.argument], scope);
        break;
      case "ReturnStatement":
        this.noteReturn(node.arguments[0], scope);
        break;
      case "IfClause":
      case "ElseifClause":
        this.noteTest(node.condition);
        break;
      case "UnaryExpression":
        if (node.operator === "not") this.noteTest(node.argument);
        break;
      case "LogicalExpression":
        this.noteTest(node.left);
        break;
      case "BinaryExpression":
        if (node.right.type === "NilLiteral") this.noteTest(node.left);
    }
    for (const child of Object.values(node) as unknown[]) {
      if (typeof child !== "object" || child === null) continue;
      for (const each of Array.isArray(child) ? (child as unknown[]) : [child])
        if (typeof each === "object") this.visit(each as Node, scope);
    }
  }

  private classNamed(name: string): ScriptClass {
    const known = this.facts.classes.get(name) ?? { methods: new Map(), declared: new Map(), isOpen: false };
    this.facts.classes.set(name, known);
    return known;
  }

  private read(node: luaparse.Identifier, { inClass, method }: Scope): void {
    if (!isGlobal(node)) return;
    this.facts.globalsRead.push({ name: node.name, ...spotOf(node) });
    if (inClass === undefined || method !== "DeclareFunctions") return;
    if (node.name.startsWith("MODIFIER_")) this.classNamed(inClass).declared.set(node.name, spotOf(node));
    else if (!/^(table|IsServer|IsClient)$/.test(node.name)) this.classNamed(inClass).isOpen = true;
  }

  private noteTest(node: Node): void {
    if (node.type === "Identifier") this.facts.globalsTested.add(node.name);
    else if (node.type === "LogicalExpression") this.noteTest(node.right);
  }

  private noteReturn(value: Node | undefined, { inClass, method, aliases }: Scope): void {
    const name = textIn(value);
    if (value && name && /^(GetIntrinsicModifierName|GetModifierAura)$/.test(method ?? ""))
      this.facts.modifiersGiven.push({ name, ...spotOf(value) });
    const isComputed =
      value !== undefined &&
      value.type !== "TableConstructorExpression" &&
      (value.type !== "Identifier" || !aliases.has(value.name));
    if (inClass && method === "DeclareFunctions" && isComputed) this.classNamed(inClass).isOpen = true;
  }

  private noteCall(base: Expression, given: Expression[], scope: Scope): void {
    const isMethod = base.type === "MemberExpression" && base.indexer === ":";
    if (!isMethod && !isGlobal(base)) return;
    const [first] = given;
    const name = isMethod ? base.identifier : (base as luaparse.Identifier);
    const receiver = isMethod ? spelling(base.base, scope) : undefined;
    if (name.name === "type" && given.length > 0) this.noteTest(first);
    this.facts.calls.push({
      name: name.name,
      receiver,
      texts: given.map(textIn),
      spread: nameCalled(given.at(-1)),
      inClass: scope.inClass,
      ...spotOf(name),
    });
  }

  /** Gives the class, if the target is one of its methods. */
  private define(target: Node, scope: Scope): string | undefined {
    const { facts } = this;
    if (target.type === "Identifier") return void (isGlobal(target) && facts.globalsSet.add(target.name));
    if (target.type === "IndexExpression") for (const part of [target.base, target.index]) this.visit(part, scope);
    const name =
      target.type === "MemberExpression"
        ? target.identifier.name
        : target.type === "IndexExpression"
          ? textIn(target.index)
          : undefined;
    const { base } = target as luaparse.MemberExpression;
    const owner = spelling(base, { aliases: new Map() }).replace(/^____exports\.|\.prototype$/g, "");
    if (name === undefined) return void (this.classNamed(owner).isOpen = true);
    if (target.type === "MemberExpression") this.visit(base, scope);
    (owner === "_G" ? facts.globalsSet : facts.fieldsSet).add(name);
    this.classNamed(owner).methods.set(name, spotOf(target));
    return owner;
  }

  private visitFunction(node: luaparse.FunctionDeclaration, scope: Scope): void {
    const { identifier, parameters, body } = node;
    const field = this.owners.get(node);
    const inClass = identifier ? this.define(identifier, scope) : field?.inClass;
    const isNested = scope.method !== undefined;
    const method = identifier?.type === "MemberExpression" ? identifier.identifier.name : (field?.method ?? "");
    const inner = { inClass: isNested ? scope.inClass : inClass, method, aliases: new Map(scope.aliases) };
    for (const parameter of parameters) if (parameter.type === "Identifier") inner.aliases.delete(parameter.name);
    // A data-driven function's first parameter holds the keys, whatever it is called.
    if (!isNested && identifier?.type === "Identifier" && parameters[0]?.type === "Identifier")
      inner.aliases.set(parameters[0].name, "(keys)");
    for (const statement of body) this.visit(statement, inner);
  }

  private visitAssignment(
    { type, variables, init }: luaparse.LocalStatement | luaparse.AssignmentStatement,
    scope: Scope,
  ): void {
    init.forEach((value, index) => {
      const target = variables.at(index);
      if (target?.type === "Identifier" && scope.method === undefined) this.visitClass(target.name, value, scope);
      else this.visit(value, scope);
    });
    variables.forEach((target, index) => {
      const value = init.at(index);
      if (target.type === "Identifier" && !isGlobal(target) && scope.method !== undefined) {
        scope.aliases.set(target.name, value && type === "LocalStatement" ? spelling(value, scope) : "?");
      }
      if (type === "AssignmentStatement") this.define(target, scope);
    });
  }

  /** What a script assigns outside any function may be a class: `class({ ... })`, `name or class({})` or a table. */
  private visitClass(inClass: string, value: Expression, scope: Scope): void {
    const made = value.type === "LogicalExpression" ? value.right : value;
    const parts = made.type === "CallExpression" && nameCalled(made) === "class" ? made.arguments : [made];
    const fields = parts.flatMap((part): Node[] => (part.type === "TableConstructorExpression" ? part.fields : [part]));
    for (const field of fields) {
      if (field.type !== "TableKeyString") {
        this.classNamed(inClass).isOpen = true;
        continue;
      }
      const method = field.key.name;
      this.classNamed(inClass).methods.set(method, spotOf(field.key));
      if (field.value.type === "FunctionDeclaration") this.owners.set(field.value, { inClass, method });
      else if (method === "DeclareFunctions") this.classNamed(inClass).isOpen = true;
    }
    this.visit(value, scope);
  }
}

// Its typings lack the option for names beyond ASCII, which LuaJIT takes.
const OPTIONS = {
  luaVersion: "LuaJIT",
  ranges: true,
  scope: true,
  comments: false,
  extendedIdentifiers: true,
} as object;

export function factsOf(text: string): Facts {
  const reader = new Reader();
  try {
    const chunk = luaparse.parse(text.replace(/\bbreak(\s*);/g, "break$1 "), OPTIONS);
    for (const statement of chunk.body) reader.visit(statement, { aliases: new Map() });
  } catch (thrown) {
    const { index, message } = thrown as Error & { index?: number };
    // What it would have defined is not known, so every word in it may be defined.
    for (const word of text.match(/\w+/g) ?? []) reader.facts.globalsSet.add(word);
    reader.facts.syntaxError = {
      at: index ?? 0,
      message: index === undefined ? "the script is nested too deeply" : message.replace(/^\[\d+:\d+\] /, ""),
    };
  }
  return reader.facts;
}
