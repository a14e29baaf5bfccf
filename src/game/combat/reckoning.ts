// From the damage that is dealt to the damage that is taken, in the order that docs/rules.md gives.
import { AttackFailure, DamageCategory, DamageFlag, DamageType, has } from "../engine/constants";
import { filtered } from "../engine/filters";
import type { Hit, HitStep } from "../entities/observer";
import type { Ability, Attack, Unit } from "../entities/records";
import { armor, magicResistance } from "../stats/defence";
import { spellAmplification } from "../stats/figures";
import { isRangedAttacker } from "../stats/offence";
import { affirms, factor, sum, unique } from "../stats/properties";
import { MadeUp, type StandIn } from "../lua/stand-ins";
import { hasState, isMagicImmune } from "../stats/states";
import type { ModelledProperty } from "../support/properties";

export interface Damage {
  victim: Unit;
  attacker: Unit;
  amount: number;
  type: number;
  flags?: number;
  ability?: Ability;
  /** If it is an attack's. */
  attack?: Attack;
  /** If it is made up, and so has neither. */
  standIn?: StandIn;
}

const IMMUNITIES = new Map<number, ModelledProperty>([
  [DamageType.PHYSICAL, "ABSOLUTE_NO_DAMAGE_PHYSICAL"],
  [DamageType.MAGICAL, "ABSOLUTE_NO_DAMAGE_MAGICAL"],
  [DamageType.PURE, "ABSOLUTE_NO_DAMAGE_PURE"],
]);

/** The table that modifiers get with each property and event of a hit. */
export function damageFields({ victim, attacker, amount, type, flags = 0, ability, attack, standIn }: Damage) {
  return {
    attacker,
    target: victim,
    inflictor: standIn === undefined ? ability : new MadeUp(undefined, standIn),
    damage: amount,
    original_damage: amount,
    damage_type: type,
    damage_flags: flags,
    damage_category: attack === undefined ? DamageCategory.SPELL : DamageCategory.ATTACK,
    record: attack?.record ?? -1,
    ranged_attack: attack !== undefined && isRangedAttacker(attacker),
    no_attack_cooldown: attack?.isExtra ?? false,
    fail_type: AttackFailure.NO,
  };
}

/** One hit on its way. Modifiers see the amount so far in `fields.damage`. */
export class Reckoning {
  readonly fields: ReturnType<typeof damageFields>;
  readonly steps: Hit["steps"];

  constructor(private readonly damage: Damage) {
    this.fields = damageFields(damage);
    this.steps = [{ step: "dealt", amount: damage.amount }];
  }

  /** Goes through the steps, and says whether the hit arrives. */
  settle(): boolean {
    const immunity = this.immunity();
    if (immunity !== undefined) return this.stop(immunity);
    this.amplify();
    this.fields.original_damage = this.fields.damage;
    if (this.isBlockable())
      this.subtract("block", sum(this.damage.victim, "TOTAL_CONSTANT_BLOCK_UNAVOIDABLE_PRE_ARMOR", this.fields));
    if (this.damage.type === DamageType.PHYSICAL) this.resistPhysical();
    if (this.damage.type === DamageType.MAGICAL) this.resistMagical();
    this.takeIncoming();
    if (!this.flagged(DamageFlag.HPLOSS) && affirms(this.damage.victim, "AVOID_DAMAGE_AFTER_REDUCTIONS", this.fields))
      return this.stop("avoided");
    return this.passFilter();
  }

  private flagged(flag: number): boolean {
    return has(this.fields.damage_flags, flag);
  }

  private isBlockable(): boolean {
    return !this.flagged(DamageFlag.HPLOSS | DamageFlag.BYPASSES_ALL_BLOCK);
  }

  private isMultiplied(): boolean {
    return !this.flagged(DamageFlag.HPLOSS | DamageFlag.NO_DAMAGE_MULTIPLIERS);
  }

  private become(step: HitStep, result: number): void {
    const amount = Math.max(0, result) || 0;
    if (amount !== this.fields.damage) this.steps.push({ step, amount });
    this.fields.damage = amount;
  }

  private multiply(step: HitStep, by: number): void {
    this.become(step, this.fields.damage * by);
  }

  private subtract(step: HitStep, amount: number): void {
    this.become(step, this.fields.damage - amount);
  }

  private stop(step: HitStep): false {
    this.steps.push({ step, amount: 0 });
    return false;
  }

