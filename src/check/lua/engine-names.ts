// The description of the API, by the names that a script uses.
import { type Signature, dotaApi } from "../../addon/api";
import { addTo } from "../../addon/groups";
import { BUILT_IN_GLOBALS } from "../../addon/valve-globals";

export interface EngineNames {
  globals: Set<string>;
  /** Of every class. */
  methods: Map<string, Signature[]>;
  /** From a global such as GameRules to its class. */
  instances: Map<string, string>;
}

let known: EngineNames | undefined;

export function engineNames(): EngineNames {
  if (known) return known;
  const { functions, classes, constants } = dotaApi();
  const globals = new Set([...Object.keys(functions), ...Object.keys(constants)]);
  known = { globals, methods: new Map(), instances: new Map() };
  for (const [className, { methods, instance, clientName }] of Object.entries(classes)) {
    for (const [name, signature] of Object.entries(methods)) addTo(known.methods, name, signature);
    if (instance) known.instances.set(instance, className);
    globals
      .add(className)
      .add(instance ?? className)
      .add(clientName ?? className);
  }
  for (const name of BUILT_IN_GLOBALS) globals.add(name);
  // A vector has one of that name too.
  known.methods.delete("Cross");
  return known;
}
