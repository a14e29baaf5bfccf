import { findAbility, setLevel } from "../abilities/ability";
import { itemFlag } from "../abilities/item-details";
import { newItem, receiveItem } from "../abilities/items";
import { present } from "../entities/kinds";
import type { Unit } from "../entities/records";
import { addModifier, setStacks } from "../modifiers/lifecycle";
import { modifiersNamed, says } from "../modifiers/traits";
import { levelUp } from "./heroes";
import { spawnUnit } from "./spawning";

function copyModifiers(original: Unit, copy: Unit): void {
  for (const modifier of original.modifiers) {
    if (!says(modifier, "AllowIllusionDuplicate", false) || modifier.source !== undefined) continue;
    const { name, caster, ability, diesAt, stacks } = modifier;
    const keys = diesAt < 0 ? {} : { duration: diesAt - original.world.gameClock.time };
    // The copy's own abilities have brought their modifiers already.
    const twin =
      modifiersNamed(copy, name).at(0) ??
      addModifier(copy, { name, caster: present(caster), ability: present(ability), keys });
    if (twin !== undefined) setStacks(twin, stacks);
  }
}

function copyAbilitiesAndItems(original: Unit, copy: Unit): void {
  for (const ability of original.abilities) {
    if (ability === undefined) continue;
    const twin = findAbility(copy, ability.name);
    if (twin !== undefined) setLevel(twin, ability.level);
  }
  for (const item of original.items) {
    if (item === undefined || itemFlag(item, "ItemCastOnPickup")) continue;
    const twin = newItem(copy.world, item.name, copy);
    if (twin === undefined) continue;
    twin.itemCharges = item.itemCharges;
    receiveItem(copy, twin);
  }
}

/** `keys` are for modifier_illusion: duration, outgoing_damage and incoming_damage. */
export function makeIllusion(original: Unit, owner: Unit = original, keys: unknown = {}): Unit {
  const copy = spawnUnit(original.world, original.unitName, {
    position: original.position,
    team: owner.team,
    owner,
    prepare: (unit) => Object.assign(unit, { isIllusion: true, original, controller: owner.controller }),
  });
  while (copy.isHero && copy.level < original.level) levelUp(copy);
  copyAbilitiesAndItems(original, copy);
  copyModifiers(original, copy);
  copy.health = Math.max(1, (copy.maxHealth * original.health) / original.maxHealth);
  if (original.maxMana > 0) copy.mana = (copy.maxMana * original.mana) / original.maxMana;
  addModifier(copy, { caster: owner, name: "modifier_illusion", keys });
  return copy;
}
