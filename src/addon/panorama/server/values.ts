// The values that addon/lua finds in one script, as the values that both sides share.
import type * as Lua from "../../lua/facts";
import type { Script } from "../../lua/script";
import { classOfSelf, textOf } from "../../lua/values";
import { remembered } from "../../remembered";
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
import type { Word } from "../span";
import { type Held, argumentsOf, destinationsIn, readsTestedLater, valuesWithDefault } from "./usage";

const destinationsOf = remembered(destinationsIn);
const testedLaterIn = remembered(readsTestedLater);
const withDefaultIn = remembered(valuesWithDefault);

/** A loop declares its key just before its element. */
const loopKeysIn = remembered(({ variables }: Script) => {
  return new Map(
    variables.flatMap(({ elementOf }, index) => (elementOf ? [[variables[index - 1], elementOf] as const] : [])),
  );
});

/** A function in a table that is no class has no name of its own. */
const fieldNamesIn = remembered(({ tables }: Script) => {
  return new Map(tables.flatMap(({ fields }) => fields).map(({ value, name }) => [value, name]));
});

/** `c` for `a.b.c`. */
export function lastName(value: Lua.Value | undefined): string | undefined {
  if (value?.kind === "local") return value.variable.name;
  return value?.kind === "global" || value?.kind === "field" ? value.name : undefined;
}

/** The name of the table that a member belongs to. That of `self` is its class. */
export function ownerName(base: Lua.Value): string | undefined {
  if (base.kind === "field" && base.name === "prototype") return lastName(base.base);
  return classOfSelf(base)?.replace(/.*\./, "") ?? lastName(base);
}

export class LuaValues {
  readonly callAt = remembered((call: Lua.Call) => this.newCall(call));
  private readonly routineAt = remembered((defined: Lua.LuaFunction) => this.newRoutine(defined));
  private depth = 0;

  constructor(private readonly script: Script) {}

  of(value: Lua.Value | undefined): Value {
    if (value === undefined || this.depth > MOST_DEPTH) return UNKNOWN;
    this.depth++;
    const converted = this.convert(value);
    this.depth--;
    return converted;
  }

  private convert(value: Lua.Value): Value {
    switch (value.kind) {
      case "nil":
        return NOTHING;
      case "string":
        return { kind: "text", ...this.wordAt(value.at, value.text) };
      case "number":
        return { kind: "literal", literal: Number(value.text) };
      case "boolean":
        return { kind: "literal", literal: value.text === "true" };
      case "local":
        return this.ofVariable(value.variable);
      case "global":
        return { kind: "global", name: value.name, path: this.script.path };
      case "field":
        return this.ofMember(value.base, value.name);
      case "function":
        return { kind: "routine", routine: this.routineAt(value) };
      case "table":
        return this.ofTable(value);
      case "operation":
        return this.ofOperation(value);
      case "call":
        return this.ofCall(value);
      default:
        return UNKNOWN;
    }
  }

