// The half of the walk over a script that turns its expressions into values.
import type {
  Expression,
  FunctionDeclaration,
  Identifier,
  IndexExpression,
  MemberExpression,
  TableConstructorExpression,
} from "luaparse";
import {
  type Call,
  type Code,
  type Context,
  type FieldRead,
  Guard,
  type LuaFunction,
  type Table,
  type Use,
  type Value,
} from "./facts";
import { outcomesOf } from "./guards";
import { startOf, textOfLiteral } from "./parse";
import { Scopes } from "./scopes";

type Binary = Extract<Expression, { left: unknown }>;

/** They take nil, and are how a script asks whether something is there. */
const TESTERS = new Set(["type", "IsValidEntity", "assert"]);

export function newFunction(at: number, end: number, context?: Context): LuaFunction {
  return {
    kind: "function",
    at,
    end,
    context,
    parameters: [],
    hasColon: false,
    hasVararg: false,
    returns: [],
    calls: [],
  };
}

export function newCode(): Code {
  const lists = {
    functions: [],
    calls: [],
    otherCalls: [],
    globalsRead: [],
    fieldReads: [],
    writes: [],
    variables: [],
  };
  return { main: newFunction(0, 0), ...lists, tables: [], conditions: [], strings: new Map(), stringPlaces: new Map() };
}

export abstract class ExpressionReader {
  readonly code = newCode();
  /** Of blocks, tables and calls inside each other. */
  greatestDepth = 0;
  protected readonly scopes = new Scopes();
  protected context: Context = { within: this.code.main, guards: Guard.None, isConditional: false };
  private depth = 0;

  protected abstract readFunction(node: FunctionDeclaration): LuaFunction;

  /** Reads something that lies one level deeper. */
  protected nested<Result>(read: () => Result): Result {
    this.greatestDepth = Math.max(this.greatestDepth, ++this.depth);
    const result = read();
    this.depth--;
    return result;
  }

  /** Reads something that runs only where these further guards hold. */
  protected branch<Result>(guards: number, read: () => Result): Result {
    const outer = this.context;
    this.context = { within: outer.within, guards: outer.guards | guards, isConditional: true };
    const result = read();
    this.context = outer;
    return result;
  }

  protected read(node: Expression, use: Use): Value {
    const at = startOf(node);
    switch (node.type) {
      case "Identifier":
        return this.readName(node, use);
      case "StringLiteral":
        return this.readString(node.raw, at);
      case "NumericLiteral":
        return { kind: "number", at, text: node.raw };
      case "BooleanLiteral":
        return { kind: "boolean", at, text: node.raw };
      case "NilLiteral":
        return { kind: "nil", at };
      case "VarargLiteral":
        return { kind: "vararg", at };
      case "FunctionDeclaration":
        return this.readFunction(node);
      case "TableConstructorExpression":
        return this.nested(() => this.readTable(node));
      case "MemberExpression":
      case "IndexExpression":
        return this.readField(node, use);
      case "CallExpression":
        return this.readCall(node.base, node.arguments, use);
      case "StringCallExpression":
        return this.readCall(node.base, [node.argument], use);
      case "TableCallExpression":
        return this.readCall(node.base, [node.arguments], use);
      case "UnaryExpression": {
        const operand = this.nested(() => this.read(node.argument, node.operator === "not" ? "tested" : "needed"));
        return { kind: "operation", at, operator: node.operator, operands: [operand] };
      }
      default:
        return { kind: "operation", at, operator: node.operator, operands: this.readOperands(node, use) };
    }
  }

  /** What stands before a dot or a bracket, and the name after it where that is plain. */
  protected readTarget(node: MemberExpression | IndexExpression): { base: Value; name?: string; at: number } {
    const base = this.read(node.base, "needed");
    if (node.type === "MemberExpression") return { base, name: node.identifier.name, at: startOf(node.identifier) };
    const key = this.nested(() => this.read(node.index, "passed"));
    return { base, name: key.kind === "string" ? key.text : undefined, at: key.at };
  }

