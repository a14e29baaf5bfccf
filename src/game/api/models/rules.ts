import { Phase, Team, constant } from "../../engine/constants";
import { newEntity, runEntityScripts } from "../../entities/entity";
import { opposingTeam } from "../../entities/kinds";
import { PER_POINT, recalculate } from "../../stats/figures";
import { setting } from "../../engine/events";
import { awardGold } from "../../entities/gold";
import { connect, newPlayer, randomHero, spawnHero } from "../../match/players";
import { enterPhase, leavePhaseAfter, schedulePhaseEnd, setWinner, teamLimit } from "../../match/phases";
import { TICK } from "../../engine/clock";
import type { Entity, Player, World } from "../../entities/records";
import { selectHero, uint64 } from "./players";
import { type Models, each, same } from "./model";

const DAY_SECONDS = 600;
const MAX_PLAYERS = 24;

/** For the settings that the models read; binding has stored them already. */
const stored = () => undefined;

const leave = (phase: number) => (world: World) => world.phase === phase && leavePhaseAfter(world, 0);
const droppedItems = ({ entities }: World) => [...entities.values()].filter(({ contained }) => contained !== undefined);
const sinceStart = (world: World) => world.game.time - (world.startedAt ?? world.game.time);
const isTemporaryNight = (world: World) => world.game.time < Number(world.notes.get("night until") ?? 0);

function timeOfDay(world: World): number {
  const passed = setting(world, "SetDaynightCycleDisabled", false) ? 0 : sinceStart(world) / DAY_SECONDS;
  return (((Number(world.notes.get("dawn") ?? 0.25) + passed) % 1) + 1) % 1;
}

function matchTime(world: World, includesPreGame: boolean, isNegativeBefore: boolean): number {
  if (world.phase !== Phase.PRE_GAME || !includesPreGame) return sinceStart(world);
  return world.game.time - world.phaseBeganAt - (isNegativeBefore ? setting(world, "SetPreGameTime", 90) : 0);
}

function addBot(world: World, name: string, team: number): Player | undefined {
  if (world.players.length >= MAX_PLAYERS) return undefined;
  const bot = newPlayer(world, { name, team }, true);
  connect(bot);
  return bot;
}

const stockKey = (team: number, item: string) => `stock ${team} ${item}`;
const stockOf = (world: World, team: number, item: string) =>
  Number(world.notes.get(stockKey(team, item)) ?? world.addon.ability(item)?.number("ItemStockInitial") ?? 0);

export const rulesModels: Models<World> = {
  ...same(
    "SetStartingGold SetGoldPerTick SetGoldTickTime SetHeroRespawnEnabled SetUseBaseGoldBountyOnHeroes SetUseCustomHeroXPValues",
    stored,
  ),
  ...same(
    "SetCustomGameSetupAutoLaunchDelay SetHeroSelectionTime SetStrategyTime SetShowcaseTime SetPreGameTime",
    schedulePhaseEnd,
  ),
  IsHeroRespawnEnabled: (world) => setting(world, "SetHeroRespawnEnabled", true),
  State_Get: ({ phase }) => phase,
  GetStateTransitionTime: ({ phaseBeganAt }) => phaseBeganAt,
  FinishCustomGameSetup: leave(Phase.CUSTOM_GAME_SETUP),
  SetCustomGameSetupRemainingTime: (world, seconds: number) =>
    world.phase === Phase.CUSTOM_GAME_SETUP && leavePhaseAfter(world, seconds),
  ForceGameStart: leave(Phase.PRE_GAME),
  ...each(
    { ResetToHeroSelection: Phase.HERO_SELECTION, ResetToCustomGameSetup: Phase.CUSTOM_GAME_SETUP },
    (phase) => (world: World) => world.clock.after(0, () => enterPhase(world, phase)),
  ),
  SetGameWinner: setWinner,
  MakeTeamLose: (world, team: number) => setWinner(world, opposingTeam(team)),
  Defeated: (world) => setWinner(world, Team.BADGUYS),
  GetGameModeEntity: (world) => (world.mode ??= newEntity(world, "CDOTABaseGameMode", "dota_base_game_mode")),
  GetGameTime: ({ game }) => game.time,
  GetDOTATime: matchTime,
  GetGameFrameTime: () => TICK,
  IsGamePaused: ({ isPaused }) => isPaused,
  GetTimeOfDay: timeOfDay,
  SetTimeOfDay: (world, time: number) =>
    world.notes.set("dawn", Number(world.notes.get("dawn") ?? 0.25) + time - timeOfDay(world)),
  IsDaytime: (world) => timeOfDay(world) >= 0.25 && timeOfDay(world) < 0.75 && !isTemporaryNight(world),
  ...same("BeginTemporaryNight BeginNightstalkerNight", (world, seconds: number) =>
    world.notes.set("night until", world.game.time + seconds),
  ),
  ...same("IsTemporaryNight IsNightstalkerNight", isTemporaryNight),
  ...same("IsCheatMode IsDev IsInBanPhase", () => false),
  ...same("GetBannedHeroes GetBannedHeroIDs", () => []),
  Script_GetMatchID: (world) => uint64(world, 0n),
  GetGameSessionConfigValue: (_, __: string, absent: string) => absent,
  PlayerHasCustomGameHostPrivileges: (_, player?: Player) => player?.id === 0,
  SetCustomGameTeamMaxPlayers: ({ notes }, team: number, most: number) => notes.set(`team limit ${team}`, most),
  GetCustomGameTeamMaxPlayers: teamLimit,
  ...same("SendCustomMessage SendCustomMessageToTeam", ({ output }, message: string) => output.push(message)),
  ModifyGoldFiltered: ({ players }, id: number, gold: number, isReliable: boolean, reason: number) =>
    awardGold(players[id], gold, isReliable, reason),
  NumDroppedItems: (world) => droppedItems(world).length,
  GetDroppedItem: (world, index: number) => droppedItems(world)[index],
  GetItemStockCount: stockOf,
  SetItemStockCount: ({ notes }, stock: number, team: number, item: string) => notes.set(stockKey(team, item), stock),
  IncreaseItemStock: (world, team: number, item: string, more: number) =>
    world.notes.set(stockKey(team, item), stockOf(world, team, item) + more),
  AddBotPlayerWithEntityScript: (world, heroName: string, name: string, team: number, script: string) => {
    const bot = addBot(world, name, team);
    bot?.notes.set("has spawned", true);
    const hero = bot && spawnHero(bot, heroName);
    if (hero && script) runEntityScripts(hero, script);
    return hero;
  },
  BotPopulate: (world) => {
    for (const team of [Team.GOODGUYS, Team.BADGUYS]) {
      for (
        let taken = world.players.filter((player) => player.team === team).length;
        taken < teamLimit(world, team);
        taken++
      ) {
        const bot = addBot(world, "Bot", team);
        if (bot) selectHero(bot, randomHero(world));
      }
    }
  },
};

