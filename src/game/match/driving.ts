// The steps by which tests and `play` drive a game.
import { addAbility, findAbility, setLevel } from "../abilities/ability";
import { castRefusal } from "../abilities/cast-checks";
import { addItem, newItem } from "../abilities/items";
import { behaves, castRangeOf } from "../abilities/values";
import { issue } from "../combat/commands";
import { act } from "../combat/orders";
import { ticksFor } from "../engine/clock";
import { OrderType } from "../engine/constants";
import type { World } from "../engine/world";
import type { Ability, Entity, Order, Unit } from "../entities/records";
import { Vec } from "../lua/geometry";
import { Refusal } from "../lua/values";
import { tick } from "./tick";

const LONGEST_CAST = 60;

export function wait(world: World, seconds: number, isDone = () => false): void {
  for (let left = ticksFor(seconds); left > 0 && !isDone(); left--) tick(world);
}

export function give(unit: Unit, name: string, level: number | undefined): Ability {
  const { world } = unit;
  const item = name.startsWith("item_") && world.addon.ability(name) ? newItem(world, name, unit) : undefined;
  const ability = item
    ? addItem(unit, item)
    : (findAbility(unit, name) ?? (world.addon.ability(name) && addAbility(unit, name)));
  if (ability === undefined) throw new Refusal(`${name} is not in the addon's KV`);
  setLevel(ability, level ?? Math.max(1, ability.level));
  return ability;
}

/** The order that the ability's behaviour asks for. */
export function castOrder(ability: Ability, aim: Entity | Vec | undefined): Order {
  if (behaves(ability, "TOGGLE") && (aim === undefined || !behaves(ability, "UNIT_TARGET")))
    return { type: OrderType.CAST_TOGGLE, ability };
  if (aim instanceof Vec) return { type: OrderType.CAST_POSITION, ability, position: aim };
  if (aim !== undefined && behaves(ability, "UNIT_TARGET"))
    return { type: OrderType.CAST_TARGET, ability, target: aim };
  if (aim !== undefined && behaves(ability, "POINT"))
    return { type: OrderType.CAST_POSITION, ability, position: aim.position };
  const needsAim = !behaves(ability, "NO_TARGET") && (behaves(ability, "UNIT_TARGET") || behaves(ability, "POINT"));
  return { type: needsAim ? OrderType.CAST_TARGET : OrderType.CAST_NO_TARGET, ability };
}

/** Gives the order, and lets time pass until the spell starts. Gives the reason if it does not. */
export function castNow(unit: Unit, ability: Ability, order: Order, issuer = unit.player?.id): string | undefined {
  const { uses } = ability;
  const refusal = issue(unit, { ...order, issuer });
  if (refusal !== undefined || ability.uses > uses) return refusal;
  const goal = order.position ?? order.target?.position;
  const range = goal === undefined ? 0 : castRangeOf(ability, goal, order.target);
  const isStuck =
    unit.base.MovementCapabilities === 0 &&
    range > 0 &&
    unit.position.distanceTo(goal ?? unit.position) > range + unit.base.HullRadius;
  if (isStuck) return "the target is out of range, and the caster cannot move";
  act(unit);
  if (unit.order?.type === OrderType.ATTACK_TARGET) return undefined;
  wait(unit.world, LONGEST_CAST, () => ability.uses > uses || unit.order === undefined);
  return ability.uses > uses
    ? undefined
    : (castRefusal(unit, ability, order) ?? "it was interrupted, or its OnAbilityPhaseStart said no");
}
