// An attack: its record, its release, and its landing.
import { launchTracking } from "../abilities/projectiles";
import { AttackFailure, DamageType } from "../engine/constants";
import { observerOf } from "../entities/observer";
import type { Attack, Unit } from "../entities/records";
import { emit } from "../modifiers/events";
import { evasion } from "../stats/defence";
import { attackDamage, isRangedAttacker, projectileSpeed } from "../stats/offence";
import { answers, remainder, sum, unique } from "../stats/properties";
import { hasState } from "../stats/states";
import { dealDamage } from "./damage";
import { damageFields } from "./reckoning";

export function attackFields(attack: Attack) {
  const { attacker, target: victim, damage: amount, hasProcs } = attack;
  return { ...damageFields({ victim, attacker, amount, type: DamageType.PHYSICAL, attack }), process_procs: hasProcs };
}

/** One that has no record yet. */
export function plainAttack(attacker: Unit, target: Unit): Attack {
  return { record: -1, attacker, target, damage: 0, hasProcs: true, isFake: false, cannotMiss: false, isExtra: false };
}

export function recordAttack(attacker: Unit, target: Unit, manner: Partial<Attack> = {}): Attack {
  const { world } = attacker;
  const attack = { ...plainAttack(attacker, target), record: ++world.lastId, ...manner };
  const fields = attackFields(attack);
  answers(attacker, "PRE_ATTACK", fields);
  emit(world, "ON_ATTACK_RECORD", fields);
  attack.damage = attackDamage(attacker, world.dice.next(), fields);
  attack.damage += sum(target, "PREATTACK_BONUS_DAMAGE_TARGET", fields);
  if (attack.hasProcs) attack.damage += sum(attacker, "PREATTACK_BONUS_DAMAGE_PROC", fields);
  const rolled = attackFields(attack);
  const critical = Math.max(
    unique(attacker, "PREATTACK_CRITICALSTRIKE", rolled),
    unique(target, "PREATTACK_TARGET_CRITICALSTRIKE", rolled),
  );
  if (critical > 0) attack.damage *= critical / 100;
  attack.damage += sum(attacker, "PREATTACK_BONUS_DAMAGE_POST_CRIT", attackFields(attack));
  return attack;
}

/** One of the DOTA_ATTACK_RECORD_FAIL_ constants. */
function failureOf(attack: Attack): number {
  const { attacker, target } = attack;
  if (!target.isAlive || hasState(target, "ATTACK_IMMUNE") || hasState(target, "INVULNERABLE"))
    return AttackFailure.TARGET_INVULNERABLE;
  if (attack.cannotMiss || hasState(attacker, "CANNOT_MISS")) return AttackFailure.NO;
  const unevaded = 1 - evasion(target, attackFields(attack));
  const aimed = remainder(attacker, "MISS_PERCENTAGE");
  if (unevaded * aimed >= 1) return AttackFailure.NO;
  const roll = attacker.world.dice.next();
  if (roll < unevaded * aimed) return AttackFailure.NO;
  return roll < aimed ? AttackFailure.TARGET_EVADED : AttackFailure.SOURCE_MISS;
}

function strike(attack: Attack): void {
  const { attacker, target: victim } = attack;
  const { world } = attacker;
  const fields = attackFields(attack);
  const bonus = { physical: 0, magical: 0, pure: 0 };
  if (attack.hasProcs) {
    bonus.physical = sum(attacker, "PROCATTACK_BONUS_DAMAGE_PHYSICAL", fields);
    bonus.magical =
      sum(attacker, "PROCATTACK_BONUS_DAMAGE_MAGICAL", fields) +
      sum(victim, "PROCATTACK_BONUS_DAMAGE_MAGICAL_TARGET", fields);
    bonus.pure = sum(attacker, "PROCATTACK_BONUS_DAMAGE_PURE", fields);
    answers(attacker, "PROCATTACK_FEEDBACK", fields);
    emit(world, "ON_ATTACK_LANDED", fields);
  }
  if (attack.isFake || victim.removedAt !== undefined || attacker.removedAt !== undefined) return;
  const damage = dealDamage({
    victim,
    attacker,
    amount: attack.damage + bonus.physical,
    type: DamageType.PHYSICAL,
    attack,
  });
  if (bonus.magical > 0) dealDamage({ victim, attacker, amount: bonus.magical, type: DamageType.MAGICAL, attack });
  if (bonus.pure > 0) dealDamage({ victim, attacker, amount: bonus.pure, type: DamageType.PURE, attack });
  if (victim.removedAt === undefined) emit(world, "ON_ATTACKED", { ...fields, damage });
}

function land(attack: Attack, isDodged: boolean): void {
  const { attacker, target } = attack;
  const { world } = attacker;
  if (attacker.removedAt !== undefined || target.removedAt !== undefined) return;
  const failure = isDodged ? AttackFailure.TARGET_OUT_OF_RANGE : failureOf(attack);
  if (failure === AttackFailure.NO) {
    strike(attack);
  } else {
    observerOf(world)?.missed?.(attack);
    emit(world, "ON_ATTACK_FAIL", { ...attackFields(attack), fail_type: failure });
  }
  emit(world, "ON_ATTACK_RECORD_DESTROY", attackFields(attack));
}

export function releaseAttack(attack: Attack, usesProjectile: boolean): void {
  const { attacker, target } = attack;
  const { world } = attacker;
  attacker.attackedAt = world.gameClock.time;
  if (attack.hasProcs) emit(world, "ON_ATTACK", attackFields(attack));
  if (attack.hasProcs && target.team === attacker.team) emit(world, "ON_ATTACK_ALLIED", attackFields(attack));
  if (usesProjectile && isRangedAttacker(attacker)) {
    const flight = { Source: attacker, Target: target, iMoveSpeed: projectileSpeed(attacker, attackFields(attack)) };
    launchTracking(world, flight, (hit) => land(attack, hit === undefined));
  } else {
    land(attack, false);
  }
  if (!attack.isExtra) emit(world, "ON_ATTACK_FINISHED", attackFields(attack));
}
