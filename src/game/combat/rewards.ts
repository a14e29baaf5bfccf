// The gold, experience and score that a kill gives.
import { ExperienceReason, GoldReason } from "../engine/constants";
import { fire } from "../engine/events";
import { setting } from "../engine/settings";
import { awardGold } from "../entities/gold";
import { isBuilding, isRealHero, isTower } from "../entities/kinds";
import type { Player, Unit } from "../entities/records";
import { playersOf } from "../entities/roster";
import { addScore, scoreOf, teamKills } from "../entities/score";
import { unitsNear } from "../entities/space";
import { factor } from "../stats/properties";
import { awardExperience } from "../units/heroes";
import { noteHeroKill, recentAttackers } from "./history";

const EXPERIENCE_RANGE = 1500;

export function goldBounty(victim: Unit): number {
  const isUsual = victim.isHero && !setting(victim.world, "SetUseBaseGoldBountyOnHeroes", false);
  return isUsual ? 125 + 8 * victim.level : Math.round((victim.base.BountyGoldMin + victim.base.BountyGoldMax) / 2);
}

function goldReasonFor(victim: Unit): number {
  if (victim.isHero) return GoldReason.HeroKill;
  return isBuilding(victim) ? GoldReason.Building : GoldReason.CreepKill;
}

function giveGold(victim: Unit, { player }: Unit): void {
  const { world, isHero, base } = victim;
  const bounty = isHero ? goldBounty(victim) : world.dice.integer(base.BountyGoldMin, base.BountyGoldMax);
  const boost = player?.hero === undefined ? 1 : factor(player.hero, "GOLD_RATE_BOOST");
  awardGold(player, bounty * boost, isHero, goldReasonFor(victim), victim);
}

function shareExperience(victim: Unit, team: number): void {
  const { world, isHero } = victim;
  const isUsual = isHero && !setting(world, "SetUseCustomHeroXPValues", false);
  const experience = isUsual ? 100 + 0.13 * victim.experience : victim.base.BountyXP;
  if (!(experience > 0)) return;
  const near = unitsNear(world, victim.position, EXPERIENCE_RANGE);
  const sharers = near.filter((unit) => isRealHero(unit) && unit.isAlive && unit.team === team);
  const reason = isHero ? ExperienceReason.HeroKill : ExperienceReason.CreepKill;
  for (const hero of sharers) awardExperience(hero, experience / sharers.length, reason, victim);
}

function creditHeroKill(victim: Unit, player: Player): void {
  addScore(player, "Kills");
  addScore(player, "Streak");
  addScore(player, `KillsDoneToHero ${victim.player?.id ?? -1}`);
  if (player.hero) noteHeroKill(player.hero);
  for (const helper of recentAttackers(victim)) if (helper !== player) addScore(helper, "Assists");
}

function credit(victim: Unit, player: Player): void {
  const { world, isHero } = victim;
  const isFirstBlood = isHero && playersOf(world).every((each) => scoreOf(each, "Kills") === 0);
  if (isHero) creditHeroKill(victim, player);
  else addScore(player, "LastHits");
  if (isTower(victim)) addScore(player, "TowerKills");
  fire(world, "last_hit", {
    PlayerID: player.id,
    EntKilled: victim.index,
    FirstBlood: Number(isFirstBlood),
    HeroKill: Number(isHero),
    TowerKill: Number(isTower(victim)),
  });
  if (!isHero || victim.player === undefined) return;
  fire(world, "dota_team_kill_credit", {
    killer_userid: player.id,
    victim_userid: victim.player.id,
    teamnumber: player.team,
    herokills: teamKills(world, player.team),
  });
}

export function reward(victim: Unit, killer: Unit): void {
  if (killer.team === victim.team) {
    if (killer !== victim) addScore(killer.player, "Denies");
    return;
  }
  giveGold(victim, killer);
  shareExperience(victim, killer.team);
  if (killer.player !== undefined) credit(victim, killer.player);
}
