// Lua's values as a test sees them. Plain data is copied; anything else is a live view.
import { inspect } from "node:util";
import { LClosure, Udata } from "./fengari";
import { Vec } from "./geometry";
import type { Native } from "./internals";
import { LuaTable } from "./table";
import { type Handled, entriesOf, field, isFunction, isHandled, textOf } from "./values";
import { type Vm, native } from "./vm";

export type Callable = (...parts: unknown[]) => unknown;

/** The engine's methods, with how many arguments each takes after `self`. */
export const methodArities = new WeakMap<object, number>();

let handleCount = 0;

const isField = (name: string | symbol): name is string => typeof name === "string" && name !== "__self";

const keyOf = (name: string) => (String(Number(name)) === name && name !== "NaN" ? Number(name) : name);

function entriesOfData(data: object): [unknown, unknown][] {
  if (Array.isArray(data)) return Array.from(data, (item, index) => [index + 1, item]);
  return data instanceof Map ? [...(data as Map<unknown, unknown>)] : Object.entries(data);
}

export class Views {
  private readonly views = new WeakMap<object, object>();
  private readonly originals = new WeakMap<object, unknown>();
  /** The keys of a copy that were numbers in Lua, such as player ids, and go back as numbers. */
  private readonly numberKeys = new WeakMap<object, Set<string>>();
  private readonly index: unknown;
  private readonly assign: unknown;

  /** `enter` surrounds each call from the test into Lua. */
  constructor(
    private readonly vm: Vm,
    private readonly enter: <Result>(work: () => Result) => Result,
    private readonly labelOf: (object: Handled) => string,
  ) {
    this.index = vm.compile("local table, key = ... return table[key]", "=dotakv");
    this.assign = vm.compile("local table, key, value = ... table[key] = value", "=dotakv");
  }

  call(fn: unknown, parts: unknown[]): unknown {
    return this.enter(() => {
      const values = parts.map((part) => this.toLua(part));
      this.vm.isTestCalling = typeof fn === "function";
      try {
        return this.toTest(this.vm.call(fn, ...values));
      } finally {
        this.vm.isTestCalling = false;
      }
    });
  }

  /** For a method, the handle becomes `this`, so that a mock's calls show just the arguments. */
  nativeOf(fn: Callable, isMethod: boolean): Native {
    const made = native((_, ...values: unknown[]) => {
      const parts = values.map((value) => this.toTest(value));
      return this.toLua(isMethod ? fn.apply(parts[0], parts.slice(1)) : fn(...parts));
    });
    if (isMethod) methodArities.set(made, 0);
    return made;
  }

  toLua(value: unknown, copies = new Map<object, LuaTable>()): unknown {
    if ((typeof value !== "object" && typeof value !== "function") || value === null) return value;
    if (value instanceof Uint8Array) return value;
    const known = this.originals.get(value) ?? copies.get(value);
    if (known !== undefined) return known;
    if (typeof value === "function") {
      const made = this.nativeOf(value as Callable, false);
      this.remember(made, value);
      return made;
    }
    const table = this.vm.table();
    copies.set(value, table);
    for (const [key, item] of entriesOfData(value)) {
      const luaKey = this.numberKeys.get(value)?.has(key as string) ? Number(key) : this.toLua(key, copies);
      this.vm.set(table, luaKey, this.toLua(item, copies));
    }
    return table;
  }

  toTest(value: unknown, copies?: Map<object, unknown>): unknown {
    if ((typeof value !== "object" && typeof value !== "function") || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.toTest(item));
    const copy = value instanceof LuaTable ? this.copyOf(value, copies ?? new Map<object, unknown>()) : undefined;
    return copy ?? this.viewOf(value);
  }

  viewOf(value: object): object {
    const known = this.views.get(value);
    if (known !== undefined) return known;
    if (isFunction(value)) return this.remember(value, (...parts: unknown[]) => this.call(value, parts));
    const isIndexed =
      value instanceof LuaTable ||
      value instanceof Vec ||
      isHandled(value) ||
      (value instanceof Udata && value.metatable !== null);
    return this.remember(value, isIndexed ? this.newView(value) : {});
  }

  private remember(original: object, view: object): object {
    this.views.set(original, view);
    this.originals.set(view, original);
    return view;
  }

