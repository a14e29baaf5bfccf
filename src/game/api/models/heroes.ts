import { kill } from "../../combat/death";
import { historyOf, multipleKillCount, recentAttackers } from "../../combat/history";
import { tableOf } from "../../engine/keyvalues";
import { ownState } from "../../engine/own-state";
import type { World } from "../../engine/world";
import { newEntity } from "../../entities/entity";
import { addGold, awardGold, goldOf, setGold } from "../../entities/gold";
import type { Ability, Entity, Unit } from "../../entities/records";
import { playersOf, unitsOf } from "../../entities/roster";
import { type Score, addScore, clearScore, scoreOf } from "../../entities/score";
import type { Vec } from "../../lua/geometry";
import {
  type AttributeName,
  addBaseAttribute,
  attribute,
  damageFromAttributes,
  primaryStat,
} from "../../stats/attributes";
import { announceStatBonus, recalculate } from "../../stats/figures";
import { highest } from "../../stats/properties";
import { buyBack, buybackCost, buybackOf, deathGoldCost, setBuybackCooldown } from "../../units/buyback";
import { addExperience, learn, levelUp } from "../../units/heroes";
import { respawn, respawnAfter, respawnTime } from "../../units/respawning";
import { type ByFunction, type Models, each } from "./model";

const SCORE_GETTERS: ByFunction<Score> = {
  GetKills: "Kills",
  GetDeaths: "Deaths",
  GetAssists: "Assists",
  GetLastHits: "LastHits",
  GetDenies: "Denies",
  GetStreak: "Streak",
};

const SCORE_COUNTERS: ByFunction<Score> = {
  IncrementKills: "Kills",
  IncrementDeaths: "Deaths",
  IncrementAssists: "Assists",
  IncrementLastHits: "LastHits",
  IncrementDenies: "Denies",
  IncrementStreak: "Streak",
  IncrementLastHitMultikill: "LastHitMultikill",
  IncrementLastHitStreak: "LastHitStreak",
  IncrementNearbyCreepDeaths: "NearbyCreepDeaths",
};

const wearableOf = ownState((): { entity?: Entity } => ({}));

const heroesOf = (world: World) => [...unitsOf(world)].filter(({ isHero }) => isHero);

