// The states of a match.
import { type Appointment, cancel } from "../engine/clock";
import { GoldReason, Phase, Team } from "../engine/constants";
import { fire } from "../engine/events";
import { ownState } from "../engine/own-state";
import { type Setter, setting, settingsOf } from "../engine/settings";
import type { World } from "../engine/world";
import { awardGold } from "../entities/gold";
import type { Entity } from "../entities/records";
import { playersOf } from "../entities/roster";
import { mapEntitiesOf } from "./map/loading";
import { fireOutput } from "./map/outputs";
import { spawnFirstHero } from "./players";

interface Match {
  phase: number;
  /** Game times. */
  phaseBeganAt: number;
  startedAt?: number;
  phaseEnd?: Appointment;
  isPaused: boolean;
  /** The entity that GetGameModeEntity gives. */
  mode?: Entity;
  /** Those that the addon has set, by team. */
  teamLimits: Map<number, number>;
}

export const matchOf = ownState((): Match => ({
  phase: Phase.INIT,
  phaseBeganAt: 0,
  isPaused: false,
  teamLimits: new Map(),
}));

/** The states on the way to a match, each with the setter of its length and Dota's own length. */
const ROAD: [phase: number, setter: Setter | undefined, seconds: number][] = [
  [Phase.INIT, undefined, 1],
  [Phase.WAIT_FOR_PLAYERS_TO_LOAD, undefined, 1],
  [Phase.CUSTOM_GAME_SETUP, "SetCustomGameSetupAutoLaunchDelay", 30],
  [Phase.HERO_SELECTION, "SetHeroSelectionTime", 60],
  [Phase.STRATEGY_TIME, "SetStrategyTime", 30],
  [Phase.TEAM_SHOWCASE, "SetShowcaseTime", 0],
  [Phase.PRE_GAME, "SetPreGameTime", 90],
  [Phase.GAME_IN_PROGRESS, undefined, -1],
];

const MAP_OUTPUTS = new Map([
  [Phase.PRE_GAME, "OnPreGameStarted"],
  [Phase.GAME_IN_PROGRESS, "OnGameInProgress"],
]);

export const haveHeroesSpawned = (world: World): boolean => matchOf(world).phase >= Phase.PRE_GAME;

export function teamLimit(world: World, team: number): number {
  return matchOf(world).teamLimits.get(team) ?? (team === Team.GOODGUYS || team === Team.BADGUYS ? 5 : 0);
}

export function leavePhaseAfter(world: World, seconds: number): void {
  const next = ROAD.find(([phase]) => phase > matchOf(world).phase)?.[0];
  cancel(matchOf(world).phaseEnd);
  if (next !== undefined && seconds >= 0)
    matchOf(world).phaseEnd = world.gameClock.after(seconds, () => enterPhase(world, next));
}

/** A state ends by itself if the addon has set its length, or if the game was told to use Dota's lengths too. */
export function schedulePhaseEnd(world: World): void {
  const [, setter, dotas = -1] = ROAD.find(([phase]) => phase === matchOf(world).phase) ?? [];
  const usual = world.options.timedStates ? dotas : -1;
  const seconds = setter === undefined ? usual : setting(world, setter, usual);
  leavePhaseAfter(
    world,
    seconds < 0 ? seconds : Math.max(0, matchOf(world).phaseBeganAt + seconds - world.gameClock.time),
  );
}

function payPassiveGold(world: World): void {
  world.gameClock.after(setting(world, "SetGoldTickTime", 0) || 0.6, () => {
    if (matchOf(world).phase !== Phase.GAME_IN_PROGRESS) return;
    for (const player of playersOf(world))
      awardGold(player, setting(world, "SetGoldPerTick", 0), false, GoldReason.GameTick);
    payPassiveGold(world);
  });
}

export function enterPhase(world: World, phase: number): void {
  matchOf(world).phase = phase;
  matchOf(world).phaseBeganAt = world.gameClock.time;
  if (phase === Phase.GAME_IN_PROGRESS) matchOf(world).startedAt = world.gameClock.time;
  if (phase === Phase.GAME_IN_PROGRESS) payPassiveGold(world);
  schedulePhaseEnd(world);
  fire(world, "game_rules_state_change", {});
  const output = MAP_OUTPUTS.get(phase);
  if (output !== undefined) {
    for (const entity of mapEntitiesOf(world, /^ent_dota_game_events$/)) fireOutput(entity, output);
  }
  if (haveHeroesSpawned(world)) playersOf(world).forEach(spawnFirstHero);
}

export function startMatch(world: World): void {
  for (const [phase] of ROAD) if (phase > matchOf(world).phase) enterPhase(world, phase);
}

export function setWinner(world: World, team: number): void {
  settingsOf(world).SetGameWinner = [team];
  if (matchOf(world).phase >= Phase.POST_GAME) return;
  enterPhase(world, Phase.POST_GAME);
  fire(world, "dota_match_done", { winningteam: team });
}
