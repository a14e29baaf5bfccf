// A data-driven ability's events, as the callbacks that a Lua ability would have.
import { Behavior, has } from "../engine/constants";
import type { Hooks } from "../engine/world";
import { present } from "../entities/kinds";
import type { Ability, Entity } from "../entities/records";
import type { Vec } from "../lua/geometry";
import { runActions } from "./actions";
import type { Context } from "./context";

export function abilityHooks(ability: Ability): Hooks | undefined {
  const { definition } = ability;
  if (!ability.apiClass.endsWith("DataDriven")) return undefined;
  const fire = (event: string, fields: Partial<Context> = {}) => {
    const { caster } = ability;
    if (caster === undefined) return;
    for (const [name, actions] of definition.blocks()) {
      if (name.toLowerCase() === event.toLowerCase()) runActions({ ability, caster, ...fields }, actions);
    }
  };
  const cast = (event: string) => {
    const { caster } = ability;
    const isAimed = has(definition.flags("AbilityBehavior"), Behavior.POINT | Behavior.UNIT_TARGET);
    fire(event, {
      unit: caster,
      attacker: caster,
      target: present(caster?.cursorTarget),
      point: isAimed ? caster?.cursorPosition : undefined,
    });
  };
  const plain = ["OnUpgrade", "OnOwnerDied", "OnOwnerSpawned", "OnEquip", "OnUnequip"];
  return {
    ...Object.fromEntries(plain.map((event) => [event, () => fire(event)])),
    OnSpellStart: () => cast("OnSpellStart"),
    OnAbilityPhaseStart: () => cast("OnAbilityPhaseStart"),
    OnAbilityPhaseInterrupted: () => cast("OnAbilityPhaseInterrupted"),
    OnToggle: () => fire(ability.isOn ? "OnToggleOn" : "OnToggleOff"),
    OnChannelFinish: (isInterrupted: boolean) => {
      cast("OnChannelFinish");
      cast(isInterrupted ? "OnChannelInterrupted" : "OnChannelSucceeded");
    },
    OnProjectileHit: (target: Entity | undefined, point: Vec) =>
      fire(target ? "OnProjectileHitUnit" : "OnProjectileFinish", { target, point, projectile: point }),
    GetIntrinsicModifierName: () =>
      (definition.block("Modifiers")?.blocks() ?? [])
        .filter(([, modifier]) => modifier.number("Passive") !== 0)
        .map(([name]) => name),
  };
}
