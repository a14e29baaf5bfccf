// How the rules tell a log or a report what happens. `observerOf(world)?.cast?.(...)` does not even work out its
// arguments when nobody listens. An observer only looks: it must run no script and roll no dice.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import type { Ability, Modifier, Unit } from "./records";

export interface Observer {
  /** The cast point has passed. */
  cast?(caster: Unit, ability: Ability): void;
  /** Before the events that follow from it. */
  hit?(hit: Hit): void;
  healed?(unit: Unit, gain: number, healer: Unit | undefined, ability: Ability | undefined): void;
  died?(unit: Unit, killer: Unit, ability: Ability | undefined): void;
  modifierAdded?(modifier: Modifier): void;
  modifierRemoved?(modifier: Modifier): void;
}

export interface Hit {
  victim: Unit;
  attacker: Unit;
  ability?: Ability;
  type: number;
  /** After every step. */
  amount: number;
}

const watchOf = ownState((): { observer?: Observer } => ({}));

export const observerOf = (world: World): Observer | undefined => watchOf(world).observer;

export function observe(world: World, observer: Observer | undefined): void {
  watchOf(world).observer = observer;
}
