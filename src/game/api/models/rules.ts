import { droppedItems } from "../../abilities/items";
import { TICK } from "../../engine/clock";
import { Phase, Team } from "../../engine/constants";
import { complain } from "../../engine/failures";
import { ownState } from "../../engine/own-state";
import { type Setter, setting, settingsOf } from "../../engine/settings";
import type { World } from "../../engine/world";
import { newEntity, runEntityScripts } from "../../entities/entity";
import { awardGold } from "../../entities/gold";
import { opposingTeam } from "../../entities/kinds";
import type { Entity, Player } from "../../entities/records";
import { playersOf, unitsOf } from "../../entities/roster";
import { Refusal } from "../../lua/values";
import { enterPhase, leavePhaseAfter, matchOf, schedulePhaseEnd, setWinner, teamLimit } from "../../match/phases";
import { connect, isHeroName, newPlayer, randomHero, spawnHero } from "../../match/players";
import { perPointOf } from "../../stats/attributes";
import { recalculate } from "../../stats/figures";
import { type ByFunction, type Models, each, same } from "./model";
import { selectHero, uint64 } from "./players";

const DAY_SECONDS = 600;
const MAX_PLAYERS = 24;

/** For the settings that the models read; binding has stored them already. */
const stored = () => undefined;

const leave = (phase: number) => (world: World) => matchOf(world).phase === phase && leavePhaseAfter(world, 0);
const sinceStart = (world: World) => world.gameClock.time - (matchOf(world).startedAt ?? world.gameClock.time);
/** The time of day at the start of the match, and the game time at which a temporary night ends. */
const skyOf = ownState(() => ({ dawn: 0.25, nightUntil: 0 }));
const isTemporaryNight = (world: World) => world.gameClock.time < skyOf(world).nightUntil;

function timeOfDay(world: World): number {
  const passed = setting(world, "SetDaynightCycleDisabled", false) ? 0 : sinceStart(world) / DAY_SECONDS;
  return (((skyOf(world).dawn + passed) % 1) + 1) % 1;
}

export function isDaytime(world: World): boolean {
  return timeOfDay(world) >= 0.25 && timeOfDay(world) < 0.75 && !isTemporaryNight(world);
}

function matchTime(world: World, includesPreGame: boolean, isNegativeBefore: boolean): number {
  if (matchOf(world).phase !== Phase.PRE_GAME || !includesPreGame) return sinceStart(world);
  return (
    world.gameClock.time - matchOf(world).phaseBeganAt - (isNegativeBefore ? setting(world, "SetPreGameTime", 90) : 0)
  );
}

function addBot(world: World, name: string, team: number): Player | undefined {
  if (playersOf(world).length >= MAX_PLAYERS) return undefined;
  const bot = newPlayer(world, { name, team }, true);
  connect(bot);
  return bot;
}

/** By team and item. */
const stocksOf = ownState(() => new Map<`${number} ${string}`, number>());

function stockOf(world: World, team: number, item: string): number {
  return stocksOf(world).get(`${team} ${item}`) ?? world.addon.ability(item)?.number("ItemStockInitial") ?? 0;
}

function setStock(world: World, count: number, team: number, item: string): void {
  stocksOf(world).set(`${team} ${item}`, count);
}

export const rulesModels: Models<World> = {
  ...same(
    [
      "SetStartingGold",
      "SetGoldPerTick",
      "SetGoldTickTime",
      "SetHeroRespawnEnabled",
      "SetUseBaseGoldBountyOnHeroes",
      "SetUseCustomHeroXPValues",
    ],
    stored,
  ),
  ...same(
    [
      "SetCustomGameSetupAutoLaunchDelay",
      "SetHeroSelectionTime",
      "SetStrategyTime",
      "SetShowcaseTime",
      "SetPreGameTime",
    ],
    schedulePhaseEnd,
  ),
  IsHeroRespawnEnabled: (world) => setting(world, "SetHeroRespawnEnabled", true),
  State_Get: (world) => matchOf(world).phase,
  GetStateTransitionTime: (world) => matchOf(world).phaseBeganAt,
  FinishCustomGameSetup: leave(Phase.CUSTOM_GAME_SETUP),
  SetCustomGameSetupRemainingTime: (world, seconds: number) =>
    matchOf(world).phase === Phase.CUSTOM_GAME_SETUP && leavePhaseAfter(world, seconds),
  ForceGameStart: leave(Phase.PRE_GAME),
  ...each(
    { ResetToHeroSelection: Phase.HERO_SELECTION, ResetToCustomGameSetup: Phase.CUSTOM_GAME_SETUP },
    (phase) => (world: World) => world.realClock.after(0, () => enterPhase(world, phase)),
  ),
  SetGameWinner: setWinner,
  MakeTeamLose: (world, team: number) => setWinner(world, opposingTeam(team)),
  Defeated: (world) => setWinner(world, Team.BADGUYS),
  GetGameModeEntity: (world) => (matchOf(world).mode ??= newEntity(world, "CDOTABaseGameMode", "dota_base_game_mode")),
  GetGameTime: ({ gameClock }) => gameClock.time,
  GetDOTATime: matchTime,
  GetGameFrameTime: () => TICK,
  IsGamePaused: (world) => matchOf(world).isPaused,
  GetTimeOfDay: timeOfDay,
  SetTimeOfDay: (world, time: number) => (skyOf(world).dawn = skyOf(world).dawn + time - timeOfDay(world)),
  IsDaytime: isDaytime,
  ...same(
    ["BeginTemporaryNight", "BeginNightstalkerNight"],
    (world, seconds: number) => (skyOf(world).nightUntil = world.gameClock.time + seconds),
  ),
  ...same(["IsTemporaryNight", "IsNightstalkerNight"], isTemporaryNight),
  ...same(["IsCheatMode", "IsDev", "IsInBanPhase"], () => false),
  ...same(["GetBannedHeroes", "GetBannedHeroIDs"], () => []),
  Script_GetMatchID: (world) => uint64(world, 0n),
  GetGameSessionConfigValue: (_, __: string, absent: string) => absent,
  PlayerHasCustomGameHostPrivileges: (_, player?: Player) => player?.id === 0,
  SetCustomGameTeamMaxPlayers: (world, team: number, most: number) => matchOf(world).teamLimits.set(team, most),
  GetCustomGameTeamMaxPlayers: teamLimit,
  ...same(["SendCustomMessage", "SendCustomMessageToTeam"], ({ output }, message: string) => output.push(message)),
  ModifyGoldFiltered: (world, id: number, gold: number, isReliable: boolean, reason: number) =>
    awardGold(playersOf(world)[id], gold, isReliable, reason),
  NumDroppedItems: (world) => droppedItems(world).length,
  GetDroppedItem: (world, index: number) => droppedItems(world)[index],
  GetItemStockCount: stockOf,
  SetItemStockCount: setStock,
  IncreaseItemStock: (world, team: number, item: string, more: number) =>
    setStock(world, stockOf(world, team, item) + more, team, item),
  AddBotPlayerWithEntityScript: (world, heroName: string, name: string, team: number, script: string) => {
    const bot = addBot(world, name, team);
    if (bot) bot.hasSpawned = true;
    const hero = bot && spawnHero(bot, heroName);
    if (hero && script) runEntityScripts(hero, script);
    return hero;
  },
  BotPopulate: (world) => {
    for (const team of [Team.GOODGUYS, Team.BADGUYS]) {
      const taken = playersOf(world).filter((player) => player.team === team).length;
      for (let seat = taken; seat < teamLimit(world, team); seat++) {
        const bot = addBot(world, "Bot", team);
        if (bot) selectHero(bot, randomHero(world));
      }
    }
  },
};

