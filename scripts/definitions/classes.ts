// The annotations of a class, or of a table that the engine takes or gives.
import ts from "typescript";
import type { ApiClass } from "../../src/addon/api";
import { annotateFunction } from "./functions";
import type { LuaTypes } from "./lua-types";
import { descriptionOf } from "./typings";

/** Addons keep fields of their own on these, and call a hero's methods on what is typed as a unit. */
const OPEN_CLASSES = new Set(["CEntityInstance", "CDOTA_Buff", "CDOTAGameRules", "CDOTA_PlayerResource"]);

const OPERATORS = /^__(add|sub|mul|div|unm|len)$/;

function annotateField(types: LuaTypes, field: ts.PropertySignature): string {
  const name = field.name.getText() + (field.questionToken ? "?" : "");
  return `---@field ${name} ${types.spell(field.type)} ${descriptionOf(field)}`.trimEnd();
}

function annotateOperator(types: LuaTypes, { name, parameters, type }: ts.MethodSignature): string {
  const operand = parameters.length > 0 ? `(${types.spell(parameters[0].type)})` : "";
  return `---@operator ${name.getText().slice(2)}${operand}: ${types.spell(type)}`;
}

/** `described` is absent for what has no global of its own name. */
export function annotateClass(
  types: LuaTypes,
  name: string,
  members: readonly ts.TypeElement[],
  base: string | undefined,
  described: ApiClass | undefined,
): string {
  const methods = members.filter(ts.isMethodSignature);
  const fields = members.filter(ts.isPropertySignature).filter((field) => /^[a-z]\w*$/i.test(field.name.getText()));
  const head = [
    `---@class ${name}${base === undefined ? "" : ` : ${base}`}`,
    ...fields.map((field) => annotateField(types, field)),
    ...methods.filter((each) => OPERATORS.test(each.name.getText())).map((each) => annotateOperator(types, each)),
  ];
  if (OPEN_CLASSES.has(name)) head.push("---@field [string] any");
  if (described === undefined && methods.length === 0) return head.join("\n");

  const variable = described === undefined ? `${name}Methods` : name;
  head.push(`${described === undefined ? "local " : ""}${variable} = {}`);
  const parts = [head.join("\n")];
  for (const global of new Set([described?.instance, described?.clientName])) {
    if (global !== undefined && global !== name) parts.push(`---@type ${name}\n${global} = ${name}`);
  }
  for (const method of methods) {
    const methodName = method.name.getText();
    if (methodName.startsWith("__")) continue;
    parts.push(annotateFunction(types, method, `${variable}:${methodName}`, described?.methods[methodName]));
  }
  return parts.join("\n\n");
}
