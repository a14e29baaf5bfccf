// What the words in a data-driven event mean: its units, its points, and its `%name` values.
import { Block } from "../../addon/block";
import { atLevel } from "../../addon/values";
import { specialValue } from "../abilities/values";
import type { Ability, Entity, Modifier, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";

export interface Context {
  ability: Ability;
  caster: Unit;
  target?: Entity;
  unit?: Unit;
  attacker?: Unit;
  point?: Vec;
  projectile?: Vec;
  modifier?: Modifier;
  /** For `%attack_damage`. */
  damage?: number;
  /** The ability whose use is the event. */
  used?: Ability;
}

export function valueOf(
  { ability, damage = 0 }: Pick<Context, "ability" | "damage">,
  text: string | undefined,
  absent = 0,
): number {
  if (text === undefined) return absent;
  // A value's own name may begin with a percent sign.
  const reference = /^\s*(-?)%(%?\w+)/.exec(text);
  if (reference === null) return atLevel(text, ability.level - 1);
  const [, sign, name] = reference;
  const value = name === "attack_damage" ? damage : specialValue(ability, name);
  return sign === "-" ? -value : value;
}

/** The value of one of an action's keys. */
export function numberIn(context: Context, action: Block, key: string, absent = 0): number {
  return valueOf(context, action.text(key), absent);
}

export function entityNamed({ caster, target, unit, attacker }: Context, word: string): Entity | undefined {
  switch (word.toUpperCase()) {
    case "CASTER":
      return caster;
    case "TARGET":
      return target;
    case "UNIT":
      return unit ?? caster;
    case "ATTACKER":
      return attacker ?? caster;
    default:
      return undefined;
  }
}

export function pointNamed(context: Context, word: string): Vec | undefined {
  const { point, projectile, target } = context;
  switch (word.toUpperCase()) {
    case "POINT":
      return point ?? target?.position;
    case "TARGET":
      return target?.position ?? point;
    case "PROJECTILE":
      return projectile;
    default:
      return entityNamed(context, word)?.position;
  }
}