const FILTERS =
  "AbilityTuningValue Damage ExecuteOrder Healing ItemAddedToInventory ModifierGained ModifyExperience ModifyGold TrackingProjectile".split(
    " ",
  );

const attributesOf = ({ notes }: World) =>
  (notes.get("attributes") ?? notes.set("attributes", new Map()).get("attributes")) as Map<number, number>;

export const modeModels: Models<Entity> = {
  ...same(FILTERS.map((name) => `Set${name}Filter`).join(" "), stored),
  ...Object.fromEntries(
    [...FILTERS, "RuneSpawn", "BountyRunePickup"].map((name) => [
      `Clear${name}Filter`,
      ({ world }: Entity) => (world.settings[`Set${name}Filter`] = undefined),
    ]),
  ),
  ...same(
    "SetCustomGameForceHero SetCustomHeroMaxLevel SetCustomXPRequiredToReachNextLevel SetFixedRespawnTime SetRespawnTimeScale",
    stored,
  ),
  ...same("SetMaximumAttackSpeed SetMinimumAttackSpeed SetDaynightCycleDisabled", stored),
  ...each(
    {
      GetCustomHeroMaxLevel: ["SetCustomHeroMaxLevel", 30],
      GetFixedRespawnTime: ["SetFixedRespawnTime", -1],
      GetRespawnTimeScale: ["SetRespawnTimeScale", 1],
      GetMaximumAttackSpeed: ["SetMaximumAttackSpeed", 700],
      GetMinimumAttackSpeed: ["SetMinimumAttackSpeed", 20],
      IsDaynightCycleDisabled: ["SetDaynightCycleDisabled", false],
    },
    ([setter, absent]) =>
      ({ world }: Entity) =>
        setting(world, String(setter), absent),
  ),
  SetCustomAttributeDerivedStatValue: ({ world }, stat: number, value: number) => {
    attributesOf(world).set(stat, value);
    world.units.forEach(recalculate);
  },
  GetCustomAttributeDerivedStatValue: ({ world }, stat: number) =>
    attributesOf(world).get(stat) ??
    Object.entries(PER_POINT).find(([name]) => constant(`DOTA_ATTRIBUTE_${name}`) === stat)?.[1] ??
    0,
};

export const tutorialModels: Models<World> = {
  ForceGameStart: leave(Phase.PRE_GAME),
  SelectHero: ({ players }, name: string) => players.length > 0 && selectHero(players[0], name),
  AddBot: (world, heroName: string, _: string, __: string, isGood: boolean) => {
    const bot = addBot(world, "Bot", isGood ? Team.GOODGUYS : Team.BADGUYS);
    if (bot) selectHero(bot, heroName);
    return bot !== undefined;
  },
};
