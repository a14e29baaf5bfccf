import { NULL, asList } from "#host/table";

export { parse } from "./parse";
export { stringify } from "./stringify";

/** JSON's null as a value that a Lua table can hold. In Node it is `null`. */
const nullValue: null = NULL;
export { nullValue as null };

/** An empty list, which Lua would otherwise write as `{}`. */
export function array<Item = unknown>(): Item[] {
  return asList<Item>([]);
}
