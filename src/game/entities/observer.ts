// How the rules tell a log or a report what happens. `observerOf(world)?.cast?.(...)` does not even work out its
// arguments when nobody listens. An observer only looks: it must run no script and roll no dice.
import { ownState } from "../engine/own-state";
import type { World } from "../engine/world";
import { Vec } from "../lua/geometry";
import type { Ability, Attack, Entity, Modifier, Unit } from "./records";

export interface Observer {
  /** Before any script hears of it. */
  spawned?(unit: Unit): void;
  removed?(unit: Unit): void;
  /** The cast point has passed. The caster's cursor has the aim. */
  cast?(caster: Unit, ability: Ability): void;
  toggled?(ability: Ability): void;
  /** What a cast or a toggle took. The cooldown is in seconds. */
  paid?(ability: Ability, mana: number, cooldown: number): void;
  /** Before the events that follow from it. */
  hit?(hit: Hit): void;
  /** Its last step is what stopped it. */
  hitStopped?(hit: Hit): void;
  missed?(attack: Attack): void;
  healed?(unit: Unit, gain: number, healer: Unit | undefined, ability: Ability | undefined): void;
  died?(unit: Unit, killer: Unit, ability: Ability | undefined): void;
  /** Its duration is set by then. */
  modifierAdded?(modifier: Modifier): void;
  modifierRefreshed?(modifier: Modifier): void;
  modifierRemoved?(modifier: Modifier): void;
  /** The record stays up to date while it flies. */
  projectileLaunched?(projectile: ProjectileInFlight): void;
  projectileEnded?(projectile: ProjectileInFlight): void;
  /** By a script or a data-driven action; not by an aura, or a unit that looks for an enemy. */
  searched?(area: Area, found: readonly Unit[]): void;
  triggered?(trigger: Entity, unit: Unit, isEntering: boolean): void;
  printed?(line: string): void;
  /** Whenever the rules need one of these figures in full, since an observer may not ask the scripts itself. */
  workedOut?(unit: Unit, figure: Figure, value: number): void;
}

export type Figure = "armour" | "magic resistance" | "move speed" | "attack speed" | "attack range";

export type HitStep =
  | "dealt"
  | "invulnerable"
  | "magic immune"
  | "avoided"
  | "spell amplification"
  | "outgoing percentage"
  | "block"
  | "armour"
  | "magic resistance"
  | "incoming percentage"
  | "barrier"
  | "damage filter";

export interface Hit {
  victim: Unit;
  attacker: Unit;
  ability?: Ability;
  type: number;
  isAttack: boolean;
  /** "dealt", and then each step that changed the amount, with the amount after it. */
  steps: { step: HitStep; amount: number }[];
  /** After every step. */
  amount: number;
  /** Less than the amount where the victim had less health, or may not die. */
  lost: number;
}

export interface ProjectileInFlight {
  readonly id: number;
  readonly kind: "linear" | "tracking";
  readonly position: Vec;
  readonly source?: Entity;
  /** Nothing for an attack's. */
  readonly ability?: Ability;
  readonly target?: Entity;
  readonly radius?: number;
}

/** All within `radius` of the way from `start` to `end`, which for a circle are one point. Below 0 is everywhere. */
export interface Area {
  start: Vec;
  end: Vec;
  radius: number;
}

const watchOf = ownState((): { observer?: Observer } => ({}));

export const observerOf = (world: World): Observer | undefined => watchOf(world).observer;

/** Tells the observer of a figure, and gives it back. */
export function workedOut(unit: Unit, figure: Figure, value: number): number {
  observerOf(unit.world)?.workedOut?.(unit, figure, value);
  return value;
}

type Listeners = Record<string, ((...values: unknown[]) => void) | undefined>;

/** Adds an observer, as a plain object, to those that the game has. Gives the function that puts those back. */
export function observe(world: World, observer: Observer): () => void {
  const watch = watchOf(world);
  const before = watch.observer;
  const all = { ...before } as Listeners;
  for (const [name, listener] of Object.entries(observer as Listeners)) {
    const earlier = all[name];
    all[name] = (...values) => {
      earlier?.(...values);
      listener?.(...values);
    };
  }
  watch.observer = all;
  return () => {
    watch.observer = before;
  };
}
