// The states, such as stunned, that a unit's modifiers give it.
import { invoke } from "../engine/callbacks";
import { State } from "../engine/constants";
import type { Unit } from "../entities/records";
import { entriesOf, isSet, toNumber } from "../lua/values";
import type { StateName } from "../support/names";
import type { ModelledState } from "../support/states";

/** The higher priority decides, and among equals a state that any of them sets is on. */
function askModifiers(unit: Unit): Set<number> {
  const decided = new Map<number, { isOn: boolean; priority: number }>();
  for (const modifier of unit.providers.get("CheckState") ?? []) {
    const priority = toNumber(invoke(modifier, "GetPriority"), 1);
    if (modifier.isEnded) continue;
    for (const [state, value] of entriesOf(invoke(modifier, "CheckState"))) {
      const isOn = isSet(value);
      const earlier = decided.get(Number(state));
      const wins = earlier === undefined || priority > earlier.priority || (priority === earlier.priority && isOn);
      if (wins) decided.set(Number(state), { isOn, priority });
    }
  }
  return new Set([...decided.keys()].filter((state) => decided.get(state)?.isOn));
}

function statesOf(unit: Unit): Set<number> {
  const tick = unit.world.gameClock.ticks;
  if (unit.states?.tick === tick) return unit.states.isOn;
  // While the scripts are asked, they see the states as they were.
  const states = { tick, isOn: unit.states?.isOn ?? new Set<number>() };
  unit.states = states;
  states.isOn = askModifiers(unit);
  return states.isOn;
}

/** For a script's question, which may be about a state that has no effect here. */
export function reportsState(unit: Unit, state: StateName): boolean {
  return unit.providers.has("CheckState") && statesOf(unit).has(State[state]);
}

export const hasState: (unit: Unit, state: ModelledState) => boolean = reportsState;

export const isMagicImmune = (unit: Unit): boolean => hasState(unit, "MAGIC_IMMUNE");

export function forgetStates(unit: Unit): void {
  if (unit.states !== undefined) unit.states.tick = -1;
}
