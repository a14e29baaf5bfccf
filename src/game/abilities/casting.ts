// From the check of a cast to the end of its channel.
import { defines, invoke } from "../engine/callbacks";
import { TICK, ticksFor } from "../engine/clock";
import { Filter, OrderType, Target, has, nameIn } from "../engine/constants";
import { fire } from "../engine/events";
import { addGold, goldOf } from "../entities/gold";
import { isUnit, present } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Order, Unit } from "../entities/records";
import { face } from "../entities/space";
import { toNumber } from "../lua/values";
import { emit } from "../modifiers/events";
import { hasState } from "../stats/states";
import { unitFilter } from "../stats/targets";
import type { AbilityKey } from "../support/keys";
import {
  baseValue,
  behaves,
  castPointOf,
  channelTimeOf,
  cooldownLeft,
  cooldownOf,
  goldCostOf,
  healthCostOf,
  manaCostOf,
  maxCharges,
} from "./values";

export function baseTargetFilter({ definition, caster }: Ability, target: Unit): number {
  const custom = (key: AbilityKey, flag: number, all: number) =>
    has(definition.flags(key), flag) ? all : definition.flags(key);
  const teams = custom("AbilityUnitTargetTeam", Target.TEAM_CUSTOM, Target.TEAM_BOTH);
  const types = custom("AbilityUnitTargetType", Target.CUSTOM, Target.ALL);
  return unitFilter(target, teams, types, definition.flags("AbilityUnitTargetFlags"), caster?.team ?? 0);
}

/** The ending of the script's callbacks for this kind of order, and their arguments. */
function filterCallFor({ type, target, position }: Order): ["Target" | "Location" | "", unknown[]] {
  if (isUnit(target)) return ["Target", [target]];
  return type === OrderType.CAST_POSITION ? ["Location", [position]] : ["", []];
}

export function targetRefusal(ability: Ability, order: Order): string | undefined {
  const [ending, aim] = filterCallFor(order);
  let result = Filter.SUCCESS;
  if (defines(ability, `CastFilterResult${ending}`))
    result = toNumber(invoke(ability, `CastFilterResult${ending}`, ...aim));
  else if (isUnit(order.target)) result = baseTargetFilter(ability, order.target);
  if (result === Filter.SUCCESS) return undefined;
  const custom = result === Filter.FAIL_CUSTOM ? invoke(ability, `GetCustomCastError${ending}`, ...aim) : undefined;
  return typeof custom === "string" ? custom : `UF_${nameIn(Filter, result)}`;
}

export function resourceRefusal(ability: Ability): string | undefined {
  const { caster } = ability;
  if (cooldownLeft(ability) > 0 || (maxCharges(ability) > 0 && ability.charges < 1)) return "it is on cooldown";
  if ((caster?.mana ?? 0) < manaCostOf(ability)) return "there is not enough mana";
  return caster?.player && goldOf(caster.player) < goldCostOf(ability) ? "there is not enough gold" : undefined;
}

export function isDisabled(unit: Unit, ability: Ability): boolean {
  const isHeld = hasState(unit, "STUNNED") || hasState(unit, "HEXED") || hasState(unit, "NIGHTMARED");
  return (isHeld && !behaves(ability, "IGNORE_PSEUDO_QUEUE")) || hasState(unit, ability.isItem ? "MUTED" : "SILENCED");
}

/** Why the order cannot be carried out, if it cannot. */
export function castRefusal(unit: Unit, ability: Ability, order: Order): string | undefined {
  if (ability.removedAt !== undefined || ability.caster !== unit || (ability.isItem && !ability.isEquipped))
    return "the unit does not have it ready";
  if (!unit.isAlive) return "the caster is dead";
  if (ability.level === 0) return "it is not learnt";
  if (!ability.isActivated || behaves(ability, "PASSIVE")) return "it is passive or not activated";
  if (isDisabled(unit, ability) || (hasState(unit, "ROOTED") && behaves(ability, "ROOT_DISABLES")))
    return "the caster is disabled";
  if (order.type === OrderType.CAST_TARGET && present(order.target) === undefined) return "it has no target";
  return (ability.isOn ? undefined : resourceRefusal(ability)) ?? targetRefusal(ability, order);
}

export function spendMana(unit: Unit, cost: number, ability: Ability | undefined): void {
  unit.mana = Math.max(0, Math.min(unit.maxMana, unit.mana - cost));
  if (cost > 0 && ability !== undefined) emit(unit.world, "ON_SPENT_MANA", { unit, ability, cost });
}

export function startCooldown(ability: Ability, seconds: number): void {
  const shared = ability.definition.text("AbilitySharedCooldown");
  const twins = shared
    ? (ability.caster?.items.filter((item) => item?.definition.text("AbilitySharedCooldown") === shared) ?? [])
    : [];
  for (const each of [ability, ...twins]) if (each !== undefined) each.readyAt = ability.world.gameClock.time + seconds;
}

