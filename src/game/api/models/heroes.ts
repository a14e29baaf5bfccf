import { kill } from "../../combat/death";
import { newEntity } from "../../entities/entity";
import { addExperience, learn, levelUp, respawn, respawnAfter, respawnTime } from "../../units/heroes";
import { ATTRIBUTES, attribute, damageFromAttributes, primaryStat, recalculate } from "../../stats/figures";
import type { Vec } from "../../lua/geometry";
import { addGold, awardGold, count, goldOf, setGold } from "../../entities/gold";
import { tableOf } from "../../engine/keyvalues";
import { highest } from "../../stats/properties";
import type { Ability, Unit, World } from "../../entities/records";
import { type Models, each } from "./model";

const SCORES = ["Kills", "Deaths", "Assists", "LastHits", "Denies", "Streak"];
const heroesOf = ({ units }: World) => [...units].filter(({ isHero }) => isHero);

export const heroModels: Models<Unit> = {
  ...each({ GetStrength: 0, GetAgility: 1, GetIntellect: 2 }, (which) => (hero: Unit) => attribute(hero, which)),
  ...each({ ModifyStrength: 0, ModifyAgility: 1, ModifyIntellect: 2 }, (which) => (hero: Unit, amount: number) => {
    hero.base[`AttributeBase${ATTRIBUTES[which]}`] += amount;
    recalculate(hero);
  }),
  ...Object.fromEntries(SCORES.map((what) => [`Get${what}`, ({ player }: Unit) => player?.score[what] ?? 0])),
  ...Object.fromEntries(SCORES.map((what) => [`Increment${what}`, ({ player }: Unit) => count(player, what)])),
  ClearStreak: ({ player }) => count(player, "Streak", -(player?.score.Streak ?? 0)),
  CalculateStatBonus: recalculate,
  GetPrimaryStatValue: primaryStat,
  GetBonusDamageFromPrimaryStat: damageFromAttributes,
  GetHeroID: ({ definition }) => definition.number("HeroID"),
  GetTogglableWearable: (hero) => {
    if (!hero.notes.has("wearable"))
      hero.notes.set("wearable", newEntity(hero.world, "CBaseAnimatingActivity", "dota_item_wearable"));
    return hero.notes.get("wearable");
  },
  GetHeroFacetID: () => 1,
  GetPlayerID: ({ player }) => player?.id ?? -1,
  SetPlayerID: (hero, id: number) => (hero.player = hero.world.players[id]),
  HasOwnerAbandoned: () => false,
  GetReplicatingOtherHero: ({ original }) => original,
  GetAdditionalOwnedUnits: (hero) =>
    [...hero.world.units].filter((unit) => unit.owner === hero && unit.controller !== undefined && !unit.isHero),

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
  Buyback: respawn,
  KilledHero: (hero, victim?: Unit, ability?: Ability) => victim && kill(victim, hero, ability),
  WillReincarnate: (hero) => highest(hero, "REINCARNATION") !== undefined,
  GetRespawnTime: respawnTime,
  GetTimeUntilRespawn: ({ respawn: due, world }) => (due ? due.at - world.game.time : 0),
  SetTimeUntilRespawn: respawnAfter,
  SetRespawnPosition: ({ notes }, position: Vec) => notes.set("respawn position", position),
  GetRespawnsDisabled: ({ notes }) => notes.get("RespawnsDisabled") ?? false,
  SetRespawnsDisabled: (hero, isDisabled: boolean) => {
    hero.notes.set("RespawnsDisabled", isDisabled);
    if (isDisabled) respawnAfter(hero, -1);
  },
};

/** What a creature gains with a level: its setter, its key in the KV block `Creature`, and the figures that grow. */
const GAINS: [string, string, ...string[]][] = [
  ["HPGain", "HPGain", "StatusHealth"],
  ["ManaGain", "ManaGain", "StatusMana"],
  ["DamageGain", "DamageGain", "AttackDamageMin", "AttackDamageMax"],
  ["ArmorGain", "ArmorGain", "ArmorPhysical"],
  ["MagicResistanceGain", "MagicResistGain", "MagicalResistance"],
  ["MoveSpeedGain", "MoveSpeedGain", "MovementSpeed"],
  ["BountyGain", "BountyGain", "BountyGoldMin", "BountyGoldMax"],
  ["XPGain", "XPGain", "BountyXP"],
  ["HPRegenGain", "HPRegenGain", "StatusHealthRegen"],
  ["ManaRegenGain", "ManaRegenGain", "StatusManaRegen"],
  ["AttackTimeGain", "AttackTimeGain", "AttackRate"],
];

export const creatureModels: Models<Unit> = {
  ...Object.fromEntries(
    GAINS.map(([name, key]) => [`Set${name}`, ({ notes }: Unit, gain: number) => notes.set(key, gain)]),
  ),
  CreatureLevelUp: (unit, levels: number) => {
    unit.level += levels;
    for (const [, key, ...figures] of GAINS) {
      const gain = Number(unit.notes.get(key) ?? unit.definition.block("Creature")?.number(key) ?? 0);
      for (const figure of figures) unit.base[figure] += levels * gain;
    }
    recalculate(unit);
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
  GetHeroDataByName_Script: (world, name: string) =>
    [world.addon.unit(name) ?? []].flat().map((block) => tableOf(world, world.caller, block))[0],
};
