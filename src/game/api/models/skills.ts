// A unit's list of abilities.
import { addAbility, findAbility, moveToSlot, removeAbility } from "../../abilities/ability";
import { behaves } from "../../abilities/values";
import { warnIfStock } from "../../abilities/warnings";
import { isAbility } from "../../entities/kinds";
import type { Unit } from "../../entities/records";
import type { Models } from "./model";

function swapAbilities(
  unit: Unit,
  firstName: string,
  secondName: string,
  showsFirst: boolean,
  showsSecond: boolean,
): void {
  const first = findAbility(unit, firstName);
  const second = findAbility(unit, secondName);
  if (first === undefined || second === undefined) return;
  first.isHidden = !showsFirst;
  second.isHidden = !showsSecond;
  moveToSlot(first, unit.abilities.indexOf(second));
}

export const skillModels: Models<Unit> = {
  AddAbility: (unit, name: string) => warnIfStock(addAbility(unit, name)),
  FindAbilityByName: findAbility,
  HasAbility: (unit, name: string) => findAbility(unit, name) !== undefined,
  HasAnyActiveAbilities: ({ abilities }) =>
    abilities.some((ability) => ability !== undefined && !ability.isHidden && !behaves(ability, "PASSIVE")),
  GetAbilityByIndex: ({ abilities }, index: number) => abilities[index],
  GetAbilityCount: ({ abilities }) => abilities.length,
  RemoveAbility: (unit, name: string) => {
    const ability = findAbility(unit, name);
    if (ability !== undefined) removeAbility(ability);
  },
  RemoveAbilityByHandle: (_, ability: unknown) => {
    if (isAbility(ability)) removeAbility(ability);
  },
  // These two only rearrange the slots: the ability keeps its owner, its level and its modifiers.
  RemoveAbilityFromIndexByName: (unit, name: string) => {
    const slot = unit.abilities.findIndex((ability) => ability?.name === name);
    if (slot >= 0) unit.abilities[slot] = undefined;
  },
  SetAbilityByIndex: (unit, ability: unknown, slot: number) => {
    if (!isAbility(ability) || ability.caster !== unit) return;
    if (!unit.abilities.includes(ability)) unit.abilities.push(ability);
    moveToSlot(ability, slot);
  },
  SwapAbilities: swapAbilities,
  UnHideAbilityToSlot: (unit, name: string, replaced: string) => swapAbilities(unit, name, replaced, true, false),
};
