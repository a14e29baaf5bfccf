// What a unit's modifiers answer for a property.
import { invoke, run, scriptFunction } from "../engine/callbacks";
import type { World } from "../engine/world";
import type { Modifier, Unit } from "../entities/records";
import { LClosure } from "../lua/fengari";
import type { LuaTable } from "../lua/table";
import { isSet, toNumber } from "../lua/values";
import type { Declaration } from "../support/names";
import type { ModelledProperty } from "../support/properties";

const NO_FIELDS = {};
const NO_ANSWERS: unknown[] = [];

/** Makes the table for scripts only if one of them takes it, and then once. */
export function asker(world: World, name: Declaration, fields: object): (modifier: Modifier) => unknown {
  let table: LuaTable | undefined;
  return (modifier) => {
    const callback = modifier.declared.get(name);
    if (modifier.isEnded || callback === undefined) return undefined;
    if (modifier.hooks !== undefined) return invoke(modifier, callback, fields);
    const fn = scriptFunction(modifier, callback);
    if (fn === undefined) return undefined;
    const takesTable = !(fn instanceof LClosure) || fn.p.numparams > 1 || fn.p.is_vararg;
    return run(world, fn, takesTable ? [modifier, (table ??= world.vm.table(fields))] : [modifier]);
  };
}

/** What each modifier that declares the property says, where it says anything. */
export function answers(unit: Unit, name: ModelledProperty, fields: object = NO_FIELDS): unknown[] {
  const providers = unit.providers.get(name);
  if (providers === undefined || unit.asking.has(name)) return NO_ANSWERS;
  // A script may well ask for the very figure that it adds to. Those with an event may set off another.
  if (fields === NO_FIELDS) unit.asking.add(name);
  const found = providers.map(asker(unit.world, name, fields));
  unit.asking.delete(name);
  return found.filter((answer) => answer !== undefined);
}

export function sum(unit: Unit, name: ModelledProperty, fields?: object): number {
  let total = 0;
  for (const answer of answers(unit, name, fields)) total += toNumber(answer);
  return total;
}

/** Nothing if no modifier gives more than 0. */
export function highest(unit: Unit, name: ModelledProperty, fields?: object): number | undefined {
  let best = 0;
  for (const answer of answers(unit, name, fields)) best = Math.max(best, toNumber(answer));
  return best > 0 ? best : undefined;
}

/** What is left of 1 after each modifier has taken its percentage off the rest. */
export function remainder(unit: Unit, name: ModelledProperty, fields?: object): number {
  let left = 1;
  for (const answer of answers(unit, name, fields)) left *= 1 - toNumber(answer) / 100;
  return left;
}

export const affirms = (unit: Unit, name: ModelledProperty, fields?: object): boolean =>
  answers(unit, name, fields).some(isSet);
