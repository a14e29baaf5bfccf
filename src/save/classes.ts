import { engine } from "#host/engine";
import { lasting } from "#host/lasting";
import { NATIVE_COLLECTIONS, collectionKind, delegateOf, isUsualDelegate } from "#host/objects";
import { prototypeOf, prototypeOfClass } from "#host/objects";
import { newLookup, newNotes } from "#host/table";
import { FIRST } from "#host/text";
import type { Triple } from "../host/engine";
import { failure } from "../host/failure";
import { Char, isWordChar } from "../text/chars";
import { type Mark, marks } from "../text/marks";
import { endOf, skipWhile } from "../text/strings";

export type TripleName = "Vector" | "QAngle";
const TRIPLE_NAMES: TripleName[] = ["Vector", "QAngle"];

const prototypes = newLookup<string, object>();
const names = lasting("class names", newNotes<string>());

export function checkName(name: unknown, whose: string): void {
  const isNameChar = (code: number) => isWordChar(code) || code === Char.Dot;
  const isName = typeof name === "string" && name !== "" && skipWhile(name, FIRST, isNameChar) === endOf(name);
  if (!isName || name.length > 100) {
    throw failure("bad-argument", `${whose} name is up to 100 letters, digits, dots and underscores`);
  }
}

/** Lets saves hold instances of a class: Valve's `class()`, a metatable, a prototype, or a TypeScript class. */
export function register(name: string, definition: object): void {
  checkName(name, "a class's");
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

function tripleNameOf(prototype: object): string | undefined {
  for (const name of TRIPLE_NAMES) {
    const make = engine()[name];
    if (make !== undefined && prototypeOf(make(0, 0, 0)) === prototype) {
      names.set(prototype, name);
      return name;
    }
  }
  return undefined;
}

/** What a save calls an instance's class, if that is known. */
export function classMarkOf(instance: object): Mark | undefined {
  const prototype = prototypeOf(instance);
  if (prototype === undefined) return undefined;
  const own = names.get(prototype);
  if (own !== undefined) return marks.get(instance) ?? ["@type", own];
  const delegate = delegateOf(prototype);
  const delegated = delegate === undefined ? undefined : names.get(delegate);
  if (delegated !== undefined) return [isUsualDelegate(delegate as object) ? "@type" : "@index", delegated];
  const triple = tripleNameOf(prototype);
  return triple === undefined ? undefined : ["@type", triple];
}

/** The game's own, or where there is no game a plain table that stands for one. */
export function makeTriple(name: TripleName, triple: Triple): object {
  const make = engine()[name];
  if (make !== undefined) return make(triple.x, triple.y, triple.z);
  marks.set(triple, ["@type", name]);
  return triple;
}
