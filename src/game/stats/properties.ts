// What a unit's modifiers answer for a property.
import { invoke, run, scriptFunction } from "../engine/callbacks";
import { LClosure } from "../lua/fengari";
import type { World } from "../engine/world";
import type { Modifier, Unit } from "../entities/records";
import { LuaTable } from "../lua/table";
import { isSet, toNumber } from "../lua/values";
import type { Declaration } from "../support/names";
import type { ModelledProperty } from "../support/properties";

const NO_FIELDS = {};
const NO_ANSWERS: readonly unknown[] = [];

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
    if (!takesTable) return run(world, fn, [modifier]);
    table ??= world.vm.table(fields);
    return run(world, fn, [modifier, table]);
  };
}

/** What each modifier that declares the property says, where it says anything. The oldest comes first. */
export function answers(unit: Unit, name: ModelledProperty, fields: object = NO_FIELDS): readonly unknown[] {
  const providers = unit.providers.get(name);
  if (providers === undefined || unit.asking.has(name)) return NO_ANSWERS;
  // A script may well ask for the very figure that it adds to. Those with an event may set off another.
  if (fields === NO_FIELDS) unit.asking.add(name);
  try {
    return providers.map(asker(unit.world, name, fields)).filter((answer) => answer !== undefined);
  } finally {
    unit.asking.delete(name);
  }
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

/** Infinity if no modifier answers. Here 0 is an answer. */
export function lowest(unit: Unit, name: ModelledProperty): number {
  let least = Infinity;
  for (const answer of answers(unit, name)) least = Math.min(least, toNumber(answer));
  return least;
}

/** The tightest of the limits above 0, or Infinity. */
export function limit(unit: Unit, name: ModelledProperty): number {
  let least = Infinity;
  for (const answer of answers(unit, name)) if (toNumber(answer) > 0) least = Math.min(least, toNumber(answer));
  return least;
}

/** For a bonus of which only the best counts. */
export const unique = (unit: Unit, name: ModelledProperty, fields?: object): number => highest(unit, name, fields) ?? 0;

/** 1.2 where the modifiers' percentages add up to 20. Never below 0. */
export function factor(unit: Unit, name: ModelledProperty, fields?: object): number {
  return Math.max(0, 1 + sum(unit, name, fields) / 100);
}

/** What is left of 1 after each modifier has taken its percentage off the rest. */
export function remainder(unit: Unit, name: ModelledProperty, fields?: object): number {
  let left = 1;
  for (const answer of answers(unit, name, fields)) left *= 1 - toNumber(answer) / 100;
  return left;
}

/** The gains, and the losses at `lossShare` of their size. */
export function sumResisting(unit: Unit, name: ModelledProperty, lossShare: number): number {
  let total = 0;
  for (const answer of answers(unit, name)) {
    const amount = toNumber(answer);
    total += amount < 0 ? amount * lossShare : amount;
  }
  return total;
}

export function affirms(unit: Unit, name: ModelledProperty, fields?: object): boolean {
  return answers(unit, name, fields).some(isSet);
}
