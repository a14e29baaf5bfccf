// The tables that a script gives functions to: its classes, whether or not `class` has made them.
import type { Code, ScriptClass, Table, Value } from "./facts";
import { isTopLevel, outermost, pathOf, resolve } from "./values";

/** What DeclareFunctions may use and still be plain. */
const HARMLESS_GLOBALS = /^(table|IsServer|IsClient)$/;

class ClassReader {
  readonly classes = new Map<string, ScriptClass>();

  constructor(code: Code) {
    for (const { name, value, within } of code.variables) {
      if (value && within === code.main) this.readDefinition(name, value);
    }
    for (const { base, name, value, at, context } of code.writes) {
      if (base) this.readMember(pathOf(base), name, at, value);
      else if (name && value && isTopLevel(context)) this.readDefinition(name, value);
      else if (name) this.named(name).isOpen = true;
    }
    for (const { name, at, context } of code.globalsRead) {
      const { owner, name: method } = outermost(context);
      if (owner === undefined || method !== "DeclareFunctions") continue;
      if (name.startsWith("MODIFIER_")) this.named(owner).declared.set(name, { at });
      else if (!HARMLESS_GLOBALS.test(name)) this.named(owner).isOpen = true;
    }
    for (const { name, args } of code.calls) {
      if (name === "setmetatable" && args.length > 0) this.named(pathOf(args[0])).isOpen = true;
    }
  }

  private named(name: string): ScriptClass {
    let known = this.classes.get(name);
    if (known === undefined) {
      known = { methods: new Map(), declared: new Map(), bases: [], isOpen: false, isMadeHere: false };
      this.classes.set(name, known);
    }
    return known;
  }

  private readMember(owner: string, name: string | undefined, at: number, value: Value | undefined): void {
    const known = this.named(owner);
    if (name === undefined) {
      known.isOpen = true;
      return;
    }
    known.methods.set(name, { at, value });
    if (name === "DeclareFunctions" && !declaresPlainly(value)) known.isOpen = true;
    if (value?.kind === "field" && value.base.kind === "global" && value.name === name)
      known.bases.push(value.base.name);
  }

  private readTable(owner: string, { fields }: Table): void {
    for (const { name, at, value } of fields) {
      if (value.kind === "function") {
        value.name = name;
        value.owner = owner;
      }
      this.readMember(owner, name, at, value);
    }
  }

  /** `class({ ... })`, `class(Base)`, `name or class({})`, a table, or another class. */
  private readDefinition(name: string, value: Value): void {
    const made = value.kind === "operation" && value.operator === "or" ? value.operands[1] : value;
    const parts = made.kind === "call" && made.name === "class" ? made.args : [made];
    const known = this.named(name);
    for (const part of parts) {
      if (part.kind === "table") this.readTable(name, part);
      else if (part.kind === "global" || part.kind === "local") known.bases.push(pathOf(part));
      else if (part.kind !== "nil") known.isOpen = true;
    }
    if (parts.some(({ kind }) => kind === "table") || known.bases.length > 0) known.isMadeHere = true;
  }
}

function declaresPlainly(value: Value | undefined): boolean {
  return value?.kind === "function" && value.returns.every((each) => resolve(each).kind === "table");
}

/** By name. It also tells each function in a class's table whose it is. */
export function classesOf(code: Code): Map<string, ScriptClass> {
  return new ClassReader(code).classes;
}