function restoreCharges(ability: Ability): void {
  if (ability.recharge !== undefined || ability.charges >= maxCharges(ability)) return;
  ability.recharge = ability.world.gameClock.after(baseValue(ability, "AbilityChargeRestoreTime"), () => {
    ability.recharge = undefined;
    ability.charges = Math.min(ability.charges + 1, maxCharges(ability));
    restoreCharges(ability);
  });
}

export function useResources(ability: Ability, mana: boolean, health: boolean, gold: boolean, cooldown: boolean): void {
  const { caster } = ability;
  if (caster === undefined) return;
  if (mana) spendMana(caster, manaCostOf(ability), ability);
  if (health && caster.isAlive) caster.health = Math.max(1, caster.health - healthCostOf(ability));
  if (gold) addGold(caster.player, -goldCostOf(ability), false);
  if (!cooldown) return;
  startCooldown(ability, cooldownOf(ability));
  ability.charges = Math.max(0, ability.charges - 1);
  restoreCharges(ability);
}

export function aim(unit: Unit, { target, position }: Order): void {
  unit.cursorTarget = target;
  unit.cursorPosition = position ?? target?.position ?? unit.cursorPosition;
}

export function toggle(ability: Ability): void {
  ability.isOn = !ability.isOn;
  ability.uses++;
  if (ability.isOn) useResources(ability, true, true, true, true);
  invoke(ability, "OnToggle");
}

function announce(unit: Unit, ability: Ability): void {
  const fields = { abilityname: ability.name, caster_entindex: unit.index };
  if (unit.player) fire(unit.world, "dota_player_used_ability", { ...fields, PlayerID: unit.player.id });
  else fire(unit.world, "dota_non_player_used_ability", fields);
}

/** The cast point has passed. */
export function startSpell(unit: Unit, ability: Ability): void {
  const { world } = unit;
  const fields = { unit, ability, target: unit.cursorTarget, new_pos: unit.cursorPosition, cost: manaCostOf(ability) };
  ability.uses++;
  observerOf(world)?.cast?.(unit, ability);
  useResources(ability, true, true, true, true);
  emit(world, "ON_ABILITY_EXECUTED", fields);
  const seconds = channelTimeOf(ability);
  if (seconds > 0) {
    ability.channelledAt = world.gameClock.time;
    unit.channel = { ability, endsAt: world.gameClock.ticks + ticksFor(seconds) };
  }
  invoke(ability, "OnSpellStart");
  emit(world, "ON_ABILITY_FULLY_CAST", fields);
  announce(unit, ability);
}

/** Says whether the script lets the cast begin. */
export function startPhase(unit: Unit, ability: Ability, order: Order): boolean {
  const { world } = unit;
  aim(unit, order);
  if (order.target ?? order.position) face(unit, unit.cursorPosition);
  unit.casting = { ability, endsAt: world.gameClock.ticks + ticksFor(castPointOf(ability)) };
  emit(world, "ON_ABILITY_START", { unit, ability, target: order.target });
  if (invoke(ability, "OnAbilityPhaseStart") === false) unit.casting = undefined;
  return unit.casting !== undefined;
}

export function interruptPhase(unit: Unit): void {
  const { casting } = unit;
  unit.casting = undefined;
  if (casting !== undefined) invoke(casting.ability, "OnAbilityPhaseInterrupted");
}

export function endChannel(unit: Unit, isInterrupted: boolean): void {
  const { world, channel } = unit;
  if (channel === undefined) return;
  const { ability } = channel;
  unit.channel = undefined;
  invoke(ability, "OnChannelFinish", isInterrupted);
  emit(world, "ON_ABILITY_END_CHANNEL", { unit, ability, target: present(unit.cursorTarget) });
  fire(world, "dota_ability_channel_finished", {
    abilityname: ability.name,
    interrupted: Number(isInterrupted),
    caster_entindex: unit.index,
  });
}

export function continueChannel(unit: Unit): void {
  const { channel, cursorTarget } = unit;
  if (channel === undefined) return;
  const isTargetGone = isUnit(cursorTarget) && (!cursorTarget.isAlive || cursorTarget.removedAt !== undefined);
  if (isDisabled(unit, channel.ability) || isTargetGone) return endChannel(unit, true);
  invoke(channel.ability, "OnChannelThink", TICK);
  if (unit.channel === channel && unit.world.gameClock.ticks >= channel.endsAt) endChannel(unit, false);
}

/** Ends whatever the unit is doing. */
export function interrupt(unit: Unit): void {
  unit.order = unit.swing = unit.attackTarget = undefined;
  unit.queue = [];
  interruptPhase(unit);
  endChannel(unit, true);
}
