// A data-driven modifier's properties, states, aura and events, as the callbacks that a Lua modifier would have.
import { dotaApi } from "../../addon/api";
import type { Block } from "../../addon/block";
import { valueIn } from "../engine/constants";
import type { Hooks } from "../engine/world";
import { present } from "../entities/kinds";
import type { Ability, Modifier, Unit } from "../entities/records";
import { destroyModifier } from "../modifiers/lifecycle";
import { takeControl } from "../modifiers/motion";
import { shortName } from "../modifiers/script";
import { startThinking } from "../modifiers/timing";
import { runActions } from "./actions";
import { valueOf } from "./context";
import { type Fire, eventHooks } from "./modifier-events";
import { runScript } from "./script";
import { motionOf } from "./unit-actions";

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

/** Each counts once for each stack. */
function propertyHooks(modifier: Modifier, ability: Ability, definition: Block): Hooks {
  const hooks: Hooks = {};
  for (const { key, value } of definition.block("Properties")?.entries ?? []) {
    if (typeof value !== "string") continue;
    hooks[shortName(key)] = () => valueOf({ ability }, value) * Math.max(1, modifier.stacks);
  }
  return hooks;
}

function stateHooks(definition: Block): Hooks {
  const states: Record<number, boolean> = {};
  for (const { key, value } of definition.block("States")?.entries ?? []) {
    const state = valueIn(dotaApi().constants, key);
    if (state === undefined || typeof value !== "string" || value.endsWith("NO_ACTION")) continue;
    states[state] = value !== "0" && !value.endsWith("DISABLED");
  }
  return Object.keys(states).length === 0 ? {} : { CheckState: () => states };
}

export function modifierHooks(modifier: Modifier): Hooks | undefined {
  const { ability, parent, name } = modifier;
  if (ability === undefined) return undefined;
  const motion = name === "modifier_motion_controller" ? motionOf(ability).action : undefined;
  if (motion !== undefined) return motionHooks(modifier, ability, motion);
  const definition = ability.definition.block("Modifiers")?.block(name);
  if (definition === undefined) return undefined;
  const fire: Fire = (event, fields = { target: parent }) => {
    const caster = present(modifier.caster);
    if (caster !== undefined) runActions({ ability, caster, modifier, ...fields }, definition.block(event));
  };
  const flag = (key: string) => () => definition.number(key) !== 0;
  return {
    ...propertyHooks(modifier, ability, definition),
    ...stateHooks(definition),
    ...eventHooks(modifier, ability, definition, fire),
    ...auraHooks(modifier, ability, definition),
    GetAttributes: () => definition.flags("Attributes"),
    GetDuration: () => valueOf({ ability }, definition.text("Duration"), -1),
    AllowIllusionDuplicate: flag("AllowIllusionDuplicate"),
    IsDebuff: flag("IsDebuff"),
    IsHidden: flag("IsHidden"),
    IsPurgable: flag("IsPurgable"),
    IsStunDebuff: flag("IsStunDebuff"),
    OnCreated: () => {
      const interval = definition.text("ThinkInterval");
      if (interval !== undefined) startThinking(modifier, valueOf({ ability }, interval));
      fire("OnCreated");
    },
    OnIntervalThink: () => fire("OnIntervalThink"),
    OnDestroy: () => fire("OnDestroy"),
  };
}
