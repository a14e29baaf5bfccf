// RunScript, and the table of keys that its function gets.
import type { Block } from "../../addon/block";
import { run } from "../engine/callbacks";
import { complain } from "../engine/failures";
import { typedToken } from "../engine/keyvalues";
import { scopeOf } from "../engine/scopes";
import type { Entity } from "../entities/records";
import { Refusal, field, isFunction } from "../lua/values";
import { type Context, valueOf } from "./context";

export function runScript(
  context: Context,
  action: Block,
  targets: Entity[] | undefined,
  name = action.text("Function") ?? "",
): unknown {
  const { ability, caster, target, unit, attacker, point, used } = context;
  const { world } = caster;
  const file = action.text("ScriptFile") ?? "";
  const errorsBefore = world.errors.length;
  const scope = scopeOf(world, file);
  const fn = field(scope, name);
  if (!isFunction(fn)) {
    const [what, key] =
      scope === undefined ? ["is not there", "ScriptFile"] : [`does not define the function ${name}`, "Function"];
    return world.errors.length > errorsBefore
      ? undefined
      : complain(world, new Refusal(`${file} ${what}`), action.entry(key) ?? action.entries[0]);
  }
  const keys: Record<string, unknown> = {};
  for (const { key, value } of action.entries) {
    if (typeof value === "string") keys[key] = /^-?%\w/.test(value) ? valueOf(context, value) : typedToken(value);
  }
  const aimed = {
    target_entities: targets ?? (target ? [target] : undefined),
    target_points: point ? [point] : undefined,
  };
  return run(world, fn, [
    { ...keys, ...aimed, ability, caster, caster_entindex: caster.index, target, unit, attacker, event_ability: used },
  ]);
}
