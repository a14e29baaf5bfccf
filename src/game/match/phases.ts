// The states of a match, and what each tick does.
import { flyProjectiles } from "../abilities/projectiles";
import { TICKS_A_SECOND, cancel } from "../engine/clock";
import { regenerate } from "../combat/damage";
import { act } from "../combat/orders";
import { GoldReason, Phase, Team } from "../engine/constants";
import { AURA_INTERVAL, spreadAuras } from "../modifiers/auras";
import { moveByControllers } from "../modifiers/motion";
import type { World } from "../entities/records";
import { fire, setting } from "../engine/events";
import { awardGold } from "../entities/gold";
import { spawnFirstHero } from "./players";

/** The states on the way to a match, each with the setter of its length and Dota's own length. */
const ROAD: [phase: number, setter: string, seconds: number][] = [
  [Phase.INIT, "", 1],
  [Phase.WAIT_FOR_PLAYERS_TO_LOAD, "", 1],
  [Phase.CUSTOM_GAME_SETUP, "SetCustomGameSetupAutoLaunchDelay", 30],
  [Phase.HERO_SELECTION, "SetHeroSelectionTime", 60],
  [Phase.STRATEGY_TIME, "SetStrategyTime", 30],
  [Phase.TEAM_SHOWCASE, "SetShowcaseTime", 0],
  [Phase.PRE_GAME, "SetPreGameTime", 90],
  [Phase.GAME_IN_PROGRESS, "", -1],
];

export const haveHeroesSpawned = (world: World): boolean => world.phase >= Phase.PRE_GAME;

export function teamLimit(world: World, team: number): number {
  return Number(world.notes.get(`team limit ${team}`) ?? (team === Team.GOODGUYS || team === Team.BADGUYS ? 5 : 0));
}

export function leavePhaseAfter(world: World, seconds: number): void {
  const next = ROAD.find(([phase]) => phase > world.phase)?.[0];
  cancel(world.phaseEnd);
  if (next !== undefined && seconds >= 0) world.phaseEnd = world.game.after(seconds, () => enterPhase(world, next));
}

/** A state ends by itself if the addon has set its length, or if the game was told to use Dota's lengths too. */
export function schedulePhaseEnd(world: World): void {
  const [, setter = "", usual = -1] = ROAD.find(([phase]) => phase === world.phase) ?? [];
  const seconds = setting(world, setter, world.options.timedStates ? usual : -1);
  leavePhaseAfter(world, seconds < 0 ? seconds : Math.max(0, world.phaseBeganAt + seconds - world.game.time));
}

function payPassiveGold(world: World): void {
  world.game.after(setting(world, "SetGoldTickTime", 0) || 0.6, () => {
    if (world.phase !== Phase.GAME_IN_PROGRESS) return;
    for (const player of world.players)
      awardGold(player, setting(world, "SetGoldPerTick", 0), false, GoldReason.GameTick);
    payPassiveGold(world);
  });
}

export function enterPhase(world: World, phase: number): void {
  world.phase = phase;
  world.phaseBeganAt = world.game.time;
  if (phase === Phase.GAME_IN_PROGRESS) world.startedAt = world.game.time;
  if (phase === Phase.GAME_IN_PROGRESS) payPassiveGold(world);
  schedulePhaseEnd(world);
  fire(world, "game_rules_state_change", {});
  if (haveHeroesSpawned(world)) world.players.forEach(spawnFirstHero);
}

export function startMatch(world: World): void {
  for (const [phase] of ROAD) if (phase > world.phase) enterPhase(world, phase);
}

export function setWinner(world: World, team: number): void {
  world.settings.SetGameWinner = [team];
  if (world.phase >= Phase.POST_GAME) return;
  enterPhase(world, Phase.POST_GAME);
  fire(world, "dota_match_done", { winningteam: team });
}

export function tick(world: World): void {
  if (world.isPaused) return world.clock.tick();
  // Both clocks move before anything runs, so that every script of one tick sees one time.
  const due = world.game.step();
  world.clock.tick();
  for (const { run } of due) run?.();
  const isSlowTick = world.game.ticks % Math.round(AURA_INTERVAL * TICKS_A_SECOND) === 0;
  if (world.projectiles.size > 0) flyProjectiles(world);
  for (const unit of [...world.units]) {
    if (unit.motion.Horizontal ?? unit.motion.Vertical) moveByControllers(unit);
    act(unit);
    if (isSlowTick) regenerate(unit, AURA_INTERVAL);
  }
  if (isSlowTick) spreadAuras(world);
}
