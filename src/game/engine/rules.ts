import type { Callable } from "../vm/vm";
import type { Answering } from "./api";
import { TICKS_A_SECOND } from "./clock";
import { Entity } from "./entity";
import { type World, constant } from "./world";

const stateNamed = (name: string) => constant(`DOTA_GAMERULES_STATE_${name}`);

const ROAD_TO_MATCH = ["WAIT_FOR_PLAYERS_TO_LOAD", "CUSTOM_GAME_SETUP", "HERO_SELECTION", "STRATEGY_TIME", "TEAM_SHOWCASE", "PRE_GAME", "GAME_IN_PROGRESS"]; // prettier-ignore

/** Settings are recorded for the test to read; the desktop has no creeps, fog or shops for them to change. */
function setterFor(world: World, method: string): Callable | undefined {
  if (!/^(Set|Enable|Disable|Lock)[A-Z]/.test(method)) return undefined;
  return (...parts) =>
    void (world.settings[method] = parts.map((part) => (part instanceof Entity ? part.handle : world.vm.copy(part))));
}

class GameMode extends Entity implements Answering {
  answer = (method: string) => setterFor(this.world, method);
}

export class Rules implements Answering {
  state = stateNamed("INIT");
  private mode?: GameMode;
  private startTicks?: number;

  constructor(private readonly world: World) {}

  answer = (method: string) => setterFor(this.world, method);

  get haveHeroesSpawned(): boolean {
    return this.state >= stateNamed("PRE_GAME");
  }

  enter(state: number): void {
    this.state = state;
    if (state === stateNamed("GAME_IN_PROGRESS")) this.startTicks = this.world.clock.gameTicks;
    this.world.events.fire("game_rules_state_change", {});
    if (this.haveHeroesSpawned) this.spawnHeroes();
  }

  spawnHeroes(): void {
    for (const player of this.world.players) {
      const name = (this.world.settings.SetCustomGameForceHero?.[0] as string | undefined) || player.heroName;
      if (name && !player.hero) player.spawnHero(name);
    }
  }

  startMatch(): void {
    for (const state of ROAD_TO_MATCH.map(stateNamed)) if (state > this.state) this.enter(state);
  }

  private leave(from: string, to: string): void {
    this.world.clock.after(0, () => this.state === stateNamed(from) && this.enter(stateNamed(to)));
  }

  SetGameWinner(team: number): void {
    this.world.settings.SetGameWinner = [team];
    if (this.state < stateNamed("POST_GAME")) this.enter(stateNamed("POST_GAME"));
  }

  State_Get = () => this.state;
  GetGameModeEntity = () => (this.mode ??= new GameMode(this.world, "CDOTABaseGameMode", "dota_base_game_mode"));
  GetGameTime = () => this.world.clock.gameTicks / TICKS_A_SECOND;
  GetDOTATime = () => (this.world.clock.gameTicks - (this.startTicks ?? this.world.clock.gameTicks)) / TICKS_A_SECOND;
  GetGameFrameTime = () => 1 / TICKS_A_SECOND;
  IsGamePaused = () => this.world.clock.isPaused;
  IsCheatMode = () => false;
  FinishCustomGameSetup = () => this.leave("CUSTOM_GAME_SETUP", "HERO_SELECTION");
  ForceGameStart = () => this.leave("PRE_GAME", "GAME_IN_PROGRESS");
  SendCustomMessage = (message: string) => this.world.print(message);
}
