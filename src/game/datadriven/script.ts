// RunScript, and the table of keys that its function gets.
import type { Block } from "../../addon/block";
import { run } from "../engine/callbacks";
import { complain } from "../engine/failures";
import { typedToken } from "../engine/keyvalues";
import { missingScript } from "../engine/missing-script";
import { hasFailed, scopeOf } from "../engine/scopes";
import type { Entity } from "../entities/records";
import { Refusal, field, isFunction } from "../lua/values";
import { type Context, valueOf } from "./context";

/** The action's own keys, and what the event is about. */
function keysFor(context: Context, action: Block, targets: Entity[] | undefined): object {
  const { ability, caster, target, unit, attacker, point, used } = context;
  const own: Record<string, unknown> = {};
  for (const { key, value } of action.entries) {
    if (typeof value === "string") own[key] = /^-?%%?\w/.test(value) ? valueOf(context, value) : typedToken(value);
  }
  const place = point ?? (action.text("Target") === "POINT" ? caster.position : undefined);
  // Much faster than spreading `own`, whose keys differ from action to action.
  return Object.assign(own, {
    target_entities: targets ?? (target && [target]),
    target_points: place && [place],
    ability,
    caster,
    caster_entindex: caster.index,
    target,
    unit,
    attacker,
    event_ability: used,
  });
}

export function runScript(
  context: Context,
  action: Block,
  targets: Entity[] | undefined,
  name = action.text("Function") ?? "",
): unknown {
  const { world } = context.caster;
  const file = action.text("ScriptFile") ?? "";
  const scope = scopeOf(world, file);
  const fn = field(scope, name);
  if (isFunction(fn)) return run(world, fn, [keysFor(context, action, targets)]);
  // A script that failed as it loaded has been reported already.
  if (hasFailed(world, scope)) return undefined;
  if (scope === undefined) {
    complain(
      world,
      missingScript(world, file, `${file} is not there`),
      action.entry("ScriptFile") ?? action.entries[0],
    );
  } else {
    complain(
      world,
      new Refusal(`${file} does not define the function ${name}`),
      action.entry("Function") ?? action.entries[0],
    );
  }
  return undefined;
}
