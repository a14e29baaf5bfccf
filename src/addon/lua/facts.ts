// What can be told of a Lua script without running it. `factsOf` in read-script.ts works it out.

export interface Spot {
  /** An offset in the script's text. */
  at: number;
}

/** What is known to hold where a piece of code runs, as bits. */
export const Guard = {
  None: 0,
  Server: 1,
  Client: 2,
  Tools: 4,
  /** A field or a global was tested for being there. What only the server has set makes that a guard against clients. */
  Presence: 8,
} as const;

/** Where a piece of code stands. */
export interface Context {
  /** The script's top level counts as a function. */
  within: LuaFunction;
  guards: number;
  /** Whether it is in a branch of that function. */
  isConditional: boolean;
}

/** What happens to a value: it is `tested` for nil, `needed` by something that fails on nil, or `passed` on. */
export type Use = "tested" | "needed" | "passed";

export interface Variable extends Spot {
  name: string;
  within: LuaFunction;
  /** What it starts with. */
  value?: Value;
  parameter?: { of: LuaFunction; index: number };
  /** For the value of a loop over `pairs` or `ipairs`, the table. */
  elementOf?: Value;
  isReassigned: boolean;
  isRead: boolean;
  isTested: boolean;
  /** Whether its function fails whenever it is nil. */
  isAlwaysNeeded: boolean;
}

export interface TableField extends Spot {
  /** Where the key is a name or a string. */
  name?: string;
  /** Where it stands in brackets. */
  key?: Value;
  value: Value;
}

export interface GlobalRead extends Spot {
  kind: "global";
  name: string;
  use: Use;
  context: Context;
}

/** Its place is that of the field's name. */
export interface FieldRead extends Spot {
  kind: "field";
  base: Value;
  /** Absent where it is computed. */
  name?: string;
  use: Use;
  context: Context;
}

/** Its place is that of the function's name. */
export interface Call extends Spot {
  kind: "call";
  /** "?" where it is computed. */
  name: string;
  /** `f()` of a global or a local, `x:f()`, `x.f()`, or anything else. */
  style: "global" | "local" | "colon" | "dot" | "computed";
  /** What stands before the colon or the dot. For the style `local`, the function. */
  base?: Value;
  /** That base as text, with local names followed back; nothing for a global function. */
  receiver?: string;
  args: Value[];
  /** Each argument's text where it is a plain string. */
  texts: (string | undefined)[];
  /** The class in one of whose methods it stands. */
  inClass?: string;
  /** Whether its result is dropped. */
  isStatement: boolean;
  use: Use;
  context: Context;
}

export interface LuaFunction extends Spot {
  kind: "function";
  end: number;
  /** The last part of the name that it is defined under, if any. */
  name?: string;
  /** What stands before that part. */
  owner?: string;
  /** With `self`, also where a colon implies it. */
  parameters: Variable[];
  hasColon: boolean;
  hasVararg: boolean;
  /** Where it is defined; nothing for the script's top level. */
  context?: Context;
  /** The first value of each `return`. */
  returns: Value[];
  /** Those in its own body, of every style. */
  calls: Call[];
}

export interface Operation extends Spot {
  kind: "operation";
  operator: string;
  operands: Value[];
}

export interface Table extends Spot {
  kind: "table";
  fields: TableField[];
}

export type Value =
  | (Spot & { kind: "nil" | "vararg" })
  | (Spot & { kind: "boolean" | "number" | "string"; text: string })
  | (Spot & { kind: "local"; variable: Variable })
  | GlobalRead
  | FieldRead
  | Call
  | LuaFunction
  | Operation
  | Table;

/** An assignment to a global or to a field, or a `function` statement that is not local. */
export interface Write extends Spot {
  /** Absent for a global. */
  base?: Value;
  /** Absent where it is computed. */
  name?: string;
  value?: Value;
  context: Context;
  /** For a global: whether it is set through `_G`, and so for every scope. */
  isShared: boolean;
}

export interface ScriptClass {
  methods: Map<string, Spot & { value?: Value }>;
  /** The constants in DeclareFunctions. */
  declared: Map<string, Spot>;
  /** The classes that it extends, is another name for, or takes functions from. */
  bases: string[];
  /** Whether it gets methods or declarations in a way that was not followed. */
  isOpen: boolean;
  /** Whether this script makes it from a table, by `class` or from another class. */
  isMadeHere: boolean;
}

/** What one walk over a script's tree sees. */
export interface Code {
  main: LuaFunction;
  functions: LuaFunction[];
  /** Of globals and methods. */
  calls: Call[];
  /** Of the other styles. */
  otherCalls: Call[];
  globalsRead: GlobalRead[];
  fieldReads: FieldRead[];
  writes: Write[];
  /** With the parameters. */
  variables: Variable[];
  tables: Table[];
  /** Of `if`, `elseif`, `while` and `until`. */
  conditions: Value[];
  /** How often it has each. */
  strings: Map<string, number>;
  /** Where it first has each. */
  stringPlaces: Map<string, number>;
}

export interface Facts extends Code {
  /** Where our parser gave up, which is stricter than Lua in places. */
  syntaxError?: Spot & { message: string };
  /** Whether it is so deep, or has so many locals, that Lua may refuse it. */
  isNearLimits: boolean;
  globalsSet: Set<string>;
  /** Globals whose presence is tested. */
  globalsTested: Set<string>;
  /** Every name after a dot or a colon in a definition, and every key of a table. */
  fieldsSet: Set<string>;
  /** Every name after a dot or a colon that is read or called. */
  fieldsRead: Set<string>;
  classes: Map<string, ScriptClass>;
}
