// Whether an ability can be cast.
import { defines, invoke, run, scriptFunction } from "../engine/callbacks";
import { Filter, OrderType, Target, has, nameIn } from "../engine/constants";
import { isUnit, present } from "../entities/kinds";
import type { Ability, Order, Unit } from "../entities/records";
import { isTrue, toNumber } from "../lua/values";
import { isSeenBy } from "../stats/sight";
import { hasState } from "../stats/states";
import { isUntargetableBy, unitFilter } from "../stats/targets";
import type { HookName } from "../support/callbacks";
import { resourceRefusal } from "./costs";
import { itemFlag } from "./item-details";
import { behaves } from "./values";

/** By its KV alone. One of the UF_ constants. */
export function baseTargetFilter(ability: Ability, target: Unit): number {
  const { definition, caster } = ability;
  if (target === caster && definition.number("CastFilterRejectCaster") !== 0) return Filter.FAIL_FRIENDLY;
  if (target === caster && behaves(ability, "CAN_SELF_CAST")) return Filter.SUCCESS;
  const teams = definition.flags("AbilityUnitTargetTeam");
  const types = definition.flags("AbilityUnitTargetType");
  return unitFilter(
    target,
    has(teams, Target.TEAM_CUSTOM) ? Target.TEAM_BOTH : teams,
    has(types, Target.CUSTOM) ? Target.ALL : types,
    definition.flags("AbilityUnitTargetFlags"),
    caster?.team ?? 0,
  );
}

/** The ending of the script's callbacks for this kind of order, and their arguments. */
function filterCallFor({ type, target, position }: Order): ["Target" | "Location" | "", unknown[]] {
  if (isUnit(target)) return ["Target", [target]];
  return type === OrderType.CAST_POSITION ? ["Location", [position]] : ["", []];
}

function filterRefusal(ability: Ability, order: Order): string | undefined {
  const [ending, aim] = filterCallFor(order);
  const filter = `CastFilterResult${ending}` as const;
  let result = Filter.SUCCESS;
  if (defines(ability, filter)) result = toNumber(invoke(ability, filter, ...aim));
  else if (isUnit(order.target)) result = baseTargetFilter(ability, order.target);
  if (result === Filter.SUCCESS) return undefined;
  const custom = result === Filter.FAIL_CUSTOM ? invoke(ability, `GetCustomCastError${ending}`, ...aim) : undefined;
  return typeof custom === "string" ? custom : `UF_${nameIn(Filter, result)}`;
}

/** A player's client runs the cast filter before it sends the order. Only its errors count here, not its answer. */
export function runFilterOnClient(ability: Ability, order: Order): void {
  const { world } = ability;
  const [ending, aim] = filterCallFor(order);
  if (!world.options.hasClient || ability.hooks !== undefined) return;
  // The HUD lets nobody aim what is not learnt or not shown.
  if (ability.level === 0 || isOutOfReachWhileHidden(ability)) return;
  const client = world.client();
  client.handleOf(ability);
  const ask = (name: HookName) => {
    const fn = scriptFunction(ability, name, client.side);
    return fn === undefined ? undefined : run(world, fn, [ability, ...aim], client);
  };
  if (ask(`CastFilterResult${ending}`) === Filter.FAIL_CUSTOM) ask(`GetCustomCastError${ending}`);
}

function isSilencedFor(unit: Unit, ability: Ability): boolean {
  if (!ability.isItem) {
    if (hasState(unit, "MUTED") && behaves(ability, "AFFECTED_BY_MUTE")) return true;
    return hasState(unit, "SILENCED") && !behaves(ability, "IGNORE_SILENCE");
  }
  if (defines(ability, "IsMuted") && isTrue(invoke(ability, "IsMuted"))) return true;
  return hasState(unit, "MUTED") && !behaves(ability, "IGNORE_MUTED");
}

/** Whether the unit's states keep it from casting this, or from going on with it. */
export function isDisabled(unit: Unit, ability: Ability): boolean {
  const isHeld = hasState(unit, "STUNNED") || hasState(unit, "HEXED") || hasState(unit, "NIGHTMARED");
  return (isHeld && !behaves(ability, "IGNORE_PSEUDO_QUEUE")) || isSilencedFor(unit, ability);
}

function isOutOfReachWhileHidden(ability: Ability): boolean {
  if (!ability.isHidden || ability.isItem) return false;
  if (defines(ability, "IsHiddenAbilityCastable")) return !isTrue(invoke(ability, "IsHiddenAbilityCastable"));
  return ability.definition.number("IsCastableWhileHidden") === 0;
}

/** Why the unit cannot use the ability now, at whatever target. */
export function casterRefusal(unit: Unit, ability: Ability): string | undefined {
  const isAtHand = !ability.isItem || ability.isEquipped || itemFlag(ability, "ItemCanBeUsedWithoutInventory");
  if (ability.removedAt !== undefined || ability.caster !== unit || !isAtHand) return "the unit does not have it ready";
  if (!unit.isAlive) return "the caster is dead";
  if (ability.level === 0) return "it is not learnt";
  if (!ability.isActivated || behaves(ability, "PASSIVE")) return "it is passive or not activated";
  if (isDisabled(unit, ability)) return "the caster is disabled";
  if (hasState(unit, "ROOTED") && behaves(ability, "ROOT_DISABLES")) return "the caster is disabled";
  return ability.isOn ? undefined : resourceRefusal(ability);
}

function aimRefusal(unit: Unit, ability: Ability, { type, target }: Order): string | undefined {
  if (type === OrderType.CAST_TARGET && present(target) === undefined) return "it has no target";
  if (!isUnit(target)) return undefined;
  if (isUntargetableBy(target, unit)) return "the target is untargetable";
  return isSeenBy(target, unit.team) || behaves(ability, "IGNORE_INVISIBLE") ? undefined : "the target is invisible";
}

/** Why the order cannot be carried out, if it cannot. */
export function castRefusal(unit: Unit, ability: Ability, order: Order): string | undefined {
  const refusal = casterRefusal(unit, ability);
  if (refusal !== undefined) return refusal;
  if (isOutOfReachWhileHidden(ability)) return "it is hidden";
  return aimRefusal(unit, ability, order) ?? filterRefusal(ability, order);
}