  private copyOf(table: LuaTable, copies: Map<object, unknown>): unknown {
    if (copies.has(table)) return copies.get(table);
    const entries = entriesOf(table);
    if (entries.some(([key, item]) => isFunction(item) || (typeof key !== "string" && typeof key !== "number")))
      return undefined;
    const marks = entriesOf(table.metatable ?? undefined);
    // An empty metatable is how dotakv marks an empty list.
    if (table.metatable !== null && marks.length === 0) return entries.length === 0 ? [] : undefined;
    if (marks.some(([key]) => key !== "__jsontype")) return undefined;
    const isIndex = (key: unknown) =>
      Number.isInteger(key) && (key as number) >= 1 && (key as number) <= entries.length;
    const isList = entries.length > 0 && entries.every(([key]) => isIndex(key));
    const copy = isList ? [] : {};
    copies.set(table, copy);
    for (const [key, item] of entries) {
      const described = { value: this.toTest(item, copies), enumerable: true, writable: true, configurable: true };
      Object.defineProperty(copy, isList ? (key as number) - 1 : (key as string), described);
    }
    if (!isList)
      this.numberKeys.set(copy, new Set(entries.flatMap(([key]) => (typeof key === "number" ? [String(key)] : []))));
    return copy;
  }

  /** Nothing for a function that takes no `self`. TypeScriptToLua names an unused one with four underscores. */
  private arityAsMethod(fn: object): number | undefined {
    if (!(fn instanceof LClosure) || methodArities.has(fn)) return methodArities.get(fn);
    const { numparams, locvars } = fn.p;
    return numparams > 0 && ["self", "____"].includes(textOf(locvars[0].varname)) ? numparams - 1 : undefined;
  }

  private fieldOf(original: object, name: string): unknown {
    const { vm, index } = this;
    return this.enter(() => vm.call(index, original, keyOf(name)) ?? vm.call(index, original, name));
  }

  private fieldNames(original: object): string[] {
    if (original instanceof Vec) return ["x", "y", "z"];
    const table = isHandled(original)
      ? this.vm.handleOf(original)
      : (field((original as LuaTable).metatable, "__standsFor") ?? original);
    if (!(table instanceof LuaTable)) return [];
    const keys = entriesOf(table).map(([key]) => key);
    const names = keys.filter((key) => typeof key === "string" || typeof key === "number").map(String);
    return [...new Set(names)].filter((name) => name !== "__self");
  }

  /** A method comes with its `self`. */
  private memberOf(view: object, original: object, name: string): unknown {
    const value = this.fieldOf(original, name);
    const arity = isFunction(value) ? this.arityAsMethod(value as object) : undefined;
    if (arity === undefined) return this.toTest(value);
    return (...parts: unknown[]) => {
      const hasSelf = parts[0] === view && parts.length > arity;
      return this.call(value, hasSelf ? parts : [view, ...parts]);
    };
  }

  /** What JavaScript's own tools ask a view for, to print it and to compare it. */
  private extrasOf(original: object): Record<string | symbol, unknown> {
    const extras = Object.create(null) as Record<string | symbol, unknown>;
    if (!isHandled(original)) {
      extras[inspect.custom] = () =>
        Object.fromEntries(this.fieldNames(original).map((name) => [name, this.toTest(this.fieldOf(original, name))]));
      return extras;
    }
    const label = () => this.labelOf(original);
    return Object.assign(extras, {
      // The engine keeps its pointer here. No two handles share it, so a deep comparison tells them apart.
      __self: `handle ${++handleCount}`,
      [inspect.custom]: label,
      [Symbol.toPrimitive]: label,
      toJSON: label,
      toString: label,
    });
  }

  private newView(original: object): object {
    const extras = this.extrasOf(original);
    const ownKeys = () => ("__self" in extras ? [...this.fieldNames(original), "__self"] : this.fieldNames(original));
    // Node prints a proxy's target, past the traps.
    const target = { [inspect.custom]: extras[inspect.custom] };
    const view: object = new Proxy(target, {
      get: (_, name) => (isField(name) ? (this.memberOf(view, original, name) ?? extras[name]) : extras[name]),
      set: (_, name, value) => {
        if (original instanceof Vec) return Reflect.set(original, name, value);
        this.call(this.assign, [view, keyOf(String(name)), value]);
        return true;
      },
      has: (_, name) => (typeof name === "string" ? this.fieldOf(original, name) !== undefined : name in extras),
      ownKeys,
      getOwnPropertyDescriptor: (_, name) => {
        if (!ownKeys().includes(name as string)) return undefined;
        const value = isField(name) ? this.toTest(this.fieldOf(original, name)) : extras[name];
        return { value, enumerable: true, writable: true, configurable: true };
      },
    });
    return view;
  }
}
