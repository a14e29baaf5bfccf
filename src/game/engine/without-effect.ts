// Tells the author of what a script relies on, and the desktop game does nothing with.
import { dotaApi } from "../../addon/api";
import { LClosure } from "../lua/fengari";
import { field, textOf } from "../lua/values";
import type { ClassName } from "../support/names";
import { type SupportTable, supportIn } from "../support/table";
import { type Warning, warn } from "./warnings";
import type { EngineObject, World } from "./world";

/** Where a script's function is written. */
export function placeOfFunction(fn: unknown): { file: string; line: number } | undefined {
  if (!(fn instanceof LClosure) || fn.p.source === null) return undefined;
  return { file: textOf(fn.p.source).replace(/^[@=]/, ""), line: fn.p.linedefined };
}

/** `user` is the ability or the modifier in which it was first met. */
export function warnOfNoEffect(world: World, subject: string, user: string, place: Warning["place"]): void {
  warn(world, {
    kind: "without-effect",
    subject,
    message: `${subject}, which ${user} uses, has no effect in the desktop game`,
    place,
  });
}

/** The functions of these classes of the API that the engine would call, and the rules here never do. */
export function uncalledCallbacks(table: SupportTable, ...classNames: ClassName[]): string[] {
  const { classes, modifierFunctions } = dotaApi();
  const getters = new Set(Object.values(modifierFunctions));
  const names = new Set(classNames.flatMap((name) => Object.keys(classes[name].methods)));
  return [...names].filter(
    (name) => !getters.has(name) && !name.startsWith("Set") && supportIn(table, name) === "without effect",
  );
}

/** Warns of each of the callbacks that the object's script defines. */
export function warnOfCallbacks(object: EngineObject & { name: string }, callbacks: string[]): void {
  for (const subject of callbacks) {
    const fn = field(object.handles[0], subject);
    if (!(fn instanceof LClosure)) continue;
    const message = `${subject}, which ${object.name} defines, is never called in the desktop game`;
    warn(object.world, { kind: "without-effect", subject, message, place: placeOfFunction(fn) });
  }
}
