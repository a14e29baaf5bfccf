// The API as a project's own Dota has it: our description, then the changes that we know of, its dump, and its `signatures`.
import { readFile } from "#host/files";
import { type DotaApi, type Signature, type ValueKind, dotaApi } from "./api";
import { type DumpedFunction, type DumpedSide, readDump } from "./api-dump";
import { textOfFile } from "./files";
import { NEWER_THAN_THE_DESCRIPTION } from "./newer-api";
import { PROJECT_FILE, type Setting, suggestion } from "./project-file";

/** Ours, and the dump's. */
const TYPE_NAMES: Record<string, ValueKind> = {
  number: "number",
  string: "string",
  boolean: "boolean",
  vector: "vector",
  angle: "angle",
  handle: "handle",
  function: "function",
  table: "table",
  any: "any",
  int: "number",
  float: "number",
  bool: "boolean",
  qangle: "angle",
};

/** The signatures stay the same objects, so that what is cached by them is shared. */
function copyOf(api: DotaApi): DotaApi {
  const classes = Object.entries(api.classes).map(
    ([name, each]) => [name, { ...each, methods: { ...each.methods } }] as const,
  );
  return {
    ...api,
    constants: { ...api.constants },
    functions: { ...api.functions },
    classes: Object.fromEntries(classes),
  };
}

function functionsOf(api: DotaApi, className: string): Record<string, Signature> {
  return className === "" ? api.functions : api.classes[className].methods;
}

/** The class's own, or one that it inherits. */
function signatureOf(api: DotaApi, className: string, name: string): Signature | undefined {
  const own = functionsOf(api, className);
  if (Object.hasOwn(own, name)) return own[name];
  const base = className === "" ? undefined : api.classes[className].base;
  return base === undefined ? undefined : signatureOf(api, base, name);
}

function restate(
  api: DotaApi,
  className: string,
  name: string,
  stated: Pick<Signature, "parameters" | "least" | "changedBy">,
): void {
  functionsOf(api, className)[name] = { returns: "any", side: "both", ...signatureOf(api, className, name), ...stated };
}

let current: DotaApi | undefined;

/** For a project that says nothing of its own. */
export function currentApi(): DotaApi {
  if (current !== undefined) return current;
  current = copyOf(dotaApi());
  for (const { name, parameters, when } of NEWER_THAN_THE_DESCRIPTION) {
    const [method, className = ""] = name.split(":").reverse();
    restate(current, className, method, { parameters, least: parameters.length, changedBy: `Dota's patch of ${when}` });
  }
  return current;
}

function addDumpedClasses(api: DotaApi, { classes }: DumpedSide): void {
  for (const { name, extend, instance } of classes) {
    if (Object.hasOwn(api.classes, name) || name === "Vector" || name === "QAngle") continue;
    api.classes[name] = {
      methods: {},
      instance,
      base: extend !== undefined && Object.hasOwn(api.classes, extend) ? extend : undefined,
    };
  }
}

/** Only new names, since the desktop game goes by the description's values. One whose number is taken gets a free one. */
function addDumpedConstants(api: DotaApi, { constants }: DumpedSide): void {
  for (const { name, value, enum: group = "" } of constants) {
    if (Object.hasOwn(api.constants, name)) continue;
    const members = Object.hasOwn(api.enums, group) ? api.enums[group] : [];
    const taken = members.map((member) => api.constants[member]);
    api.constants[name] = taken.includes(value) ? Math.max(...taken) + 1 : value;
    if (members.length > 0) api.enums = { ...api.enums, [group]: [...members, name] };
  }
}

function addDumpedFunction(
  api: DotaApi,
  { className, name, parameters, returns }: DumpedFunction,
  side: Signature["side"] | undefined,
): void {
  if (className !== "" && !Object.hasOwn(api.classes, className)) return;
  const known = signatureOf(api, className, name);
  const dumped = { parameters, least: parameters.length, changedBy: "the project's dump" };
  if (known === undefined) functionsOf(api, className)[name] = { ...dumped, returns, side: side ?? "both" };
  // The description knows more of a parameter than the dump does, so it holds while their counts agree.
  else if (known.parameters.length !== parameters.length && !known.isCallback) restate(api, className, name, dumped);
  if (known?.side === "server" && side === "both")
    functionsOf(api, className)[name] = { ...known, ...signatureOf(api, className, name), side };
}

function applyDump(api: DotaApi, file: string): void {
  const { server, client } = readDump(textOfFile(readFile(file) ?? new Uint8Array(), file), file);
  const serverName = (className: string) => className.replace(/^C_/, "C");
  const onClient = new Set(client?.functions.map(({ className, name }) => `${serverName(className)}:${name}`));
  addDumpedClasses(api, server);
  addDumpedConstants(api, server);
  for (const dumped of server.functions) {
    const side = onClient.has(`${dumped.className}:${dumped.name}`) ? "both" : "server";
    addDumpedFunction(api, dumped, client === undefined ? undefined : side);
  }
}

/** `owner` is a class, or the global that holds its one instance. */
function classNamed(api: DotaApi, owner: string, setting: Setting): string {
  if (owner === "" || Object.hasOwn(api.classes, owner)) return owner;
  const found = Object.keys(api.classes).find((name) => api.classes[name].instance === owner);
  return (
    found ??
    setting.refuse(
      `names the class ${owner}, which the API does not have${suggestion(owner, Object.keys(api.classes))}`,
    )
  );
}

function kindOf(setting: Setting): ValueKind {
  const name = setting.text().replace(/\?$/, "").toLowerCase();
  if (Object.hasOwn(TYPE_NAMES, name)) return TYPE_NAMES[name];
  return setting.refuse(
    `must be one of ${[...new Set(Object.values(TYPE_NAMES))].join(", ")}, with ? after it if it is optional`,
  );
}

function applySignature(api: DotaApi, fullName: string, setting: Setting): void {
  const parts = /^(?:(\w+)[:.])?([A-Za-z]\w*)$/.exec(fullName);
  if (parts === null) setting.refuse('must be named like "CreateUnitByName" or "CDOTA_BaseNPC:GetMaxMana"');
  const types = setting.items();
  const parameters = types.map(kindOf);
  const least = types.findLastIndex((type) => !type.text().endsWith("?")) + 1;
  restate(api, classNamed(api, parts.at(1) ?? "", setting), parts[2], { parameters, least, changedBy: PROJECT_FILE });
}

export function apiOfProject(project: Setting | undefined): DotaApi {
  if (project === undefined) return currentApi();
  const dump = project.field("dump");
  const signatures = project.field("signatures").entries();
  if (!dump.isGiven && signatures.length === 0) return currentApi();
  const api = copyOf(currentApi());
  if (dump.isGiven) applyDump(api, dump.filePath());
  for (const [name, setting] of signatures) applySignature(api, name, setting);
  return api;
}