  private readString(raw: string, at: number): Value {
    const text = textOfLiteral(raw);
    const count = this.code.strings.get(text) ?? 0;
    this.code.strings.set(text, count + 1);
    if (count === 0) this.code.stringPlaces.set(text, at);
    return { kind: "string", at, text };
  }

  private readName(node: Identifier, use: Use): Value {
    const { context } = this;
    const at = startOf(node);
    const variable = this.scopes.find(node.name);
    if (variable === undefined) {
      const read = { kind: "global", at, name: node.name, use, context } as const;
      this.code.globalsRead.push(read);
      return read;
    }
    variable.isRead = true;
    if (use === "tested") variable.isTested = true;
    if (use === "needed" && !context.isConditional && variable.parameter?.of === context.within)
      variable.isAlwaysNeeded = true;
    return { kind: "local", at, variable };
  }

  private readField(node: MemberExpression | IndexExpression, use: Use): FieldRead {
    const { base, name, at } = this.readTarget(node);
    const read: FieldRead = { kind: "field", at, base, name, use, context: this.context };
    this.code.fieldReads.push(read);
    return read;
  }

  private readTable(node: TableConstructorExpression): Table {
    const table: Table = { kind: "table", at: startOf(node), fields: [] };
    for (const field of node.fields) {
      const key = field.type === "TableKey" ? this.read(field.key, "needed") : undefined;
      let name = key?.kind === "string" ? key.text : undefined;
      if (field.type === "TableKeyString") name = field.key.name;
      table.fields.push({ at: startOf(field), name, key, value: this.read(field.value, "passed") });
    }
    this.code.tables.push(table);
    return table;
  }

  private readOperands({ operator, left, right }: Binary, use: Use): Value[] {
    if (operator === "and" || operator === "or") {
      const first = this.read(left, "tested");
      const { whenTrue, whenFalse } = outcomesOf(first);
      return [
        first,
        this.branch(operator === "and" ? whenTrue : whenFalse, () =>
          this.read(right, use === "needed" ? "passed" : use),
        ),
      ];
    }
    if (operator !== "==" && operator !== "~=") {
      return [this.read(left, "needed"), this.nested(() => this.read(right, "needed"))];
    }
    const useBeside = (other: Expression) =>
      other.type === "NilLiteral" || other.type === "BooleanLiteral" ? "tested" : "passed";
    return [this.read(left, useBeside(right)), this.read(right, useBeside(left))];
  }

  private readCallee(node: Expression): Pick<Call, "at" | "name" | "style" | "base"> {
    if (node.type === "MemberExpression") {
      const { base, name = "?", at } = this.readTarget(node);
      return { at, name, style: node.indexer === ":" ? "colon" : "dot", base };
    }
    const callee = this.read(node, "needed");
    if (callee.kind === "global") return { at: callee.at, name: callee.name, style: "global" };
    if (callee.kind === "local") return { at: callee.at, name: callee.variable.name, style: "local", base: callee };
    return { at: callee.at, name: "?", style: "computed" };
  }

  private readCall(callee: Expression, given: Expression[], use: Use): Call {
    const { context } = this;
    const { at, name, style, base } = this.readCallee(callee);
    const args = this.nested(() => given.map((each) => this.read(each, TESTERS.has(name) ? "tested" : "passed")));
    const texts = args.map((value) => (value.kind === "string" ? value.text : undefined));
    const call: Call = {
      kind: "call",
      at,
      name,
      style,
      base,
      receiver: undefined,
      args,
      texts,
      inClass: undefined,
      isStatement: false,
      use,
      context,
    };
    const list = style === "global" || style === "colon" ? this.code.calls : this.code.otherCalls;
    list.push(call);
    context.within.calls.push(call);
    return call;
  }
}
