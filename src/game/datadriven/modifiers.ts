// A data-driven modifier's properties, states, aura and events, as the callbacks that a Lua modifier would have.
import { dotaApi } from "../../addon/api";
import type { Block } from "../../addon/block";
import { payInFull, resourceRefusal } from "../abilities/costs";
import { behaves } from "../abilities/values";
import { ownState } from "../engine/own-state";
import type { Hooks } from "../engine/world";
import { isUnit, present } from "../entities/kinds";
import type { Ability, Modifier, Unit } from "../entities/records";
import type { EventFields } from "../modifiers/events";
import { destroyModifier } from "../modifiers/lifecycle";
import { takeControl } from "../modifiers/motion";
import { shortName } from "../modifiers/script";
import { startThinking } from "../modifiers/timing";
import type { ModelledEvent } from "../support/events";
import { motionOf, runActions } from "./actions";
import { type Context, valueOf } from "./context";
import { runScript } from "./script";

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

type Fire = (event: string, fields?: Partial<Context>) => void;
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
  return [
    ["ON_ATTACK", onAttack],
    ["ON_ATTACK_LANDED", (fields) => fired.delete(fields.record) && fire("OnOrbImpact", contextOf(fields))],
  ];
}

function eventHooks(modifier: Modifier, ability: Ability, definition: Block, fire: Fire): Hooks {
  const handlers: Handlers = Object.entries(EVENTS)
    .filter(([name]) => definition.block(name) !== undefined)
    .map(([name, [event, role]]) => [
      event,
      (fields) => fields[role] === modifier.parent && fire(name, contextOf(fields)),
    ]);
  const orb = definition.block("Orb");
  if (orb !== undefined) handlers.push(...orbHandlers(modifier, ability, orb, fire));
  const handle = (event: string) => (fields: EventFields) =>
    handlers.forEach(([name, handler]) => name === event && handler(fields));
  return Object.fromEntries(handlers.map(([event]) => [event, handle(event)]));
}

function auraHooks({ parent }: Modifier, ability: Ability, definition: Block): Hooks {
  if (definition.text("Aura") === undefined) return {};
  return {
    IsAura: () => true,
    GetModifierAura: () => definition.text("Aura"),
    GetAuraRadius: () => valueOf({ ability }, definition.text("Aura_Radius")),
    GetAuraSearchTeam: () => definition.flags("Aura_Teams"),
    GetAuraSearchType: () => definition.flags("Aura_Types"),
    GetAuraSearchFlags: () => definition.flags("Aura_Flags"),
    GetAuraEntityReject: (unit: Unit) => unit === parent && definition.number("Aura_ApplyToCaster", 1) === 0,
  };
}

/** For the action ApplyMotionController. */
function motionHooks(modifier: Modifier, ability: Ability, action: Block): Hooks {
  const update = (key: string) => () => {
    const { caster, parent: target } = modifier;
    if (caster && action.text(key)) runScript({ ability, caster, target }, action, undefined, action.text(key));
  };
  return {
    OnCreated: () => takeControl(modifier, "Horizontal") && takeControl(modifier, "Vertical"),
    OnHorizontalMotionInterrupted: () => destroyModifier(modifier),
    UpdateHorizontalMotion: update("HorizontalControlFunction"),
    UpdateVerticalMotion: update("VerticalControlFunction"),
  };
}

export function modifierHooks(modifier: Modifier): Hooks | undefined {
  const { ability, parent, name } = modifier;
  if (ability !== undefined && name === "modifier_motion_controller") {
    const { action } = motionOf(ability);
    if (action !== undefined) return motionHooks(modifier, ability, action);
  }
  const definition = ability?.definition.block("Modifiers")?.block(name);
  if (ability === undefined || definition === undefined) return undefined;
  const fire: Fire = (event, fields = { target: parent }) => {
    const caster = present(modifier.caster);
    if (isUnit(caster)) runActions({ ability, caster, modifier, ...fields }, definition.block(event));
  };
  const flag =
    (key: string, absent = 0) =>
    () =>
      definition.number(key, absent) !== 0;
  const states = (definition.block("States")?.entries ?? []).filter(
    ({ value }) => typeof value === "string" && !value.endsWith("NO_ACTION"),
  );
  const properties = (definition.block("Properties")?.entries ?? []).map(({ key, value }) => [
    shortName(key),
    () => (typeof value === "string" ? valueOf({ ability }, value) * Math.max(1, modifier.stacks) : 0),
  ]);
  return {
    ...(Object.fromEntries(properties) as Hooks),
    ...eventHooks(modifier, ability, definition, fire),
    ...auraHooks(modifier, ability, definition),
    CheckState:
      states.length === 0
        ? undefined
        : () =>
            Object.fromEntries(
              states.map(({ key, value }) => [dotaApi().constants[key], !/DISABLED$|^0$/.test(value as string)]),
            ),
    GetAttributes: () => definition.flags("Attributes"),
    GetDuration: () => valueOf({ ability }, definition.text("Duration"), -1),
    AllowIllusionDuplicate: flag("AllowIllusionDuplicate"),
    IsDebuff: flag("IsDebuff"),
    IsHidden: flag("IsHidden"),
    IsPurgable: flag("IsPurgable"),
    IsStunDebuff: flag("IsStunDebuff"),
    OnCreated: () => {
      if (definition.text("ThinkInterval") !== undefined)
        startThinking(modifier, valueOf({ ability }, definition.text("ThinkInterval")));
      fire("OnCreated");
    },
    OnIntervalThink: () => fire("OnIntervalThink"),
    OnDestroy: () => fire("OnDestroy"),
  };
}
