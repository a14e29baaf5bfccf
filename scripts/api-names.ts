// Writes the names in the API's description as types, so that a misspelt one does not compile.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { readApi } from "./read-api";

const OUTPUT = "src/game/support/names.generated.ts";
const WIDTH = 120;

/** From each game event to the names of its fields. */
function readEvents(): Map<string, string[]> {
  const file = createRequire(import.meta.url).resolve("@moddota/dota-lua-types/types/events.generated.d.ts");
  const source = ts.createSourceFile(file, readFileSync(file, "utf8"), ts.ScriptTarget.Latest, true);
  const interfaces = new Map<string, ts.PropertySignature[]>();
  for (const { name, members } of source.statements.filter(ts.isInterfaceDeclaration)) {
    interfaces.set(name.text, members.filter(ts.isPropertySignature));
  }
  const events = new Map<string, string[]>();
  for (const event of interfaces.get("GameEventDeclarations") ?? []) {
    const fields = interfaces.get(event.type?.getText() ?? "") ?? [];
    const names = fields.map(({ name }) => name.getText());
    events.set(event.name.getText(), names);
  }
  return events;
}

function union(start: string, names: string[]): string {
  if (names.length === 0) return `${start} never;\n`;
  const lines = [start];
  for (const name of names) {
    const member = ` | ${JSON.stringify(name)}`;
    if (lines[lines.length - 1].length + member.length >= WIDTH) lines.push("   ");
    lines[lines.length - 1] += member;
  }
  return `${lines.join("\n")};\n`;
}

function unionsByKey(name: string, lists: Iterable<[string, string[]]>): string {
  const members = Array.from(lists, ([key, names]) => union(`  ${JSON.stringify(key)}:`, names));
  return `export interface ${name} {\n${members.join("")}}\n`;
}

export function writeApiNames(): void {
  const { constants, functions, classes, modifierFunctions } = readApi();
  const getters = new Set(Object.values(modifierFunctions));
  const byClass = new Map([["", Object.keys(functions)]]);
  for (const [name, { methods }] of Object.entries(classes)) {
    const own = Object.keys(methods).filter((method) => !getters.has(method) || !methods[method].isCallback);
    byClass.set(name, own);
  }
  // Animations are half of the constants, and no rule reads one.
  const constantNames = Object.keys(constants).filter((name) => !name.startsWith("ACT_"));
  const parts = [
    "// Written by scripts/api-names.ts from the API's description. Do not edit.\n",
    union("export type ConstantName =", constantNames),
    union("export type ModifierGetter =", [...getters]),
    unionsByKey("FunctionsByClass", byClass),
    unionsByKey("FieldsByEvent", readEvents()),
  ];
  writeFileSync(OUTPUT, parts.join("\n"));
}
