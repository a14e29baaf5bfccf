// What a function gives that is only recorded: see support/functions.
import type { ValueKind } from "../../addon/api";
import { ownState } from "../engine/own-state";
import type { EngineObject } from "../engine/world";
import { Angles, Vec } from "../lua/geometry";

export function defaultOf(kind: ValueKind): unknown {
  const plain: Partial<Record<ValueKind, unknown>> = {
    number: 0,
    enum: 0,
    boolean: false,
    string: "",
    list: [],
    table: [],
  };
  return kind === "vector" ? new Vec() : kind === "angle" ? new Angles() : plain[kind];
}

const FROM_KV: Record<string, string | undefined> = {
  ModelName: "Model",
  ModelScale: "ModelScale",
  RangedProjectileName: "ProjectileModel",
};
const STORED_AS: Record<string, string | undefined> = { ModelName: "Model" };

/** The last arguments of each recorded setter, by its name without Set. */
export const storedArgumentsOf = ownState(() => new Map<string, unknown[]>());

export function recordedResult(self: EngineObject, name: string, returns: ValueKind, values: unknown[]): unknown {
  const [, verb = "", stem = ""] = /^(Set|Get|Is|Are|Should)?(.*)/.exec(name) ?? [];
  if (verb === "Set") storedArgumentsOf(self).set(stem, values);
  if (returns === "number" && /^(Create|Add|ScriptLookup)/.test(name)) return ++self.world.lastId;
  if (verb === "" || verb === "Set") return defaultOf(returns);
  const stored = storedArgumentsOf(self).get(STORED_AS[stem] ?? stem) ?? storedArgumentsOf(self).get(name);
  if (stored !== undefined)
    return returns === "vector" && stored.length === 3 ? new Vec(...(stored as number[])) : stored.at(-1);
  const written = (self as { definition?: { text(key: string): string | undefined } }).definition?.text(
    FROM_KV[stem] ?? "",
  );
  if (stem.endsWith("Scale")) return Number(written ?? 1);
  return stem === "AttachmentOrigin" ? (self as { position?: Vec }).position : (written ?? defaultOf(returns));
}
