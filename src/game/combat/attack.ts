// An attack: its record, its release, and its landing.
import { launchTracking } from "../abilities/projectiles";
import { DamageCategory, DamageType } from "../engine/constants";
import { isRanged } from "../entities/kinds";
import type { Attack, Unit } from "../entities/records";
import { emit } from "../modifiers/events";
import { attackDamage, evasion } from "../stats/figures";
import { answers, highest, remainder, sum } from "../stats/properties";
import { hasState } from "../stats/states";
import { dealDamage } from "./damage";

export function attackFields({ attacker, target, record, damage, isExtra, hasProcs }: Attack) {
  return {
    attacker,
    target,
    record,
    damage,
    original_damage: damage,
    damage_type: DamageType.PHYSICAL,
    damage_flags: 0,
    damage_category: DamageCategory.ATTACK,
    ranged_attack: isRanged(attacker),
    no_attack_cooldown: isExtra,
    process_procs: hasProcs,
    fail_type: 0,
  };
}

/** One that has no record yet. */
export function plainAttack(attacker: Unit, target: Unit): Attack {
  return { record: -1, attacker, target, damage: 0, hasProcs: true, isFake: false, cannotMiss: false, isExtra: false };
}

export function recordAttack(attacker: Unit, target: Unit, manner: Partial<Attack> = {}): Attack {
  const { world } = attacker;
  const attack = { ...plainAttack(attacker, target), record: ++world.lastId, ...manner };
  answers(attacker, "PRE_ATTACK", attackFields(attack));
  emit(world, "ON_ATTACK_RECORD", attackFields(attack));
  attack.damage = attackDamage(attacker, world.dice.next(), attackFields(attack));
  attack.damage *= (highest(attacker, "PREATTACK_CRITICALSTRIKE", attackFields(attack)) ?? 100) / 100;
  attack.damage += sum(attacker, "PREATTACK_BONUS_DAMAGE_POST_CRIT", attackFields(attack));
  return attack;
}

function misses(attack: Attack): boolean {
  const { attacker, target } = attack;
  if (!target.isAlive || hasState(target, "ATTACK_IMMUNE") || hasState(target, "INVULNERABLE")) return true;
  if (attack.cannotMiss || hasState(attacker, "CANNOT_MISS")) return false;
  const chance = (1 - evasion(target, attackFields(attack))) * remainder(attacker, "MISS_PERCENTAGE");
  return chance < 1 && attacker.world.dice.next() >= chance;
}

function strike(attack: Attack): void {
  const { attacker, target: victim, record, hasProcs } = attack;
  const { world } = attacker;
  const fields = attackFields(attack);
  const bonus = (type: "PHYSICAL" | "MAGICAL" | "PURE") =>
    hasProcs ? sum(attacker, `PROCATTACK_BONUS_DAMAGE_${type}`, fields) : 0;
  const [physical, magical, pure] = [bonus("PHYSICAL"), bonus("MAGICAL"), bonus("PURE")];
  if (hasProcs) answers(attacker, "PROCATTACK_FEEDBACK", fields);
  if (hasProcs) emit(world, "ON_ATTACK_LANDED", fields);
  if (attack.isFake || victim.removedAt !== undefined || attacker.removedAt !== undefined) return;
  const damage = dealDamage({ victim, attacker, amount: attack.damage + physical, type: DamageType.PHYSICAL, record });
  if (magical > 0) dealDamage({ victim, attacker, amount: magical, type: DamageType.MAGICAL, record });
  if (pure > 0) dealDamage({ victim, attacker, amount: pure, type: DamageType.PURE, record });
  if (victim.removedAt === undefined) emit(world, "ON_ATTACKED", { ...fields, damage });
}

function land(attack: Attack, isDodged: boolean): void {
  const { attacker, target } = attack;
  if (attacker.removedAt !== undefined || target.removedAt !== undefined) return;
  if (isDodged || misses(attack)) emit(attacker.world, "ON_ATTACK_FAIL", { ...attackFields(attack), fail_type: 1 });
  else strike(attack);
  emit(attacker.world, "ON_ATTACK_RECORD_DESTROY", attackFields(attack));
}

export function releaseAttack(attack: Attack, usesProjectile: boolean): void {
  const { attacker, target } = attack;
  const { world } = attacker;
  attacker.attackedAt = world.gameClock.time;
  if (attack.hasProcs) emit(world, "ON_ATTACK", attackFields(attack));
  if (attack.hasProcs && target.team === attacker.team) emit(world, "ON_ATTACK_ALLIED", attackFields(attack));
  if (!usesProjectile || !isRanged(attacker)) land(attack, false);
  else {
    const iMoveSpeed = (attacker.base.ProjectileSpeed || 900) + sum(attacker, "PROJECTILE_SPEED_BONUS");
    launchTracking(world, { Source: attacker, Target: target, iMoveSpeed }, (hit) => land(attack, hit === undefined));
  }
  if (!attack.isExtra) emit(world, "ON_ATTACK_FINISHED", attackFields(attack));
}
