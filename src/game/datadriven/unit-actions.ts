// The actions that do something to each unit that their `Target` stands for.
import { Block } from "../../addon/block";
import { addAbility, findAbility, removeAbility, upgrade } from "../abilities/ability";
import { addItem, newItem } from "../abilities/items";
import { launchTracking } from "../abilities/projectiles";
import { warnIfStock } from "../abilities/warnings";
import { dealDamage } from "../combat/damage";
import { heal } from "../combat/healing";
import { DamageType } from "../engine/constants";
import { ownState } from "../engine/own-state";
import type { Unit } from "../entities/records";
import { place } from "../entities/space";
import { addModifier, destroyModifier } from "../modifiers/lifecycle";
import { modifiersNamed } from "../modifiers/traits";
import { type Context, numberIn, pointNamed } from "./context";

type UnitAction = (unit: Unit, context: Context, action: Block) => void;

/** The ability's latest ApplyMotionController, for the modifier that it gives. */
export const motionOf = ownState((): { action?: Block } => ({}));

/** The table for OnCreated. */
export function durationIn(context: Context, action: Block): object {
  return action.text("Duration") === undefined ? {} : { duration: numberIn(context, action, "Duration") };
}

export function applyModifier(unit: Unit, { caster, ability }: Context, name: string, keys: object): void {
  addModifier(unit, { caster, ability, name, keys });
}

function damage(victim: Unit, context: Context, action: Block): void {
  const { ability, caster: attacker } = context;
  let amount = numberIn(context, action, "Damage");
  if (action.number("CurrentHealthPercentBasedDamage") !== 0) amount *= victim.health / 100;
  else if (action.number("MaxHealthPercentBasedDamage") !== 0) amount *= victim.maxHealth / 100;
  const type = action.flags("Type", ability.definition.flags("AbilityUnitDamageType", DamageType.MAGICAL));
  dealDamage({ victim, attacker, amount, type, ability });
}

function knockBack(unit: Unit, context: Context, action: Block): void {
  const center = pointNamed(context, action.text("Center") ?? "CASTER") ?? context.caster.position;
  const duration = numberIn(context, action, "Duration");
  applyModifier(unit, context, "modifier_knockback", {
    duration,
    knockback_duration: duration,
    knockback_distance: numberIn(context, action, "Distance"),
    should_stun: action.number("ShouldStun", 1),
    center_x: center.x,
    center_y: center.y,
  });
}

export const UNIT_ACTIONS: Record<string, UnitAction> = {
  AddAbility: (unit, _, action) => {
    warnIfStock(addAbility(unit, action.text("AbilityName") ?? ""), action.entry("AbilityName"));
  },
  ApplyModifier: (unit, context, action) => {
    applyModifier(unit, context, action.text("ModifierName") ?? "", durationIn(context, action));
  },
  ApplyMotionController: (unit, context, action) => {
    motionOf(context.ability).action = action;
    applyModifier(unit, context, "modifier_motion_controller", durationIn(context, action));
  },
  CreateItem: (unit, context, action) => {
    const item = newItem(unit.world, action.text("ItemName") ?? "", context.caster);
    if (item !== undefined) addItem(unit, item);
  },
  Damage: damage,
  Heal: (unit, context, action) => {
    heal(unit, numberIn(context, action, "HealAmount"), { ability: context.ability });
  },
  Knockback: knockBack,
  LevelUpAbility: (unit, _, action) => {
    const ability = findAbility(unit, action.text("AbilityName") ?? "");
    if (ability !== undefined) upgrade(ability);
  },
  Lifesteal: (unit, context, action) => {
    const amount = ((context.damage ?? 0) * numberIn(context, action, "LifestealPercent")) / 100;
    heal(unit, amount, { ability: context.ability, lifesteal: "attack" });
  },
  MoveUnit: (unit, context, action) => {
    place(unit, pointNamed(context, action.text("MoveToTarget") ?? "POINT") ?? unit.position);
  },
  RemoveAbility: (unit, _, action) => {
    const ability = findAbility(unit, action.text("AbilityName") ?? "");
    if (ability !== undefined) removeAbility(ability);
  },
  RemoveModifier: (unit, _, action) => {
    const modifier = modifiersNamed(unit, action.text("ModifierName") ?? "").at(0);
    if (modifier !== undefined) destroyModifier(modifier);
  },
  Stun: (unit, context, action) => {
    applyModifier(unit, context, "modifier_stunned", durationIn(context, action));
  },
  TrackingProjectile: (unit, context, action) => {
    launchTracking(unit.world, {
      Ability: context.ability,
      Source: context.caster,
      Target: unit,
      iMoveSpeed: numberIn(context, action, "MoveSpeed"),
      bDodgeable: action.number("Dodgeable", 1),
    });
  },
};
