// What a creature gains with each level.
import { ownState } from "../../engine/own-state";
import type { Unit } from "../../entities/records";
import { recalculate } from "../../stats/figures";
import type { UnitFigure } from "../../support/keys";
import { type ByFunction, type Models, each } from "./model";

interface Gain {
  /** In the KV block `Creature`. */
  key: string;
  figures: UnitFigure[];
}

const GAINS: ByFunction<Gain> = {
  SetHPGain: { key: "HPGain", figures: ["StatusHealth"] },
  SetManaGain: { key: "ManaGain", figures: ["StatusMana"] },
  SetDamageGain: { key: "DamageGain", figures: ["AttackDamageMin", "AttackDamageMax"] },
  SetArmorGain: { key: "ArmorGain", figures: ["ArmorPhysical"] },
  SetMagicResistanceGain: { key: "MagicResistGain", figures: ["MagicalResistance"] },
  SetMoveSpeedGain: { key: "MoveSpeedGain", figures: ["MovementSpeed"] },
  SetBountyGain: { key: "BountyGain", figures: ["BountyGoldMin", "BountyGoldMax"] },
  SetXPGain: { key: "XPGain", figures: ["BountyXP"] },
  SetHPRegenGain: { key: "HPRegenGain", figures: ["StatusHealthRegen"] },
  SetManaRegenGain: { key: "ManaRegenGain", figures: ["StatusManaRegen"] },
  SetAttackTimeGain: { key: "AttackTimeGain", figures: ["AttackRate"] },
};

/** The gains that scripts have set. */
const gainsOf = ownState(() => new Map<Gain, number>());

export const creatureModels: Models<Unit> = {
  ...each(GAINS, (gain) => (unit: Unit, amount: number) => gainsOf(unit).set(gain, amount)),
  CreatureLevelUp: (unit, levels: number) => {
    unit.level += levels;
    for (const gain of Object.values(GAINS)) {
      const amount = gainsOf(unit).get(gain) ?? unit.definition.block("Creature")?.number(gain.key) ?? 0;
      for (const figure of gain.figures) unit.base[figure] += levels * amount;
    }
    recalculate(unit);
  },
};
