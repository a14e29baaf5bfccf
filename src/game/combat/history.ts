// Who has lately hurt a unit, and whom it has lately killed.
import { ownState } from "../engine/own-state";
import { isTower } from "../entities/kinds";
import type { Player, Unit } from "../entities/records";
import { addScore } from "../entities/score";

/** Dota's windows for an assist, and for a double kill. */
const ASSIST_SECONDS = 17;
const MULTIPLE_KILL_SECONDS = 18;

/** The times are the game's. */
export const historyOf = ownState(() => ({
  hurtAt: 0,
  hurtByPlayersAt: new Map<Player, number>(),
  killedHeroAt: -Infinity,
  killsInARow: 0,
}));

export function noteDamage(victim: Unit, attacker: Unit, lost: number): void {
  const history = historyOf(victim);
  history.hurtAt = victim.world.gameClock.time;
  if (!victim.isHero) return;
  if (attacker.player && attacker.team !== victim.team) history.hurtByPlayersAt.set(attacker.player, history.hurtAt);
  addScore(attacker.player, "RawPlayerDamage", lost);
  addScore(attacker.player, `DamageDoneToHero ${victim.player?.id ?? -1}`, lost);
  if (isTower(attacker)) addScore(victim.player, "TowerDamageTaken", lost);
  else addScore(victim.player, attacker.isHero ? "HeroDamageTaken" : "CreepDamageTaken", lost);
}

/** The enemy players who have lately hurt the hero. */
export function recentAttackers(hero: Unit): Player[] {
  const since = hero.world.gameClock.time - ASSIST_SECONDS;
  return [...historyOf(hero).hurtByPlayersAt].filter(([, time]) => time >= since).map(([player]) => player);
}

export function multipleKillCount(hero: Unit): number {
  const { killedHeroAt, killsInARow } = historyOf(hero);
  return hero.world.gameClock.time - killedHeroAt <= MULTIPLE_KILL_SECONDS ? killsInARow : 0;
}

export function noteHeroKill(hero: Unit): void {
  const history = historyOf(hero);
  history.killsInARow = multipleKillCount(hero) + 1;
  history.killedHeroAt = hero.world.gameClock.time;
}
