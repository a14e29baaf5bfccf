// Reads the types that `check` follows through a script out of ModDota's typings.
import ts from "typescript";
import type { ApiTypes, FunctionTypes, TypeName } from "../src/addon/lua/api-types";
import { luaDeclarations } from "./declarations";

function typeNameOf(type: ts.TypeNode | undefined, isOptional: boolean): TypeName {
  const written = type?.getText() ?? "any";
  const name = written.replace(/ \| undefined$/, "").replace(/^(\w+ID|EntityIndex)$/, "number");
  if (!/^\w+(\[\])?$/.test(name) || /^T([A-Z][a-z]+)?$|^(object|unknown|never)$/.test(name)) return "any";
  return isOptional || written.endsWith("| undefined") ? `${name}?` : name;
}

function addFunction(
  functions: ApiTypes["functions"],
  name: string,
  node: ts.MethodSignature | ts.FunctionDeclaration,
): void {
  const given = node.parameters.filter((parameter) => parameter.name.getText() !== "this");
  const types: FunctionTypes = {
    parameters: given.map(({ type, questionToken }) => typeNameOf(type, questionToken !== undefined)),
    returns: typeNameOf(node.type, false),
  };
  const overload = functions[name];
  if (overload) {
    // Of overloads, only what they agree on is known.
    types.parameters = types.parameters.map((type, index) => (type === overload.parameters[index] ? type : "any"));
    if (types.returns !== overload.returns) types.returns = "any";
  }
  functions[name] = types;
}

function readFunctions(): ApiTypes["functions"] {
  const functions: ApiTypes["functions"] = {};
  for (const statement of luaDeclarations("api")) {
    if (ts.isFunctionDeclaration(statement)) addFunction(functions, statement.name?.text ?? "", statement);
    if (!ts.isInterfaceDeclaration(statement)) continue;
    for (const method of statement.members.filter(ts.isMethodSignature)) {
      addFunction(functions, `${statement.name.text}:${method.name.getText()}`, method);
    }
  }
  return functions;
}

/** Each interface's fields, with those of the interface that it extends. */
function readRecords(file: string): ApiTypes["records"] {
  const records: ApiTypes["records"] = {};
  for (const statement of luaDeclarations(file).filter(ts.isInterfaceDeclaration)) {
    const fields = { ...records[statement.heritageClauses?.[0].types[0].getText() ?? ""] };
    for (const { name, type, questionToken } of statement.members.filter(ts.isPropertySignature)) {
      fields[name.getText().replace(/['"]/g, "")] = typeNameOf(type, questionToken !== undefined);
    }
    records[statement.name.text] = fields;
  }
  return records;
}

function readGameEvents(): ApiTypes["gameEvents"] {
  const records = readRecords("events");
  const events = Object.entries(records.GameEventDeclarations ?? {});
  return Object.fromEntries(events.map(([name, record = ""]) => [name, Object.keys(records[record] ?? {})]));
}

export function readApiTypes(): ApiTypes {
  return {
    functions: readFunctions(),
    records: readRecords("api-types"),
    gameEvents: readGameEvents(),
  };
}
