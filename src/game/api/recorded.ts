// What a function gives that is only recorded: see support/functions.
import type { ValueKind } from "../../addon/api";
import type { Block } from "../../addon/block";
import { ownState } from "../engine/own-state";
import type { EngineObject } from "../engine/world";
import { Angles, Vec } from "../lua/geometry";
import { MadeUp, standIn } from "../lua/stand-ins";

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

export type Recorder = (self: EngineObject, values: unknown[]) => unknown;

/** What was set, or else what KV says. Nothing where we do not know. */
function knownValue(self: EngineObject, name: string, stem: string, returns: ValueKind): unknown {
  const settings = storedArgumentsOf(self);
  const stored = settings.get(STORED_AS[stem] ?? stem) ?? settings.get(name);
  if (stored !== undefined)
    return returns === "vector" && stored.length === 3 ? new Vec(...(stored as number[])) : stored.at(-1);
  const { definition, position } = self as { definition?: Block; position?: Vec };
  const written = definition?.text(FROM_KV[stem] ?? "");
  if (stem.endsWith("Scale")) return Number(written ?? 1);
  return stem === "AttachmentOrigin" ? position : written;
}

export function recorderOf(fullName: string, name: string, returns: ValueKind): Recorder {
  const [, verb = "", stem = ""] = /^(Set|Get|Is|Are|Should)?(.*)/.exec(name) ?? [];
  const givesId = returns === "number" && /^(Create|Add|ScriptLookup)/.test(name);
  const isGetter = verb !== "" && verb !== "Set";
  const guess = standIn(
    `the answer of ${fullName}, which the desktop game only records`,
    `Supply it: game.supply("${fullName}", () => ...), or for play define it in the script that "setup" names in dotakv.json.`,
  );
  return (self, values) => {
    if (verb === "Set") storedArgumentsOf(self).set(stem, values);
    if (givesId) return ++self.world.lastId;
    if (returns === "void") return undefined;
    const known = isGetter ? knownValue(self, name, stem, returns) : undefined;
    return known ?? new MadeUp(defaultOf(returns), guess);
  };
}
