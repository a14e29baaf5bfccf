// What one object of a game held at some moment, and how to put that back into the same object.
import { Addon } from "../../addon/addon";
import { Block } from "../../addon/block";
import { Coverage } from "../../game/lua/coverage";
import { LClosure, TString, TValue } from "../../game/lua/fengari";
import { NilOrigin, type Slot } from "../../game/lua/internals";
import { LuaTable, type SavedTable } from "../../game/lua/table";

export interface Memory {
  readonly object: object;
  /** Whether the object is still as it was. */
  isCurrent(): boolean;
  putBack(): void;
  forEachPart(visit: (part: unknown) => void): void;
}

class TableMemory implements Memory {
  private readonly entries: SavedTable;
  private readonly metatable: LuaTable | null;
  private readonly owner: object | undefined;
  private readonly standIn: LuaTable["standIn"];

  constructor(readonly object: LuaTable) {
    this.entries = object.save();
    this.metatable = object.metatable;
    this.owner = object.owner;
    this.standIn = object.standIn;
    object.isChanged = false;
  }

  isCurrent(): boolean {
    const { object } = this;
    const { metatable, owner, standIn } = object;
    return !object.isChanged && metatable === this.metatable && owner === this.owner && standIn === this.standIn;
  }

  putBack(): void {
    const { object } = this;
    object.restore(this.entries);
    object.metatable = this.metatable;
    object.owner = this.owner;
    object.standIn = this.standIn;
    object.isChanged = false;
  }

  forEachPart(visit: (part: unknown) => void): void {
    this.object.forEachObject(visit);
    visit(this.metatable);
    visit(this.owner);
  }
}

class SlotMemory implements Memory {
  private readonly type: Slot["type"];
  private readonly value: unknown;

  constructor(readonly object: Slot) {
    this.type = object.type;
    this.value = object.value;
  }

  isCurrent(): boolean {
    return this.object.value === this.value && this.object.type === this.type;
  }

  putBack(): void {
    this.object.type = this.type;
    this.object.value = this.value;
  }

  forEachPart(visit: (part: unknown) => void): void {
    visit(this.value);
  }
}

class ArrayMemory implements Memory {
  private readonly items: unknown[];

  constructor(readonly object: unknown[]) {
    this.items = object.slice();
  }

  isCurrent(): boolean {
    const { object, items } = this;
    if (object.length !== items.length) return false;
    for (let index = 0; index < items.length; index++) {
      if (object[index] !== items[index]) return false;
    }
    return true;
  }

  putBack(): void {
    const { object, items } = this;
    object.length = items.length;
    for (let index = 0; index < items.length; index++) object[index] = items[index];
  }

  forEachPart(visit: (part: unknown) => void): void {
    for (const item of this.items) visit(item);
  }
}

/** A Map or a Set, whose order counts too. */
class CollectionMemory implements Memory {
  private readonly keys: unknown[];
  private readonly values: unknown[];

  constructor(readonly object: Map<unknown, unknown> | Set<unknown>) {
    this.keys = [...object.keys()];
    this.values = [...object.values()];
  }

  isCurrent(): boolean {
    const { object, keys, values } = this;
    if (object.size !== keys.length) return false;
    if (object.size === 0) return true;
    let index = 0;
    for (const [key, value] of object.entries()) {
      if (key !== keys[index] || value !== values[index]) return false;
      index++;
    }
    return true;
  }

  putBack(): void {
    const { object, keys, values } = this;
    object.clear();
    for (const [index, key] of keys.entries()) {
      if (object instanceof Map) object.set(key, values[index]);
      else object.add(key);
    }
  }

  forEachPart(visit: (part: unknown) => void): void {
    for (const key of this.keys) visit(key);
    for (const value of this.values) visit(value);
  }
}

class RecordMemory implements Memory {
  private readonly keys: string[];
  private readonly values: unknown[];

  constructor(readonly object: Record<string, unknown>) {
    this.keys = Object.keys(object);
    this.values = Object.values(object);
  }

  isCurrent(): boolean {
    const { object, keys, values } = this;
    let index = 0;
    for (const key in object) {
      if (key !== keys[index] || object[key] !== values[index]) return false;
      index++;
    }
    return index === keys.length;
  }

  putBack(): void {
    const { object, keys, values } = this;
    const present = Object.keys(object);
    const firstMoved = present.findIndex((key, index) => key !== keys[index]);
    // The newest first: V8 keeps an object fast only if it loses its last property.
    for (const key of firstMoved < 0 ? [] : present.slice(firstMoved).reverse()) Reflect.deleteProperty(object, key);
    for (const [index, key] of keys.entries()) {
      if (object[key] !== values[index] || !(key in object)) object[key] = values[index];
    }
  }

  forEachPart(visit: (part: unknown) => void): void {
    for (const value of this.values) visit(value);
  }
}

/** Texts, compiled code, the origins of nils and what is read from the addon's files stay as they are. Coverage adds up over all games. */
function outlastsGames(object: object): boolean {
  return (
    object instanceof TString ||
    object instanceof NilOrigin ||
    object instanceof Block ||
    object instanceof Addon ||
    object instanceof Coverage ||
    "lineinfo" in object
  );
}

/** Nothing for an object that no game changes. */
export function memoryOf(object: object): Memory | undefined {
  if (object instanceof LuaTable) return new TableMemory(object);
  if (object instanceof TValue) return new SlotMemory(object);
  // Of a Lua function only the variables that it has captured can change.
  if (object instanceof LClosure) return new ArrayMemory(object.upvals);
  if (Array.isArray(object) || ArrayBuffer.isView(object)) return new ArrayMemory(object as unknown[]);
  if (object instanceof Map || object instanceof Set) return new CollectionMemory(object);
  return outlastsGames(object) ? undefined : new RecordMemory(object as Record<string, unknown>);
}
