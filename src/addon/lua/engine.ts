// The description of the API, by the names that a script uses.
import type { DotaApi, Signature } from "../api";
import { addTo } from "../groups";
import { remembered } from "../remembered";
import { BUILT_IN_GLOBALS } from "../valve-globals";

/** The name of one of the engine's classes. It is a type of its own so that a name which is none stays a string. */
type ClassName = string & { isClass?: true };

export interface Method {
  /** The class that has it. */
  owner: string;
  signature: Signature;
}

/** Of the values that are no handles, and so are not in the description. */
const VALUE_METHODS = new Map([
  ["Vector", ["Cross", "Dot", "Length", "Length2D", "Lerp", "Normalized"]],
  ["QAngle", ["Forward", "Left", "Up"]],
  ["string", "byte char dump find format gfind gmatch gsub len lower match rep reverse sub upper".split(" ")],
]);

export class Engine {
  readonly globals: Set<string>;
  /** Those that a client lacks. */
  readonly serverGlobals = new Set<string>();
  /** Of every class. */
  readonly methods = new Map<string, Method[]>();
  /** From a global such as GameRules to its class. */
  readonly instances = new Map<string, string>();
  /** From each constant to its enum. */
  readonly enums = new Map<string, string>();
  private readonly lineages = new Map<string, string[]>();

  constructor(readonly api: DotaApi) {
    this.globals = new Set([...Object.keys(api.functions), ...Object.keys(api.constants)]);
    for (const [name, { side }] of Object.entries(api.functions)) if (side === "server") this.serverGlobals.add(name);
    for (const [owner, { methods, instance, clientName }] of Object.entries(api.classes)) {
      for (const [name, signature] of Object.entries(methods)) addTo(this.methods, name, { owner, signature });
      for (const name of [owner, instance, clientName]) if (name) this.globals.add(name);
      if (instance) this.instances.set(instance, owner);
      if (instance && Object.values(methods).every(({ side }) => side === "server")) this.serverGlobals.add(instance);
    }
    for (const name of BUILT_IN_GLOBALS) {
      this.globals.add(name);
      this.serverGlobals.delete(name);
    }
    for (const [name, constants] of Object.entries(api.enums)) {
      for (const constant of constants) this.enums.set(constant, name);
    }
  }

  isClass(type: string | undefined): type is ClassName {
    return type !== undefined && Object.hasOwn(this.api.classes, type);
  }

  function(name: string): Signature | undefined {
    return Object.hasOwn(this.api.functions, name) ? this.api.functions[name] : undefined;
  }

  /** The class and its bases, nearest first. */
  lineage(className: string): string[] {
    let lineage = this.lineages.get(className);
    if (lineage === undefined) {
      const base = this.api.classes[className].base;
      lineage = this.isClass(base) ? [className, ...this.lineage(base)] : [className];
      this.lineages.set(className, lineage);
    }
    return lineage;
  }

  /** Whether a handle that is described as one class may be of the other. */
  areRelated(one: string, other: string): boolean {
    return this.lineage(one).includes(other) || this.lineage(other).includes(one);
  }

  /** The methods of that name that a handle of the class may have: the nearest that it inherits, and those of its subclasses. */
  methodsOf(className: string, name: string): Method[] {
    const named = this.methods.get(name) ?? [];
    const nearest = this.lineage(className).find((each) => named.some(({ owner }) => owner === each));
    return named.filter(({ owner }) => owner === nearest || this.lineage(owner).includes(className));
  }

  /** Nothing where the type's methods are not known. */
  methodNamesOf(type: string): string[] | undefined {
    if (!this.isClass(type)) return VALUE_METHODS.get(type);
    const related = Object.keys(this.api.classes).filter((other) => this.areRelated(type, other));
    return related.flatMap((each) => Object.keys(this.api.classes[each].methods));
  }

  /** Whether a value of the type, or without one of any type, may have the method. */
  mayHave(type: string | undefined, name: string): boolean {
    if (this.isClass(type)) return this.methodsOf(type, name).length > 0;
    const ofValue = VALUE_METHODS.get(type ?? "");
    if (ofValue) return ofValue.includes(name);
    return this.methods.has(name) || [...VALUE_METHODS.values()].some((names) => names.includes(name));
  }
}

export const engineOf = remembered((api: DotaApi) => new Engine(api));
