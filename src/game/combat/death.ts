import { tellAbilities } from "../abilities/ability";
import { interrupt, toggle } from "../abilities/casting";
import { ExperienceReason, GoldReason } from "../engine/constants";
import { fire } from "../engine/events";
import { setting } from "../engine/settings";
import { awardGold } from "../entities/gold";
import { isRealHero } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Unit } from "../entities/records";
import { type Score, addScore, clearScore, teamKills } from "../entities/score";
import { unitsNear } from "../entities/space";
import { emit } from "../modifiers/events";
import { destroyModifier, survivesDeath } from "../modifiers/lifecycle";
import { interruptMotion } from "../modifiers/motion";
import { highest } from "../stats/properties";
import { awardExperience, respawnAfter, respawnTime } from "../units/heroes";
import { removeEntity } from "../units/removal";

const CORPSE_SECONDS = 5;
const EXPERIENCE_RANGE = 1500;

export function goldBounty(victim: Unit): number {
  const isUsual = victim.isHero && !setting(victim.world, "SetUseBaseGoldBountyOnHeroes", false);
  return isUsual ? 125 + 8 * victim.level : Math.round((victim.base.BountyGoldMin + victim.base.BountyGoldMax) / 2);
}

function reward(victim: Unit, killer: Unit): void {
  const { world, isHero, base } = victim;
  const { player } = killer;
  if (killer.team === victim.team) return addScore(killer === victim ? undefined : player, "Denies");
  const gold = isHero ? goldBounty(victim) : world.dice.integer(base.BountyGoldMin, base.BountyGoldMax);
  awardGold(player, gold, isHero, isHero ? GoldReason.HeroKill : GoldReason.CreepKill);
  const experience =
    isHero && !setting(world, "SetUseCustomHeroXPValues", false) ? 100 + 0.13 * victim.experience : base.BountyXP;
  const sharers = unitsNear(world, victim.position, EXPERIENCE_RANGE).filter(
    (unit) => isRealHero(unit) && unit.isAlive && unit.team === killer.team,
  );
  for (const hero of experience > 0 ? sharers : [])
    awardExperience(hero, experience / sharers.length, isHero ? ExperienceReason.HeroKill : ExperienceReason.CreepKill);
  if (player === undefined) return;
  const scores: Score[] = isHero ? ["Kills", "Streak", `KillsDoneToHero ${victim.player?.id ?? -1}`] : ["LastHits"];
  for (const score of scores) addScore(player, score);
  fire(world, "last_hit", {
    PlayerID: player.id,
    EntKilled: victim.index,
    FirstBlood: 0,
    HeroKill: Number(isHero),
    TowerKill: Number(victim.classname === "npc_dota_tower"),
  });
  if (!isHero || victim.player === undefined) return;
  const herokills = teamKills(world, player.team);
  fire(world, "dota_team_kill_credit", {
    killer_userid: player.id,
    victim_userid: victim.player.id,
    teamnumber: player.team,
    herokills,
  });
}

function scheduleEnd(unit: Unit, reincarnation: number | undefined): void {
  const { world } = unit;
  if (reincarnation !== undefined) return respawnAfter(unit, reincarnation);
  if (isRealHero(unit)) {
    const respawns = setting(world, "SetHeroRespawnEnabled", true) && !unit.areRespawnsDisabled;
    return respawns && unit.player !== undefined ? respawnAfter(unit, respawnTime(unit)) : undefined;
  }
  world.gameClock.after(CORPSE_SECONDS, () => !unit.isAlive && unit.canRespawn !== true && removeEntity(unit));
}

/** `blow` has the fields of the damage that did it. */
export function kill(unit: Unit, killer: Unit = unit, inflictor?: Ability, blow: object = {}): void {
  const { world } = unit;
  if (!unit.isAlive) return;
  unit.isAlive = false;
  unit.health = 0;
  const fields = {
    damage: 0,
    original_damage: 0,
    damage_flags: 0,
    damage_type: 0,
    ...blow,
    unit,
    attacker: killer,
    inflictor,
  };
  const reincarnation = highest(unit, "REINCARNATION", fields);
  unit.isReincarnating = reincarnation !== undefined;
  observerOf(world)?.died?.(unit, killer, inflictor);
  interrupt(unit);
  scheduleEnd(unit, reincarnation);
  emit(world, "ON_DEATH", { ...fields, reincarnate: unit.isReincarnating });
  if (isRealHero(unit) && !unit.isReincarnating) {
    emit(world, "ON_HERO_KILLED", { ...fields, target: unit, unit: killer });
    addScore(unit.player, "Deaths");
    clearScore(unit.player, "Streak");
  }
  tellAbilities(unit, "OnOwnerDied");
  for (const ability of unit.abilities) if (ability?.isOn && ability.hooks !== undefined) toggle(ability);
  interruptMotion(unit);
  for (const modifier of unit.modifiers)
    if (!modifier.isEnded && !survivesDeath(modifier)) destroyModifier(modifier, true);
  if (unit.removedAt !== undefined) return;
  if (!unit.isIllusion && !unit.isReincarnating) reward(unit, killer);
  if (isRealHero(unit) && unit.player)
    fire(world, "dota_player_killed", { PlayerID: unit.player.id, HeroKill: Number(killer.isHero), TowerKill: 0 });
  fire(world, "entity_killed", {
    entindex_killed: unit.index,
    entindex_attacker: killer.index,
    entindex_inflictor: inflictor?.index,
    damagebits: 0,
  });
}
