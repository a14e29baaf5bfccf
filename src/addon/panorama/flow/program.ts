// The scripts of one side together: what a value can be across files, and who calls a function.
import {
  type Call,
  type Code,
  type Definition,
  MOST_DEPTH,
  type Parameter,
  type Routine,
  type Table,
  UNKNOWN,
  type Value,
} from "./code";

/** For each wrapper that is being followed, the call that gives its parameters. */
export type Bindings = ReadonlyMap<Routine, Call>;

export const NO_BINDINGS: Bindings = new Map();

/** A value with names, members and bound parameters followed back. A global or a member that remains is the engine's. */
export type Resolved = Exclude<Value, { kind: "either" | "key" | "result" }>;

/** One value is followed for no more steps than this; what remains is unknown. */
const MOST_STEPS = 2000;
const MOST_ALIASES = 30;

interface Search {
  bindings: Bindings;
  stepsLeft: number;
  /** The definitions and parameters that are being followed, which ends a circle. */
  open: Set<unknown>;
  depth: number;
}

/** `workOut`, run once for each name. */
function oncePerName<Value extends object>(workOut: (name: string) => Value): (name: string) => Value {
  const known = new Map<string, Value>();
  return (name) => {
    const value = known.get(name) ?? workOut(name);
    known.set(name, value);
    return value;
  };
}

/** Where a side's code is looked up, so that scripts which have nothing to do with a name are not gone through. */
export interface Library {
  /** At least the code that defines a global or a member of this name. */
  defining(name: string): Code[];
  /** At least the code in which the name stands. */
  mentioning(name: string): Code[];
  /** Whether the first file sees the globals of the second. */
  shareGlobals(path: string, other: string): boolean;
}

export class Program {
  private readonly callees = new Map<Call, Resolved[]>();
  private readonly callers = new Map<Routine, Call[]>();
  private readonly mentioning = oncePerName((name) => this.library.mentioning(name));
  private readonly globalsNamed = oncePerName((name) =>
    this.library.defining(name).flatMap(({ globals }) => globals.get(name) ?? []),
  );
  private readonly membersNamed = oncePerName((name) =>
    this.library.defining(name).flatMap(({ members }) => members.get(name) ?? []),
  );

  constructor(private readonly library: Library) {}

  resolve(value: Value, bindings = NO_BINDINGS): Resolved[] {
    return this.follow(value, { bindings, stepsLeft: MOST_STEPS, open: new Set(), depth: 0 });
  }

  /** The calls of one of the engine's functions, such as `GameEvents.Subscribe`, by whatever name they are made. */
  callsOfEngine(name: string): Call[] {
    const lastName = name.slice(name.lastIndexOf(".") + 1);
    return this.callsNamed(lastName).filter((call) =>
      this.calleesOf(call).some((callee) => engineName(callee) === name),
    );
  }

  callersOf(routine: Routine): Call[] {
    let callers = this.callers.get(routine);
    if (callers === undefined) {
      const named = routine.name === undefined ? [] : this.callsNamed(routine.name);
      callers = named.filter((call) => this.routinesCalledBy(call).includes(routine));
      this.callers.set(routine, callers);
    }
    return callers;
  }

  /** Whether something other than `callersOf` may call it. */
  hasHiddenCallers({ name }: Routine): boolean {
    return name === undefined || this.mentioning(name).some(({ handedOn }) => handedOn.has(name));
  }

  routinesCalledBy(call: Call): Routine[] {
    return routinesAmong(this.calleesOf(call));
  }

  /** Whether any script gives a member of this name to `owner`, under any of its names, or else to any object. */
  definesMember(name: string, owner?: string): boolean {
    return (owner === undefined ? this.membersNamed(name) : this.membersOf(owner, name)).length > 0;
  }

  /** A definition whose object is not known may be the owner's. */
  private membersOf(owner: string, name: string): Definition[] {
    const owners = this.namesFor(owner);
    return this.membersNamed(name).filter((each) => each.owner === undefined || owners.has(each.owner));
  }

  /** Whether a script that gives `owner` its own `method` also sets a member called `field`. */
  setsBeside(field: string, owner: string, method: string): boolean {
    const replacers = this.membersOf(owner, method);
    return replacers.some(({ path }) => this.membersNamed(field).some((each) => each.path === path));
  }

  /** Whether a script that `path` shares its globals with defines this one. */
  definesGlobal(name: string, path: string): boolean {
    return this.globalsNamed(name).some((definition) => this.library.shareGlobals(path, definition.path));
  }

  private calleesOf(call: Call): Resolved[] {
    let callees = this.callees.get(call);
    if (callees === undefined) {
      callees = this.resolve(call.callee());
      this.callees.set(call, callees);
    }
    return callees;
  }

  /** The calls by this last name, or by any name that it is assigned to. */
  callsNamed(name: string): Call[] {
    return [...this.namesFor(name)].flatMap((each) =>
      this.mentioning(each).flatMap(({ calls }) => calls.get(each) ?? []),
    );
  }

  private namesFor(original: string): Set<string> {
    const names = new Set([original]);
    for (const name of names) {
      if (names.size > MOST_ALIASES) break;
      for (const alias of this.mentioning(name).flatMap(({ aliases }) => aliases.get(name) ?? [])) names.add(alias);
    }
    return names;
  }

