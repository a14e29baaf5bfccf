import type { Triple } from "../host/engine";
import { engine } from "#host/engine";
import { NATIVE_COLLECTIONS, collectionKind, prototypeOf, prototypeOfClass } from "#host/objects";
import { newLookup, newNotes } from "#host/table";
import { FIRST } from "#host/text";
import { Char, isWordChar } from "../text/chars";
import { failure } from "../host/failure";
import { endOf, skipWhile } from "../text/strings";

export type TripleName = "Vector" | "QAngle";
const TRIPLE_NAMES: TripleName[] = ["Vector", "QAngle"];

const prototypes = newLookup<string, object>();
const names = newLookup<object, string>();

/** Plain tables that stand for a Vector or a QAngle where there is no game to make one. */
export const standIns = newNotes<TripleName>();

/** Lets saves hold instances of a class: a Lua metatable, or a TypeScript class, Map and Set among them. */
export function register(name: string, definition: object): void {
  const isNameChar = (code: number) => isWordChar(code) || code === Char.Dot;
  if (
    typeof name !== "string" ||
    name === "" ||
    name.length > 100 ||
    skipWhile(name, FIRST, isNameChar) < endOf(name)
  ) {
    throw failure("bad-argument", "a class's name is up to 100 letters, digits, dots and underscores");
  }
  const prototype = prototypeOfClass(definition);
  if (prototype === undefined) throw failure("bad-argument", `the class given for ${name} is not a class`);
  const kind = collectionKind(prototype);
  if (kind === undefined && (name === "Map" || name === "Set")) {
    throw failure("bad-argument", `the name ${name} is kept for the standard class`);
  }
  // A reloaded script registers its classes anew, while instances of the old ones live on.
  prototypes.set(kind ?? name, prototype);
  names.set(prototype, kind ?? name);
}

for (const definition of NATIVE_COLLECTIONS) register("native", definition);

export function prototypeNamed(name: string): object | undefined {
  return prototypes.get(name);
}

export function isTripleName(name: string): name is TripleName {
  return name === "Vector" || name === "QAngle";
}

export function classNameOf(instance: object): string | undefined {
  const prototype = prototypeOf(instance);
  if (prototype === undefined) return undefined;
  const registered = names.get(prototype);
  if (registered !== undefined) return registered;
  for (const name of TRIPLE_NAMES) {
    const make = engine()[name];
    if (make !== undefined && prototypeOf(make(0, 0, 0)) === prototype) {
      names.set(prototype, name);
      return name;
    }
  }
  return undefined;
}

export function makeTriple(name: TripleName, triple: Triple): object {
  const make = engine()[name];
  if (make !== undefined) return make(triple.x, triple.y, triple.z);
  standIns.set(triple, name);
  return triple;
}
