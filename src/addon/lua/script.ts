import type { Call, Facts } from "./facts";
import { factsOf } from "./read-script";
import { prefixOf, textOf } from "./values";
import { addTo } from "../groups";

export interface Script extends Facts {
  /** From the addon's folder. */
  path: string;
  text: string;
  /** Made by TypeScriptToLua, which defines its classes through helpers. */
  isCompiled: boolean;
  /** Its `calls` by their names. */
  callsByName: Map<string, Call[]>;
  /** The scripts that it loads or links by a plain name. */
  loads: Load[];
  /** Whether it loads or links one by a computed name. */
  computesLoads: boolean;
  /** How those names start, where that is plain, as in `require("waves/wave_" .. number)`. */
  loadPrefixes: string[];
  /** Whether it sets globals by computed names, or changes where they go. */
  computesGlobals: boolean;
}

export interface Load {
  name: string;
  call: Call;
}

const LOADERS = new Set(["require", "dofile", "IncludeScript", "DoIncludeScript"]);

/** The name of the script that a call loads or links. */
export function scriptNamedBy({ name, style, texts }: Call): string | undefined {
  if (style !== "global") return undefined;
  if (name === "LinkLuaModifier") return texts[1];
  return LOADERS.has(name) ? texts[0] : undefined;
}

function readLoads(script: Script): void {
  for (const call of script.calls) {
    const isLink = call.name === "LinkLuaModifier";
    const isProtected =
      /^x?pcall$/.test(call.name) && call.args[0]?.kind === "global" && LOADERS.has(call.args[0].name);
    if (isProtected) script.computesLoads = true;
    if (call.style !== "global" || !(isLink || LOADERS.has(call.name))) continue;
    // A link with no path takes the script that is named as its modifier.
    const path = isLink && call.args.length > 2 ? call.args[1] : call.args.at(0);
    const name = scriptNamedBy(call) ?? textOf(path);
    if (name === undefined || textOf(call.args.at(0)) === undefined) script.computesLoads = true;
    if (name !== undefined) script.loads.push({ name, call });
    const prefix = prefixOf(path);
    if (prefix) script.loadPrefixes.push(prefix);
  }
}

export function readScript(path: string, text: string): Script {
  // dotakv's own file is large, and defines no global.
  const facts = factsOf(text.startsWith("-- dotakv ") ? "" : text);
  const script: Script = {
    ...facts,
    path,
    text,
    isCompiled: text.includes("____exports") || text.includes("__TS__"),
    callsByName: new Map(),
    loads: [],
    loadPrefixes: [],
    computesLoads: false,
    computesGlobals: facts.classes.get("_G")?.isOpen ?? false,
  };
  for (const call of facts.calls) addTo(script.callsByName, call.name, call);
  if (script.callsByName.has("getfenv") || script.callsByName.has("setfenv")) script.computesGlobals = true;
  readLoads(script);
  return script;
}
