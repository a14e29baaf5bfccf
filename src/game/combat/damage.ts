// Damage: what is lost, and what follows from it.
import { DamageFlag, has } from "../engine/constants";
import { fire } from "../engine/events";
import { isRealHero, isThinker, isTower } from "../entities/kinds";
import { type Hit, observerOf } from "../entities/observer";
import { emit } from "../modifiers/events";
import { unique } from "../stats/properties";
import { kill } from "./death";
import { noteDamage } from "./history";
import { type Damage, Reckoning } from "./reckoning";

function hitOf(
  { victim, attacker, ability, type, attack }: Damage,
  { steps }: Reckoning,
  amount: number,
  lost: number,
): Hit {
  return { victim, attacker, ability, type, isAttack: attack !== undefined, steps, amount, lost };
}

/** Gives the health that was lost. */
export function dealDamage(damage: Damage): number {
  const { victim, attacker, flags = 0, ability, attack } = damage;
  const { world } = victim;
  if (!victim.isAlive || isThinker(victim) || !(damage.amount >= 0)) return 0;
  const reckoning = new Reckoning(damage);
  if (!reckoning.settle()) {
    observerOf(world)?.hitStopped?.(hitOf(damage, reckoning, 0, 0));
    return 0;
  }
  const { fields } = reckoning;
  if (attack !== undefined) emit(world, "ON_DAMAGE_CALCULATED", fields);
  if (!victim.isAlive) return 0;

  const floor = Math.max(unique(victim, "MIN_HEALTH", fields), has(flags, DamageFlag.NON_LETHAL) ? 1 : 0);
  const lost = Math.max(0, Math.min(fields.damage, victim.health - floor));
  victim.health -= lost;
  observerOf(world)?.hit?.(hitOf(damage, reckoning, fields.damage, lost));
  noteDamage(victim, attacker, lost);

  const taken = { ...fields, unit: victim, target: undefined };
  if (!has(flags, DamageFlag.HPLOSS)) {
    emit(world, "ON_TAKEDAMAGE", taken);
    emit(world, "ON_TAKEDAMAGE_KILLCREDIT", { ...taken, target: victim });
  }
  if (victim.removedAt !== undefined) return lost;
  fire(world, "entity_hurt", {
    entindex_killed: victim.index,
    entindex_attacker: attacker.index,
    entindex_inflictor: ability?.index,
    damagebits: 0,
    damage: fields.damage,
  });
  if (isTower(attacker) && isRealHero(victim) && victim.player) {
    fire(world, "dota_player_take_tower_damage", { PlayerID: victim.player.id, damage: fields.damage });
  }
  if (victim.health < 1 && lost > 0) kill(victim, attacker, ability, taken);
  return lost;
}
