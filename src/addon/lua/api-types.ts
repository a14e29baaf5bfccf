// What the description of the API says of types and names, beyond the counts in api.ts. scripts/api-types.ts writes it.
import { readPackageJson } from "../package";

/**
 * A type as the description spells it: "number", "Vector", a class, an enum, a record, or "any".
 * `[]` after it makes a list, and `?` at the end says that it may be nil.
 */
export type TypeName = string;

export interface FunctionTypes {
  parameters: TypeName[];
  returns: TypeName;
}

export interface ApiTypes {
  /** By "Name" for a global function, and by "Class:Name" for a method. */
  functions: Record<string, FunctionTypes | undefined>;
  /** The fields of the tables that the engine takes and gives. */
  records: Record<string, Record<string, TypeName | undefined> | undefined>;
  /** The fields of each game event. */
  gameEvents: Record<string, string[] | undefined>;
}

let types: ApiTypes | undefined;

export function apiTypes(): ApiTypes {
  if (types === undefined) {
    types = readPackageJson<ApiTypes>("dist/api-types.json");
    // They are looked up by an addon's names, of which `constructor` is a common one.
    for (const table of [types.functions, types.records, types.gameEvents, ...Object.values(types.records)]) {
      Object.setPrototypeOf(table, null);
    }
  }
  return types;
}
