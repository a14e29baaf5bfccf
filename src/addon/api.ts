// The description of Dota's script API, as scripts/read-api.ts takes it from ModDota's typings.
import { readPackageJson } from "./package";

export type ValueKind =
  | "number"
  | "enum"
  | "string"
  | "boolean"
  | "vector"
  | "angle"
  | "handle"
  | "function"
  | "table"
  | "list"
  | "void"
  | "any";

export interface Signature {
  parameters: ValueKind[];
  /** How many arguments it needs. */
  least: number;
  returns: ValueKind;
  side: "server" | "client" | "both";
  /** A function that scripts define and the engine calls. */
  isCallback?: true;
  /** Where it differs from the description, who says so: "dotakv.json", "Dota's patch of June 2026". */
  changedBy?: string;
}

export interface ApiClass {
  base?: string;
  /** The global that holds its one instance. */
  instance?: string;
  /** The global that holds the class on a client, if there is one. */
  clientName?: string;
  methods: Record<string, Signature>;
}

export interface DotaApi {
  constants: Record<string, number>;
  /** The names of the constants in each enum. */
  enums: Record<string, string[]>;
  /** Names that only KV files use. */
  kvConstants: string[];
  /** From each MODIFIER_PROPERTY_ and MODIFIER_EVENT_ to the function that answers it. */
  modifierFunctions: Record<string, string>;
  functions: Record<string, Signature>;
  classes: Record<string, ApiClass>;
}

let api: DotaApi | undefined;

/** The description alone. For the functions that an addon can call, take `addon.api`. */
export function dotaApi(): DotaApi {
  return (api ??= readPackageJson<DotaApi>("dist/api.json"));
}

/** The class and its bases, nearest first. */
export function lineage(className: string): string[] {
  // A project's dump may have classes that the description lacks.
  const { classes } = dotaApi();
  const base = Object.hasOwn(classes, className) ? classes[className].base : undefined;
  return base === undefined ? [className] : [className, ...lineage(base)];
}