  private follow(value: Value, search: Search): Resolved[] {
    if (--search.stepsLeft < 0 || search.depth > MOST_DEPTH) return [UNKNOWN];
    search.depth++;
    const found = this.step(value, search);
    search.depth--;
    return found;
  }

  private step(value: Value, search: Search): Resolved[] {
    switch (value.kind) {
      case "either":
        return value.options.flatMap((option) => this.follow(option, search));
      case "joined":
        return [
          {
            kind: "joined",
            parts: value.parts.map((part) => ({ kind: "either", options: this.follow(part, search) })),
          },
        ];
      case "parameter": {
        const call = search.bindings.get(value.routine);
        return call
          ? this.once(
              `${value.routine.span.start}:${value.index}:${value.routine.span.path}`,
              () => call.argument(value.index),
              search,
            )
          : [value];
      }
      case "global":
        return this.followGlobal(value, search);
      case "member":
        return this.followMember(value, search);
      case "key":
        return this.follow(value.object, search).flatMap(keysOf);
      case "result":
        return this.followResult(value.call, search);
      default:
        return [value];
    }
  }

  private once(key: unknown, value: () => Value, search: Search): Resolved[] {
    if (search.open.has(key)) return [];
    search.open.add(key);
    const found = this.follow(value(), search);
    search.open.delete(key);
    return found;
  }

  private followAll(definitions: Definition[], search: Search): Resolved[] {
    return definitions.flatMap((definition) => this.once(definition, () => definition.value(), search));
  }

  private followGlobal(global: Value & { kind: "global" }, search: Search): Resolved[] {
    const all = this.globalsNamed(global.name);
    const visible = all.filter(({ path }) => this.library.shareGlobals(global.path, path));
    if (visible.length === 0) return [global];
    // Many files have a function of the same name, and each means its own.
    const own = visible.filter(({ path, mayBeRoutine }) => path === global.path && mayBeRoutine);
    return this.followAll(own.length > 0 ? own : visible, search);
  }

  private followMember({ object, key, owner }: Value & { kind: "member" }, search: Search): Resolved[] {
    const objects = this.follow(object, search);
    if (key === undefined) return objects.flatMap((each) => this.followAnyMember(each, search));

    const definitions = this.membersNamed(key);
    const assigned = definitions.filter((definition) => owner !== undefined && definition.owner === owner);
    const found = this.followAll(assigned, search);
    for (const each of objects) {
      if (each.kind === "global") found.push({ kind: "member", object: each, key });
      if (each.kind !== "table") continue;
      for (const field of each.fields) {
        if (field.name?.text === key) found.push(...this.once(field, () => field.value(), search));
      }
    }
    const isPlain = objects.every(({ kind }) => kind === "table" || kind === "global" || kind === "nothing");
    if (found.length > 0 && isPlain) return found;

    // The object cannot be told, so the member goes by its name alone.
    const parameters = objects.flatMap((each) => (each.kind === "parameter" ? [partOf(each)] : []));
    const isConstant = /^[A-Z][A-Z\d_]+$/.test(key) || (/^[A-Z]/.test(key) && parameters.length === 0);
    if (isConstant && definitions.length > 0) return found.length > 0 ? found : this.followAll(definitions, search);
    if (found.length === 0) {
      const namesakes = this.followAll(
        definitions.filter(({ mayBeRoutine }) => mayBeRoutine),
        search,
      );
      found.push(...namesakes.filter(({ kind }) => kind === "routine" || kind === "member" || kind === "global"));
    }
    return [...found, ...(parameters.length > 0 ? parameters : [UNKNOWN])];
  }

  private followAnyMember(object: Resolved, search: Search): Resolved[] {
    if (object.kind === "parameter") return [partOf(object)];
    if (object.kind !== "table" || !isComplete(object)) return [UNKNOWN];
    return object.fields.flatMap((field) => this.once(field, () => field.value(), search));
  }

  private followResult(call: Call, search: Search): Resolved[] {
    const routines = routinesAmong(this.follow(call.callee(), search));
    if (routines.length !== 1 || search.bindings.has(routines[0])) return [UNKNOWN];
    const [routine] = routines;
    const outer = search.bindings;
    search.bindings = new Map([...outer, [routine, call]]);
    const results = routine.results().flatMap((result) => this.follow(result, search));
    search.bindings = outer;
    return results.length > 0 ? results : [UNKNOWN];
  }
}

const partOf = (parameter: Parameter): Parameter => ({ ...parameter, isPart: true });

/** A table that is written empty is filled somewhere else. */
function isComplete(table: Table): boolean {
  return !table.isOpen && table.fields.length > 0;
}

function keysOf(object: Resolved): Resolved[] {
  if (object.kind === "parameter") return [partOf(object)];
  if (object.kind !== "table" || !isComplete(object)) return [UNKNOWN];
  return object.fields.map(({ name }) => (name ? { kind: "text", ...name } : { kind: "some-number" }));
}

export function routinesAmong(values: Resolved[]): Routine[] {
  return [...new Set(values.flatMap((value) => (value.kind === "routine" ? [value.routine] : [])))];
}

/** `Game.Length2D` or `FireGameEvent`, for a value that no script defines. */
export function engineName(value: Resolved): string | undefined {
  if (value.kind === "global") return value.name;
  return value.kind === "member" && value.object.kind === "global" ? `${value.object.name}.${value.key}` : undefined;
}
