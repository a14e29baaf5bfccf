// Taking many modifiers off a unit at once.
import { Attribute, BuffRemoval, has } from "../engine/constants";
import type { Unit } from "../entities/records";
import { destroyModifier } from "./lifecycle";
import { isDebuff, isPermanent, says, survivesDeath } from "./traits";

export function purge(unit: Unit, buffs: boolean, debuffs: boolean, stuns: boolean, exceptions: boolean): void {
  for (const modifier of unit.modifiers) {
    if (modifier.source !== undefined || has(modifier.attributes, Attribute.PERMANENT)) continue;
    const isWanted = isDebuff(modifier) ? debuffs : buffs;
    const needsStrong = says(modifier, "IsStunDebuff", false);
    const isPurgable = says(modifier, "IsPurgable", true) || (exceptions && says(modifier, "IsPurgeException", false));
    if (needsStrong ? stuns : isWanted && isPurgable) destroyModifier(modifier);
  }
}

/** `whose` is one of the DOTA_BUFF_REMOVE_ constants, and goes by the caster's team. */
export function removeAllModifiers(unit: Unit, whose: number, takesPermanent: boolean, isDeath: boolean): void {
  for (const modifier of unit.modifiers) {
    const isEnemys = modifier.caster !== undefined && modifier.caster.team !== unit.team;
    if (whose === (isEnemys ? BuffRemoval.ALLY : BuffRemoval.ENEMY)) continue;
    const stays = isDeath ? survivesDeath(modifier) : isPermanent(modifier);
    if (takesPermanent || !stays) destroyModifier(modifier, isDeath);
  }
}
