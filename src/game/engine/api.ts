// Puts every name of the real API into Lua. A method runs the JavaScript method of the same name on the
// object behind its handle; where there is none, it fails and says how to supply one.
import { readDotaData } from "../../addon/package";
import type { Callable, LiveTable, Vm } from "../vm/vm";

/** An engine object that answers methods it has no code for, such as the game's settings. */
export interface Answering {
  answer?(method: string): Callable | undefined;
}

/** What the dump leaves out, though the game has it. */
const UNLISTED = { json: ["encode", "decode"] };

function missing(name: string): never {
  throw new Error(`${name} is not in the desktop game; supply it: game.supply("${name}", () => ...)`);
}

export class Api {
  private readonly objects = new WeakMap<object, object>();
  private readonly handles = new WeakMap<object, LiveTable>();
  private readonly metatables = new Map<string, unknown>();
  private readonly makeHandle: Callable;

  constructor(
    private readonly vm: Vm,
    readonly globals: LiveTable,
  ) {
    this.makeHandle = vm.compile(
      Buffer.from("return setmetatable({ __self = coroutine.create(print) }, ...)"),
      "=dotakv",
    );
  }

  get(name: string): unknown {
    return this.vm.call(this.vm.index, this.globals, name);
  }

  /** Gives `object` a handle of an API class, and from then on passes it to Lua as that. */
  adopt<Adopted extends object>(object: Adopted, className: string, extras: object = {}): Adopted {
    const metatable = this.metatables.get(className) ?? this.table({ __index: this.get(className), ...extras });
    this.metatables.set(className, metatable);
    const handle = this.vm.call(this.makeHandle, metatable) as LiveTable;
    this.vm.bind(object, handle);
    this.objects.set(handle, object);
    this.handles.set(object, handle);
    return object;
  }

  handleOf(object: object): LiveTable {
    return this.handles.get(object) as LiveTable;
  }

  /** The object behind a handle; anything else as it is. */
  objectOf = (value: unknown): unknown =>
    typeof value === "object" && value !== null ? (this.objects.get(value) ?? value) : value;

  private table(fields: object): LiveTable {
    return this.vm.call(this.vm.index, [fields], 1) as LiveTable;
  }

  private methodOf(className: string, owner: string, method: string): Callable {
    const call = (self: unknown, ...parts: unknown[]) => {
      const object = this.objectOf(self) as (Record<string, unknown> & Answering) | undefined;
      if (!this.vm.isView(self)) throw new Error(`${className}.${method} needs its object: call it with a colon`);
      if (object === self || !object) missing(`${owner}:${method}`);
      if (object.isRemoved === true && method !== "IsNull")
        throw new Error(`${method} was called on an entity that has been removed`);
      const code =
        (object[method] as Callable | undefined)?.bind(object) ??
        object.answer?.(method) ??
        missing(`${owner}:${method}`);
      return code(...parts.map(this.objectOf));
    };
    return this.vm.method(this.vm.engine(call));
  }

  /** The constants and classes. */
  installClasses(): void {
    const { constants, classes } = readDotaData();
    const tables = Object.entries(classes)
      .filter(([name]) => name !== "Vector" && name !== "QAngle")
      .map(
        ([name, { instance, methods }]) =>
          [
            name,
            Object.fromEntries(methods.map((method) => [method, this.methodOf(name, instance ?? name, method)])),
          ] as const,
      );
    const unlisted = Object.entries(UNLISTED).map(
      ([name, members]) =>
        [name, Object.fromEntries(members.map((member) => [member, () => missing(`${name}.${member}`)]))] as const,
    );
    const bases = Object.entries(classes).flatMap(([name, { base }]) => (base === undefined ? [] : [[name, base]]));
    const install = `local values, bases = ...
      for name, value in pairs(values) do _G[name] = value end
      for _, pair in ipairs(bases) do setmetatable(_G[pair[1]], { __index = _G[pair[2]] }) end`;
    this.vm.call(
      this.vm.compile(Buffer.from(install), "=dotakv"),
      { ...constants, ...Object.fromEntries([...tables, ...unlisted]) },
      bases,
    );
  }

  /** The global functions, and the one instance of each class that has one. */
  installGlobals(functions: Record<string, (...parts: never[]) => unknown>, instances: Record<string, object>): void {
    const data = readDotaData();
    for (const name of data.functions) {
      const code = (functions[name] as Callable | undefined) ?? (() => missing(name));
      if (this.get(name) === undefined)
        this.globals[name] = this.vm.engine((...parts: unknown[]) => code(...parts.map(this.objectOf)));
    }
    for (const [className, { instance }] of Object.entries(data.classes)) {
      if (instance !== undefined) this.globals[instance] = this.adopt(instances[instance] ?? {}, className);
    }
  }

  /** Replaces `name`, which is "Global", "Table.function" or "Object:Method", by what `make` gives for its old value. */
  replace(name: string, make: (original: unknown, isMethod: boolean) => unknown): void {
    const path = name.split(/[.:]/);
    const member = path.pop() as string;
    const owner = path.reduce<unknown>(
      (table, key) => (this.vm.isView(table) ? this.vm.call(this.vm.index, table, key) : undefined),
      this.globals,
    );
    if (!this.vm.isView(owner)) throw new Error(`cannot supply ${name}: there is no table ${path.join(".")}`);
    const isEngine = this.objects.has(owner) || Object.hasOwn(readDotaData().classes, path.join("."));
    owner[member] = make(this.vm.call(this.vm.index, owner, member), isEngine || name.includes(":"));
  }
}
