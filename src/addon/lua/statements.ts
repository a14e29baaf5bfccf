// The half of the walk over a script that follows its statements, and so its scopes and guards.
import type {
  AssignmentStatement,
  Expression,
  ForGenericStatement,
  FunctionDeclaration,
  Identifier,
  IfStatement,
  LocalStatement,
  Statement,
} from "luaparse";
import { ExpressionReader, newFunction } from "./expressions";
import { Guard, type LuaFunction, type Value, type Variable } from "./facts";
import { outcomesOf } from "./guards";
import { endOf, startOf } from "./parse";
import { pathOf } from "./values";

function leaves(body: Statement[]): boolean {
  const last = body.at(-1);
  return last?.type === "ReturnStatement" || last?.type === "BreakStatement" || last?.type === "GotoStatement";
}

/** A function takes the first name that it is given. */
function christen(value: Value | undefined, name: string | undefined, base?: Value): void {
  if (value?.kind !== "function" || value.name !== undefined) return;
  const owner = base && pathOf(base);
  value.name = name;
  value.owner = owner === "_G" ? undefined : owner;
}

export class StatementReader extends ExpressionReader {
  /** In sight at once. */
  mostLocals = 0;

  /** `prepare` declares a loop's or a function's names, and `finish` reads what still sees the block's locals. */
  readBlock(body: Statement[], prepare?: () => void, finish?: () => void): void {
    const { context } = this;
    const { count } = this.scopes;
    prepare?.();
    this.nested(() => {
      for (const statement of body) this.readStatement(statement);
    });
    finish?.();
    this.scopes.closeTo(count);
    this.context = context;
  }

  protected readFunction(node: FunctionDeclaration): LuaFunction {
    const defined = newFunction(startOf(node), endOf(node), this.context);
    this.code.functions.push(defined);
    const addParameter = (name: string, at: number) => {
      const variable = this.declare(name, at);
      variable.parameter = { of: defined, index: defined.parameters.length };
      defined.parameters.push(variable);
    };
    this.readBlock(node.body, () => {
      this.context = { within: defined, guards: this.context.guards, isConditional: false };
      defined.hasColon = node.identifier?.type === "MemberExpression" && node.identifier.indexer === ":";
      if (defined.hasColon) addParameter("self", defined.at);
      for (const parameter of node.parameters) {
        if (parameter.type === "Identifier") addParameter(parameter.name, startOf(parameter));
        else defined.hasVararg = true;
      }
    });
    return defined;
  }

  private declare(name: string, at: number, value?: Value): Variable {
    const variable: Variable = {
      name,
      at,
      within: this.context.within,
      value,
      parameter: undefined,
      elementOf: undefined,
      isReassigned: false,
      isRead: false,
      isTested: false,
      isAlwaysNeeded: false,
    };
    this.scopes.declare(variable);
    this.code.variables.push(variable);
    this.mostLocals = Math.max(this.mostLocals, this.scopes.count);
    return variable;
  }

  private readStatement(node: Statement): void {
    switch (node.type) {
      case "LocalStatement":
        return this.readLocals(node);
      case "AssignmentStatement":
        return this.readAssignment(node);
      case "FunctionDeclaration":
        return this.readFunctionStatement(node);
      case "CallStatement": {
        const call = this.read(node.expression, "passed");
        if (call.kind === "call") call.isStatement = true;
        return;
      }
      case "ReturnStatement": {
        const first = node.arguments.map((each) => this.read(each, "passed")).at(0);
        if (first) this.context.within.returns.push(first);
        return;
      }
      case "IfStatement":
        return this.readIf(node);
      case "WhileStatement":
        return this.branch(outcomesOf(this.readCondition(node.condition)).whenTrue, () => this.readBlock(node.body));
      case "RepeatStatement":
        return this.readBlock(node.body, undefined, () => this.readCondition(node.condition));
      case "DoStatement":
        return this.readBlock(node.body);
      case "ForNumericStatement":
        for (const bound of [node.start, node.end, node.step]) if (bound) this.read(bound, "needed");
        return this.readBlock(node.body, () => this.declare(node.variable.name, startOf(node.variable)));
      case "ForGenericStatement":
        return this.readLoop(node);
    }
  }

  private readCondition(node: Expression): Value {
    const condition = this.read(node, "tested");
    this.code.conditions.push(condition);
    return condition;
  }

  private readIf({ clauses }: IfStatement): void {
    /** What holds once all the conditions so far were false. */
    let failed: number = Guard.None;
    /** The guards of each way to the code after the statement. */
    const waysOn: number[] = [];
    for (const clause of clauses) {
      let outcomes = { whenTrue: 0, whenFalse: 0 };
      if (clause.type === "IfClause") outcomes = outcomesOf(this.readCondition(clause.condition));
      if (clause.type === "ElseifClause")
        outcomes = outcomesOf(this.branch(failed, () => this.readCondition(clause.condition)));
      this.branch(failed | outcomes.whenTrue, () => this.readBlock(clause.body));
      if (!leaves(clause.body)) waysOn.push(failed | outcomes.whenTrue);
      failed |= outcomes.whenFalse;
    }
    if (clauses.at(-1)?.type !== "ElseClause") waysOn.push(failed);
    const shared = waysOn.reduce((all, guards) => all & guards, waysOn.at(0) ?? Guard.None);
    if (shared !== Guard.None) this.context = { ...this.context, guards: this.context.guards | shared };
  }

  private readLoop({ variables, iterators, body }: ForGenericStatement): void {
    const [iterator] = iterators.map((each) => this.read(each, "needed"));
    const isOverTable = iterator.kind === "call" && iterator.style === "global" && /^i?pairs$/.test(iterator.name);
    this.readBlock(body, () => {
      const element = variables.map((each) => this.declare(each.name, startOf(each))).at(1);
      if (element && isOverTable) element.elementOf = iterator.args.at(0);
    });
  }

  private readLocals({ variables, init }: LocalStatement): void {
    const values = init.map((each) => this.read(each, "passed"));
    for (const [index, target] of variables.entries()) {
      christen(values.at(index), target.name);
      this.declare(target.name, startOf(target), values.at(index));
    }
  }

  private readAssignment({ variables, init }: AssignmentStatement): void {
    const values = init.map((each) => this.read(each, "passed"));
    for (const [index, target] of variables.entries()) this.assign(target, values.at(index));
  }

  private readFunctionStatement(node: FunctionDeclaration): void {
    if (node.identifier === null) return;
    if (!node.isLocal) return this.assign(node.identifier, this.readFunction(node));
    const { name } = node.identifier as Identifier;
    const variable = this.declare(name, startOf(node.identifier));
    variable.value = this.readFunction(node);
    christen(variable.value, name);
  }

  private assign(target: AssignmentStatement["variables"][number], value: Value | undefined): void {
    const { context } = this;
    if (target.type !== "Identifier") {
      const { base, name, at } = this.readTarget(target);
      christen(value, name, base);
      const isGlobal = base.kind === "global" && base.name === "_G" && name !== undefined;
      this.code.writes.push({ at, base: isGlobal ? undefined : base, name, value, context, isShared: isGlobal });
      return;
    }
    christen(value, target.name);
    const variable = this.scopes.find(target.name);
    if (variable) variable.isReassigned = true;
    else
      this.code.writes.push({
        at: startOf(target),
        base: undefined,
        name: target.name,
        value,
        context,
        isShared: false,
      });
  }
}
