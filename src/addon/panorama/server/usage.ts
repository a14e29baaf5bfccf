// Where each local, table and result of one Lua script goes, from the analysis in addon/lua.
import { addTo } from "../../groups";
import type * as Lua from "../../lua/facts";
import type { Script } from "../../lua/script";
import { partsOf } from "../../lua/values";

/** What can be followed: a variable, a table that is written out, or a call's result. */
export type Held = Lua.Variable | Lua.Table | Lua.Call;

export type Destination =
  | { kind: "read"; read: Lua.FieldRead }
  | { kind: "write"; write: Lua.Write }
  | { kind: "argument"; call: Lua.Call; index: number }
  | { kind: "variable"; variable: Lua.Variable }
  /** It is stored, returned, or has a method called. */
  | { kind: "elsewhere" };

/** With what stands before a colon. */
export function argumentsOf({ style, base, args }: Lua.Call): Lua.Value[] {
  return style === "colon" && base ? [base, ...args] : args;
}

/** What the value may be, looking through `a or b` and `a and b`. */
function heldIn(value: Lua.Value | undefined): Held[] {
  if (value?.kind === "local") return [value.variable];
  if (value?.kind === "table" || value?.kind === "call") return [value];
  if (value?.kind !== "operation") return [];
  if (value.operator === "and") return heldIn(value.operands[1]);
  return value.operator === "or" ? value.operands.flatMap(heldIn) : [];
}

export function destinationsIn(script: Script): Map<Held, Destination[]> {
  const destinations = new Map<Held, Destination[]>();
  const add = (value: Lua.Value | undefined, destination: Destination) => {
    for (const held of heldIn(value)) addTo(destinations, held, destination);
  };
  const elsewhere: Destination = { kind: "elsewhere" };
  for (const read of script.fieldReads) add(read.base, { kind: "read", read });
  for (const write of script.writes) {
    add(write.base, { kind: "write", write });
    add(write.value, elsewhere);
  }
  for (const call of [...script.calls, ...script.otherCalls]) {
    for (const [index, value] of argumentsOf(call).entries()) add(value, { kind: "argument", call, index });
  }
  for (const variable of script.variables) add(variable.value, { kind: "variable", variable });
  for (const { value } of script.tables.flatMap(({ fields }) => fields)) add(value, elsewhere);
  for (const value of [script.main, ...script.functions].flatMap(({ returns }) => returns)) add(value, elsewhere);
  return destinations;
}

/** What stands before an `or` in a value that is stored, passed or returned. */
export function valuesWithDefault(script: Script): Set<Lua.Value> {
  const values = [
    ...[...script.variables, ...script.writes, ...script.tables.flatMap(({ fields }) => fields)].map(
      ({ value }) => value,
    ),
    ...[...script.calls, ...script.otherCalls].flatMap(({ args }) => args),
    ...script.functions.flatMap(({ returns }) => returns),
  ];
  const parts = values.flatMap((value) => (value?.kind === "operation" ? partsOf(value) : []));
  return new Set(
    parts.flatMap((part) => (part.kind === "operation" && part.operator === "or" ? partsOf(part.operands[0]) : [])),
  );
}

/** The reads whose value is put in a local that is then tested. */
export function readsTestedLater({ variables }: Script): Set<Lua.Value> {
  return new Set(variables.flatMap(({ isTested, value }) => (isTested && value ? partsOf(value) : [])));
}
