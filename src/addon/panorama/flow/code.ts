// What JavaScript and Lua have in common, so that a name is followed in the same way on both sides.
// Values are worked out when they are asked for: few of an addon's calls have to do with its interface.
import { addTo } from "../../groups";
import type { Span, Word } from "../span";

/** What an expression is, as far as its own file tells. */
export type Value =
  | ({ kind: "text" } & Word)
  | { kind: "literal"; literal: number | boolean }
  /** A number that is known only when the game runs, such as a player's id. */
  | { kind: "some-number" }
  | { kind: "nothing" }
  | { kind: "joined"; parts: Value[] }
  | { kind: "either"; options: Value[] }
  | Table
  | { kind: "routine"; routine: Routine }
  | Parameter
  | { kind: "global"; name: string; path: string }
  /** Without a key, any of the object's members. `owner` is the object's last name as it is written. */
  | { kind: "member"; object: Value; key?: string; owner?: string }
  /** Any of the object's keys. */
  | { kind: "key"; object: Value }
  | { kind: "result"; call: Call }
  | { kind: "unknown" };

export interface Parameter {
  kind: "parameter";
  routine: Routine;
  index: number;
  /** Whether what is meant is a member of the argument, and not the argument itself. */
  isPart?: true;
}

/** An object, a list or a Lua table, as it is written out. */
export interface Table {
  kind: "table";
  fields: Field[];
  /** Whether it has fields that are spread into it, or whose keys are computed. */
  isOpen: boolean;
  /** What is done with it after it is made. */
  usage(): Usage;
}

export interface Field {
  /** An item of a list has none. */
  name?: Word;
  /** The value's expression as it is written. */
  source: string;
  value(): Value;
}

export interface Read extends Word {
  /** Whether the code asks if the field is there, or has a default for it. */
  isTested: boolean;
  hasDefault: boolean;
}

/** What one function does with a value. */
export interface Usage {
  reads: Read[];
  writes: Field[];
  /** The strings that it is compared with. */
  comparisons: Word[];
  passes: { call: Call; index: number }[];
  /** Whether it may get fields that `writes` lacks. */
  escapes: boolean;
  /** Whether fields that `reads` lacks are read here, by computed names or in a loop. */
  readsAny: boolean;
}

export interface Routine {
  /** The last name of what it is assigned to. */
  name?: string;
  span: Span;
  usageOf(parameter: number): Usage;
  results(): Value[];
  /** The call in which it is written, as an argument or as what is called. */
  givenTo(): Call | undefined;
}

export interface Call {
  /** The last name of what is called. */
  name: string;
  /** Of that name. */
  span: Span;
  callee(): Value;
  /** What stands before a Lua colon is argument 0. */
  argument(index: number): Value;
  /** The argument as it is written. */
  sourceOf(index: number): string | undefined;
  /** What is done with the result. */
  usage(): Usage;
  /** The nearest function around the call. */
  within(): Routine | undefined;
}

/** An assignment to a global or to a member, or a function that is written as a member. */
export interface Definition {
  name: string;
  isMember: boolean;
  /** The last name of the object that gets the member. */
  owner?: string;
  path: string;
  /** Whether the value is a function, or another name, and so may be called. */
  mayBeRoutine: boolean;
  value(): Value;
}

/** The calls and definitions of one script or of several, by their last names. */
export class Code {
  readonly calls = new Map<string, Call[]>();
  readonly globals = new Map<string, Definition[]>();
  readonly members = new Map<string, Definition[]>();
  /** The names that each name is assigned to. */
  readonly aliases = new Map<string, string[]>();
  /** What is given as an argument or returned: a function among these has callers that cannot be seen. */
  readonly handedOn = new Set<string>();

  addCall(call: Call): void {
    addTo(this.calls, call.name, call);
  }

  addDefinition(definition: Definition): void {
    addTo(definition.isMember ? this.members : this.globals, definition.name, definition);
  }

  addAlias(name: string | undefined, original: string | undefined): void {
    if (name !== undefined && original !== undefined && name !== original) addTo(this.aliases, original, name);
  }

  addAll({ calls, globals, members, aliases, handedOn }: Code): void {
    for (const call of [...calls.values()].flat()) this.addCall(call);
    for (const definition of [...globals.values(), ...members.values()].flat()) this.addDefinition(definition);
    for (const [original, names] of aliases) {
      for (const name of names) this.addAlias(name, original);
    }
    for (const name of handedOn) this.handedOn.add(name);
  }
}

/** Chains of variables, members and operators are followed no further. */
export const MOST_DEPTH = 60;

export const UNKNOWN = { kind: "unknown" } as const;
export const NOTHING = { kind: "nothing" } as const;
export const SOME_NUMBER = { kind: "some-number" } as const;

export function emptyUsage(escapes = false): Usage {
  return { reads: [], writes: [], comparisons: [], passes: [], escapes, readsAny: false };
}

export function either(options: Value[]): Value {
  return options.length === 1 ? options[0] : { kind: "either", options };
}

/** Whether a name such as `playerID` or `GetEntityIndex` says that it stands for a number. */
export function namesNumber(name: string | undefined): boolean {
  return /^(i|j|n|pid|idx)$|(player|team|steam|account|user)_?(id|number)$|index$|^GetLocalPlayer$|^GetTeam$/i.test(
    name ?? "",
  );
}
