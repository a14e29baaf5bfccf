// The filters of the game mode, which see what is about to happen and may change or refuse it.
import { fieldsOf, isTrue } from "../lua/values";
import { run } from "./callbacks";
import { type Setter, settingsOf } from "./settings";
import type { World } from "./world";

type NameIn<Name> = Name extends `Set${infer Kind}Filter` ? Kind : never;

export type FilterName = NameIn<Setter>;

/** The fields as the filter leaves them, or nothing if it says no. One that fails says no too. */
export function filtered<Fields extends object>(world: World, name: FilterName, fields: Fields): Fields | undefined {
  const [filter, context] = settingsOf(world)[`Set${name}Filter`] ?? [];
  if (filter === undefined) return fields;
  const table = world.vm.table(fields);
  if (!isTrue(run(world, filter, context === undefined ? [table] : [context, table]))) return undefined;
  return { ...fields, ...fieldsOf<Fields>(table) };
}
