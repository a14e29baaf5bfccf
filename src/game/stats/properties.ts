// What a unit's modifiers declare: properties, states and events.
import { invoke, run, scriptFunction } from "../engine/callbacks";
import { LClosure } from "../lua/fengari";
import type { LuaTable } from "../lua/table";
import { entriesOf, isSet, toNumber } from "../lua/values";
import type { Modifier, Unit, World } from "../entities/records";

export interface EventFields {
  unit?: Unit;
  attacker?: Unit;
  target?: object;
  [name: string]: unknown;
}

const NO_FIELDS = {};
const NO_ANSWERS: unknown[] = [];

/** Makes the table for scripts only if one of them takes it, and then once. */
function asker(world: World, name: string, fields: object): (modifier: Modifier) => unknown {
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
export function answers(unit: Unit, name: string, fields: object = NO_FIELDS): unknown[] {
  const providers = unit.providers.get(name);
  if (providers === undefined || unit.asking.has(name)) return NO_ANSWERS;
  // A script may well ask for the very figure that it adds to. Those with an event may set off another.
  if (fields === NO_FIELDS) unit.asking.add(name);
  const found = providers.map(asker(unit.world, name, fields));
  unit.asking.delete(name);
  return found.filter((answer) => answer !== undefined);
}

export function sum(unit: Unit, name: string, fields?: object): number {
  let total = 0;
  for (const answer of answers(unit, name, fields)) total += toNumber(answer);
  return total;
}

/** Nothing if no modifier gives more than 0. */
export function highest(unit: Unit, name: string, fields?: object): number | undefined {
  let best = 0;
  for (const answer of answers(unit, name, fields)) best = Math.max(best, toNumber(answer));
  return best > 0 ? best : undefined;
}

/** What is left of 1 after each modifier has taken its percentage off the rest. */
export function remainder(unit: Unit, name: string, fields?: object): number {
  let left = 1;
  for (const answer of answers(unit, name, fields)) left *= 1 - toNumber(answer) / 100;
  return left;
}

export const affirms = (unit: Unit, name: string, fields?: object): boolean => answers(unit, name, fields).some(isSet);

function statesOf(unit: Unit): Set<number> {
  const tick = unit.world.game.ticks;
  if (unit.states?.tick === tick) return unit.states.isOn;
  // While the scripts are asked, they see the states as they were.
  const previous = (unit.states = { tick, isOn: unit.states?.isOn ?? new Set() });
  const decided = new Map<number, { isOn: boolean; priority: number }>();
  for (const modifier of unit.providers.get("CheckState") ?? []) {
    const priority = toNumber(invoke(modifier, "GetPriority"), 1);
    for (const [state, value] of modifier.isEnded ? [] : entriesOf(invoke(modifier, "CheckState"))) {
      const earlier = decided.get(Number(state));
      const wins =
        earlier === undefined || priority > earlier.priority || (priority === earlier.priority && isSet(value));
      if (wins) decided.set(Number(state), { isOn: isSet(value), priority });
    }
  }
  return (previous.isOn = new Set([...decided.keys()].filter((state) => decided.get(state)?.isOn)));
}

export function hasState(unit: Unit, state: number): boolean {
  return unit.providers.has("CheckState") && statesOf(unit).has(state);
}

export function forgetStates(unit: Unit): void {
  if (unit.states !== undefined) unit.states.tick = -1;
}

/** Lua modifiers hear the events of every unit; data-driven and built-in ones those that involve their own. */
export function emit(world: World, name: string, fields: EventFields): void {
  const ask = asker(world, name, fields);
  for (const modifier of world.modifierListeners.get(name) ?? []) ask(modifier);
  const { unit, attacker, target } = fields;
  for (const involved of new Set([unit, attacker, target as Unit | undefined])) {
    if (involved?.kind === "unit") for (const modifier of involved.providers.get(name) ?? []) ask(modifier);
  }
}

/** The lists are replaced and never changed, so that a walk over one survives what its callbacks do. */
export function setListed(modifier: Modifier, isListed: boolean): void {
  for (const name of modifier.declared.keys()) {
    const hearsAll = name.startsWith("ON_") && modifier.hooks === undefined;
    const lists = hearsAll ? modifier.world.modifierListeners : modifier.parent.providers;
    const list = (lists.get(name) ?? []).filter((other) => other !== modifier);
    if (isListed) list.push(modifier);
    if (list.length > 0) lists.set(name, list);
    else lists.delete(name);
  }
  forgetStates(modifier.parent);
}
