// A death, and all that hears of it.
import { ownedBy, tellAbilities } from "../abilities/ability";
import { interrupt, toggle } from "../abilities/casting";
import { invoke } from "../engine/callbacks";
import { AttackFailure, DamageCategory, GoldReason } from "../engine/constants";
import { fire } from "../engine/events";
import { setting } from "../engine/settings";
import { awardGold } from "../entities/gold";
import { isBuilding, isCourier, isSpiritBear, isRealHero, isTower } from "../entities/kinds";
import { observerOf } from "../entities/observer";
import type { Ability, Unit } from "../entities/records";
import { addScore, clearScore } from "../entities/score";
import { unitsNear } from "../entities/space";
import { emit } from "../modifiers/events";
import { destroyModifier } from "../modifiers/lifecycle";
import { interruptMotion } from "../modifiers/motion";
import { survivesDeath } from "../modifiers/traits";
import { highest } from "../stats/properties";
import { deathGoldCost } from "../units/buyback";
import { removeEntity } from "../units/removal";
import { respawnAfter, respawnTime } from "../units/respawning";
import { historyOf } from "./history";
import { goldBounty, reward } from "./rewards";

const CORPSE_SECONDS = 5;
const NEARBY = 1500;

/** What modifiers are told of a death that no damage caused. */
const NO_BLOW = {
  damage: 0,
  original_damage: 0,
  damage_flags: 0,
  damage_type: 0,
  damage_category: DamageCategory.SPELL,
  ranged_attack: false,
  no_attack_cooldown: false,
  record: -1,
  fail_type: AttackFailure.NO,
};

function scheduleEnd(unit: Unit, reincarnation: number | undefined): void {
  const { world } = unit;
  if (reincarnation !== undefined) {
    respawnAfter(unit, reincarnation);
  } else if (isRealHero(unit)) {
    const respawns = setting(world, "SetHeroRespawnEnabled", true) && !unit.areRespawnsDisabled;
    if (respawns && unit.player !== undefined) respawnAfter(unit, respawnTime(unit));
  } else if (!isCourier(unit) && !isSpiritBear(unit)) {
    world.gameClock.after(CORPSE_SECONDS, () => {
      if (unit.isAlive || unit.canRespawn === true || unit.removedAt !== undefined) return;
      unit.hasDecayed = true;
      removeEntity(unit);
    });
  }
}

function mournHero(hero: Unit, killer: Unit, fields: object): void {
  const { world, player } = hero;
  emit(world, "ON_HERO_KILLED", { ...fields, target: hero, unit: killer });
  addScore(player, "Deaths");
  clearScore(player, "Streak");
  if (player?.hero === hero)
    addScore(player, "GoldLostToDeath", -awardGold(player, -deathGoldCost(player), false, GoldReason.Death));
  for (const witness of unitsNear(world, hero.position, NEARBY)) {
    if (witness === hero || !witness.isAlive) continue;
    for (const ability of ownedBy(witness))
      if (ability.level > 0) invoke(ability, "OnHeroDiedNearby", hero, killer, fields);
  }
}

function fireEvents(unit: Unit, killer: Unit, inflictor: Ability | undefined): void {
  const { world, position } = unit;
  const killerId = killer.player?.id ?? -1;
  if (isRealHero(unit) && unit.player) {
    fire(world, "dota_player_killed", {
      PlayerID: unit.player.id,
      HeroKill: Number(killer.isHero),
      TowerKill: Number(isTower(killer)),
    });
  }
  const ruin = {
    killer_userid: killerId,
    gold: goldBounty(unit),
    pos_x: position.x,
    pos_y: position.y,
    pos_z: position.z,
  };
  if (isTower(unit)) fire(world, "dota_tower_kill", { ...ruin, teamnumber: killer.team, tier: unit.level });
  if (unit.classname === "npc_dota_barracks") {
    fire(world, "dota_barracks_kill", {
      ...ruin,
      teamnumber: unit.team,
      killer_team: killer.team,
      barracks_id: unit.index,
      barracks_type: 0,
    });
  }
  if (isCourier(unit))
    fire(world, "dota_courier_lost", { killerid: killerId, teamnumber: unit.team, bounty_gold: ruin.gold });
  fire(world, "entity_killed", {
    entindex_killed: unit.index,
    entindex_attacker: killer.index,
    entindex_inflictor: inflictor?.index,
    damagebits: 0,
  });
}

/** `blow` has the fields of the damage that did it. */
export function kill(unit: Unit, killer: Unit = unit, inflictor?: Ability, blow: object = NO_BLOW): void {
  const { world } = unit;
  if (!unit.isAlive) return;
  unit.isAlive = false;
  unit.health = 0;
  const fields = { ...blow, unit, attacker: killer, inflictor };
  const reincarnation = highest(unit, "REINCARNATION", fields);
  unit.isReincarnating = reincarnation !== undefined;
  observerOf(world)?.died?.(unit, killer, inflictor);
  interrupt(unit);
  scheduleEnd(unit, reincarnation);
  emit(world, "ON_DEATH", { ...fields, reincarnate: unit.isReincarnating });
  if (killer !== unit) emit(world, "ON_KILL", { ...fields, target: unit });
  if (isBuilding(unit)) emit(world, "ON_BUILDING_KILLED", { ...fields, target: unit });
  if (isRealHero(unit) && !unit.isReincarnating) mournHero(unit, killer, fields);
  tellAbilities(unit, "OnOwnerDied");
  for (const ability of unit.abilities) if (ability?.isOn && ability.hooks !== undefined) toggle(ability);
  interruptMotion(unit);
  for (const modifier of unit.modifiers) {
    if (!modifier.isEnded && !survivesDeath(modifier)) destroyModifier(modifier, true);
  }
  if (unit.removedAt !== undefined) return;
  if (!unit.isIllusion && !unit.isReincarnating) reward(unit, killer);
  fireEvents(unit, killer, inflictor);
  historyOf(unit).hurtByPlayersAt.clear();
}
