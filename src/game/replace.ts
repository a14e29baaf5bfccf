// How a test puts a function of its own in the place of any other.
import { dotaApi } from "../addon/api";
import { mainScope } from "./engine/scopes";
import type { World } from "./engine/world";
import { LuaTable } from "./lua/table";
import { field, isHandled } from "./lua/values";

/** Replaces `name`, which is "Global", "Table.function" or "Object:Method", by what `make` gives for its old value. */
export function replace(world: World, name: string, make: (original: unknown, isMethod: boolean) => unknown): void {
  const { vm } = world;
  const path = name.split(/[.:]/);
  const member = path.pop() as string;
  const main = mainScope(world);
  const root = main?.find(path[0] ?? member) === undefined ? vm.globals : main;
  const asTable = (value: unknown) => (isHandled(value) ? vm.handleOf(value) : value);
  const owner = path.reduce<unknown>((table, key) => asTable(field(table, key)), root);
  if (!(owner instanceof LuaTable)) throw new Error(`cannot supply ${name}: there is no table ${path.join(".")}`);
  const isEngine = owner.owner !== undefined || Object.hasOwn(dotaApi().classes, path.join("."));
  vm.set(owner, member, make(field(owner, member), isEngine || name.includes(":")));
}
