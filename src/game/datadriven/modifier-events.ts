// The events of a data-driven modifier, from the engine's events that Lua modifiers hear.
import { Block } from "../../addon/block";
import { payInFull, resourceRefusal } from "../abilities/costs";
import { behaves } from "../abilities/values";
import { DamageFlag, has } from "../engine/constants";
import { doubting } from "../engine/excuses";
import { ownState } from "../engine/own-state";
import type { Hooks } from "../engine/world";
import type { Ability, Modifier, Unit } from "../entities/records";
import { standIn } from "../lua/stand-ins";
import type { EventFields } from "../modifiers/events";
import type { ModelledEvent } from "../support/events";
import type { Context } from "./context";

type Role = "unit" | "attacker" | "target";

/** Each event of KV, the engine's event behind it, and the part that the modifier's unit has in that. */
const EVENTS: Record<string, [ModelledEvent, Role]> = {
  OnAttack: ["ON_ATTACK", "attacker"],
  OnAttackStart: ["ON_ATTACK_START", "attacker"],
  OnAttackLanded: ["ON_ATTACK_LANDED", "attacker"],
  OnAttackFailed: ["ON_ATTACK_FAIL", "attacker"],
  OnAttackAllied: ["ON_ATTACK_ALLIED", "attacker"],
  OnAttacked: ["ON_ATTACKED", "target"],
  OnTakeDamage: ["ON_TAKEDAMAGE", "unit"],
  OnDealDamage: ["ON_TAKEDAMAGE", "attacker"],
  OnDeath: ["ON_DEATH", "unit"],
  OnKill: ["ON_DEATH", "attacker"],
  OnHeroKilled: ["ON_HERO_KILLED", "attacker"],
  OnRespawn: ["ON_RESPAWN", "unit"],
  OnAbilityExecuted: ["ON_ABILITY_EXECUTED", "unit"],
  OnAbilityStart: ["ON_ABILITY_START", "unit"],
  OnOrder: ["ON_ORDER", "unit"],
  OnAbilityEndChannel: ["ON_ABILITY_END_CHANNEL", "unit"],
  OnSpentMana: ["ON_SPENT_MANA", "unit"],
  OnUnitMoved: ["ON_UNIT_MOVED", "unit"],
  OnHealReceived: ["ON_HEAL_RECEIVED", "unit"],
  OnHealthGained: ["ON_HEALTH_GAINED", "unit"],
  OnManaGained: ["ON_MANA_GAINED", "unit"],
  OnStateChanged: ["ON_STATE_CHANGED", "unit"],
  OnProjectileDodge: ["ON_PROJECTILE_DODGE", "target"],
};

/** A Lua modifier hears of it, and can test the flag. A data-driven one cannot test it. */
const HEARS_REFLECTION = standIn(
  "our guess that a data-driven modifier hears of reflected damage",
  "Keep the script from answering its own damage.",
);

export type Fire = (event: string, fields?: Partial<Context>) => void;

type Handlers = [event: ModelledEvent, handle: (fields: EventFields) => void][];

const contextOf = ({ unit, attacker, target, damage, ability }: EventFields): Partial<Context> => ({
  unit,
  attacker,
  target: target as Unit | undefined,
  damage: damage as number | undefined,
  used: ability as Ability | undefined,
});

/** The records of the attacks that carry the orb. */
const orbAttacksOf = ownState(() => new Set<unknown>());

function orbHandlers(modifier: Modifier, ability: Ability, orb: Block, fire: Fire): Handlers {
  const { parent } = modifier;
  const fired = orbAttacksOf(modifier);
  const isWanted = () =>
    orb.number("CastAttack") === 0 ||
    !behaves(ability, "AUTOCAST") ||
    ability.isAutoCast ||
    parent.order?.ability === ability;
  const onAttack = (fields: EventFields) => {
    if (fields.attacker !== parent || !isWanted() || resourceRefusal(ability) !== undefined) return;
    if (orb.number("CastAttack") !== 0) payInFull(ability);
    ability.uses++;
    fired.add(fields.record);
    fire("OnOrbFire", contextOf(fields));
  };
  const onLanded = (fields: EventFields) => {
    if (fired.delete(fields.record)) fire("OnOrbImpact", contextOf(fields));
  };
  return [
    ["ON_ATTACK", onAttack],
    ["ON_ATTACK_LANDED", onLanded],
  ];
}

export function eventHooks(modifier: Modifier, ability: Ability, definition: Block, fire: Fire): Hooks {
  const handlers: Handlers = [];
  for (const [name, [event, role]] of Object.entries(EVENTS)) {
    if (definition.block(name) === undefined) continue;
    const handle = (fields: EventFields) => {
      if (fields[role] !== modifier.parent) return;
      const isReflected = event === "ON_TAKEDAMAGE" && has(Number(fields.damage_flags), DamageFlag.REFLECTION);
      if (isReflected) doubting(modifier.world, HEARS_REFLECTION, () => fire(name, contextOf(fields)));
      else fire(name, contextOf(fields));
    };
    handlers.push([event, handle]);
  }
  const orb = definition.block("Orb");
  if (orb !== undefined) handlers.push(...orbHandlers(modifier, ability, orb, fire));
  // Several of KV's events may come from one of the engine's.
  const hooks: Hooks = {};
  for (const [event] of handlers) {
    hooks[event] = (fields: EventFields) => {
      for (const [name, handle] of handlers) if (name === event) handle(fields);
    };
  }
  return hooks;
}
