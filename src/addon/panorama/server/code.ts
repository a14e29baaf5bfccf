// The calls and definitions of one Lua script.
import type * as Lua from "../../lua/facts";
import type { Script } from "../../lua/script";
import { textOf } from "../../lua/values";
import { remembered } from "../../remembered";
import { Code } from "../flow/code";
import { LuaValues, lastName, ownerName } from "./values";

/** Files of annotations and of tests define stand-ins for these. */
const ENGINE_GLOBALS = new Set(["CustomGameEventManager", "CustomNetTables", "FireGameEvent", "FireGameEventLocal"]);

export const codeOf = remembered((script: Script): Code => {
  const values = new LuaValues(script);
  const code = new Code();
  const define = (name: string, value: Lua.Value | undefined, isMember: boolean, owner?: string) => {
    if (ENGINE_GLOBALS.has(isMember ? (owner ?? "") : name)) return;
    const mayBeRoutine = value?.kind === "function" || (isMember && lastName(value) !== undefined);
    code.addDefinition({ name, isMember, owner, path: script.path, mayBeRoutine, value: () => values.of(value) });
    code.addAlias(name, lastName(value));
  };

  for (const call of [...script.calls, ...script.otherCalls]) {
    code.addCall(values.callAt(call));
    for (const value of call.args) code.handedOn.add(lastName(value) ?? textOf(value) ?? "");
  }
  for (const { name, base, value } of script.writes) {
    if (name !== undefined) define(name, value, base !== undefined, base && ownerName(base));
  }
  for (const { name, value } of script.tables.flatMap(({ fields }) => fields)) {
    if (name === undefined) code.handedOn.add(lastName(value) ?? "");
    else define(name, value, true);
  }
  for (const { name, value } of script.variables) code.addAlias(name, lastName(value));
  for (const value of script.functions.flatMap(({ returns }) => returns)) code.handedOn.add(lastName(value) ?? "");
  return code;
});