export const heroModels: Models<Unit> = {
  ...each<Unit, AttributeName>(
    { GetStrength: "Strength", GetAgility: "Agility", GetIntellect: "Intelligence" },
    (name) => (hero) => attribute(hero, name),
  ),
  ...each<Unit, AttributeName>(
    { ModifyStrength: "Strength", ModifyAgility: "Agility", ModifyIntellect: "Intelligence" },
    (name) => (hero, amount: number) => {
      addBaseAttribute(hero, name, amount);
      recalculate(hero);
      announceStatBonus(hero);
    },
  ),
  ...each(SCORE_GETTERS, (score) => (hero: Unit) => scoreOf(hero.player, score)),
  ...each(SCORE_COUNTERS, (score) => (hero: Unit) => addScore(hero.player, score)),
  ClearStreak: ({ player }) => clearScore(player, "Streak"),
  ClearLastHitMultikill: ({ player }) => clearScore(player, "LastHitMultikill"),
  ClearLastHitStreak: ({ player }) => clearScore(player, "LastHitStreak"),
  GetNumAttackers: (hero) => recentAttackers(hero).length,
  GetAttacker: (hero, index: number) => recentAttackers(hero).at(index)?.id ?? -1,
  GetMostRecentDamageTime: (hero) => historyOf(hero).hurtAt,
  GetMultipleKillCount: multipleKillCount,
  CalculateStatBonus: (hero) => {
    recalculate(hero);
    announceStatBonus(hero);
  },
  GetPrimaryStatValue: primaryStat,
  GetBonusDamageFromPrimaryStat: damageFromAttributes,
  GetHeroID: ({ definition }) => definition.number("HeroID"),
  GetTogglableWearable: (hero) => {
    const wearable = wearableOf(hero);
    wearable.entity ??= newEntity(hero.world, "CBaseAnimatingActivity", "dota_item_wearable");
    return wearable.entity;
  },
  GetHeroFacetID: () => 1,
  GetPlayerID: ({ player }) => player?.id ?? -1,
  SetPlayerID: (hero, id: number) => (hero.player = playersOf(hero.world)[id]),
  HasOwnerAbandoned: () => false,
  GetReplicatingOtherHero: ({ original }) => original,
  GetAdditionalOwnedUnits: (hero) =>
    [...unitsOf(hero.world)].filter((unit) => unit.owner === hero && unit.controller !== undefined && !unit.isHero),

  AddExperience: (hero, amount: number) => {
    addExperience(hero, amount);
    return true;
  },
  GetCurrentXP: ({ experience }) => experience,
  HeroLevelUp: levelUp,
  GetAbilityPoints: ({ abilityPoints }) => abilityPoints,
  SetAbilityPoints: (hero, points: number) => (hero.abilityPoints = points),
  UpgradeAbility: (hero, ability?: Ability) => ability && learn(hero, ability),
  CanEarnGold: ({ player }) => player !== undefined,
  GetGold: ({ player }) => goldOf(player),
  SetGold: ({ player }, gold: number, isReliable: boolean) => setGold(player, gold, isReliable),
  ModifyGold: ({ player }, change: number, isReliable: boolean) => addGold(player, change, isReliable),
  ModifyGoldFiltered: ({ player }, change: number, isReliable: boolean, reason: number) =>
    awardGold(player, change, isReliable, reason),
  SpendGold: ({ player }, cost: number) => addGold(player, -cost, false),

  RespawnHero: respawn,
  Buyback: buyBack,
  GetBuybackCost: ({ player }) => (player ? buybackCost(player) : 0),
  GetDeathGoldCost: ({ player }) => (player ? deathGoldCost(player) : 0),
  GetBuybackCooldownTime: ({ player }) => (player ? buybackOf(player).readyAt : 0),
  SetBuybackCooldownTime: ({ player }, seconds: number) => setBuybackCooldown(player, seconds),
  KilledHero: (hero, victim?: Unit, ability?: Ability) => victim && kill(victim, hero, ability),
  WillReincarnate: (hero) => highest(hero, "REINCARNATION") !== undefined,
  GetRespawnTime: respawnTime,
  GetTimeUntilRespawn: ({ respawn: due, world }) => (due ? due.at - world.gameClock.time : 0),
  SetTimeUntilRespawn: respawnAfter,
  SetRespawnPosition: (hero, position: Vec) => (hero.respawnPosition = position),
  GetRespawnsDisabled: ({ areRespawnsDisabled }) => areRespawnsDisabled,
  SetRespawnsDisabled: (hero, isDisabled: boolean) => {
    hero.areRespawnsDisabled = isDisabled;
    if (isDisabled) respawnAfter(hero, -1);
  },
};

export const heroListModels: Models<World> = {
  GetAllHeroes: heroesOf,
  GetHeroCount: (world) => heroesOf(world).length,
  GetHero: (world, index: number) => heroesOf(world)[index],
};

const heroWithId = ({ addon }: World, id: number) =>
  addon.heroNames().find((name) => addon.unit(name)?.number("HeroID") === id) ?? "";

export const managerModels: Models<World> = {
  GetHeroIDByName: ({ addon }, name: string) => addon.unit(name)?.number("HeroID") ?? -1,
  GetHeroUnitNameByID: heroWithId,
  GetHeroLocTokenByID: heroWithId,
  GetHeroNameByID: (world, id: number) => heroWithId(world, id).replace("npc_dota_hero_", ""),
  GetHeroNameForUnitName: (_, name: string) => name.replace("npc_dota_hero_", ""),
  GetHeroDataByName_Script: (world, name: string) => {
    const definition = world.addon.unit(name);
    return definition && tableOf(world, world.caller, definition);
  },
};
