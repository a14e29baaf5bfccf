// Reads signatures and constants out of @moddota/dota-lua-types, so that users need neither it nor a compiler.
import { createRequire } from "node:module";
import ts from "typescript";
import type { ApiClass, DotaApi, Signature, ValueKind } from "../src/addon/api";
import { luaDeclarations } from "./declarations";

const require = createRequire(import.meta.url);

const commentOf = (node: ts.Node) => node.getFullText().slice(0, node.getLeadingTriviaWidth());
const sideOf = (node: ts.Node) =>
  commentOf(node).includes("@both") ? "both" : commentOf(node).includes("@client") ? "client" : "server";

function readEnums(api: DotaApi): void {
  for (const statement of luaDeclarations("enums")) {
    if (ts.isVariableStatement(statement)) {
      const [{ name, type }] = statement.declarationList.declarations;
      api.constants[name.getText()] = Number(type?.getText());
    }
    if (!ts.isEnumDeclaration(statement)) continue;
    api.enums[statement.name.text] = statement.members.map((member) => {
      const name = member.name.getText();
      api.constants[name] = Number(member.initializer?.getText());
      const method = /Method Name: `(\w+)`/.exec(commentOf(member))?.[1];
      if (method !== undefined) api.modifierFunctions[name] = method;
      return name;
    });
  }
}

function kindOf(api: DotaApi, type: ts.TypeNode | undefined): ValueKind {
  const text = (type?.getText() ?? "").replace(/ \| undefined$/, "");
  if (text === "string" || text === "boolean" || text === "number" || text === "void") return text;
  if (text === "Vector") return "vector";
  if (text === "QAngle") return "angle";
  if (text.endsWith("[]")) return "list";
  if (/^\(*[^|]*\) => [^)]*\)?$/.test(text)) return "function";
  if (/^(\w+ID|EntityIndex)$/.test(text)) return "number";
  if (text in api.enums) return "enum";
  if (/^C[A-Z_]\w+$/.test(text)) return "handle";
  return /^(object|\w+(Options|Inputs|Keys))$/.test(text) ? "table" : "any";
}

function addSignature(
  api: DotaApi,
  into: Record<string, Signature>,
  node: ts.MethodSignature | ts.FunctionDeclaration,
) {
  const given = node.parameters.filter(({ name }) => name.getText() !== "this");
  const name = node.name?.getText() ?? "";
  const signature: Signature = {
    parameters: given.map(({ type }) => kindOf(api, type)),
    least: given.filter(({ questionToken }) => questionToken === undefined).length,
    returns: kindOf(api, node.type),
    side: sideOf(node),
  };
  if (node.questionToken !== undefined || commentOf(node).includes("@abstract")) signature.isCallback = true;
  if (!Object.hasOwn(into, name)) into[name] = signature;
  else {
    // Of overloads, only what they agree on can be checked.
    const known = into[name];
    known.least = Math.min(known.least, signature.least);
    const [shorter, longer] = [known.parameters, signature.parameters].sort((a, b) => a.length - b.length);
    known.parameters = longer.map((kind, index) => (kind === (shorter.at(index) ?? kind) ? kind : "any"));
  }
}

function readDeclarations(api: DotaApi): void {
  const classNamed = (name: string): ApiClass => (api.classes[name] ??= { methods: {} });
  for (const statement of luaDeclarations("api")) {
    if (ts.isFunctionDeclaration(statement)) addSignature(api, api.functions, statement);
    else if (ts.isInterfaceDeclaration(statement)) {
      const described = classNamed(statement.name.text);
      described.base = statement.heritageClauses?.[0].types[0].getText();
      for (const member of statement.members.filter(ts.isMethodSignature)) addSignature(api, described.methods, member);
    } else if (ts.isVariableStatement(statement)) {
      const [declaration] = statement.declarationList.declarations;
      const [name, type] = [declaration.name.getText(), declaration.type?.getText() ?? ""];
      if (type.startsWith("typeof ")) classNamed(type.slice("typeof ".length)).clientName = name;
      else if (/^\w+$/.test(type)) classNamed(type).instance = name;
      else if (sideOf(statement) !== "server") classNamed(name).clientName ??= name;
    }
  }
  // These are values with operators, which the desktop game defines itself.
  delete api.classes.Vector;
  delete api.classes.QAngle;
}

/** The typings leave out the names that only KV knows; the older dump has them. */
function readKvConstants(api: DotaApi): string[] {
  const enums = require("@moddota/dota-data/files/engine-enums.json") as { members: { name: string }[] }[];
  const names = enums.flatMap(({ members }) => members.map(({ name }) => name));
  return names.filter((name) => name.startsWith("DOTA_") && !(name in api.constants));
}

export function readApi(): DotaApi {
  const api: DotaApi = { constants: {}, enums: {}, kvConstants: [], modifierFunctions: {}, functions: {}, classes: {} };
  readEnums(api);
  readDeclarations(api);
  api.kvConstants = readKvConstants(api);
  return api;
}
