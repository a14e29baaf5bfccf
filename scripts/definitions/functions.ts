// The annotations of one function or method.
import type ts from "typescript";
import type { Signature } from "../../src/addon/api";
import { type LuaTypes, parameterName, returnsNothing } from "./lua-types";
import { descriptionOf, hasTag } from "./typings";

interface Parameter {
  name: string;
  type: string;
}

const SIDES = { both: "On the server and on clients.", client: "On clients only.", server: "On the server only." };

/** `signature` is what dotakv knows, which is newer than the typings where Dota has changed a function. */
export function annotateFunction(
  types: LuaTypes,
  node: ts.MethodSignature | ts.FunctionDeclaration,
  fullName: string,
  signature: Signature | undefined,
): string {
  const described = node.parameters.filter(({ name }) => name.getText() !== "this");
  const parameters: Parameter[] = described.map((each) => ({
    name: parameterName(each),
    type: types.spell(each.type),
  }));
  const least = signature?.least ?? Infinity;
  while (parameters.length < (signature?.parameters.length ?? 0)) {
    parameters.push({ name: `argument${parameters.length + 1}`, type: "any" });
  }

  const lines = [`${descriptionOf(node)} ${SIDES[signature?.side ?? "both"]}`.trim()];
  for (const [index, { name, type }] of parameters.entries()) {
    const isOptional = index >= least || described.at(index)?.questionToken !== undefined;
    lines.push(`@param ${name}${isOptional && name !== "..." ? "?" : ""} ${name === "..." ? "any" : type}`);
  }
  if (node.type && !returnsNothing(node.type)) lines.push(`@return ${types.spell(node.type)}`);
  if (hasTag(node, "deprecated")) lines.push("@deprecated");
  const head = `function ${fullName}(${parameters.map(({ name }) => name).join(", ")}) end`;
  return [...lines.map((line) => `---${line}`), head].join("\n");
}