  /** A name or a string that starts at `at`, perhaps behind a bracket and a quote. */
  private wordAt(at: number, text: string): Word {
    const start = at + (/^(\[=*\[|\[?\s*["'])?/.exec(this.script.text.slice(at, at + 20))?.[0].length ?? 0);
    return { text, span: { path: this.script.path, start, end: start + text.length } };
  }

  private ofMember(base: Lua.Value, key: string | undefined): Value {
    if (key !== undefined && base.kind === "global" && base.name === "_G")
      return { kind: "global", name: key, path: this.script.path };
    // What `self` holds is set all over its class, and no caller tells more.
    const object = base.kind === "local" && base.variable.name === "self" ? UNKNOWN : this.of(base);
    return { kind: "member", object, key, owner: ownerName(base) };
  }

  private ofVariable(variable: Lua.Variable): Value {
    const { parameter, elementOf, value, isReassigned } = variable;
    const keyOf = loopKeysIn(this.script).get(variable);
    let first: Value;
    if (parameter) first = { kind: "parameter", routine: this.routineAt(parameter.of), index: parameter.index };
    else if (elementOf) first = { kind: "member", object: this.of(elementOf) };
    else first = keyOf ? { kind: "key", object: this.of(keyOf) } : this.of(value);
    return isReassigned ? either([first, UNKNOWN]) : first;
  }

  private fieldAt(at: number, name: string | undefined, value: Lua.Value | undefined): Field {
    return {
      name: name === undefined ? undefined : this.wordAt(at, name),
      source: lastName(value) ?? "",
      value: () => this.of(value),
    };
  }

  private ofTable(table: Lua.Table): Table {
    const plain = table.fields.filter(({ key, name }) => key === undefined || name !== undefined);
    const fields = plain.map(({ at, name, value }) => this.fieldAt(at, name, value));
    return { kind: "table", fields, isOpen: plain.length < table.fields.length, usage: () => this.usageOf(table) };
  }

  private ofOperation({ operator, operands }: Lua.Operation): Value {
    if (operator === "..") return { kind: "joined", parts: operands.map((operand) => this.ofPart(operand)) };
    if (operator === "or") return either(operands.map((operand) => this.of(operand)));
    if (operator === "and") return this.of(operands[1]);
    return /^[-+*/%#]$/.test(operator) ? SOME_NUMBER : UNKNOWN;
  }

  /** A value that is made into text. */
  private ofPart(value: Lua.Value): Value {
    return namesNumber(value.kind === "call" ? value.name : lastName(value)) ? SOME_NUMBER : this.of(value);
  }

  private ofCall(call: Lua.Call): Value {
    const given = call.style === "dot" ? call.args : argumentsOf(call);
    const [first] = given as (Lua.Value | undefined)[];
    if (first && call.name === "tostring") return this.ofPart(first);
    if (first && call.name === "Dynamic_Wrap" && textOf(given[1]) !== undefined)
      return this.ofMember(first, textOf(given[1]));
    const format = call.name === "format" ? textOf(first) : undefined;
    if (first === undefined || format === undefined) return { kind: "result", call: this.callAt(call) };
    const { span } = this.wordAt(first.at, format);
    const parts = format.split(/%[-\d.]*[a-z]/).flatMap((text, index): Value[] => {
      const piece: Value = { kind: "text", text, span };
      return index === 0 ? [piece] : [index < given.length ? this.ofPart(given[index]) : UNKNOWN, piece];
    });
    return { kind: "joined", parts };
  }

  private newCall(call: Lua.Call): Call {
    const { name, at, style, base, context } = call;
    return {
      name,
      span: this.wordAt(at, name).span,
      callee: () => {
        if (style === "global") return { kind: "global", name, path: this.script.path };
        return base && style !== "local" ? this.ofMember(base, name) : this.of(base);
      },
      argument: (index) => this.argumentOf(call, index),
      sourceOf: (index) => lastName(argumentsOf(call).at(index)),
      usage: () => this.usageOf(call),
      within: () => context.within.context && this.routineAt(context.within),
    };
  }

  private argumentOf(call: Lua.Call, index: number): Value {
    const given = argumentsOf(call);
    const last = given.at(-1);
    const beyond = index - (given.length - 1);
    if (last?.kind === "vararg" && beyond >= 0) {
      const { within } = call.context;
      return { kind: "parameter", routine: this.routineAt(within), index: within.parameters.length + beyond };
    }
    if (beyond <= 0) return this.of(given[index]);
    return last?.kind === "call" && last.name === "unpack" ? UNKNOWN : NOTHING;
  }

  private newRoutine(defined: Lua.LuaFunction): Routine {
    return {
      name: defined.name ?? fieldNamesIn(this.script).get(defined),
      span: this.wordAt(defined.at, "function").span,
      usageOf: (index) =>
        index < defined.parameters.length
          ? this.usageOf(defined.parameters[index])
          : this.usageOfVararg(defined, index),
      results: () => defined.returns.map((value) => this.of(value)),
      givenTo: () => {
        const call = defined.context?.within.calls.find(({ args }) => args.includes(defined));
        return call && this.callAt(call);
      },
    };
  }

  private usageOfVararg({ calls, parameters }: Lua.LuaFunction, index: number): Usage {
    const usage = emptyUsage();
    for (const call of calls.filter(({ args }) => args.at(-1)?.kind === "vararg")) {
      usage.passes.push({ call: this.callAt(call), index: argumentsOf(call).length - 1 + index - parameters.length });
    }
    return usage;
  }

  private usageOf(first: Held): Usage {
    const usage = emptyUsage();
    const followed = new Set([first]);
    for (const held of followed) {
      // Once a variable is given another value, a field that is read may be that one's.
      const isReassigned = "isReassigned" in held && held.isReassigned;
      usage.escapes ||= isReassigned;
      for (const destination of isReassigned ? [] : (destinationsOf(this.script).get(held) ?? [])) {
        if (destination.kind === "variable") followed.add(destination.variable);
        else if (destination.kind === "argument")
          usage.passes.push({ call: this.callAt(destination.call), index: destination.index });
        else if (destination.kind === "read") this.addRead(usage, destination.read);
        else if (destination.kind === "write" && destination.write.name !== undefined) {
          const { at, name, value } = destination.write;
          usage.writes.push(this.fieldAt(at, name, value));
        } else usage.escapes = true;
      }
    }
    return usage;
  }

  private addRead(usage: Usage, read: Lua.FieldRead): void {
    usage.readsAny ||= read.name === undefined;
    if (read.name === undefined) return;
    usage.reads.push({
      ...this.wordAt(read.at, read.name),
      isTested: read.use === "tested" || testedLaterIn(this.script).has(read),
      hasDefault: withDefaultIn(this.script).has(read),
    });
  }
}
