// Writes Dota's API as lua-language-server's annotations. It skips a file over 500 KB, so there are several.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import type { DotaApi } from "../../src/addon/api";
import { NEWER_THAN_THE_DESCRIPTION } from "../../src/addon/newer-api";
import { annotateClass } from "./classes";
import { annotateFunction } from "./functions";
import { EVENT_NAME, LuaTypes } from "./lua-types";
import { descriptionOf, membersOf } from "./typings";
import { luaDeclarations } from "../declarations";

const FOLDER = "dist/definitions";
const HEAD = "---@meta\n-- Written by `dotakv definitions`, from @moddota/dota-lua-types (MIT). Do not edit.";

function nameOfType(statement: ts.Statement): string | undefined {
  const declaresType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
  return declaresType ? statement.name.text : undefined;
}

/** An enum is any number, since flags are added up; its constants are what an editor offers. */
function annotateConstants({ enums, constants, modifierFunctions }: DotaApi): string[] {
  const aliases = Object.entries(enums).map(([name, members]) =>
    [`---@alias ${name} number`, ...members.map((member) => `---| \`${member}\``)].join("\n"),
  );
  const values = Object.entries(constants).map(([name, value]) => {
    const note = Object.hasOwn(modifierFunctions, name) ? `---Its function is \`${modifierFunctions[name]}\`.\n` : "";
    return `${note}${name} = ${value}`;
  });
  return [...aliases, values.join("\n")];
}

function annotateEventNames(members: readonly ts.TypeElement[]): string {
  const names = members.map((member) => `---| "${member.name?.getText()}" # ${descriptionOf(member)}`);
  return [`---@alias ${EVENT_NAME} string`, ...names.map((line) => line.replace(/ # $/, ""))].join("\n");
}

function annotate(statement: ts.Statement, types: LuaTypes, api: DotaApi): string[] {
  if (ts.isFunctionDeclaration(statement) && statement.name) {
    return [annotateFunction(types, statement, statement.name.text, api.functions[statement.name.text])];
  }
  const name = nameOfType(statement);
  if (name === undefined) return [];
  const members = membersOf(statement);
  // The other aliases are all kinds of id.
  if (members === undefined) return [`---@alias ${name} number`];
  if (name === "GameEventDeclarations") return [annotateEventNames(members)];
  const base = ts.isInterfaceDeclaration(statement) ? statement.heritageClauses?.[0].types[0].getText() : undefined;
  return [annotateClass(types, name, members, base, api.classes[name])];
}

function currentApi(): DotaApi {
  const api = JSON.parse(readFileSync("dist/api.json", "utf8")) as DotaApi;
  for (const { name, parameters } of NEWER_THAN_THE_DESCRIPTION) {
    const [owner, method] = name.split(":");
    const signature = name.includes(":") ? api.classes[owner].methods[method] : api.functions[name];
    Object.assign(signature, { parameters, least: parameters.length });
  }
  return api;
}

export function buildDefinitions(): void {
  const api = currentApi();
  const functions = luaDeclarations("api");
  const tables = [...luaDeclarations("api-types"), ...luaDeclarations("events")];
  const declared = [...functions, ...tables].map(nameOfType).filter((name) => name !== undefined);
  const types = new LuaTypes(new Set([...declared, ...Object.keys(api.enums)]));
  const files = {
    api: functions.flatMap((statement) => annotate(statement, types, api)),
    tables: tables.flatMap((statement) => annotate(statement, types, api)),
    constants: annotateConstants(api),
  };
  mkdirSync(FOLDER, { recursive: true });
  for (const [name, parts] of Object.entries(files)) {
    writeFileSync(`${FOLDER}/${name}.lua`, `${[HEAD, ...parts].join("\n\n")}\n`);
  }
  copyFileSync("scripts/definitions/valve.lua", `${FOLDER}/valve.lua`);
}