  private immunity(): HitStep | undefined {
    const { victim, type } = this.damage;
    if (hasState(victim, "INVULNERABLE") && !this.flagged(DamageFlag.BYPASSES_INVULNERABILITY)) return "invulnerable";
    if (type === DamageType.MAGICAL && isMagicImmune(victim)) return "magic immune";
    if (this.flagged(DamageFlag.HPLOSS)) return undefined;
    const property = IMMUNITIES.get(type);
    if (property !== undefined && affirms(victim, property, this.fields)) return "avoided";
    return affirms(victim, "AVOID_DAMAGE", this.fields) ? "avoided" : undefined;
  }

  private amplify(): void {
    const { attacker, attack, type } = this.damage;
    const isSpell = attack === undefined && !this.flagged(DamageFlag.NO_SPELL_AMPLIFICATION);
    if (isSpell || this.flagged(DamageFlag.FORCE_SPELL_AMPLIFICATION)) {
      this.multiply("spell amplification", 1 + spellAmplification(attacker, this.fields));
    }
    if (!this.isMultiplied()) return;
    this.multiply("outgoing percentage", factor(attacker, "TOTALDAMAGEOUTGOING_PERCENTAGE", this.fields));
    if (type === DamageType.PHYSICAL)
      this.multiply("outgoing percentage", factor(attacker, "PHYSICALDAMAGEOUTGOING_PERCENTAGE", this.fields));
  }

  private resistPhysical(): void {
    const { victim, attack } = this.damage;
    const { fields } = this;
    const canBlock =
      this.isBlockable() && !this.flagged(DamageFlag.BYPASSES_PHYSICAL_BLOCK) && !hasState(victim, "BLOCK_DISABLED");
    if (canBlock && attack !== undefined) {
      this.subtract(
        "block",
        unique(victim, "PHYSICAL_CONSTANT_BLOCK", fields) + sum(victim, "PHYSICAL_CONSTANT_BLOCK_SPECIAL", fields),
      );
    }
    if (!this.flagged(DamageFlag.IGNORES_PHYSICAL_ARMOR) && !affirms(victim, "IGNORE_PHYSICAL_ARMOR", fields)) {
      const points = armor(victim, this.flagged(DamageFlag.IGNORES_BASE_PHYSICAL_ARMOR));
      this.multiply("armour", 1 - (0.06 * points) / (1 + 0.06 * Math.abs(points)));
    }
    if (this.isMultiplied())
      this.multiply("incoming percentage", factor(victim, "INCOMING_PHYSICAL_DAMAGE_PERCENTAGE", fields));
    if (this.isBlockable()) this.subtract("barrier", -sum(victim, "INCOMING_PHYSICAL_DAMAGE_CONSTANT", fields));
  }

  private resistMagical(): void {
    const { victim } = this.damage;
    if (!this.flagged(DamageFlag.IGNORES_MAGIC_ARMOR)) this.multiply("magic resistance", 1 - magicResistance(victim));
    if (!this.isBlockable()) return;
    this.subtract("block", unique(victim, "MAGICAL_CONSTANT_BLOCK", this.fields));
    this.subtract("barrier", -sum(victim, "INCOMING_SPELL_DAMAGE_CONSTANT", this.fields));
  }

  private takeIncoming(): void {
    const { victim } = this.damage;
    if (this.isMultiplied()) {
      this.multiply("incoming percentage", factor(victim, "INCOMING_DAMAGE_PERCENTAGE", this.fields));
      if (victim.isIllusion)
        this.multiply("incoming percentage", factor(victim, "INCOMING_DAMAGE_ILLUSION", this.fields));
    }
    if (!this.isBlockable()) return;
    this.subtract("block", sum(victim, "TOTAL_CONSTANT_BLOCK", this.fields));
    this.subtract("barrier", -sum(victim, "INCOMING_DAMAGE_CONSTANT", this.fields));
  }

  private passFilter(): boolean {
    const { victim, attacker, ability, type } = this.damage;
    const passed = filtered(victim.world, "Damage", {
      entindex_attacker_const: attacker.index,
      entindex_victim_const: victim.index,
      entindex_inflictor_const: ability?.index,
      damagetype_const: type,
      damage: this.fields.damage,
    });
    if (passed === undefined) return this.stop("damage filter");
    this.become("damage filter", Number(passed.damage));
    return true;
  }
}
