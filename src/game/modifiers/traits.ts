// What a modifier says of itself.
import { defines, invoke } from "../engine/callbacks";
import { Attribute, has } from "../engine/constants";
import type { Modifier, Unit } from "../entities/records";
import { isTrue } from "../lua/values";
import type { HookName } from "../support/callbacks";

export function says(modifier: Modifier, callback: HookName, absent: boolean): boolean {
  return defines(modifier, callback) ? isTrue(invoke(modifier, callback)) : absent;
}

export function isDebuff(modifier: Modifier): boolean {
  return says(modifier, "IsDebuff", modifier.caster !== undefined && modifier.caster.team !== modifier.parent.team);
}

export function isPermanent(modifier: Modifier): boolean {
  return has(modifier.attributes, Attribute.PERMANENT) || says(modifier, "IsPermanent", false);
}

export function survivesDeath(modifier: Modifier): boolean {
  return isPermanent(modifier) || !says(modifier, "RemoveOnDeath", true);
}

export function modifiersNamed(unit: Unit, name: string, caster?: Unit): Modifier[] {
  return unit.modifiers.filter(
    (modifier) => modifier.name === name && (caster === undefined || modifier.caster === caster),
  );
}
