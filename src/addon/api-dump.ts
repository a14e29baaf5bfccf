// Reads what ModDota's dumper (ModDota/dota-data, `dumper/dump`) has printed in a running Dota.
import { failure } from "../host/failure";
import type { ValueKind } from "./api";

export interface DumpedFunction {
  /** "" for a global function. */
  className: string;
  name: string;
  parameters: ValueKind[];
  returns: ValueKind;
}

export interface DumpedSide {
  classes: { name: string; extend?: string; instance?: string }[];
  functions: DumpedFunction[];
  constants: { name: string; value: number; enum?: string }[];
}

interface Binding {
  kind?: string;
  name: string;
  args?: { type: string }[];
  returns?: string;
  members?: Binding[];
  value?: number;
}

/** The dump's `handle` is any value of a script's: a table and a function too. */
const KINDS: Record<string, ValueKind | undefined> = {
  int: "number",
  unsigned: "number",
  float: "number",
  double: "number",
  bool: "boolean",
  string: "string",
  utlstringtoken: "string",
  Vector: "vector",
  QAngle: "angle",
  void: "void",
};

function functionOf(className: string, { name, args = [], returns = "void" }: Binding): DumpedFunction {
  return {
    className,
    name,
    parameters: args.map(({ type }) => KINDS[type] ?? "any"),
    returns: KINDS[returns] ?? "any",
  };
}

function sideOf(bindings: Binding[]): DumpedSide {
  const side: DumpedSide = { classes: [], functions: [], constants: [] };
  for (const binding of bindings) {
    if (typeof binding.name !== "string") throw new Error("an entry has no name");
    if (binding.kind === "function") side.functions.push(functionOf("", binding));
    if (binding.kind === "constant" && binding.name !== "")
      side.constants.push({ ...binding, value: Number(binding.value) });
    if (binding.kind !== "class") continue;
    side.classes.push(binding);
    for (const member of binding.members ?? []) side.functions.push(functionOf(binding.name, member));
  }
  return side;
}

/** What a console command printed. The console puts lines of its own before the JSON, and at times into it. */
function outputOf(text: string, command: string): string | undefined {
  const part = text.split(/^\$> /m).find((each) => each.split(/\s/, 1)[0] === command);
  return part
    ?.split("\n")
    .filter((line) => /^\s*(["\]{}]|\[\s*(\{|$))/.test(line))
    .join("\n");
}

/** The whole dump, or the JSON of its part `script_reload` alone. */
export function readDump(text: string, file: string): { server: DumpedSide; client?: DumpedSide } {
  const server = outputOf(text, "script_reload") ?? (/^\s*\[/.test(text) ? text : undefined);
  const client = outputOf(text, "cl_script_reload");
  if (server === undefined)
    throw failure("wrong-format", `${file} is no dump of ModDota's: it has no line "$> script_reload"`);
  try {
    const parsed = (json: string) => sideOf(JSON.parse(json) as Binding[]);
    return { server: parsed(server), client: client === undefined ? undefined : parsed(client) };
  } catch {
    throw failure(
      "damaged",
      `${file} is cut short or damaged: its list of functions cannot be read. Make the dump again.`,
    );
  }
}
