// Describes Panorama from ModDota's typings and dumps, so that users need neither them nor a compiler.
import { createRequire } from "node:module";
import { runInNewContext } from "node:vm";
import ts from "typescript";
import type { PanoramaDescription } from "../src/addon/panorama/description";
import { panoramaDeclarations } from "./declarations";

const require = createRequire(import.meta.url);

type DumpedEnums = { name: string; members: { name: string }[] }[];

const dumped = <T>(name: string) => require(`@moddota/dota-data/files/${name}.json`) as T;
const unique = (names: string[]) => [...new Set(names)].sort();
const nameOf = (node: { name?: ts.Node }) => node.name?.getText().replace(/^['"]|['"]$/g, "") ?? "";

/** The names of the members of each interface in a file. */
function interfacesOf(file: string): Map<string, string[]> {
  const interfaces = new Map<string, string[]>();
  for (const { name, members } of panoramaDeclarations(file).filter(ts.isInterfaceDeclaration)) {
    interfaces.set(name.text, [...(interfaces.get(name.text) ?? []), ...members.map(nameOf)]);
  }
  return interfaces;
}

function membersOf(file: string, name: string): string[] {
  const members = interfacesOf(file).get(name);
  if (members === undefined) throw new Error(`${file}.d.ts of @moddota/panorama-types no longer has ${name}`);
  return members;
}

function readObjects(): Record<string, string[]> {
  const objects: Record<string, string[]> = {};
  const interfaces = interfacesOf("api");
  for (const statement of panoramaDeclarations("api").filter(ts.isVariableStatement)) {
    const [declaration] = statement.declarationList.declarations;
    const members = interfaces.get(declaration.type?.getText() ?? "") ?? [];
    objects[nameOf(declaration)] = unique(members.filter((member) => member !== ""));
  }
  return objects;
}

/** The typings are newer than the dump, and the dump has enums that they lack. */
function readEnums(): Record<string, string[]> {
  const enums: Record<string, string[]> = {};
  for (const { name, members } of dumped<DumpedEnums>("panorama/enums")) enums[name] = members.map((each) => each.name);
  for (const { name, members } of panoramaDeclarations("enums.generated").filter(ts.isEnumDeclaration)) {
    enums[name.text] = members.map(nameOf);
  }
  return enums;
}

function readProperties(): string[] {
  const hyphenated = (name: string) => name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
  const typed = membersOf("css", "VCSSStyleDeclaration").map(hyphenated);
  return unique([...Object.keys(dumped<object>("panorama/css")), ...typed]);
}

export function readPanorama(): PanoramaDescription {
  const gameEvents = dumped<{ name: string }[]>("events").map(({ name }) => name);
  const panels = interfacesOf("panels");
  panels.delete("PanoramaPanelNameMap");
  return {
    // A new context holds what V8 itself defines, and nothing of Node's or a browser's.
    builtIns: unique([...(runInNewContext("Object.getOwnPropertyNames(globalThis)") as string[])]),
    objects: readObjects(),
    enums: readEnums(),
    panelTypes: unique(membersOf("panels", "PanoramaPanelNameMap")),
    panelMembers: unique([...panels.values()].flat()),
    panelEvents: unique([
      ...Object.keys(dumped<object>("panorama/events")),
      ...membersOf("panorama-events", "PanoramaEvent"),
    ]),
    gameEvents: unique([...gameEvents, ...membersOf("events.generated", "GameEventDeclarations")]),
    properties: readProperties(),
    colours: Object.keys(require("color-name") as object),
  };
}
