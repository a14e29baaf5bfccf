// From the start of a cast to the end of its channel.
import { invoke } from "../engine/callbacks";
import { TICK, ticksFor } from "../engine/clock";
import { fire } from "../engine/events";
import { isUnit, present } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Order, Unit } from "../entities/records";
import { emit } from "../modifiers/events";
import { turnTo } from "../stats/movement";
import { affirms, answers } from "../stats/properties";
import { hasState } from "../stats/states";
import { isDisabled } from "./cast-checks";
import { manaCostOf, payInFull, spendHealth, spendMana } from "./costs";
import { behaves, castPointOf, channelTimeOf, figure } from "./values";

export function aim(unit: Unit, { target, position }: Order): void {
  unit.cursorTarget = target;
  unit.cursorPosition = position ?? target?.position ?? unit.cursorPosition;
}

export function toggle(ability: Ability): void {
  ability.isOn = !ability.isOn;
  ability.uses++;
  observerOf(ability.world)?.toggled?.(ability);
  if (ability.isOn) payInFull(ability);
  invoke(ability, "OnToggle");
}

function announce(unit: Unit, ability: Ability, what: "begin_cast" | "used_ability"): void {
  const fields = { abilityname: ability.name, caster_entindex: unit.index };
  if (unit.player) fire(unit.world, `dota_player_${what}`, { ...fields, PlayerID: unit.player.id });
  else fire(unit.world, `dota_non_player_${what}`, fields);
}

/** The cast point has passed. */
export function startSpell(unit: Unit, ability: Ability): void {
  const { world } = unit;
  const fields = { unit, ability, target: unit.cursorTarget, new_pos: unit.cursorPosition, cost: manaCostOf(ability) };
  ability.uses++;
  observerOf(world)?.cast?.(unit, ability);
  payInFull(ability);
  emit(world, "ON_ABILITY_EXECUTED", fields);
  const seconds = channelTimeOf(ability);
  if (seconds > 0) {
    ability.channelledAt = world.gameClock.time;
    unit.channel = { ability, target: unit.cursorTarget, endsAt: world.gameClock.ticks + ticksFor(seconds) };
  }
  invoke(ability, "OnSpellStart");
  // Addons tell the start of a channel by this interval.
  if (unit.channel?.ability === ability) invoke(ability, "OnChannelThink", 0);
  emit(world, "ON_ABILITY_FULLY_CAST", fields);
  announce(unit, ability, "used_ability");
}

/** Says whether the script lets the cast begin. */
export function startPhase(unit: Unit, ability: Ability, order: Order): boolean {
  const { world } = unit;
  aim(unit, order);
  const isAimed = order.target !== undefined || order.position !== undefined;
  if (isAimed && !affirms(unit, "IGNORE_CAST_ANGLE")) turnTo(unit, unit.cursorPosition);
  unit.casting = { ability, endsAt: world.gameClock.ticks + ticksFor(castPointOf(ability)) };
  emit(world, "ON_ABILITY_START", { unit, ability, target: order.target, new_pos: unit.cursorPosition });
  announce(unit, ability, "begin_cast");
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
  emit(world, "ON_ABILITY_END_CHANNEL", { unit, ability, target: present(channel.target) });
  fire(world, "dota_ability_channel_finished", {
    abilityname: ability.name,
    interrupted: Number(isInterrupted),
    caster_entindex: unit.index,
  });
}

/** Takes one tick's share of what the channel costs a second. Says whether the mana was there. */
function payForChannel(unit: Unit, ability: Ability): boolean {
  const level = ability.level - 1;
  const mana = TICK * figure(ability, "GetChannelledManaCostPerSecond", "AbilityChannelledManaCostPerSecond", level);
  if (unit.mana < mana) return false;
  spendMana(unit, mana, undefined);
  const health = figure(ability, "GetChannelledHealthCostPerSecond", "AbilityChannelledHealthCostPerSecond", level);
  spendHealth(unit, TICK * health, ability);
  return true;
}

export function continueChannel(unit: Unit): void {
  const { channel } = unit;
  if (channel === undefined) return;
  const { ability, target } = channel;
  const isTargetGone = isUnit(target) && !target.isAlive;
  if (isDisabled(unit, ability) || isTargetGone || !payForChannel(unit, ability)) return endChannel(unit, true);
  invoke(ability, "OnChannelThink", TICK);
  if (unit.channel === channel && unit.world.gameClock.ticks >= channel.endsAt) endChannel(unit, false);
}

/** Whether using the ability leaves the unit's channel alone. */
export function sparesChannel(unit: Unit, ability: Ability): boolean {
  return (
    behaves(ability, "IGNORE_CHANNEL") ||
    behaves(ability, "DONT_CANCEL_CHANNEL") ||
    hasState(unit, "CASTS_IGNORE_CHANNELING")
  );
}

/** With no cast point. Whatever else the unit is casting keeps its aim. */
export function castAtOnce(unit: Unit, ability: Ability, order: Order): void {
  const { channel, cursorTarget, cursorPosition } = unit;
  aim(unit, order);
  if (behaves(ability, "IMMEDIATE") || invoke(ability, "OnAbilityPhaseStart") !== false) startSpell(unit, ability);
  const hasBegunChannel = unit.channel !== undefined && unit.channel !== channel;
  if (hasBegunChannel) return;
  unit.cursorTarget = cursorTarget;
  unit.cursorPosition = cursorPosition;
}

/** Ends whatever the unit is doing. */
export function interrupt(unit: Unit): void {
  unit.order = undefined;
  unit.swing = undefined;
  unit.attackTarget = undefined;
  unit.queue = [];
  interruptPhase(unit);
  endChannel(unit, true);
}

/** Gives the target's modifiers their chance to reflect and to block an enemy's spell. Says whether one blocked it. */
export function triggerSpellBlock(target: Unit, ability: Ability): boolean {
  if (ability.caster === undefined || ability.caster.team === target.team) return false;
  answers(target, "REFLECT_SPELL", { ability });
  return affirms(target, "ABSORB_SPELL", { ability });
}