const FILTER_SETTERS: ByFunction<Setter> = {
  ClearBountyRunePickupFilter: "SetBountyRunePickupFilter",
  ClearDamageFilter: "SetDamageFilter",
  ClearExecuteOrderFilter: "SetExecuteOrderFilter",
  ClearHealingFilter: "SetHealingFilter",
  ClearItemAddedToInventoryFilter: "SetItemAddedToInventoryFilter",
  ClearModifierGainedFilter: "SetModifierGainedFilter",
  ClearModifyExperienceFilter: "SetModifyExperienceFilter",
  ClearModifyGoldFilter: "SetModifyGoldFilter",
  ClearRuneSpawnFilter: "SetRuneSpawnFilter",
  ClearTrackingProjectileFilter: "SetTrackingProjectileFilter",
};

function checkForcedHero({ world }: Entity, name: string): void {
  if (name !== "" && !isHeroName(world, name))
    complain(world, new Refusal(`no hero has the name ${name}, so players get a random one`));
}

export const modeModels: Models<Entity> = {
  ...same(
    [
      "SetAbilityTuningValueFilter",
      "SetDamageFilter",
      "SetExecuteOrderFilter",
      "SetHealingFilter",
      "SetItemAddedToInventoryFilter",
      "SetModifierGainedFilter",
      "SetModifyExperienceFilter",
      "SetModifyGoldFilter",
      "SetTrackingProjectileFilter",
    ],
    stored,
  ),
  ...each(FILTER_SETTERS, (setter) => (mode: Entity) => (settingsOf(mode.world)[setter] = undefined)),
  ...same(
    ["SetCustomHeroMaxLevel", "SetCustomXPRequiredToReachNextLevel", "SetFixedRespawnTime", "SetRespawnTimeScale"],
    stored,
  ),
  ...same(["SetMaximumAttackSpeed", "SetMinimumAttackSpeed", "SetDaynightCycleDisabled"], stored),
  SetCustomGameForceHero: checkForcedHero,
  GetCustomHeroMaxLevel: ({ world }) => setting(world, "SetCustomHeroMaxLevel", 30),
  GetFixedRespawnTime: ({ world }) => setting(world, "SetFixedRespawnTime", -1),
  GetRespawnTimeScale: ({ world }) => setting(world, "SetRespawnTimeScale", 1),
  GetMaximumAttackSpeed: ({ world }) => setting(world, "SetMaximumAttackSpeed", 700),
  GetMinimumAttackSpeed: ({ world }) => setting(world, "SetMinimumAttackSpeed", 20),
  IsDaynightCycleDisabled: ({ world }) => setting(world, "SetDaynightCycleDisabled", false),

  SetCustomAttributeDerivedStatValue: ({ world }, stat: number, value: number) => {
    perPointOf(world).set(stat, value);
    unitsOf(world).forEach(recalculate);
  },
  GetCustomAttributeDerivedStatValue: ({ world }, stat: number) => perPointOf(world).get(stat) ?? 0,
};

export const tutorialModels: Models<World> = {
  ForceGameStart: leave(Phase.PRE_GAME),
  SelectHero: (world, name: string) => playersOf(world).length > 0 && selectHero(playersOf(world)[0], name),
  AddBot: (world, heroName: string, _: string, __: string, isGood: boolean) => {
    const bot = addBot(world, "Bot", isGood ? Team.GOODGUYS : Team.BADGUYS);
    if (bot) selectHero(bot, heroName);
    return bot !== undefined;
  },
};
